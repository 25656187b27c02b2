package io.ateles.algorithm.monkey;

import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.State;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;

/** IDSMO's penalty and acceptance rules, for one {@link ConstraintTreatment}. */
final class InfeasiblePlans {
  ConstraintTreatment treatment = ConstraintTreatment.DYNAMIC_ACCEPTANCE;
  double coefficient = 10;
  double exponent = 1.5;
  double fixedRate = 0.2;
  double maxRate = 0.1;
  double minRate;

  private double objectiveUnit = 1;
  private double violationUnit = 1;

  /** Puts the penalty on the objective's scale: the spread of the first population. */
  void calibrate(Point[] population) {
    DoubleSummaryStatistics objectives =
        Arrays.stream(population)
            .mapToDouble(Point::objective)
            .filter(Double::isFinite)
            .summaryStatistics();
    double spread = objectives.getMax() - objectives.getMin();
    objectiveUnit = spread > 0 && Double.isFinite(spread) ? spread : 1;
    Arrays.stream(population).forEach(this::observe);
  }

  /** The paper's violations are counts; a square would make smaller ones vanish. */
  void observe(Point point) {
    if (point.violation() > 0 && point.violation() < violationUnit) {
      violationUnit = point.violation();
    }
  }

  /** Best first, by the penalized objective at this stage of the run. */
  Comparator<Point> order(double progress) {
    if (treatment == ConstraintTreatment.REJECT) {
      return Point.FEASIBILITY_FIRST;
    }
    double growth =
        treatment == ConstraintTreatment.STATIC_PENALTY ? 1 : Math.pow(progress, exponent);
    double weight = coefficient * objectiveUnit * growth;
    return Comparator.comparingDouble(point -> penalized(point, weight));
  }

  private double penalized(Point point, double weight) {
    if (point.failed() || point.feasible() || weight == 0) {
      return point.objective();
    }
    double units = point.violation() / violationUnit;
    return Math.min(Double.MAX_VALUE, point.objective() + weight * units * units);
  }

  /** Whether a candidate may compete to replace the current point (Eqs. 14 and 15). */
  boolean admits(Point candidate, Point current, double progress, Rng random) {
    if (candidate.feasible() || candidate.violation() < current.violation()) {
      return true;
    }
    return switch (treatment) {
      case REJECT, STATIC_PENALTY, DYNAMIC_PENALTY -> true;
      case STATIC_ACCEPTANCE -> random.chance(fixedRate);
      case DYNAMIC_ACCEPTANCE -> random.chance(maxRate - (maxRate - minRate) * progress);
    };
  }

  void exchange(State state) {
    objectiveUnit = state.real("objectiveUnit", objectiveUnit);
    violationUnit = state.real("violationUnit", violationUnit);
  }
}
