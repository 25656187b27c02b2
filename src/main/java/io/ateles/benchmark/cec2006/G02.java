package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.square;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sqrt;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** Keane's bump, with very many local optima. It is undefined at the origin. */
final class G02 extends Benchmark {

  G02(String name) {
    super(name, new Box().add(20, 0, 10), 2, 0, -0.8036191042);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    double fourthPowers = 0;
    double squaresProduct = 1;
    double weightedSquares = 0;
    double product = 1;
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double cosineSquared = square(cos(x[i]));
      fourthPowers += square(cosineSquared);
      squaresProduct *= cosineSquared;
      weightedSquares += (i + 1) * square(x[i]);
      product *= x[i];
      sum += x[i];
    }
    g[0] = 0.75 - product;
    g[1] = sum - 150;
    return -abs((fourthPowers - 2 * squaresProduct) / sqrt(weightedSquares));
  }
}
