package io.ateles.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.moeaframework.core.Problem;

/**
 * What a problem may tell about itself for reports, indicators and the GUI. No algorithm reads it.
 */
public interface Described {
  /** The problem's own description, or the defaults if it has none. */
  static Described of(Problem problem) {
    return problem instanceof Described described ? described : new Described() {};
  }

  default String variableName(int index) {
    return "x" + (index + 1);
  }

  default String objectiveName(int index) {
    return "f" + (index + 1);
  }

  default String constraintName(int index) {
    return "c" + (index + 1);
  }

  /** Whether the objective is stored negated, so that a report should turn its sign back. */
  default boolean isMaximized(int objective) {
    return false;
  }

  /** The best known value of a single objective, as stored: negated if it is maximized. */
  default OptionalDouble knownOptimum() {
    return OptionalDouble.empty();
  }

  /** The algorithm that {@code solve} should use, if one suits better than the general choice. */
  default Optional<String> preferredAlgorithm() {
    return Optional.empty();
  }

  /** Points of the true front of several objectives, as stored; empty if it is not known. */
  default List<double[]> referenceFront() {
    return List.of();
  }
}
