package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.sumOfSquares;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A product on the unit sphere. */
final class G03 extends Benchmark {

  G03(String name) {
    super(name, new Box().add(10, 0, 1), 0, 1, -1.0005001);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    double product = 1;
    for (double value : x) {
      product *= value;
    }
    h[0] = sumOfSquares(x) - 1;
    return -1e5 * product;
  }
}
