package io.ateles.algorithm.de.sqp;

import io.ateles.core.Point;
import io.ateles.core.SearchSpace;

/** Moves a point onto the feasible set by Newton's method, whatever that does to its objective. */
public final class NewtonRepair {
  private static final int LINEARIZATIONS = 3;

  private NewtonRepair() {}

  /** A feasible point, or the nearest to one that was reached by moving these real variables. */
  public static Point of(Point start, SearchSpace space, Probes probes, int[] variables) {
    Subspace subspace = new Subspace(space, probes, variables);
    double[] none = new double[start.violations().length];
    Point point = start;
    for (int round = 0; round < LINEARIZATIONS && !point.feasible() && !point.failed(); round++) {
      Boundaries boundaries = new Boundaries(none.length, variables.length);
      boundaries.measure(
          point, new Differences(subspace, point).forward(Differences.USUAL_SPACING));
      Restoration restoration = new Restoration(subspace, boundaries);
      Point next = restoration.repair(point, none);
      if (!(restoration.distance(next, none) < 0.9 * restoration.distance(point, none))) {
        break;
      }
      point = next;
    }
    return point;
  }
}
