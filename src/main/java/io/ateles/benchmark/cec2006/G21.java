package io.ateles.benchmark.cec2006;

import static java.lang.Math.log;
import static java.lang.Math.pow;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A heat exchanger network with five equalities. */
final class G21 extends Benchmark {

  G21(String name) {
    super(
        name,
        new Box()
            .add(0, 1000)
            .add(2, 0, 40)
            .add(100, 300)
            .add(6.3, 6.7)
            .add(5.9, 6.4)
            .add(4.5, 6.25),
        1,
        5,
        193.72451007);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    g[0] = -x[0] + 35 * pow(x[1], 0.6) + 35 * pow(x[2], 0.6);
    h[0] =
        -300 * x[2] + 7500 * x[4] - 7500 * x[5] - 25 * x[3] * x[4] + 25 * x[3] * x[5] + x[2] * x[3];
    h[1] = 100 * x[1] + 155.365 * x[3] + 2500 * x[6] - x[1] * x[3] - 25 * x[3] * x[6] - 15536.5;
    h[2] = log(900 - x[3]) - x[4];
    h[3] = log(x[3] + 300) - x[5];
    h[4] = log(700 - 2 * x[3]) - x[6];
    return x[0];
  }
}
