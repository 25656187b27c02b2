package io.ateles.plugin;

import io.ateles.core.Described;
import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.DefaultNormalizer;

/**
 * Reference sets for our problems. The GUI and the scripts will not run without one, so a problem
 * with no known optimum gets a placeholder: one point well below what random points reach.
 */
public final class ReferenceSets {
  private static final String PLACEHOLDER = "ateles.placeholder";
  private static final int SAMPLES = 8;
  private static final Set<String> NORMALIZED = new HashSet<>();

  private ReferenceSets() {}

  /** Whether the set only stands in for an unknown optimum; distances to it prove nothing. */
  public static boolean isPlaceholder(NondominatedPopulation set) {
    return set.size() == 1 && set.get(0).hasAttribute(PLACEHOLDER);
  }

  static NondominatedPopulation of(Problem problem) {
    List<double[]> front = Described.of(problem).referenceFront();
    if (front.size() > 1) {
      return ofFront(front);
    }
    normalizeOnce(problem);
    NondominatedPopulation set = ofFront(List.of(scale(problem).lowest()));
    if (Described.of(problem).knownOptimum().isEmpty()) {
      set.get(0).setAttribute(PLACEHOLDER, true);
    }
    return set;
  }

  /** The points must not dominate each other; checking that would take seconds on a large front. */
  static NondominatedPopulation ofFront(List<double[]> front) {
    Unchecked set = new Unchecked();
    front.forEach(set::append);
    return set;
  }

  /** The framework cannot normalize by a set of one point, so it is told a range instead. */
  static synchronized void normalizeOnce(Problem problem) {
    if (NORMALIZED.add(problem.getName().toLowerCase(Locale.ROOT))) {
      Scale scale = scale(problem);
      DefaultNormalizer.getInstance().override(problem.getName(), scale.lowest(), scale.highest());
    }
  }

  private record Scale(double[] lowest, double[] highest) {}

  private static Scale scale(Problem problem) {
    OptionalDouble optimum = Described.of(problem).knownOptimum();
    if (optimum.isPresent()) {
      double best = optimum.getAsDouble();
      return new Scale(new double[] {best}, new double[] {best + Math.max(1, Math.abs(best))});
    }
    SearchSpace space = new SearchSpace(problem);
    Rng random = new Rng(0);
    double[][] samples = new double[SAMPLES][];
    for (int i = 0; i < SAMPLES; i++) {
      Solution solution = space.toSolution(space.random(random));
      problem.evaluate(solution);
      samples[i] = solution.getObjectives();
    }
    int objectives = problem.getNumberOfObjectives();
    Scale scale = new Scale(new double[objectives], new double[objectives]);
    for (int k = 0; k < objectives; k++) {
      int objective = k;
      double[] values =
          Arrays.stream(samples).mapToDouble(f -> f[objective]).filter(Double::isFinite).toArray();
      double least = Arrays.stream(values).min().orElse(0);
      double margin = Math.max(1, Math.abs(least));
      scale.lowest()[k] = least - margin;
      scale.highest()[k] = Arrays.stream(values).max().orElse(0);
    }
    return scale;
  }

  private static final class Unchecked extends NondominatedPopulation {
    void append(double[] objectives) {
      Solution point = new Solution(0, objectives.length);
      point.setObjectives(objectives);
      forceAddWithoutCheck(point);
    }
  }
}
