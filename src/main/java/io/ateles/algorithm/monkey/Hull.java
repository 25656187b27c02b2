package io.ateles.algorithm.monkey;

import io.ateles.core.Point;
import io.ateles.core.Rng;
import java.util.List;

/** The smallest box around some points: the "optimal domains" of SMO3's Eqs. 1-2 and 9-10. */
final class Hull {
  private final double[] lower;
  private final double[] upper;

  Hull(List<Point> points) {
    lower = points.get(0).x().clone();
    upper = lower.clone();
    for (Point point : points) {
      double[] x = point.x();
      for (int j = 0; j < x.length; j++) {
        lower[j] = Math.min(lower[j], x[j]);
        upper[j] = Math.max(upper[j], x[j]);
      }
    }
  }

  boolean contains(int j, double value) {
    return value >= lower[j] && value <= upper[j];
  }

  double draw(int j, Rng random) {
    return random.nextDouble(lower[j], upper[j]);
  }

  /** Eq. 11. */
  double oppose(int j, double value, Rng random) {
    return random.nextDouble() * (upper[j] + lower[j]) - value;
  }
}
