package io.ateles.benchmark.cec2006;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A concave quadratic under nine linear inequalities. */
final class G01 extends Benchmark {

  G01(String name) {
    super(name, new Box().add(9, 0, 1).add(3, 0, 100).add(0, 1), 9, 0, -15);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    g[0] = 2 * x[0] + 2 * x[1] + x[9] + x[10] - 10;
    g[1] = 2 * x[0] + 2 * x[2] + x[9] + x[11] - 10;
    g[2] = 2 * x[1] + 2 * x[2] + x[10] + x[11] - 10;
    g[3] = x[9] - 8 * x[0];
    g[4] = x[10] - 8 * x[1];
    g[5] = x[11] - 8 * x[2];
    g[6] = x[9] - 2 * x[3] - x[4];
    g[7] = x[10] - 2 * x[5] - x[6];
    g[8] = x[11] - 2 * x[7] - x[8];
    double f = 0;
    for (int i = 0; i < x.length; i++) {
      f += i < 4 ? 5 * x[i] * (1 - x[i]) : -x[i];
    }
    return f;
  }
}
