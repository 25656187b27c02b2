package io.ateles.core.constraint;

import io.ateles.core.Point;

/** {@link ConstraintHandling#STATIC}: the objective plus a multiple of the violations' powers. */
class StaticPenalty extends Penalty {
  private final double coefficient;
  private final double exponent;

  StaticPenalty(double coefficient, double exponent) {
    this.coefficient = coefficient;
    this.exponent = exponent;
  }

  double coefficient() {
    return coefficient;
  }

  @Override
  final double extended(Point point) {
    return point.feasible()
        ? point.objective()
        : point.objective() + coefficient() * powerSum(point);
  }

  private double powerSum(Point point) {
    if (exponent == 1) {
      return point.violation();
    }
    double sum = 0;
    for (double violation : point.violations()) {
      sum += exponent == 2 ? violation * violation : Math.pow(violation, exponent);
    }
    return sum;
  }
}
