package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.square;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/**
 * An electrical network with stepped rates. As in the organisers' code, from which the best known
 * value comes, the rates multiply the computed flows; their report multiplies x1 and x2.
 */
final class G17 extends Benchmark {
  private static final double REAL_PART = 0.90798 * cos(1.47588);
  private static final double IMAGINARY_PART = 0.90798 * sin(1.47588);

  G17(String name) {
    super(
        name,
        new Box().add(0, 400).add(0, 1000).add(2, 340, 420).add(-1000, 1000).add(0, 0.5236),
        0,
        4,
        8853.5396748064);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    double p = 300 - (x[2] * x[3] * cos(1.48477 - x[5]) - square(x[2]) * REAL_PART) / 131.078;
    double q = -(x[2] * x[3] * cos(1.48477 + x[5]) - square(x[3]) * REAL_PART) / 131.078;
    h[0] = p - x[0];
    h[1] = q - x[1];
    h[2] = -(x[2] * x[3] * sin(1.48477 + x[5]) - square(x[3]) * IMAGINARY_PART) / 131.078 - x[4];
    h[3] = 200 - (x[2] * x[3] * sin(1.48477 - x[5]) - square(x[2]) * IMAGINARY_PART) / 131.078;
    double firstRate = x[0] < 300 ? 30 : 31;
    double secondRate = x[1] < 100 ? 28 : x[1] < 200 ? 29 : 30;
    return firstRate * p + secondRate * q;
  }
}
