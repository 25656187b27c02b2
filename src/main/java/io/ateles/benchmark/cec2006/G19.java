package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.square;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** The dual of Colville's cubic problem. */
final class G19 extends Benchmark {
  private static final double[][] A = {
    {-16, 2, 0, 1, 0},
    {0, -2, 0, 0.4, 2},
    {-3.5, 0, 2, 0, 0},
    {0, -2, 0, -4, -1},
    {0, -9, -2, 1, -2.8},
    {2, 0, -4, 0, 0},
    {-1, -1, -1, -1, -1},
    {-1, -2, -3, -2, -1},
    {1, 2, 3, 4, 5},
    {1, 1, 1, 1, 1}
  };
  private static final double[] B = {-40, -2, -0.25, -4, -4, -1, -40, -60, 5, 1};
  private static final double[][] C = {
    {30, -20, -10, 32, -10},
    {-20, 39, -6, -31, 32},
    {-10, -6, 10, -6, -10},
    {32, -31, -6, 39, -20},
    {-10, 32, -10, -20, 30}
  };
  private static final double[] D = {4, 8, 10, 6, 2};
  private static final double[] E = {-15, -27, -36, -18, -12};

  G19(String name) {
    super(name, new Box().add(15, 0, 10), 5, 0, 32.6555929502);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    double f = 0;
    for (int j = 0; j < g.length; j++) {
      double y = x[10 + j];
      double coupling = 0;
      double linear = 0;
      for (int i = 0; i < C.length; i++) {
        coupling += C[i][j] * x[10 + i];
      }
      for (int i = 0; i < A.length; i++) {
        linear += A[i][j] * x[i];
      }
      g[j] = -2 * coupling - 3 * D[j] * square(y) - E[j] + linear;
      f += coupling * y + 2 * D[j] * cube(y);
    }
    for (int i = 0; i < B.length; i++) {
      f -= B[i] * x[i];
    }
    return f;
  }
}
