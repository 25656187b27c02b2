package io.ateles.study.solve;

import io.ateles.core.Described;
import io.ateles.core.SearchSpace;
import io.ateles.core.SignedValues;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;

/**
 * How one constraint stands at a solution.
 *
 * @param slack negative if broken; NaN if it holds and the problem gives only violations
 * @param residual the difference of an equality's two sides; NaN for other constraints
 */
record ConstraintStatus(String name, double slack, double residual, String verdict) {
  static final String BROKEN = "violated";

  /** An inequality binds if moving the real variables by this share of their size can break it. */
  private static final double NUDGE = 1e-6;

  private static final int MOST_NUDGED_VARIABLES = 1000;

  static List<ConstraintStatus> at(Problem problem, Solution solution) {
    if (problem.getNumberOfConstraints() == 0) {
      return List.of();
    }
    SignedValues signed = SignedValues.of(solution);
    if (signed == null) {
      // The framework's algorithms drop attributes when they copy a solution.
      signed = signedValues(problem, solution.copy());
    }
    double[] reach = signed == null ? new double[0] : reach(problem, solution, signed);
    List<ConstraintStatus> statuses = new ArrayList<>();
    for (int i = 0; i < problem.getNumberOfConstraints(); i++) {
      String name = Described.of(problem).constraintName(i);
      double violation = Math.abs(solution.getConstraint(i));
      double residual = signed != null && signed.isEquality(i) ? signed.value(i) : Double.NaN;
      if (violation != 0) {
        statuses.add(new ConstraintStatus(name, -violation, residual, BROKEN));
      } else if (signed == null) {
        statuses.add(new ConstraintStatus(name, Double.NaN, residual, "holds"));
      } else {
        boolean binds = signed.isEquality(i) || signed.slack(i) <= reach[i];
        statuses.add(
            new ConstraintStatus(name, signed.slack(i) + 0.0, residual, binds ? "binds" : "free"));
      }
    }
    return statuses;
  }

  /**
   * How far each constraint moves under the nudges; a fixed tolerance would depend on its units.
   */
  private static double[] reach(Problem problem, Solution solution, SignedValues signed) {
    double[] reach = new double[signed.size()];
    SearchSpace space = new SearchSpace(problem);
    double[] x = space.read(solution);
    for (int i = 0; i < Math.min(x.length, MOST_NUDGED_VARIABLES); i++) {
      if (space.isWhole(i)) {
        continue;
      }
      double step = NUDGE * Math.max(Math.abs(x[i]), Math.min(1, space.width(i)));
      double[] nudged = x.clone();
      nudged[i] = space.clamp(i, x[i] + (x[i] + step <= space.upper(i) ? step : -step));
      SignedValues moved = signedValues(problem, space.toSolution(nudged));
      for (int j = 0; moved != null && j < reach.length; j++) {
        double change = Math.abs(moved.value(j) - signed.value(j));
        reach[j] += Double.isFinite(change) ? change : 0;
      }
    }
    return reach;
  }

  private static @Nullable SignedValues signedValues(Problem problem, Solution solution) {
    problem.evaluate(solution);
    return SignedValues.of(solution);
  }
}
