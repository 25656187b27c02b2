package io.ateles.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lowers the sum of {@code 1 / distance^s} over pairs of points of the unit simplex, with s twice
 * the number of objectives, by projected gradient descent.
 */
final class RieszEnergy {
  private static final int ROUNDS = 100;
  private static final double FIRST_STEP = 0.4;
  private static final double LAST_STEP = 0.01;

  /** A point that pushes this much less than the nearest one is ignored. */
  private static final double NEGLIGIBLE = 1e-4;

  private RieszEnergy() {}

  static List<double[]> spread(List<double[]> start) {
    List<double[]> points = new ArrayList<>(start);
    for (int round = 0; round < ROUNDS && points.size() > 1; round++) {
      double step = FIRST_STEP * StrictMath.pow(LAST_STEP / FIRST_STEP, round / (ROUNDS - 1.0));
      for (int i = 0; i < points.size(); i++) {
        points.set(i, pushed(points, i, step));
      }
    }
    return points;
  }

  /** Forces are taken relative to the nearest neighbour's, since their own size overflows. */
  private static double[] pushed(List<double[]> points, int index, double step) {
    double[] point = points.get(index);
    double[] squares = new double[points.size()];
    double nearest = Double.POSITIVE_INFINITY;
    for (int other = 0; other < squares.length; other++) {
      double square = Weights.squaredDistance(point, points.get(other));
      squares[other] = square > 0 ? square : Double.POSITIVE_INFINITY;
      nearest = Math.min(nearest, squares[other]);
    }
    int exponent = point.length + 1;
    double reach = nearest * StrictMath.pow(NEGLIGIBLE, -1.0 / exponent);
    double[] force = new double[point.length];
    double total = 0;
    for (int other = 0; other < squares.length; other++) {
      if (squares[other] < reach) {
        double strength = StrictMath.pow(nearest / squares[other], exponent);
        double[] from = points.get(other);
        total += strength;
        for (int i = 0; i < force.length; i++) {
          force[i] += strength * (point[i] - from[i]);
        }
      }
    }
    double scale = step / Math.max(1, total);
    Arrays.setAll(force, i -> point[i] + scale * force[i]);
    return ontoSimplex(force);
  }

  /** The nearest point whose coordinates are non-negative and sum to 1. */
  private static double[] ontoSimplex(double[] point) {
    double[] sorted = point.clone();
    Arrays.sort(sorted);
    double sum = 0;
    double shift = Double.NEGATIVE_INFINITY;
    for (int kept = 1; kept <= sorted.length; kept++) {
      sum += sorted[sorted.length - kept];
      shift = Math.max(shift, (sum - 1) / kept);
    }
    for (int i = 0; i < point.length; i++) {
      sorted[i] = Math.max(0, point[i] - shift);
    }
    return sorted;
  }
}
