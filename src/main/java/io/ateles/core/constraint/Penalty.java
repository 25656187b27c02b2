package io.ateles.core.constraint;

import io.ateles.core.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A handler that folds the objective and the violations into one number. */
abstract class Penalty implements ConstraintHandler {
  /** The extended objective of a point that has not failed. */
  abstract double extended(Point point);

  private double score(Point point) {
    double score = point.failed() ? Double.NaN : extended(point);
    return Double.isNaN(score) ? Double.POSITIVE_INFINITY : score;
  }

  /** Ties go to the feasibility rule, or a flat objective under a zero coefficient would stall. */
  @Override
  public final int compare(Point a, Point b) {
    double first = score(a);
    double second = score(b);
    return first < second ? -1 : first > second ? 1 : Point.FEASIBILITY_FIRST.compare(a, b);
  }

  @Override
  public final double gain(Point winner, Point loser) {
    return score(loser) == Double.POSITIVE_INFINITY
        ? Double.POSITIVE_INFINITY
        : score(loser) - score(winner);
  }

  /** The points of a generation, old and new, that have not failed. */
  static List<Point> sound(Point[] incumbents, Point[] challengers) {
    List<Point> points = new ArrayList<>(Arrays.asList(incumbents));
    points.addAll(Arrays.asList(challengers));
    points.removeIf(Point::failed);
    return points;
  }
}
