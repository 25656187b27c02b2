package io.ateles.core.constraint;

import io.ateles.core.Point;

/** {@link ConstraintHandling#COUNT_FIRST}: Section 4.1 of Liao et al. (2023). */
final class CountFirstRule extends FeasibilityRule {
  @Override
  public int compare(Point a, Point b) {
    int difference = broken(a) - broken(b);
    return difference != 0 ? difference : super.compare(a, b);
  }

  private static int broken(Point point) {
    if (point.feasible()) {
      return 0;
    }
    int count = 0;
    for (double violation : point.violations()) {
      count += violation > 0 ? 1 : 0;
    }
    return count;
  }
}
