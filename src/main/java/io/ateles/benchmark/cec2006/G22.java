package io.ateles.benchmark.cec2006;

import static java.lang.Math.log;
import static java.lang.Math.pow;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A heat exchanger network with 19 equalities; few methods find any feasible point. */
final class G22 extends Benchmark {

  G22(String name) {
    super(
        name,
        new Box()
            .add(0, 20000)
            .add(3, 0, 1000000)
            .add(3, 0, 40000000)
            .add(100, 299.99)
            .add(100, 399.99)
            .add(100.01, 300)
            .add(100, 400)
            .add(100, 600)
            .add(3, 0, 500)
            .add(0.01, 300)
            .add(0.01, 400)
            .add(5, -4.7, 6.25),
        1,
        19,
        236.430975504);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    g[0] = -x[0] + pow(x[1], 0.6) + pow(x[2], 0.6) + pow(x[3], 0.6);
    h[0] = x[4] - 100000 * x[7] + 10000000;
    h[1] = x[5] + 100000 * x[7] - 100000 * x[8];
    h[2] = x[6] + 100000 * x[8] - 50000000;
    h[3] = x[4] + 100000 * x[9] - 33000000;
    h[4] = x[5] + 100000 * x[10] - 44000000;
    h[5] = x[6] + 100000 * x[11] - 66000000;
    h[6] = x[4] - 120 * x[1] * x[12];
    h[7] = x[5] - 80 * x[2] * x[13];
    h[8] = x[6] - 40 * x[3] * x[14];
    h[9] = x[7] - x[10] + x[15];
    h[10] = x[8] - x[11] + x[16];
    h[11] = log(x[9] - 100) - x[17];
    h[12] = log(300 - x[7]) - x[18];
    h[13] = log(x[15]) - x[19];
    h[14] = log(400 - x[8]) - x[20];
    h[15] = log(x[16]) - x[21];
    h[16] = -x[7] - x[9] + x[12] * x[17] - x[12] * x[18] + 400;
    h[17] = x[7] - x[8] - x[10] + x[13] * x[19] - x[13] * x[20] + 400;
    h[18] = x[8] - x[11] - 4.60517 * x[14] + x[14] * x[21] + 100;
    return x[0];
  }
}
