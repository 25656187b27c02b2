package io.ateles.plugin;

import io.ateles.core.AtelesAlgorithm;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.Problem;
import org.moeaframework.core.spi.ProviderLookupException;
import org.moeaframework.core.spi.RegisteredAlgorithmProvider;
import org.moeaframework.util.TypedProperties;

/** Serves the catalogue's algorithms to the framework. */
public final class AtelesAlgorithms extends RegisteredAlgorithmProvider {
  public AtelesAlgorithms() {
    Catalogue.algorithms().forEach(entry -> registerDiagnosticToolAlgorithm(entry.name()));
  }

  @Override
  public @Nullable Algorithm getAlgorithm(
      String name, TypedProperties properties, Problem problem) {
    Optional<AlgorithmEntry> entry = Catalogue.algorithm(name);
    if (entry.isEmpty()) {
      return null;
    }
    try {
      AtelesAlgorithm algorithm = entry.get().create(problem);
      algorithm.applyConfiguration(properties);
      return algorithm;
    } catch (IllegalArgumentException e) {
      // The superclass would say only "no provider".
      throw new ProviderLookupException(e.getMessage(), e);
    }
  }
}
