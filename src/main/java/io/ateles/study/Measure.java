package io.ateles.study;

import io.ateles.core.Described;
import io.ateles.plugin.Catalogue;
import io.ateles.plugin.ReferenceSets;
import io.ateles.report.Numbers;
import java.util.OptionalDouble;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.Problem;
import org.moeaframework.core.spi.ProblemFactory;

/**
 * How the runs on one problem are judged. A cost is a value with the sign that makes less better.
 *
 * @param name what a run's value is, such as "objective" or "IGD"
 * @param optimum the least cost known; NaN if there is none
 * @param goal the cost at or under which a run succeeds; NaN if there is none
 */
record Measure(String name, boolean fronts, boolean maximized, double optimum, double goal) {
  /** The success rule of the CEC2006 benchmark (Liang et al. 2006). */
  private static final double DEFAULT_TOLERANCE = 1e-4;

  private static final String POOLED = " (pooled front)";

  static Measure of(Problem problem, Pairing pairing) {
    return problem.getNumberOfObjectives() > 1
        ? ofFronts(problem, pairing)
        : ofValues(problem, pairing);
  }

  private static Measure ofValues(Problem problem, Pairing pairing) {
    boolean maximized = Described.of(problem).isMaximized(0);
    double sign = maximized ? -1 : 1;
    OptionalDouble stated = pairing.number(Setting.OPTIMUM);
    double optimum = stated.isPresent() ? sign * stated.getAsDouble() : optimum(problem, pairing);
    OptionalDouble relative = pairing.number(Setting.RELATIVE_TOLERANCE);
    double tolerance =
        Math.max(
            pairing.number(Setting.TOLERANCE).orElse(relative.isPresent() ? 0 : DEFAULT_TOLERANCE),
            relative.orElse(0) * Math.abs(optimum));
    OptionalDouble target = pairing.number(Setting.TARGET);
    double goal = target.isPresent() ? sign * target.getAsDouble() : optimum + tolerance;
    return new Measure("objective", false, maximized, optimum, goal);
  }

  private static double optimum(Problem problem, Pairing pairing) {
    OptionalDouble known = Described.of(problem).knownOptimum();
    // The reference set of one of our files would only say the same, after reading it again.
    if (known.isPresent() || Catalogue.file(pairing.problem()).isPresent()) {
      return known.orElse(Double.NaN);
    }
    NondominatedPopulation set = ProblemFactory.getInstance().getReferenceSet(pairing.problem());
    return set == null || set.size() != 1 || ReferenceSets.isPlaceholder(set)
        ? Double.NaN
        : set.get(0).getObjective(0);
  }

  static void requireAffordable(Problem problem, Pairing pairing) {
    if (pairing.indicator() == FrontIndicator.HYPERVOLUME
        && problem.getNumberOfObjectives() > FrontIndicator.MAX_HYPERVOLUME_OBJECTIVES) {
      throw new IllegalArgumentException(
          "hypervolume is too slow beyond %s objectives, and %s has %s; use igd or igd+"
              .formatted(
                  FrontIndicator.MAX_HYPERVOLUME_OBJECTIVES,
                  pairing.problem(),
                  problem.getNumberOfObjectives()));
    }
  }

  private static Measure ofFronts(Problem problem, Pairing pairing) {
    requireAffordable(problem, pairing);
    FrontIndicator indicator = pairing.indicator();
    boolean volume = indicator == FrontIndicator.HYPERVOLUME;
    String name = (volume || pairing.flag(Setting.NORMALIZE, true) ? "" : "raw ") + indicator.title;
    double target = pairing.number(Setting.TARGET).orElse(Double.NaN);
    return new Measure(name, true, volume, Double.NaN, volume ? -target : target);
  }

  Measure againstPool() {
    return new Measure(name + POOLED, fronts, maximized, optimum, goal);
  }

  /** A sentence on what the values are, and what success takes. */
  String describe() {
    String text = name + (maximized ? ", more is better." : ", less is better.");
    if (name.endsWith(POOLED)) {
      text += " No true front is known, so the values compare only within this study.";
    }
    if (hasOptimum()) {
      text += " The best known is " + Numbers.significant(value(optimum), 12) + ".";
    }
    if (hasGoal()) {
      text += " Success is " + Numbers.significant(value(goal), 12) + " or better.";
    }
    return text;
  }

  boolean hasOptimum() {
    return !Double.isNaN(optimum);
  }

  boolean hasGoal() {
    return !Double.isNaN(goal);
  }

  /** The value that users know, from its cost. */
  double value(double cost) {
    return maximized ? 0 - cost : cost;
  }
}
