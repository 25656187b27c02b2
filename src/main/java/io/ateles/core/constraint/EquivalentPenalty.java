package io.ateles.core.constraint;

import io.ateles.core.Point;
import io.ateles.core.State;
import java.util.Arrays;

/**
 * {@link ConstraintHandling#EPC}: Sections 4.1 and 4.2 of the PSOEPC paper. Each pair that trades
 * objective against violation has a coefficient at which it ties; a high quantile of those is the
 * penalty coefficient.
 */
final class EquivalentPenalty extends Penalty {
  private final double smoothing;
  private final double minPriority;
  private boolean learned;
  private double coefficient;

  EquivalentPenalty(double smoothing, double minPriority) {
    this.smoothing = smoothing;
    this.minPriority = minPriority;
  }

  @Override
  public void adapt(Point[] incumbents, Point[] challengers, double progress) {
    double[] ties = new double[incumbents.length];
    int count = 0;
    int feasible = 0;
    for (int i = 0; i < incumbents.length; i++) {
      Point old = incumbents[i];
      feasible += old.feasible() ? 1 : 0;
      // Eq. 25. It is positive and finite just when neither point dominates.
      double tie =
          (challengers[i].objective() - old.objective())
              / (old.violation() - challengers[i].violation());
      if (tie > 0 && tie < Double.POSITIVE_INFINITY) {
        ties[count++] = tie;
      }
    }
    if (count > 0) {
      double[] sorted = Arrays.copyOf(ties, count);
      Arrays.sort(sorted);
      double target = interpolate(sorted, priority(feasible / (double) incumbents.length));
      coefficient = learned ? (1 - smoothing) * coefficient + smoothing * target : target;
      learned = true;
    }
  }

  /** Eq. 31. */
  double priority(double feasibleRate) {
    return feasibleRate == 0 ? minPriority : minPriority + (1 - minPriority) * (1 - feasibleRate);
  }

  /** Eqs. 27-29, where the list is indexed from 1. */
  static double interpolate(double[] sorted, double priority) {
    if (priority > 1) {
      return sorted[sorted.length - 1] * priority;
    }
    double position = priority * sorted.length;
    if (position < 1) {
      return position * sorted[0];
    }
    double below = sorted[(int) position - 1];
    double above = sorted[(int) Math.ceil(position) - 1];
    return below + (position - Math.floor(position)) * (above - below);
  }

  @Override
  double extended(Point point) {
    return point.objective() + coefficient * point.violation();
  }

  @Override
  public void exchange(State state) {
    learned = state.flag("learned", learned);
    coefficient = state.real("coefficient", coefficient);
  }
}
