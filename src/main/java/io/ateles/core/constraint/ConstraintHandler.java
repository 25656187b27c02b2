package io.ateles.core.constraint;

import io.ateles.core.Point;
import io.ateles.core.State;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Ranks points, best first, with failed points last. The ranking holds until the next {@link
 * #adapt}.
 */
public interface ConstraintHandler extends Comparator<Point> {
  /**
   * Learns from a generation, before its selection.
   *
   * @param challengers the new points, each competing with the incumbent at its index; for a first
   *     population, the incumbents again
   * @param progress the share of the run that is over
   */
  default void adapt(Point[] incumbents, Point[] challengers, double progress) {}

  /** By how much a point is better than one that it beats; infinite if that one has failed. */
  double gain(Point winner, Point loser);

  /** Saves or restores what {@link #adapt} has learned. */
  default void exchange(State state) {}

  default boolean prefers(Point point, Point other) {
    return compare(point, other) < 0;
  }

  /** The first of the best points from index {@code from} up to, but without, {@code to}. */
  default int bestIndex(Point[] points, int from, int to) {
    int best = from;
    for (int i = from + 1; i < to; i++) {
      if (prefers(points[i], points[best])) {
        best = i;
      }
    }
    return best;
  }

  default Point best(Point[] points) {
    return points[bestIndex(points, 0, points.length)];
  }

  /** A new array of the best {@code count} points, best first. */
  default Point[] fittest(Point[] points, int count) {
    Point[] sorted = points.clone();
    Arrays.sort(sorted, this);
    return count < sorted.length ? Arrays.copyOf(sorted, count) : sorted;
  }
}
