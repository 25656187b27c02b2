package io.ateles.algorithm.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.SearchSpace;
import io.ateles.core.Sequencing;
import io.ateles.model.flowshop.FlowShop;
import io.ateles.model.flowshop.FlowShopGenerator;
import io.ateles.model.flowshop.FlowShopProblem;
import io.ateles.table.Source;
import io.ateles.testing.ScriptedRng;
import io.ateles.testing.Shops;
import io.ateles.testing.ToyProblem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Problem;
import org.moeaframework.util.TypedProperties;

class IteratedGreedyTest {
  private static final List<Function<Problem, AtelesAlgorithm>> BOTH = List.of(MIG::new, IG::new);

  private final FlowShopProblem generated =
      new FlowShopProblem("shop", FlowShopGenerator.generate(40, 5, 50, 1), 3);
  private final List<Integer> payments = new ArrayList<>();

  static double best(AtelesAlgorithm algorithm, int evaluations, long seed) {
    algorithm.setSeed(seed);
    algorithm.run(evaluations);
    assertThat(algorithm.getNumberOfEvaluations()).isLessThanOrEqualTo(evaluations);
    return algorithm.getResult().get(0).getObjective(0);
  }

  private Plan plan(Problem problem) {
    return new Plan(
        new SearchSpace(problem).structure(Sequencing.class).orElseThrow(), payments::add, true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"small_8x3", "small_8x5", "small_9x4"})
  void bothReachTheSmallOptima(String name) {
    for (int factories = 1; factories <= 3; factories++) {
      FlowShopProblem problem =
          Shops.read(Source.of(Path.of("src/test/resources/flowshop", name + ".json")), factories);
      double optimum = problem.solveExactly().orElseThrow().makespan();
      for (Function<Problem, AtelesAlgorithm> method : BOTH) {
        AtelesAlgorithm algorithm = method.apply(problem);
        algorithm.setMaxEvaluations(1_000_000);
        algorithm.setSeed(1);
        do {
          algorithm.step();
        } while (!algorithm.isTerminated()
            && algorithm.getResult().get(0).getObjective(0) > optimum);
        assertThat(algorithm.getResult().get(0).getObjective(0)).isEqualTo(optimum);
      }
    }
  }

  @Test
  void bothComeWithinTwoPercentOfTaillardsBestKnownInAShortRun() {
    for (Function<Problem, AtelesAlgorithm> method : BOTH) {
      assertThat(
              IntStream.rangeClosed(1, 5)
                  .mapToDouble(
                      n -> best(method.apply(Shops.taillard(n)), 100_000, n) / Shops.bestKnown(n))
                  .average()
                  .orElseThrow())
          .isBetween(1.0, 1.02);
    }
  }

  @Test
  void withoutFastInsertionMigTakesTheSamePath() {
    MIG fast = new MIG(generated);
    MIG slow = new MIG(generated);
    slow.setFastInsertion(false);

    assertThat(best(slow, 20_000, 1)).isEqualTo(best(fast, 20_000, 1));
    assertThat(slow.getResult().get(0).getVariable(0))
        .isEqualTo(fast.getResult().get(0).getVariable(0));
  }

  @Test
  void theSearchImprovesOnTheConstruction() {
    MIG construction = new MIG(generated);
    construction.setConstructionOnly(true);
    double constructed = best(construction, 50_000, 1);

    assertThat(construction.getStopReason()).contains("construction");
    assertThat(best(new MIG(generated), 50_000, 1)).isLessThan(constructed);
    assertThat(best(new IG(generated), 50_000, 1)).isLessThan(constructed);
  }

  /** A lost best would show as a budget that ends worse than a smaller one. */
  @Test
  void aLargerBudgetIsNeverWorse() {
    for (Function<Problem, AtelesAlgorithm> method : BOTH) {
      assertThat(
              IntStream.range(0, 80).mapToObj(i -> -best(method.apply(generated), 1 + 59 * i, 1)))
          .isSorted();
    }
  }

  @Test
  void aShopTooLargeForItsBudgetStillGetsShortStepsAndGains() {
    FlowShopProblem large =
        new FlowShopProblem("shop", FlowShopGenerator.generate(500, 5, 0, 1), 7);
    for (Function<Problem, AtelesAlgorithm> method : BOTH) {
      AtelesAlgorithm algorithm = method.apply(large);
      algorithm.step();
      algorithm.step();
      assertThat(algorithm.getNumberOfEvaluations()).isLessThan(5000);
      assertThat(best(method.apply(large), 50_000, 1)).isLessThan(best(method.apply(large), 2, 1));
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "1,3,4", "2,1,1", "3,2,7", "6,1,2"})
  void degenerateShopsAreSolved(int jobs, int machines, int factories) {
    FlowShop idle = FlowShop.of(new double[jobs][machines]);
    for (FlowShop shop : List.of(idle, FlowShopGenerator.generate(jobs, machines, 100, 1))) {
      FlowShopProblem problem = new FlowShopProblem("shop", shop, factories);
      for (Function<Problem, AtelesAlgorithm> method : BOTH) {
        assertThat(best(method.apply(problem), 10_000, 1))
            .isEqualTo(problem.solveExactly().orElseThrow().makespan());
      }
    }
  }

  @Test
  void jumpsGrowWhileNoPositionImproves() {
    double[][] alike = new double[12][];
    Arrays.fill(alike, new double[] {1});
    Plan plan = plan(new FlowShopProblem("shop", FlowShop.of(alike), 1));
    plan.decode(IntStream.range(0, 12).toArray());
    plan.withdraw(0, 0);
    plan.earliestForNext(true);

    assertThat(payments).as("positions 0, 1, 3, 6 and 10").hasSize(5);
  }

  @Test
  void destructionTakesHalfFromTheCriticalFactory() {
    Plan plan = plan(Shops.paperExample(2));
    plan.decode(new int[] {3, 1, 5, 0, 2, 4});
    new FactoryMoves(plan, new ScriptedRng(0.9, 0.9, 0), payments::add).destroy(3);

    assertThat(IntStream.range(0, 3).map(plan.waiting()::get)).containsExactly(4, 1, 3);
  }

  @Test
  void aSwapThatOnlyMovesTheMakespanElsewhereIsRefused() {
    FlowShop shop = FlowShop.of(new double[][] {{9}, {5}, {2}, {4}, {7}});
    Plan plan = plan(new FlowShopProblem("shop", shop, 2));
    plan.decode(new int[] {0, 4, 5, 1, 2, 3});
    FactoryMoves moves = new FactoryMoves(plan, new ScriptedRng(0, 0.5, 0.9, 0), payments::add);

    assertThat(moves.crossSwap()).as("9 for 2 gives 9 and 18").isFalse();
    assertThat(moves.crossSwap()).as("7 for 5 gives 14 and 13").isTrue();
    assertThat(plan.makespan()).isEqualTo(14);
  }

  @Test
  void igSolvesAConstrainedPermutationProblemByPlainEvaluation() {
    IG algorithm = new IG(new ToyProblem(ToyProblem::permutation, 1, true));

    assertThat(best(algorithm, 5000, 1)).isEqualTo(10);
    assertThat(algorithm.getResult().get(0).violatesConstraints()).isFalse();
    assertThat(algorithm.getNumberOfShortcutEvaluations()).isZero();
  }

  @Test
  void migRefusesRemovalsInTheWrongOrder() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new MIG(generated).applyConfiguration(TypedProperties.of("minRemovals", "7")))
        .withMessageContaining("maxRemovals=6");
  }
}
