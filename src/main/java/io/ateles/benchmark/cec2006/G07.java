package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.square;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A convex quadratic with six active constraints. */
final class G07 extends Benchmark {

  G07(String name) {
    super(name, new Box().add(10, -10, 10), 8, 0, 24.3062090681);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    g[0] = -105 + 4 * x[0] + 5 * x[1] - 3 * x[6] + 9 * x[7];
    g[1] = 10 * x[0] - 8 * x[1] - 17 * x[6] + 2 * x[7];
    g[2] = -8 * x[0] + 2 * x[1] + 5 * x[8] - 2 * x[9] - 12;
    g[3] = 3 * square(x[0] - 2) + 4 * square(x[1] - 3) + 2 * square(x[2]) - 7 * x[3] - 120;
    g[4] = 5 * square(x[0]) + 8 * x[1] + square(x[2] - 6) - 2 * x[3] - 40;
    g[5] = square(x[0]) + 2 * square(x[1] - 2) - 2 * x[0] * x[1] + 14 * x[4] - 6 * x[5];
    g[6] = 0.5 * square(x[0] - 8) + 2 * square(x[1] - 4) + 3 * square(x[4]) - x[5] - 30;
    g[7] = -3 * x[0] + 6 * x[1] + 12 * square(x[8] - 8) - 7 * x[9];
    double f =
        square(x[0]) + square(x[1]) + x[0] * x[1] - 14 * x[0] - 16 * x[1] + square(x[2] - 10);
    f += 4 * square(x[3] - 5) + square(x[4] - 3) + 2 * square(x[5] - 1) + 5 * square(x[6]);
    return f + 7 * square(x[7] - 11) + 2 * square(x[8] - 10) + square(x[9] - 7) + 45;
  }
}
