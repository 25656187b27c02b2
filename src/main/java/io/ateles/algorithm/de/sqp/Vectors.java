package io.ateles.algorithm.de.sqp;

/** Arithmetic on plain arrays, for the inner loops. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** Four sums side by side, since the compiler may not reorder one. */
  static double dot(double[] a, double[] b, int from, int to) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = from;
    for (; i + 3 < to; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double largest(double[] a) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** Adds {@code factor * source} to the start of {@code target}. */
  static void add(double[] target, double factor, double[] source) {
    for (int i = 0; i < source.length; i++) {
      target[i] += factor * source[i];
    }
  }

  static double[] scaled(double[] a, double factor) {
    double[] result = new double[a.length];
    add(result, factor, a);
    return result;
  }
}
