package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.sum;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/**
 * A blending problem. No feasible point is known; the published best value is at an infeasible one.
 */
final class G20 extends Benchmark {
  private static final double[] A = {
    0.0693, 0.0577, 0.05, 0.2, 0.26, 0.55, 0.06, 0.1, 0.12, 0.18, 0.1, 0.09
  };
  private static final double[] B = {
    44.094, 58.12, 58.12, 137.4, 120.9, 170.9, 62.501, 84.94, 133.425, 82.507, 46.07, 60.097
  };
  private static final double[] C = {
    123.7, 31.7, 45.7, 14.7, 84.7, 27.7, 49.7, 7.1, 2.1, 17.7, 0.85, 0.64
  };
  private static final double[] D = {
    31.244, 36.12, 34.784, 92.7, 82.7, 91.6, 56.708, 82.7, 80.8, 64.517, 49.4, 49.1
  };
  private static final double[] E = {0.1, 0.3, 0.4, 0.3, 0.6, 0.3};

  G20(String name) {
    super(name, new Box().add(24, 0, 10), 6, 14, 0.2049794002);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    double total = sum(x);
    double first = 0;
    double second = 0;
    double volume = 0;
    double f = 0;
    for (int i = 0; i < 12; i++) {
      first += x[i] / B[i];
      second += x[i + 12] / B[i];
      volume += x[i] / D[i];
      f += A[i] * (x[i] + x[i + 12]);
    }
    for (int j = 0; j < g.length; j++) {
      int i = j < 3 ? j : j + 3;
      g[j] = (x[i] + x[i + 12]) / (total + E[j]);
    }
    for (int j = 0; j < 12; j++) {
      h[j] = x[j + 12] / (B[j] * second) - C[j] * x[j] / (40 * B[j] * first);
    }
    h[12] = total - 1;
    h[13] = volume + 0.7302 * 530 * (14.7 / 40) * second - 1.671;
    return f;
  }
}
