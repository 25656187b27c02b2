package io.ateles.algorithm.monkey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ateles.core.ConstrainedProblem;
import io.ateles.core.Described;
import io.ateles.core.Range;
import io.ateles.testing.ToyProblem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.util.TypedProperties;

class IDSMOTest {
  private static final Problem ONE_MACHINE = ProblemFactory.getInstance().getProblem("Vending_1");
  private static final double OPTIMUM = Described.of(ONE_MACHINE).knownOptimum().orElseThrow();

  /** A random plan has about 60% of the optimum. */
  @ParameterizedTest
  @EnumSource
  void everyTreatmentFindsAGoodFeasiblePlan(ConstraintTreatment treatment) {
    IDSMO idsmo = new IDSMO(ONE_MACHINE);
    idsmo.setConstraintTreatment(treatment);
    Solution plan = solve(idsmo, 1, 20_000);

    assertThat(plan.isFeasible()).isTrue();
    assertThat(plan.getObjective(0) / OPTIMUM).isBetween(0.85, 1 + 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void localSearchComesCloseToTheOptimum(int seed) {
    Solution plan = solve(new IdsmoLocalSearch(ONE_MACHINE), seed, 40_000);

    assertThat(plan.isFeasible()).isTrue();
    assertThat(plan.getObjective(0) / OPTIMUM).isBetween(0.97, 1 + 1e-12);
  }

  @Test
  void localSearchWithoutAShareIsThePapersMethod() {
    IdsmoLocalSearch plain = new IdsmoLocalSearch(ONE_MACHINE);
    plain.setLocalSearchShare(0);

    assertThat(ToyProblem.values(solve(plain, 1, 3000)))
        .isEqualTo(ToyProblem.values(solve(new IDSMO(ONE_MACHINE), 1, 3000)));
  }

  /** The best order with x0 + x1 >= 4 begins 1, 3, 0, 2, at a squared distance of 10. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void bothSolveAUsersPermutationProblem(int seed) {
    Problem problem = new ToyProblem(ToyProblem::permutation, 1, true);

    for (IDSMO algorithm : List.of(new IDSMO(problem), new IdsmoLocalSearch(problem))) {
      Solution order = solve(algorithm, seed, 10_000);
      assertThat(order.isFeasible()).isTrue();
      assertThat(order.getObjective(0)).isEqualTo(10);
    }
  }

  /** A bounded knapsack whose violations are tiny; its optimum is 2, 0, 4 with value 38. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void bothSolveAUsersIntegerProblem(int seed) {
    Problem problem =
        new ConstrainedProblem(
            List.of(Range.integer(0, 9), Range.integer(0, 6), Range.integer(0, 4)), 1, 0) {
          @Override
          protected double evaluate(double[] x, double[] g, double[] h) {
            g[0] = 1e-6 * (4 * x[0] + 5 * x[1] + 3 * x[2] - 20);
            return -(7 * x[0] + 8 * x[1] + 6 * x[2]);
          }
        };

    assertThat(solve(new IDSMO(problem), seed, 5000).getObjective(0)).isEqualTo(-38);
    assertThat(solve(new IdsmoLocalSearch(problem), seed, 5000).getObjective(0)).isEqualTo(-38);
  }

  @Test
  void groupsNeedTwoMonkeysEach() {
    assertThatThrownBy(
            () ->
                new IDSMO(ONE_MACHINE)
                    .applyConfiguration(TypedProperties.of("populationSize", "9")))
        .hasMessageContaining("populationSize=9 and maxGroups=5");
  }

  private static Solution solve(IDSMO algorithm, long seed, int evaluations) {
    algorithm.setSeed(seed);
    algorithm.run(evaluations);
    return algorithm.getResult().get(0);
  }
}
