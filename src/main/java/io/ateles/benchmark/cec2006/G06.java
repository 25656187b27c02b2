package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.square;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A cubic on a thin crescent between two circles. */
final class G06 extends Benchmark {

  G06(String name) {
    super(name, new Box().add(13, 100).add(0, 100), 2, 0, -6961.8138755802);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    g[0] = 100 - square(x[0] - 5) - square(x[1] - 5);
    g[1] = square(x[0] - 6) + square(x[1] - 5) - 82.81;
    return cube(x[0] - 10) + cube(x[1] - 20);
  }
}
