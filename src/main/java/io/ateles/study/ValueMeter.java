package io.ateles.study;

import java.util.List;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;

/**
 * Follows a run with one objective. The run is worth the best point among exactly its budget of
 * evaluations, so an algorithm gains nothing by finishing its last generation.
 */
final class ValueMeter extends Meter {
  /** The curve keeps the last improvement in each span of this ratio: twenty to a decade. */
  private static final double CURVE_RATIO = 1.122;

  private final double goal;
  private final boolean stopAtSuccess;
  private double cost = Double.NaN;
  private double violation = Double.POSITIVE_INFINITY;
  private long successAt = -1;
  private double spanEnd;

  ValueMeter(Problem problem, Pairing pairing, Measure measure) {
    super(problem, pairing);
    goal = measure.goal();
    stopAtSuccess = pairing.flag(Setting.STOP_AT_SUCCESS, false);
  }

  @Override
  void observe(Solution solution) {
    double objective = solution.getObjective(0);
    if (violation == 0 && objective >= cost) {
      return;
    }
    double total = violation(solution);
    boolean better = total < violation || (total == violation && objective < cost);
    long count = evaluations();
    if (!better || !Double.isFinite(objective) || count > budget || stopped()) {
      return;
    }
    cost = objective;
    violation = total;
    if (total == 0) {
      extendCurve(count);
      if (successAt < 0 && objective <= goal) {
        successAt = count;
      }
    }
  }

  private void extendCurve(long count) {
    if (count > spanEnd) {
      spanEnd = curve.getNumElements() == 0 ? count : count * CURVE_RATIO;
    } else {
      curve.discardMostRecentElements(2);
    }
    curve.addElement((double) count);
    curve.addElement(cost);
  }

  private boolean stopped() {
    return stopAtSuccess && successAt >= 0;
  }

  @Override
  public boolean shouldTerminate(Algorithm algorithm) {
    return stopped() || evaluations() >= budget;
  }

  @Override
  Outcome outcome(List<Solution> result, double seconds) {
    long used = stopped() ? successAt : Math.min(evaluations(), budget);
    return new Outcome(
        cost, violation, used, successAt, seconds, curve.getElements(), List.of(), "");
  }
}
