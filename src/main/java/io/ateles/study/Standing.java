package io.ateles.study;

import io.ateles.study.stats.Ranks;
import java.util.Comparator;

/** A run's place in the order that all tests use: by its kind, then by a number within the kind. */
record Standing(Kind kind, double number) {
  static final Comparator<Standing> ORDER =
      Comparator.comparing(Standing::kind).thenComparingDouble(Standing::number);

  /** Best first. */
  enum Kind {
    SUCCEEDED,
    FEASIBLE,
    INFEASIBLE,
    FAILED
  }

  /**
   * Places a run.
   *
   * @param bySpeed whether runs were stopped at success, where their last values say nothing
   */
  static Standing of(Outcome run, boolean bySpeed) {
    if (!run.failure().isEmpty()) {
      return new Standing(Kind.FAILED, 0);
    }
    if (run.violation() != 0) {
      return new Standing(Kind.INFEASIBLE, Ranks.denoise(run.violation()));
    }
    return bySpeed && run.successAt() >= 0
        ? new Standing(Kind.SUCCEEDED, (double) run.successAt())
        : new Standing(Kind.FEASIBLE, Ranks.denoise(run.cost()));
  }
}
