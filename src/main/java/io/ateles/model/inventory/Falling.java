package io.ateles.model.inventory;

/**
 * A function of x &ge; 0 that never rises, and where it crosses zero. Unlike the library's solvers,
 * this needs no bracket, starts from the last answer and may end on a bound.
 */
abstract class Falling {
  private static final double TOLERANCE = 1e-14;
  private static final double GROWTH = 16;
  private static final int MAX_STEPS = 200;

  /** The slope where the function was last evaluated. */
  double slope;

  /** Returns the value at x, and sets {@link #slope}. */
  abstract double at(double x);

  /**
   * The least x of the range at which the function is 0 or below, or else the ceiling, which may be
   * infinite. The function was last evaluated at the result. Newton's steps are taken while they
   * stay inside the bracket and shrink.
   */
  final double root(double floor, double ceiling, double guess) {
    double low = floor;
    double high = ceiling;
    boolean lowTried = false;
    boolean highTried = Double.isInfinite(ceiling);
    double next = Math.min(Math.max(guess, floor), ceiling);
    double x = next;
    double lastStep = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MAX_STEPS; i++) {
      x = next;
      double value = at(x);
      if (value > 0) {
        low = x;
        lowTried = true;
      } else {
        high = x;
        highTried = true;
      }
      double step =
          slope < 0 ? -value / slope : Math.copySign(Double.POSITIVE_INFINITY, x == low ? 1 : -1);
      next = x + step;
      if (next <= low && !lowTried && x > low) {
        next = low;
      } else if (Math.abs(step) <= TOLERANCE * x || high - low <= TOLERANCE * low) {
        break;
      } else if (next >= high && !highTried) {
        next = high;
      } else if (!(next > low && next < high) || (i > 2 && Math.abs(step) > lastStep / 2)) {
        next = between(low, high);
      } else if (low > 0 && next > GROWTH * GROWTH * low && x == low) {
        next = GROWTH * GROWTH * low;
      }
      lastStep = Math.abs(next - x);
    }
    return x;
  }

  private static double between(double low, double high) {
    if (Double.isInfinite(high)) {
      return low == 0 ? 1 : GROWTH * low;
    }
    return low == 0 ? high / GROWTH : Math.sqrt(low) * Math.sqrt(high);
  }
}
