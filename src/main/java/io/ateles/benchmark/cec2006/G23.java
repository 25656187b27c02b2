package io.ateles.benchmark.cec2006;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A pooling problem. */
final class G23 extends Benchmark {

  G23(String name) {
    super(
        name,
        new Box()
            .add(2, 0, 300)
            .add(0, 100)
            .add(0, 200)
            .add(0, 100)
            .add(0, 300)
            .add(0, 100)
            .add(0, 200)
            .add(0.01, 0.03),
        2,
        4,
        -400.0551);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    g[0] = x[8] * x[2] + 0.02 * x[5] - 0.025 * x[4];
    g[1] = x[8] * x[3] + 0.02 * x[6] - 0.015 * x[7];
    h[0] = x[0] + x[1] - x[2] - x[3];
    h[1] = 0.03 * x[0] + 0.01 * x[1] - x[8] * (x[2] + x[3]);
    h[2] = x[2] + x[5] - x[4];
    h[3] = x[3] + x[6] - x[7];
    return -9 * x[4] - 15 * x[7] + 6 * x[0] + 16 * x[1] + 10 * (x[5] + x[6]);
  }
}
