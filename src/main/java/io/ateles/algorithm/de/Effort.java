package io.ateles.algorithm.de;

import io.ateles.core.State;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Shares DE-SQP's evaluations among its parts. Each part runs up a debt as it spends, and the least
 * indebted goes next. Improving the best point writes off half of a part's debt.
 */
final class Effort {
  /** The parts, each with its share of the evaluations while none makes progress. */
  enum Part {
    /** A local search from the best point, or from the population's leader. */
    POLISH(0.06),
    /** A local search from a random point. */
    RESTART(0.08),
    /** A local search of all variables, after a few of the best point's are changed. */
    HOP(0.08),
    /** A local search of only the few that are changed. */
    TWEAK(0.04),
    /** A generation of differential evolution. */
    EVOLVE(0.74);

    private final double share;

    Part(double share) {
      this.share = share;
    }
  }

  /** A new best point is a new chance for the other parts too. */
  private static final double OTHERS_KEEP = 0.98;

  private final Map<Part, Double> debts = new EnumMap<>(Part.class);

  /** The least indebted of the parts that have work; evolution always has. */
  Part next(Predicate<Part> hasWork) {
    Part next = Part.EVOLVE;
    for (Part part : Part.values()) {
      if (debt(part) < debt(next) && hasWork.test(part)) {
        next = part;
      }
    }
    return next;
  }

  private double debt(Part part) {
    return debts.getOrDefault(part, 0.0);
  }

  void charge(Part part, double evaluations) {
    debts.put(part, debt(part) + evaluations / part.share);
  }

  void reward(Part winner) {
    for (Part part : Part.values()) {
      debts.put(part, debt(part) * (part == winner ? 0.5 : OTHERS_KEEP));
    }
  }

  void exchange(State state) {
    for (Part part : Part.values()) {
      debts.put(part, state.real("debt." + part, debt(part)));
    }
  }
}
