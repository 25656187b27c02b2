package io.ateles.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ateles.core.Described;
import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;
import io.ateles.testing.ToyProblem;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.Executor;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.InvertedGenerationalDistance;
import org.moeaframework.core.spi.AlgorithmProvider;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProblemProvider;
import org.moeaframework.core.spi.ProviderLookupException;
import org.moeaframework.util.TypedProperties;

class CatalogueTest {
  static Stream<String> bundledProblems() {
    return Catalogue.problems().stream()
        .filter(entry -> !entry.readsFile())
        .map(ProblemEntry::name);
  }

  static Stream<String> filePrefixes() {
    return Catalogue.problems().stream().filter(ProblemEntry::readsFile).map(ProblemEntry::name);
  }

  @Test
  void namesAreUniqueAndNotTheFrameworks() {
    List<String> algorithms =
        Catalogue.algorithms().stream().flatMap(entry -> entry.names().stream()).toList();
    Problem problem = new ToyProblem(ToyProblem::reals, 1, false);

    assertThat(algorithms.stream().map(name -> name.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates();
    assertThat(bundledProblems().map(name -> name.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates();
    for (AlgorithmProvider other : ServiceLoader.load(AlgorithmProvider.class)) {
      if (!(other instanceof AtelesAlgorithms)) {
        assertThat(algorithms)
            .allMatch(name -> other.getAlgorithm(name, new TypedProperties(), problem) == null);
      }
    }
    for (ProblemProvider other : ServiceLoader.load(ProblemProvider.class)) {
      if (!(other instanceof AtelesProblems)) {
        assertThat(bundledProblems()).allMatch(name -> other.getProblem(name) == null);
      }
    }
  }

  @Test
  void otherNamesAreLeftToOtherProviders() {
    assertThat(new AtelesProblems().getProblem("DTLZ2_2")).isNull();
    assertThat(new AtelesProblems().getReferenceSet("NoSuchProblem")).isNull();
    assertThat(
            new AtelesAlgorithms()
                .getAlgorithm(
                    "NSGAII", new TypedProperties(), new ToyProblem(ToyProblem::reals, 2, false)))
        .isNull();
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("bundledProblems")
  void aProblemAnswersToItsNameAndIsAFunctionOfItsVariables(String name) {
    Problem problem = ProblemFactory.getInstance().getProblem(name.toLowerCase(Locale.ROOT));
    SearchSpace space = new SearchSpace(problem);
    Solution solution = space.toSolution(space.random(new Rng(1)));
    Solution twin = solution.copy();
    problem.evaluate(solution);
    ProblemFactory.getInstance().getProblem(name).evaluate(twin);

    assertThat(problem.getName()).isEqualTo(name);
    assertThat(problem).isInstanceOf(Described.class);
    assertThat(solution.getObjectives()).isEqualTo(twin.getObjectives());
    assertThat(solution.getConstraints()).isEqualTo(twin.getConstraints());
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("bundledProblems")
  void theFrameworksAlgorithmsAndIndicatorsRunOnAProblem(String name) {
    Problem problem = ProblemFactory.getInstance().getProblem(name);
    PRNG.setSeed(1);
    NondominatedPopulation result =
        new Executor()
            .withProblem(name)
            .withAlgorithm(problem.getNumberOfObjectives() == 1 ? "GA" : "NSGAII")
            .withProperty("populationSize", 10)
            .withMaxEvaluations(20)
            .run();
    NondominatedPopulation reference = ProblemFactory.getInstance().getReferenceSet(name);

    assertThat(result).isNotEmpty();
    assertThat(new InvertedGenerationalDistance(problem, reference).evaluate(reference)).isZero();
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("filePrefixes")
  void aMissingFileIsNamed(String prefix) {
    assertThatThrownBy(() -> ProblemFactory.getInstance().getProblem(prefix + ":no such file"))
        .isInstanceOf(ProviderLookupException.class)
        .hasMessageContaining("no such file");
  }
}
