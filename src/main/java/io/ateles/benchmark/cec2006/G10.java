package io.ateles.benchmark.cec2006;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A heat exchanger: a linear cost under badly scaled constraints. */
final class G10 extends Benchmark {

  G10(String name) {
    super(
        name,
        new Box().add(100, 10000).add(2, 1000, 10000).add(5, 10, 1000),
        6,
        0,
        7049.2480205286);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    g[0] = 0.0025 * (x[3] + x[5]) - 1;
    g[1] = 0.0025 * (x[4] + x[6] - x[3]) - 1;
    g[2] = 0.01 * (x[7] - x[4]) - 1;
    g[3] = -x[0] * x[5] + 833.33252 * x[3] + 100 * x[0] - 83333.333;
    g[4] = -x[1] * x[6] + 1250 * x[4] + x[1] * x[3] - 1250 * x[3];
    g[5] = -x[2] * x[7] + 1250000 + x[2] * x[4] - 2500 * x[4];
    return x[0] + x[1] + x[2];
  }
}
