package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.cube;
import static java.lang.Math.sin;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A cubic cost under three trigonometric equalities. */
final class G05 extends Benchmark {

  G05(String name) {
    super(name, new Box().add(2, 0, 1200).add(2, -0.55, 0.55), 2, 3, 5126.4967140071);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    g[0] = x[2] - x[3] - 0.55;
    g[1] = x[3] - x[2] - 0.55;
    h[0] = 1000 * sin(-x[2] - 0.25) + 1000 * sin(-x[3] - 0.25) + 894.8 - x[0];
    h[1] = 1000 * sin(x[2] - 0.25) + 1000 * sin(x[2] - x[3] - 0.25) + 894.8 - x[1];
    h[2] = 1000 * sin(x[3] - 0.25) + 1000 * sin(x[3] - x[2] - 0.25) + 1294.8;
    return 3 * x[0] + 0.000001 * cube(x[0]) + 2 * x[1] + 0.000002 / 3 * cube(x[1]);
  }
}
