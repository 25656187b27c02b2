package io.ateles.core.constraint;

import io.ateles.core.Point;
import io.ateles.core.State;
import java.util.Arrays;
import java.util.List;

/** {@link ConstraintHandling#NORMALIZED}: Eqs. 6-9 of the PSOEPC paper. */
final class NormalizedPenalty extends Penalty {
  private double least;
  private double range = 1;
  private double feasibleRate;
  private double[] worstViolations;

  NormalizedPenalty(int constraints) {
    worstViolations = new double[constraints];
  }

  @Override
  public void adapt(Point[] incumbents, Point[] challengers, double progress) {
    List<Point> points = sound(incumbents, challengers);
    if (points.isEmpty()) {
      return;
    }
    least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    int feasible = 0;
    Arrays.fill(worstViolations, 0);
    for (Point point : points) {
      least = Math.min(least, point.objective());
      most = Math.max(most, point.objective());
      feasible += point.feasible() ? 1 : 0;
      for (int j = 0; j < worstViolations.length; j++) {
        worstViolations[j] = Math.max(worstViolations[j], point.violations()[j]);
      }
    }
    range = most > least ? most - least : 1;
    feasibleRate = feasible / (double) points.size();
  }

  @Override
  double extended(Point point) {
    double objective = (point.objective() - least) / range;
    if (point.feasible()) {
      return objective;
    }
    double violation = 0;
    for (int j = 0; j < worstViolations.length; j++) {
      double broken = point.violations()[j];
      if (broken > 0) {
        violation +=
            (worstViolations[j] > 0 ? broken / worstViolations[j] : 1) / worstViolations.length;
      }
    }
    if (feasibleRate == 0) {
      return violation;
    }
    double distance = Math.sqrt(objective * objective + violation * violation);
    return distance + (1 - feasibleRate) * violation + feasibleRate * objective;
  }

  @Override
  public void exchange(State state) {
    least = state.real("least", least);
    range = state.real("range", range);
    feasibleRate = state.real("feasibleRate", feasibleRate);
    worstViolations = state.reals("worstViolations", worstViolations);
  }
}
