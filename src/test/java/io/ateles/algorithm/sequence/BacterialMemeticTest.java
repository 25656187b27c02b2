package io.ateles.algorithm.sequence;

import static io.ateles.algorithm.sequence.IteratedGreedyTest.best;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.model.slotting.SlottingGenerator;
import io.ateles.model.slotting.SlottingProblem;
import io.ateles.model.slotting.Weights;
import io.ateles.testing.ScriptedRng;
import io.ateles.testing.Shops;
import io.ateles.testing.Spy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BacterialMemeticTest {
  private final SlottingProblem generated = SlottingGenerator.generate("warehouse", 66, 1);

  @ParameterizedTest
  @EnumSource
  void everyFormFindsTheSmallOptimumOnEverySeed(BMA.Form form) {
    for (int seed = 1; seed <= 10; seed++) {
      assertThat(best(new BMA(Shops.smallWarehouse(Weights.EQUAL), form), 3000, seed))
          .isCloseTo(7.875439, within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nug12", "nug30"})
  void theMedianGapOnAssignmentProblemsIsAtMostFourPercent(String name) {
    Shops.Qap problem = new Shops.Qap(name);
    double[] costs = new double[5];
    for (int seed = 1; seed <= costs.length; seed++) {
      BMA algorithm = new BMA(problem);
      algorithm.setEugenic(0);
      costs[seed - 1] = best(algorithm, 30_000, seed);
    }
    Arrays.sort(costs);
    assertThat(costs[2] / problem.optimum).isBetween(1.0, 1.04);
  }

  @Test
  void noBudgetEndsWorseThanTheSortOrThanASmallerBudget() {
    double sorted = generated.sortedByFrequency().cost().total();
    assertThat(IntStream.range(0, 30).mapToObj(i -> -best(new BMA(generated), 1 + 61 * i, 1)))
        .isSorted()
        .startsWith(-sorted)
        .last()
        .matches(cost -> cost > -sorted);
  }

  @Test
  void theBestBacteriumIsTheResultWhereverTheBudgetEnds() {
    for (int budget = 200; budget < 230; budget++) {
      BMA algorithm = new BMA(generated);
      algorithm.setEugenic(0);
      double result = best(algorithm, budget, 1);
      assertThat(algorithm.getPopulation())
          .allMatch(bacterium -> bacterium.getObjective(0) >= result);
    }
  }

  @Test
  void aTimedRunKeepsTheGainsOfItsLastStep() {
    BMA algorithm = new BMA(generated);
    algorithm.setClones(10_000);
    algorithm.setImprovedShare(1);
    algorithm.setMaxTime(60);
    while (!algorithm.isTerminated()) {
      algorithm.step();
    }
    double result = algorithm.getResult().get(0).getObjective(0);
    assertThat(algorithm.getPopulation())
        .allMatch(bacterium -> bacterium.getObjective(0) >= result);
  }

  @Test
  void slottingIsSearchedWithFewCallsOfTheProblem() {
    Spy spy = new Spy(generated);
    AtelesAlgorithm algorithm = new BMA(spy);
    best(algorithm, 5000, 1);

    assertThat(spy.calls().size())
        .isLessThan(50)
        .isEqualTo(5000 - algorithm.getNumberOfShortcutEvaluations());
  }

  @Test
  void theDynamicFormDelaysTheLocalSearch() {
    BMA late = new BMA(generated, BMA.Form.DYNAMIC);
    late.setSearchDelay(1);
    BMA never = new BMA(generated);
    never.setSwapTrials(0);

    assertThat(best(late, 2000, 1))
        .isEqualTo(best(never, 2000, 1))
        .isNotEqualTo(best(new BMA(generated), 2000, 1));
  }

  @Test
  void geneTransferRepairsByShiftingOrBySwapping() {
    int[] source = {5, 4, 3, 2, 1, 0};
    int[] target = {0, 1, 2, 3, 4, 5};

    assertThat(BacterialOperators.transferByShifting(source, target, 1, 3))
        .containsExactly(0, 4, 3, 1, 2, 5);
    assertThat(BacterialOperators.transferBySwapping(source, target, 1, 3))
        .containsExactly(0, 4, 3, 2, 1, 5);
  }

  private static Adaptation after(double byMutation, double bySearch, double overall) {
    Adaptation adaptation = new Adaptation();
    IntStream.rangeClosed(1, Adaptation.WINDOW)
        .forEach(g -> adaptation.endGeneration(g, byMutation, bySearch, overall));
    return adaptation;
  }

  /** Each generation's clones, or 0 where mutation is skipped, for a spell and one more. */
  private static List<Integer> clones(Adaptation adaptation) {
    List<Integer> clones = new ArrayList<>();
    for (int generation = 0; generation <= Adaptation.SPELL; generation++) {
      clones.add(adaptation.mutates() ? adaptation.clones(6) : 0);
      adaptation.endGeneration(Adaptation.WINDOW + generation + 1, 0, 0, 0);
    }
    return clones;
  }

  @Test
  void theAdaptiveRulesActForTenGenerations() {
    assertThat(clones(after(4e-5, 1, 1))).containsExactly(5, 0, 3, 0, 2, 0, 2, 0, 2, 0, 6);
    assertThat(clones(after(6e-5, 1, 1))).containsOnly(6);
    assertThat(clones(after(1, 0, 1))).containsExactly(7, 8, 9, 10, 11, 12, 12, 12, 12, 12, 6);
    assertThat(after(1, 0, 1).swapTrials(20)).isZero();
    assertThat(after(1, 0, 0).swapTrials(20)).isEqualTo(40);
  }

  @Test
  void theAdaptiveFormLogsItsChanges() {
    BMA algorithm = new BMA(Shops.smallWarehouse(Weights.EQUAL), BMA.Form.ADAPTIVE);
    best(algorithm, 20_000, 1);

    assertThat(algorithm.getAdaptations())
        .anyMatch(line -> line.contains("4 times the swap trials"))
        .anyMatch(line -> line.contains("restored"))
        .noneMatch(line -> line.contains("8 times"));
  }

  @Test
  void annealingBeatsTheOtherMethodsOnSlotting() {
    assertThat(best(new SwapAnnealing(generated), 50_000, 1))
        .isLessThan(best(new BMA(generated), 50_000, 1))
        .isLessThan(best(SwapAnnealing.hillClimber(generated), 50_000, 1));
  }

  @Test
  void aWorseScoreIsAcceptedByTheMetropolisRuleButAWorseViolationNever() {
    Score held = new Score(0, 10);

    assertThat(new Score(0, 12).replaces(held, 2, new ScriptedRng(0.36))).isTrue();
    assertThat(new Score(0, 12).replaces(held, 2, new ScriptedRng(0.37))).isFalse();
    assertThat(new Score(1, 0).replaces(held, 2, new ScriptedRng())).isFalse();
  }
}
