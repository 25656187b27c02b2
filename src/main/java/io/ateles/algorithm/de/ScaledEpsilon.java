package io.ateles.algorithm.de;

import io.ateles.core.Point;
import io.ateles.core.State;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;

/**
 * The epsilon constrained ranking of Takahama and Sakai (2006), with each violation measured
 * against its typical size in the first population, so that a constraint's units do not matter.
 */
final class ScaledEpsilon implements Comparator<Point> {
  private static final double FORGIVEN_SHARE = 0.2;

  /** The share of an epoch after which nothing is forgiven. */
  private static final double END = 0.4;

  private static final double POWER = 6;

  private double[] units = {};
  private double firstLevel;
  private double level;

  void calibrate(Point[] population) {
    units = new double[population[0].violations().length];
    for (int j = 0; j < units.length; j++) {
      int constraint = j;
      double[] broken =
          Arrays.stream(sorted(population, point -> point.violations()[constraint]))
              .filter(violation -> violation > 0)
              .toArray();
      units[j] = broken.length == 0 ? 1 : broken[broken.length / 2];
    }
    double[] totals = sorted(population, this::violation);
    firstLevel = totals.length == 0 ? 0 : totals[(int) (FORGIVEN_SHARE * totals.length)];
    level = firstLevel;
  }

  private static double[] sorted(Point[] points, ToDoubleFunction<Point> measure) {
    return Arrays.stream(points).filter(p -> !p.failed()).mapToDouble(measure).sorted().toArray();
  }

  void tighten(double progress) {
    level = progress < END ? firstLevel * Math.pow(1 - progress / END, POWER) : 0;
  }

  /** From here on ranks by the plain sum, by which a run with no feasible point is judged. */
  void dropUnits() {
    Arrays.fill(units, 1);
  }

  private double violation(Point point) {
    if (point.feasible() || point.failed()) {
      return point.violation();
    }
    double total = 0;
    for (int j = 0; j < units.length; j++) {
      total += point.violations()[j] / units[j];
    }
    return total;
  }

  /** The scaled violation, or zero if it is forgiven. */
  double excess(Point point) {
    double violation = violation(point);
    return violation <= level ? 0 : violation;
  }

  @Override
  public int compare(Point first, Point second) {
    int order = Double.compare(excess(first), excess(second));
    return order != 0 ? order : Double.compare(first.objective(), second.objective());
  }

  /** By how much a point is better than one that it beats. */
  double gain(Point winner, Point loser) {
    double gain = excess(loser) - excess(winner);
    return gain > 0 ? gain : loser.objective() - winner.objective();
  }

  void exchange(State state) {
    units = state.reals("units", units);
    firstLevel = state.real("firstLevel", firstLevel);
    level = state.real("level", level);
  }
}
