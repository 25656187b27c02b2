package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.sumOfSquares;
import static java.lang.Math.exp;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** An exponential under three equalities, with strong local optima. */
final class G13 extends Benchmark {

  G13(String name) {
    super(name, new Box().add(2, -2.3, 2.3).add(3, -3.2, 3.2), 0, 3, 0.053941514);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    h[0] = sumOfSquares(x) - 10;
    h[1] = x[1] * x[2] - 5 * x[3] * x[4];
    h[2] = cube(x[0]) + cube(x[1]) + 1;
    return exp(x[0] * x[1] * x[2] * x[3] * x[4]);
  }
}
