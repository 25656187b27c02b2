package io.ateles.plugin;

import java.util.List;
import java.util.Optional;
import org.moeaframework.core.Epsilons;

/** One family of names in the catalogue. Listing them must be quick: every JVM start does it. */
interface Shelf {
  default List<AlgorithmEntry> algorithms() {
    return List.of();
  }

  default List<ProblemEntry> problems() {
    return List.of();
  }

  /** A true front for one of the framework's own problems that lacks one; otherwise empty. */
  default List<double[]> frameworkFront(String problemName) {
    return List.of();
  }

  /** Epsilons for a problem on which the framework's default does not work. */
  default Optional<Epsilons> epsilons(String problemName) {
    return Optional.empty();
  }

  /** Runs when the diagnostic tool opens, before it has looked up any problem. */
  default void prepareGui() {}
}
