package io.ateles.core.constraint;

import io.ateles.core.Point;

/** {@link ConstraintHandling#FEASIBILITY}. */
class FeasibilityRule implements ConstraintHandler {
  /** The violation that this rule holds against a point. */
  double excess(Point point) {
    return point.violation();
  }

  @Override
  public int compare(Point a, Point b) {
    double difference =
        excess(a) == excess(b) ? a.objective() - b.objective() : excess(a) - excess(b);
    return difference < 0 ? -1 : difference > 0 ? 1 : 0;
  }

  @Override
  public double gain(Point winner, Point loser) {
    return excess(winner) == excess(loser)
        ? Math.abs(loser.objective() - winner.objective())
        : Math.abs(excess(loser) - excess(winner));
  }
}
