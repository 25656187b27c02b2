package io.ateles.benchmark.smooth;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.fourth;
import static io.ateles.benchmark.Terms.square;

import java.util.OptionalDouble;

/** The twelve DIXMAAN functions, which differ in two weights and an exponent. */
enum DixonMaany implements LargeFunction {
  DIXMAANA(36, 0, 0.125, 0),
  DIXMAANB(37, 0.0625, 0.0625, 0),
  DIXMAANC(38, 0.125, 0.125, 0),
  DIXMAAND(54, 0.26, 0.26, 0),
  DIXMAANE(39, 0, 0.125, 1),
  DIXMAANF(47, 0.0625, 0.0625, 1),
  DIXMAANG(48, 0.125, 0.125, 1),
  DIXMAANH(49, 0.26, 0.26, 1),
  DIXMAANI(50, 0, 0.125, 2),
  DIXMAANJ(51, 0.0625, 0.0625, 2),
  DIXMAANK(52, 0.125, 0.125, 2),
  DIXMAANL(53, 0.26, 0.26, 2);

  private final int number;
  private final double beta;
  private final double gamma;
  private final int exponent;

  DixonMaany(int number, double beta, double gamma, int exponent) {
    this.number = number;
    this.beta = beta;
    this.gamma = gamma;
    this.exponent = exponent;
  }

  @Override
  public double evaluate(double[] x, double[] g) {
    int n = x.length;
    int m = n / 3;
    double total = 0;
    for (int i = 0; i < n; i++) {
      double place = (i + 1.0) / n;
      double weight = exponent == 0 ? 1 : exponent == 1 ? place : square(place);
      total += weight * square(x[i]);
      g[i] += 2 * weight * x[i];
      if (i + 1 < n) {
        double next = x[i + 1] + square(x[i + 1]);
        total += beta * square(x[i] * next);
        g[i] += 2 * beta * x[i] * square(next);
        g[i + 1] += 2 * beta * square(x[i]) * next * (1 + 2 * x[i + 1]);
      }
      if (i < 2 * m) {
        total += gamma * square(x[i]) * fourth(x[i + m]);
        g[i] += 2 * gamma * x[i] * fourth(x[i + m]);
        g[i + m] += 4 * gamma * square(x[i]) * cube(x[i + m]);
      }
      if (i < m) {
        total += gamma * weight * x[i] * x[i + 2 * m];
        g[i] += gamma * weight * x[i + 2 * m];
        g[i + 2 * m] += gamma * weight * x[i];
      }
    }
    return 1 + total;
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public int blockSize() {
    return 3;
  }

  @Override
  public double start(int i, int n) {
    return 2;
  }

  @Override
  public OptionalDouble minimum(int n) {
    return OptionalDouble.of(1);
  }
}
