package io.ateles.core.constraint;

import io.ateles.core.Point;
import io.ateles.core.State;
import java.util.List;

/** {@link ConstraintHandling#BALANCED}: Eqs. 10-12 of the PSOEPC paper. */
final class BalancedPenalty extends Penalty {
  private double meanObjective;
  private double[] weights;

  BalancedPenalty(int constraints) {
    weights = new double[constraints];
  }

  @Override
  public void adapt(Point[] incumbents, Point[] challengers, double progress) {
    List<Point> points = sound(incumbents, challengers);
    double[] meanViolations = new double[weights.length];
    meanObjective = 0;
    for (Point point : points) {
      meanObjective += point.objective() / points.size();
      for (int j = 0; j < weights.length; j++) {
        meanViolations[j] += point.violations()[j] / points.size();
      }
    }
    double squares = 0;
    for (double mean : meanViolations) {
      squares += mean * mean;
    }
    for (int j = 0; j < weights.length; j++) {
      weights[j] = squares > 0 ? Math.abs(meanObjective) * meanViolations[j] / squares : 0;
    }
  }

  @Override
  double extended(Point point) {
    if (point.feasible()) {
      return point.objective();
    }
    double value = Math.max(point.objective(), meanObjective);
    for (int j = 0; j < weights.length; j++) {
      value += weights[j] * point.violations()[j];
    }
    return value;
  }

  @Override
  public void exchange(State state) {
    meanObjective = state.real("meanObjective", meanObjective);
    weights = state.reals("weights", weights);
  }
}
