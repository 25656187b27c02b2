package io.ateles.study.solve;

import io.ateles.core.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.ProblemWrapper;

/** A problem that notes each improvement, whichever algorithm finds it. For one thread. */
public final class Convergence extends ProblemWrapper {
  /** The best point from this evaluation on. */
  record Improvement(long evaluation, double objective, double violation) {}

  private static final double[] NO_COORDINATES = {};

  private final List<Improvement> improvements = new ArrayList<>();
  private LongSupplier counter = () -> 0;
  private long calls;
  private @Nullable Point best;

  public Convergence(Problem problem) {
    super(problem);
  }

  /** Uses the algorithm's count, which includes moves that it scores without a call. */
  public void follow(Algorithm algorithm) {
    counter = algorithm::getNumberOfEvaluations;
  }

  @Override
  public void evaluate(Solution solution) {
    super.evaluate(solution);
    calls++;
    if (getNumberOfObjectives() > 1) {
      return;
    }
    Point point = new Point(NO_COORDINATES, solution);
    if (!point.failed() && (best == null || point.beats(best))) {
      best = point;
      improvements.add(
          new Improvement(
              Math.max(calls, counter.getAsLong()), point.objective(), point.violation()));
    }
  }

  List<Improvement> improvements() {
    return improvements;
  }
}
