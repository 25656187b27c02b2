package io.ateles.algorithm.de;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.algorithm.de.OperatorRoulette.Operator;
import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;
import io.ateles.testing.ScriptedRng;
import io.ateles.testing.SeededRuns;
import io.ateles.testing.Spy;
import io.ateles.testing.ToyProblem;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Solution;

class AMODETest {
  @Test
  void aRandomSlotTakesTheLehmerMeanOfScalesAndTheMeanOfRates() {
    SuccessMemory memory = new SuccessMemory(2, 0.5, 0.5);
    memory.record(0.2, 0.1, 1);
    memory.record(0.6, 0.9, 3);
    AMODE.learn(memory, new ScriptedRng(0.7));
    assertThat(memory.scale(1)).isCloseTo((0.04 + 3 * 0.36) / (0.2 + 3 * 0.6), within(1e-15));
    assertThat(memory.rate(1)).isCloseTo((0.1 + 3 * 0.9) / 4, within(1e-15));
    assertThat(List.of(memory.scale(0), memory.rate(0))).containsOnly(0.5);
  }

  @Test
  void tiesAndWinsOverFailedPointsLeaveTheMemoryAlone() {
    SuccessMemory memory = new SuccessMemory(1, 0.5, 0.5);
    memory.record(0.2, 0.1, 0);
    memory.record(0.2, 0.1, Double.POSITIVE_INFINITY);
    AMODE.learn(memory, new ScriptedRng());
    assertThat(List.of(memory.scale(0), memory.rate(0))).containsOnly(0.5);
  }

  @ParameterizedTest
  @CsvSource({"0.333, RAND", "0.334, BEST", "0.666, BEST", "0.667, CURRENT_TO_BEST"})
  void theRouletteStartsEven(double draw, Operator expected) {
    assertThat(new OperatorRoulette().spin(new ScriptedRng(draw))).isEqualTo(expected);
  }

  /** Successes of 4, 0 and 1, each plus 1, give shares of 5, 1 and 2 eighths. */
  @ParameterizedTest
  @CsvSource({"0.624, RAND", "0.625, BEST", "0.749, BEST", "0.75, CURRENT_TO_BEST"})
  void theRouletteFollowsTheLastGenerationAlone(double draw, Operator expected) {
    OperatorRoulette roulette = new OperatorRoulette();
    roulette.update(List.of(Operator.BEST, Operator.BEST), 1);
    roulette.update(
        List.of(
            Operator.RAND, Operator.RAND, Operator.CURRENT_TO_BEST, Operator.RAND, Operator.RAND),
        1);
    assertThat(roulette.spin(new ScriptedRng(draw))).isEqualTo(expected);
  }

  @Test
  void theFirstPopulationIsTheBetterHalfOfPointsAndOpposites() {
    Spy spy = new Spy(SeededRuns.problem("ShiftedSphere_3"));
    AtelesAlgorithm search = SeededRuns.create("AMODE", spy, 1, 1000);
    search.step();
    List<Solution> calls = spy.calls();
    assertThat(calls).hasSize(80);
    double[] mirrored = Arrays.stream(ToyProblem.values(calls.get(7))).map(x -> -x).toArray();
    assertThat(ToyProblem.values(calls.get(47))).containsExactly(mirrored, within(1e-12));
    assertThat(search.getPopulation().asList())
        .map(solution -> solution.getObjective(0))
        .isEqualTo(
            calls.stream().map(solution -> solution.getObjective(0)).sorted().limit(40).toList());
  }

  @ParameterizedTest
  @CsvSource({"true, 8", "false, 0"})
  void aFifthOfThePointsFlyAfterTwentyStalledGenerations(boolean levyFlight, int flights) {
    Spy flat =
        new Spy(SeededRuns.problem("Easom"), (solution, call) -> solution.setObjective(0, 1));
    AtelesAlgorithm search =
        SeededRuns.create("AMODE", flat, 1, 10_000, "levyFlight=" + levyFlight);
    search.run(80 + 19 * 40);
    assertThat(search.getNumberOfEvaluations()).isEqualTo(80 + 19 * 40);
    search.step();
    assertThat(search.getNumberOfEvaluations()).isEqualTo(80 + 20 * 40 + flights);
  }

  @Test
  void levyStepsHaveTheirHeavyTail() {
    SearchSpace space = new SearchSpace(SeededRuns.problem("ShiftedSphere_20000"));
    double[] steps =
        new LevyFlight(1.5).from(new double[space.size()], 1.0 / 200, space, new Rng(1));
    // A stable law of index 1.5 has a share of 0.399 / t^1.5 beyond t.
    assertThat(Arrays.stream(steps).filter(step -> Math.abs(step) > 10).count() / 20_000.0)
        .isCloseTo(0.0126, within(0.0025));
  }
}
