package io.ateles.model.regression;

import java.util.Arrays;

/** Cubic B-splines on equally spaced knots. They sum to one, so they include the intercept. */
final class SplineBasis {
  private static final int DEGREE = 3;

  private final double from;
  private final double to;

  /** On a scale from 0 to 1, with both ends repeated. */
  private final double[] knots;

  SplineBasis(double from, double to, int interiorKnots) {
    this.from = from;
    this.to = to;
    knots = new double[interiorKnots + 2 * (DEGREE + 1)];
    Arrays.setAll(knots, i -> unit((i - DEGREE) / (interiorKnots + 1.0)));
  }

  private static double unit(double share) {
    return Math.max(0, Math.min(1, share));
  }

  int size() {
    return knots.length - DEGREE - 1;
  }

  int interiorKnots() {
    return size() - DEGREE - 1;
  }

  boolean covers(double z) {
    return z >= from && z <= to;
  }

  /** The point a share of the way through the range. */
  double place(double share) {
    return from + share * (to - from);
  }

  /** Every function's value, by the Cox-de Boor recursion; beyond the range, that at its end. */
  double[] at(double z) {
    double u = unit((z - from) / (to - from));
    int span = Math.min(size() - 1, DEGREE + (int) (u * (interiorKnots() + 1)));
    double[] values = new double[size() + 1];
    values[span] = 1;
    for (int degree = 1; degree <= DEGREE; degree++) {
      for (int i = span - degree; i <= span; i++) {
        values[i] = rise(u, i, degree) * values[i] + (1 - rise(u, i + 1, degree)) * values[i + 1];
      }
    }
    return Arrays.copyOf(values, size());
  }

  private double rise(double u, int i, int degree) {
    double width = knots[i + degree] - knots[i];
    return width == 0 ? 0 : (u - knots[i]) / width;
  }
}
