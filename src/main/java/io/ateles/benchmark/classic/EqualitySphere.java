package io.ateles.benchmark.classic;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;
import io.ateles.benchmark.Terms;
import io.ateles.core.SignedValues;

/**
 * The sum of squares, held to 1 by an equality: Eqs. 37-39 of the PSOEPC paper. Its optimum is 1
 * less the tolerance.
 */
public final class EqualitySphere extends Benchmark {
  public EqualitySphere(String name, int size) {
    super(name, new Box().add(size, -100, 100), 0, 1, 1 - SignedValues.DEFAULT_TOLERANCE);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    double squares = Terms.sumOfSquares(x);
    h[0] = squares - 1;
    return squares;
  }
}
