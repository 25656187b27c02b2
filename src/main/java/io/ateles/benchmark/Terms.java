package io.ateles.benchmark;

/** Shorthand that keeps the test problems' formulas close to their printed form. */
public final class Terms {
  private Terms() {}

  public static double square(double value) {
    return value * value;
  }

  public static double cube(double value) {
    return value * value * value;
  }

  public static double fourth(double value) {
    return square(square(value));
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public static double sumOfSquares(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    return sum;
  }
}
