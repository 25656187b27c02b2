package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.sum;
import static java.lang.Math.log;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A chemical equilibrium. It is undefined where a variable is 0. */
final class G14 extends Benchmark {
  private static final double[] C = {
    -6.089, -17.164, -34.054, -5.914, -24.721, -14.986, -24.1, -10.708, -26.662, -22.179
  };

  G14(String name) {
    super(name, new Box().add(10, 0, 10), 0, 3, -47.7648884595);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    h[0] = x[0] + 2 * x[1] + 2 * x[2] + x[5] + x[9] - 2;
    h[1] = x[3] + 2 * x[4] + x[5] + x[6] - 1;
    h[2] = x[2] + x[6] + x[7] + 2 * x[8] + x[9] - 1;
    double total = sum(x);
    double f = 0;
    for (int i = 0; i < x.length; i++) {
      f += x[i] * (C[i] + log(x[i] / total));
    }
    return f;
  }
}
