package io.ateles.benchmark.smooth;

import java.util.OptionalDouble;

/** x'Hx for the Hilbert matrix H, whose condition number is 5e5 with only five variables. */
enum HilbertQuadratic implements LargeFunction {
  HILBERT;

  @Override
  public double evaluate(double[] x, double[] g) {
    double total = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        g[i] += 2 * x[j] / (i + j + 1);
      }
      total += x[i] * g[i] / 2;
    }
    return total;
  }

  @Override
  public int number() {
    return 0;
  }

  @Override
  public double start(int i, int n) {
    return 10;
  }

  @Override
  public OptionalDouble minimum(int n) {
    return OptionalDouble.of(0);
  }

  /** One evaluation takes n^2 divisions. */
  @Override
  public int greatestSize() {
    return 10_000;
  }
}
