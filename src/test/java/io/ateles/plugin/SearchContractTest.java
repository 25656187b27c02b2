package io.ateles.plugin;

import static io.ateles.plugin.ContractCase.BUDGET;
import static io.ateles.plugin.ContractCase.describe;
import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.SearchSpace;
import io.ateles.testing.Spy;
import io.ateles.testing.ToyProblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.Variable;
import org.moeaframework.core.comparator.ParetoDominanceComparator;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;

/** What every algorithm promises about its budget, its bounds and its result. */
class SearchContractTest {
  private static final String ALL = "io.ateles.plugin.ContractCase#all";
  private static final Comparator<Solution> FEASIBILITY_FIRST =
      Comparator.comparingDouble(Solution::getSumOfConstraintViolations)
          .thenComparingDouble(solution -> solution.getObjective(0) + 0.0);

  static Stream<ContractCase> constrained() {
    return ContractCase.toys().filter(test -> test.problem().get().getNumberOfConstraints() > 0);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(ALL)
  void keepsItsBudgetAndCountsEveryCall(ContractCase test) {
    for (int budget : new int[] {1, 2, 7, 211, BUDGET}) {
      Spy spy = new Spy(test.problem().get());
      AtelesAlgorithm algorithm = test.run(spy, budget);

      assertThat(algorithm.getNumberOfEvaluations())
          .isBetween(1, budget)
          .isEqualTo(spy.calls().size() + (int) algorithm.getNumberOfShortcutEvaluations());
      assertThat(algorithm.getResult()).isNotEmpty();
      assertThat(algorithm.getStopReason()).isNotEmpty();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(ALL)
  void runsWithoutTheBudgetProperty(ContractCase test) {
    AtelesAlgorithm told = test.create(test.problem().get(), -1, 1);
    told.run(300);
    AtelesAlgorithm stepped = test.create(test.problem().get(), -1, 1);
    while (!stepped.isTerminated() && stepped.getNumberOfEvaluations() < 300) {
      stepped.step();
    }

    assertThat(told.getNumberOfEvaluations()).isBetween(1, 300);
    assertThat(stepped.getResult().get(0).getObjective(0)).isFinite();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(ALL)
  void staysInBoundsAndReturnsTheBestItSaw(ContractCase test) {
    Spy spy = new Spy(test.problem().get());
    AtelesAlgorithm algorithm = test.run(spy, BUDGET);

    assertThat(spy.calls()).allMatch(SearchContractTest::inBounds);
    assertBestOf(spy.calls(), algorithm.getResult());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("io.ateles.plugin.ContractCase#toys")
  void copesWhenEveryVariableIsFixedOrTheObjectiveIsConstant(ContractCase test) {
    Problem toy = test.problem().get();
    Problem single =
        new ToyProblem(
            () -> List.of(singleValued(toy.newSolution().getVariable(0))),
            toy.getNumberOfObjectives(),
            false);
    Spy flat =
        new Spy(
            toy,
            (solution, call) -> solution.setObjectives(new double[toy.getNumberOfObjectives()]));

    assertThat(test.run(single, 400).getResult()).hasSize(1);
    assertThat(test.run(flat, BUDGET).getResult()).hasSize(1);
    assertThat(flat.calls()).allMatch(SearchContractTest::inBounds);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(ALL)
  void ranksFailedEvaluationsLast(ContractCase test) {
    double[] poisons = {Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    Spy spy =
        new Spy(
            test.problem().get(),
            (solution, call) -> {
              if (call % 11 == 3 && solution.getNumberOfConstraints() > 0) {
                solution.setConstraint(0, poisons[call % 3]);
              } else if (call % 7 == 1) {
                solution.setObjective(0, poisons[call % 3]);
              }
            });
    AtelesAlgorithm algorithm = test.run(spy, BUDGET);

    assertThat(spy.calls()).allMatch(SearchContractTest::inBounds);
    assertBestOf(
        spy.calls().stream().filter(SearchContractTest::finite).toList(), algorithm.getResult());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(ALL)
  void endsWhenEveryEvaluationFails(ContractCase test) {
    Spy spy =
        new Spy(test.problem().get(), (solution, call) -> solution.setObjective(0, Double.NaN));
    NondominatedPopulation result = test.run(spy, 400).getResult();

    assertThat(result).hasSize(1);
    assertThat(result.get(0).getObjective(0)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(result.get(0).isFeasible()).isEqualTo(spy.getNumberOfConstraints() == 0);
  }

  @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
  @MethodSource("constrained")
  void returnsTheLeastViolatingPointWhenNoneIsFeasible(ContractCase test) {
    Spy spy =
        new Spy(
            test.problem().get(),
            (solution, call) ->
                solution.setConstraint(
                    0, (call % 2 == 0 ? 1 : -1) * (1 - solution.getConstraint(0))));
    NondominatedPopulation result = test.run(spy, BUDGET).getResult();

    assertThat(result).hasSize(1).allMatch(Solution::violatesConstraints);
    assertBestOf(spy.calls(), result);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(ALL)
  void startsFromTheUsersSolutionsAndLeavesThemAlone(ContractCase test) {
    Problem problem = test.problem().get();
    Solution given = test.run(problem, BUDGET).getResult().get(0);
    List<String> before = describe(List.of(given));
    AtelesAlgorithm listed = test.create(problem, 150, 2);
    listed.setInitialSolutions(List.of(given));
    AtelesAlgorithm injected = test.create(problem, 150, 2);
    injected.setInitialization(new InjectedInitialization(problem, given));

    for (AtelesAlgorithm algorithm : List.of(listed, injected)) {
      assertThat(ContractCase.finish(algorithm).getResult())
          .anyMatch(found -> noWorse(found, given))
          .noneMatch(found -> found == given);
    }
    assertThat(describe(List.of(given))).isEqualTo(before);
  }

  private static boolean noWorse(Solution found, Solution given) {
    return new ParetoDominanceComparator().compare(found, given) < 0
        || Arrays.equals(found.getObjectives(), given.getObjectives());
  }

  private static void assertBestOf(List<Solution> calls, NondominatedPopulation result) {
    Solution best = calls.stream().min(FEASIBILITY_FIRST).orElseThrow();
    assertThat(result).isNotEmpty();
    assertThat(describe(calls)).containsAll(describe(result));
    assertThat(result)
        .allMatch(
            found -> found.getSumOfConstraintViolations() == best.getSumOfConstraintViolations());
    if (best.getNumberOfObjectives() == 1) {
      assertThat(result)
          .singleElement()
          .matches(found -> found.getObjective(0) == best.getObjective(0));
    }
    for (Solution first : result) {
      assertThat(result).allMatch(second -> result.getComparator().compare(first, second) == 0);
    }
  }

  private static boolean finite(Solution solution) {
    return Double.isFinite(solution.getObjective(0) + solution.getSumOfConstraintViolations());
  }

  private static boolean inBounds(Solution solution) {
    for (int i = 0; i < solution.getNumberOfVariables(); i++) {
      if (solution.getVariable(i) instanceof RealVariable real
          && !(real.getValue() >= real.getLowerBound()
              && real.getValue() <= real.getUpperBound())) {
        return false;
      }
    }
    return true;
  }

  /** A variable of the same kind that can take one value only. */
  private static Variable singleValued(Variable like) {
    if (like instanceof RealVariable real) {
      return SearchSpace.isInteger(real) ? EncodingUtils.newInt(2, 2) : new RealVariable(2, 2);
    }
    return new Permutation(1);
  }
}
