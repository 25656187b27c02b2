package io.ateles.plugin;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.VariableKind;
import io.ateles.testing.ToyProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.Variable;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.util.TypedProperties;

/** One algorithm of the catalogue on one problem that it accepts. */
record ContractCase(String algorithm, String label, Supplier<Problem> problem) {
  /** Not a multiple of any usual population size. */
  static final int BUDGET = 1237;

  /** The catalogue's algorithms, or those that {@code -Dateles.only=A,B} names. */
  static Stream<AlgorithmEntry> entries() {
    String only = System.getProperty("ateles.only", "");
    return Catalogue.algorithms().stream()
        .filter(entry -> only.isEmpty() || List.of(only.split(",")).contains(entry.name()));
  }

  static Stream<ContractCase> examples() {
    return entries().map(ContractCase::example);
  }

  static ContractCase example(AlgorithmEntry entry) {
    return new ContractCase(
        entry.name(),
        entry.exampleProblem(),
        () -> ProblemFactory.getInstance().getProblem(entry.exampleProblem()));
  }

  /** Each general algorithm on a user's problem of each kind of variable that it takes. */
  static Stream<ContractCase> toys() {
    return entries().flatMap(ContractCase::toys);
  }

  private static Stream<ContractCase> toys(AlgorithmEntry entry) {
    Capabilities accepts = entry.create(example(entry).problem().get()).getCapabilities();
    if (accepts.structure() != null) {
      return Stream.empty();
    }
    int objectives = accepts.severalObjectives() ? 3 : 1;
    return accepts.variables().stream()
        .map(
            kind ->
                new ContractCase(
                    entry.name(),
                    kind.description(),
                    () -> new ToyProblem(variables(kind), objectives, accepts.constraints())));
  }

  static Supplier<List<Variable>> variables(VariableKind kind) {
    return switch (kind) {
      case REAL -> ToyProblem::reals;
      case INTEGER -> ToyProblem::integers;
      case PERMUTATION -> ToyProblem::permutation;
    };
  }

  static Stream<ContractCase> all() {
    return Stream.concat(examples(), toys());
  }

  /** Through the framework's factory, as every way in does it; a negative budget is left unset. */
  AtelesAlgorithm create(Problem instance, int budget, long seed) {
    TypedProperties properties = new TypedProperties();
    if (budget >= 0) {
      properties.setInt("maxEvaluations", budget);
    }
    PRNG.setSeed(seed);
    return (AtelesAlgorithm)
        AlgorithmFactory.getInstance().getAlgorithm(algorithm, properties, instance);
  }

  /** A whole run with seed 1. */
  AtelesAlgorithm run(Problem instance, int budget) {
    return finish(create(instance, budget, 1));
  }

  static AtelesAlgorithm finish(AtelesAlgorithm algorithm) {
    algorithm.run(Integer.MAX_VALUE);
    return algorithm;
  }

  /** Equal only for runs that ended alike: their count, result and population. */
  static String outcome(AtelesAlgorithm algorithm) {
    return algorithm.getNumberOfEvaluations()
        + " "
        + describe(algorithm.getResult())
        + " "
        + describe(algorithm.getPopulation()).hashCode();
  }

  static List<String> describe(Iterable<Solution> solutions) {
    List<String> lines = new ArrayList<>();
    for (Solution solution : solutions) {
      lines.add(
          Arrays.hashCode(ToyProblem.values(solution))
              + Arrays.toString(solution.getObjectives())
              + Arrays.toString(solution.getConstraints()));
    }
    return lines;
  }

  /** One line per example, for comparing two JVMs. */
  static List<String> exampleOutcomes() {
    return examples()
        .map(test -> test + " " + outcome(test.run(test.problem().get(), BUDGET)).hashCode())
        .toList();
  }

  public static void main(String[] only) {
    System.setProperty("ateles.only", only[0]);
    exampleOutcomes().forEach(System.out::println);
  }

  @Override
  public String toString() {
    return algorithm + " on " + label;
  }
}
