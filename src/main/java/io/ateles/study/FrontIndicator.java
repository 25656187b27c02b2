package io.ateles.study;

import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Indicator;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.Problem;
import org.moeaframework.core.indicator.AdditiveEpsilonIndicator;
import org.moeaframework.core.indicator.GenerationalDistance;
import org.moeaframework.core.indicator.InvertedGenerationalDistance;
import org.moeaframework.core.indicator.InvertedGenerationalDistancePlus;
import org.moeaframework.core.indicator.Normalizer;
import org.moeaframework.core.indicator.WFGNormalizedHypervolume;

/** The framework's indicators that can score a run with several objectives. */
enum FrontIndicator {
  IGD("igd", "IGD"),
  IGD_PLUS("igd+", "IGD+"),
  GD("gd", "GD"),
  EPSILON("epsilon", "additive epsilon"),
  HYPERVOLUME("hypervolume", "hypervolume");

  /** The time of an exact hypervolume grows exponentially with the objectives. */
  static final int MAX_HYPERVOLUME_OBJECTIVES = 6;

  final String key;
  final String title;

  FrontIndicator(String key, String title) {
    this.key = key;
    this.title = title;
  }

  static FrontIndicator named(String name) {
    for (FrontIndicator indicator : values()) {
      if (indicator.key.equalsIgnoreCase(name)) {
        return indicator;
      }
    }
    List<String> keys = Arrays.stream(values()).map(indicator -> indicator.key).toList();
    throw new IllegalArgumentException(
        "needs one of %s, not '%s'".formatted(String.join(", ", keys), name));
  }

  /**
   * The indicator against a reference set. Its powers are the framework's defaults, fixed here so
   * that a machine's own configuration cannot change a study.
   *
   * @param scale the set whose ranges normalize the objectives
   */
  Indicator create(
      Problem problem,
      NondominatedPopulation reference,
      NondominatedPopulation scale,
      boolean normalize) {
    Normalizer normalizer = normalize || this == HYPERVOLUME ? ranges(scale) : Normalizer.none();
    return switch (this) {
      case IGD -> new InvertedGenerationalDistance(problem, reference, normalizer, 1);
      case IGD_PLUS -> new InvertedGenerationalDistancePlus(problem, reference, normalizer);
      case GD -> new GenerationalDistance(problem, reference, normalizer, 2);
      case EPSILON -> new AdditiveEpsilonIndicator(problem, reference, normalizer);
      case HYPERVOLUME -> new WFGNormalizedHypervolume(problem, normalizer);
    };
  }

  /** An objective that is constant on the front keeps its own units; the framework would refuse. */
  private static Normalizer ranges(NondominatedPopulation set) {
    double[] lowest = set.getLowerBounds();
    double[] highest = set.getUpperBounds();
    for (int i = 0; i < highest.length; i++) {
      if (highest[i] - lowest[i] < 1e-10) {
        highest[i] = lowest[i] + 1;
      }
    }
    return new Normalizer(lowest, highest);
  }
}
