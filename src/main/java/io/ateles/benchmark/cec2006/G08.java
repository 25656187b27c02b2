package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.square;
import static java.lang.Math.PI;
import static java.lang.Math.sin;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A ratio of sines with its optimum inside the region. It is undefined where x1 is 0. */
final class G08 extends Benchmark {

  G08(String name) {
    super(name, new Box().add(2, 0, 10), 2, 0, -0.0958250415);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    g[0] = square(x[0]) - x[1] + 1;
    g[1] = 1 - x[0] + square(x[1] - 4);
    return -cube(sin(2 * PI * x[0])) * sin(2 * PI * x[1]) / (cube(x[0]) * (x[0] + x[1]));
  }
}
