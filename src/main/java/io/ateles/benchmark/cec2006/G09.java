package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.fourth;
import static io.ateles.benchmark.Terms.square;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A polynomial with two active constraints. */
final class G09 extends Benchmark {

  G09(String name) {
    super(name, new Box().add(7, -10, 10), 4, 0, 680.6300573745);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    g[0] = -127 + 2 * square(x[0]) + 3 * fourth(x[1]) + x[2] + 4 * square(x[3]) + 5 * x[4];
    g[1] = -282 + 7 * x[0] + 3 * x[1] + 10 * square(x[2]) + x[3] - x[4];
    g[2] = -196 + 23 * x[0] + square(x[1]) + 6 * square(x[5]) - 8 * x[6];
    g[3] =
        4 * square(x[0]) + square(x[1]) - 3 * x[0] * x[1] + 2 * square(x[2]) + 5 * x[5] - 11 * x[6];
    double f = square(x[0] - 10) + 5 * square(x[1] - 12) + fourth(x[2]) + 3 * square(x[3] - 11);
    f += 10 * square(cube(x[4])) + 7 * square(x[5]) + fourth(x[6]);
    return f - 4 * x[5] * x[6] - 10 * x[5] - 8 * x[6];
  }
}
