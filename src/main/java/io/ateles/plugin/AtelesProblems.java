package io.ateles.plugin;

import io.ateles.table.Messages;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Epsilons;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.Problem;
import org.moeaframework.core.spi.ProviderLookupException;
import org.moeaframework.core.spi.RegisteredProblemProvider;

/** Serves the catalogue's problems and reference sets to the framework. */
public final class AtelesProblems extends RegisteredProblemProvider {
  public AtelesProblems() {
    for (ProblemEntry entry : Catalogue.problems()) {
      if (!entry.readsFile()) {
        register(entry.name(), () -> getProblem(entry.name()), null);
        registerDiagnosticToolProblem(entry.name());
      }
    }
  }

  @Override
  public @Nullable Problem getProblem(String name) {
    Problem problem = load(name);
    // Given a reference file, the framework's tools never ask for our set, yet still normalize.
    if (problem != null && problem.getNumberOfObjectives() == 1) {
      ReferenceSets.normalizeOnce(problem);
    }
    return problem;
  }

  @Override
  public @Nullable NondominatedPopulation getReferenceSet(String name) {
    try (Problem problem = load(name)) {
      if (problem != null) {
        return ReferenceSets.of(problem);
      }
    }
    for (Shelf shelf : Catalogue.SHELVES) {
      List<double[]> front = shelf.frameworkFront(name);
      if (!front.isEmpty()) {
        return ReferenceSets.ofFront(front);
      }
    }
    return null;
  }

  @Override
  public @Nullable Epsilons getEpsilons(String name) {
    return Catalogue.SHELVES.stream()
        .flatMap(shelf -> shelf.epsilons(name).stream())
        .findFirst()
        .orElse(null);
  }

  @Override
  public Set<String> getDiagnosticToolProblems() {
    Catalogue.SHELVES.forEach(Shelf::prepareGui);
    return super.getDiagnosticToolProblems();
  }

  private static @Nullable Problem load(String name) {
    try {
      return Catalogue.problem(name).orElse(null);
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw new ProviderLookupException(
          Messages.fit("cannot load " + name + ": " + e.getMessage()), e);
    }
  }
}
