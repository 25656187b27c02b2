package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.square;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** The largest hexagon of diameter 1. */
final class G18 extends Benchmark {

  G18(String name) {
    super(name, new Box().add(8, -10, 10).add(0, 20), 13, 0, -0.8660254038);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    g[0] = square(x[2]) + square(x[3]) - 1;
    g[1] = square(x[8]) - 1;
    g[2] = square(x[4]) + square(x[5]) - 1;
    g[3] = square(x[0]) + square(x[1] - x[8]) - 1;
    g[4] = square(x[0] - x[4]) + square(x[1] - x[5]) - 1;
    g[5] = square(x[0] - x[6]) + square(x[1] - x[7]) - 1;
    g[6] = square(x[2] - x[4]) + square(x[3] - x[5]) - 1;
    g[7] = square(x[2] - x[6]) + square(x[3] - x[7]) - 1;
    g[8] = square(x[6]) + square(x[7] - x[8]) - 1;
    g[9] = x[1] * x[2] - x[0] * x[3];
    g[10] = -x[2] * x[8];
    g[11] = x[4] * x[8];
    g[12] = x[5] * x[6] - x[4] * x[7];
    return -0.5
        * (x[0] * x[3] - x[1] * x[2] + x[2] * x[8] - x[4] * x[8] + x[4] * x[7] - x[5] * x[6]);
  }
}
