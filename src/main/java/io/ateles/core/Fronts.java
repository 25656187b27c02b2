package io.ateles.core;

import java.util.ArrayList;
import java.util.List;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.Solution;

/** Picks the non-dominated points on arrays, several times faster than the framework's add. */
final class Fronts {
  private Fronts() {}

  /** The candidates must be equally feasible. Of points with equal objectives the first stays. */
  static NondominatedPopulation of(List<Point> candidates) {
    List<Point> front = new ArrayList<>();
    for (Point candidate : candidates) {
      if (front.stream().noneMatch(member -> noWorse(member, candidate))) {
        front.removeIf(member -> noWorse(candidate, member));
        front.add(candidate);
      }
    }
    Checked result = new Checked();
    front.forEach(point -> result.append(point.toResult()));
    return result;
  }

  private static boolean noWorse(Point point, Point other) {
    double[] own = point.objectives();
    double[] theirs = other.objectives();
    for (int i = 0; i < own.length; i++) {
      if (own[i] > theirs[i]) {
        return false;
      }
    }
    return true;
  }

  private static final class Checked extends NondominatedPopulation {
    void append(Solution solution) {
      forceAddWithoutCheck(solution);
    }
  }
}
