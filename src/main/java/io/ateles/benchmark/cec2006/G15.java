package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.square;
import static io.ateles.benchmark.Terms.sumOfSquares;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A concave quadratic on the circle where a sphere meets a plane. */
final class G15 extends Benchmark {

  G15(String name) {
    super(name, new Box().add(3, 0, 10), 0, 2, 961.7150222899);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    h[0] = sumOfSquares(x) - 25;
    h[1] = 8 * x[0] + 14 * x[1] + 7 * x[2] - 56;
    return 1000 - square(x[0]) - 2 * square(x[1]) - square(x[2]) - x[0] * x[1] - x[0] * x[2];
  }
}
