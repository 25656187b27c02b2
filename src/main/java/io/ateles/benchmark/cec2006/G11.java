package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.square;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** The point of a parabola nearest to (0, 1). */
final class G11 extends Benchmark {

  G11(String name) {
    super(name, new Box().add(2, -1, 1), 0, 1, 0.7499);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    h[0] = x[1] - square(x[0]);
    return square(x[0]) + square(x[1] - 1);
  }
}
