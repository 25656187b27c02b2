package io.ateles.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;

/**
 * Follows a run with several objectives. The run is worth the algorithm's result, so one that works
 * in whole generations is stopped before the generation that would overshoot the budget.
 */
final class FrontMeter extends Meter {
  private final @Nullable FrontScorer scorer;
  private final boolean timed;
  private long lastCount;
  private long nextSample = 1;
  private long samplingNanos;

  /** Without a scorer, the front is kept to be scored when all runs are in. */
  FrontMeter(Problem problem, Pairing pairing, @Nullable FrontScorer scorer) {
    super(problem, pairing);
    this.scorer = scorer;
    timed = pairing.number(Setting.SECONDS).isPresent();
  }

  @Override
  void observe(Solution solution) {}

  @Override
  public boolean shouldTerminate(Algorithm algorithm) {
    long count = evaluations();
    long nextStep = keepsItsBudget() ? 1 : Math.max(1, count - lastCount);
    lastCount = count;
    if (count + nextStep > budget) {
      return true;
    }
    // Sampling would use up the time of a timed run.
    if (count >= nextSample && scorer != null && !timed) {
      long start = System.nanoTime();
      sample(FrontScorer.feasiblePoints(algorithm.getResult()), scorer);
      nextSample = 2 * count;
      samplingNanos += System.nanoTime() - start;
    }
    return false;
  }

  private void sample(List<double[]> front, FrontScorer against) {
    if (!front.isEmpty()) {
      curve.addElement((double) evaluations());
      curve.addElement(against.estimate(front));
    }
  }

  @Override
  Outcome outcome(List<Solution> result, double seconds) {
    List<double[]> front = FrontScorer.feasiblePoints(result);
    double cost = Double.NaN;
    double violation = 0;
    if (front.isEmpty()) {
      violation =
          result.stream()
              .mapToDouble(Meter::violation)
              .filter(total -> total > 0)
              .min()
              .orElse(Double.POSITIVE_INFINITY);
    } else if (scorer != null) {
      cost = scorer.cost(front);
      if (!timed) {
        sample(front, scorer);
      }
    }
    return new Outcome(
        cost,
        violation,
        evaluations(),
        -1,
        seconds - samplingNanos / 1e9,
        curve.getElements(),
        scorer == null ? front : List.of(),
        "");
  }
}
