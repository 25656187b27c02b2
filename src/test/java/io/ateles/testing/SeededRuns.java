package io.ateles.testing;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Described;
import io.ateles.plugin.Catalogue;
import java.util.stream.LongStream;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.util.TypedProperties;

/** Runs of the catalogue's algorithms with a seed, a budget and {@code key=value} properties. */
public final class SeededRuns {
  private SeededRuns() {}

  public static Problem problem(String name) {
    return Catalogue.problem(name).orElseThrow();
  }

  public static AtelesAlgorithm create(
      String algorithm, Problem problem, long seed, int budget, String... settings) {
    TypedProperties properties = new TypedProperties();
    properties.setLong("seed", seed);
    properties.setInt("maxEvaluations", budget);
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      properties.setString(parts[0], parts[1]);
    }
    AtelesAlgorithm search = Catalogue.algorithm(algorithm).orElseThrow().create(problem);
    search.applyConfiguration(properties);
    return search;
  }

  /** Runs to the end of the budget, and gives the one solution of the result. */
  public static Solution finish(AtelesAlgorithm search) {
    search.run(search.getMaxEvaluations());
    return search.getResult().get(0);
  }

  /** How far seeds 1 to 3 end above the known optimum; infinitely far if infeasible. */
  public static double[] gaps(
      String algorithm, String problemName, int budget, String... settings) {
    Problem problem = problem(problemName);
    double optimum = Described.of(problem).knownOptimum().orElseThrow();
    return LongStream.rangeClosed(1, 3)
        .mapToObj(seed -> finish(create(algorithm, problem, seed, budget, settings)))
        .mapToDouble(
            best -> best.isFeasible() ? best.getObjective(0) - optimum : Double.POSITIVE_INFINITY)
        .toArray();
  }
}
