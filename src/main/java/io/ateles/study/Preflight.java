package io.ateles.study;

import io.ateles.plugin.Catalogue;
import io.ateles.table.Messages;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.function.TriConsumer;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProviderNotFoundException;
import org.moeaframework.util.TypedProperties;

/** Resolves every name and property before the first run, so that a slip costs seconds. */
final class Preflight {
  private final Study study;
  private final boolean everyPairing;
  private final Set<List<Object>> accepted = new HashSet<>();
  private final Map<List<Object>, IllegalArgumentException> refused = new LinkedHashMap<>();

  private Preflight(Study study, boolean everyPairing) {
    this.study = study;
    this.everyPairing = everyPairing;
  }

  /**
   * Gives each problem's measure, by its label. An algorithm must suit at least one problem; its
   * runs on the others are recorded as failed.
   */
  static Map<String, Measure> measures(Study study) {
    Map<String, Measure> measures = new LinkedHashMap<>();
    new Preflight(study, false)
        .visit((label, pairing, problem) -> measures.put(label, Measure.of(problem, pairing)));
    return measures;
  }

  /**
   * Each algorithm must suit each of its problems. No optimum is asked for, as it may take long.
   */
  static void checkAll(Study study) {
    new Preflight(study, true)
        .visit((label, pairing, problem) -> Measure.requireAffordable(problem, pairing));
  }

  private void visit(TriConsumer<String, Pairing, Problem> visitor) {
    for (String label : study.problems()) {
      if (!study.algorithmsOn(label).isEmpty()) {
        problem(label, visitor);
      }
    }
    refused.keySet().removeAll(accepted);
    if (!refused.isEmpty()) {
      throw refused.values().iterator().next();
    }
  }

  private void problem(String label, TriConsumer<String, Pairing, Problem> visitor) {
    List<String> algorithms = study.algorithmsOn(label);
    Pairing first = study.pairing(algorithms.get(0), label);
    PRNG.setSeed(0);
    try (Problem problem = load(first.problem())) {
      for (String algorithm : algorithms) {
        Pairing pairing = study.pairing(algorithm, label);
        List<Object> variant = List.of(algorithm, pairing.properties(), everyPairing ? label : "");
        if (!accepted.contains(variant)) {
          try {
            build(pairing, problem);
            accepted.add(variant);
          } catch (FrameworkException | IllegalArgumentException e) {
            refused.putIfAbsent(variant, refusal(algorithm, label, e));
          }
        }
      }
      visitor.accept(label, first, problem);
    }
  }

  /** Our provider asks each problem for its optimum, which the catalogue does not. */
  private static Problem load(String name) {
    try {
      return Catalogue.problem(name).orElseGet(() -> ProblemFactory.getInstance().getProblem(name));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          Messages.fit("cannot load " + name + ": " + e.getMessage()), e);
    }
  }

  private static IllegalArgumentException refusal(
      String algorithm, String problem, RuntimeException failure) {
    String reason =
        failure instanceof ProviderNotFoundException && failure.getCause() == null
            ? "there is no such algorithm; the command 'list' shows our names"
            : LocalWorkers.reason(failure);
    return new IllegalArgumentException(
        "%s on %s: %s".formatted(algorithm, problem, reason), failure);
  }

  private static void build(Pairing pairing, Problem problem) {
    TypedProperties properties = new TypedProperties();
    pairing.properties().forEach(properties::setString);
    if (pairing.evaluations() > 0) {
      properties.setInt("maxEvaluations", pairing.evaluations());
    }
    properties.clearAccessedProperties();
    Algorithm algorithm =
        AlgorithmFactory.getInstance().getAlgorithm(pairing.algorithm(), properties, problem);
    Set<String> unread = properties.getUnaccessedProperties();
    for (String key : pairing.properties().keySet()) {
      if (unread.contains(key)) {
        throw new IllegalArgumentException(
            "there is no property '%s'%s"
                .formatted(
                    key,
                    algorithm instanceof Configurable own
                        ? "; there are: " + String.join(", ", own.getConfiguration().keySet())
                        : ""));
      }
    }
  }
}
