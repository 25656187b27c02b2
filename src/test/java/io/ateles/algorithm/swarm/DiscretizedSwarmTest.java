package io.ateles.algorithm.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.Rng;
import io.ateles.testing.NamedRun;
import io.ateles.testing.ScriptedRng;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Problem;
import org.moeaframework.problem.single.Sphere;

class DiscretizedSwarmTest {
  private static final Problem ANY = new Sphere(1);
  private static final double[] X = {1};
  private static final double[][] SWARM = {{1}, {10}};
  private static final double[][] BEST = {{2}, {3}, {4}};

  @Test
  void transferFunctionsHaveTheirKnownValues() {
    assertThat(
            Arrays.stream(Transfer.values())
                .mapToDouble(function -> function.probability(1))
                .toArray())
        .containsExactly(
            new double[] {
              0.880797, 0.731059, 0.622459, 0.582570, 0.789909, 0.761594, 0.707107, 0.639093
            },
            within(1e-6));
    assertThat(Transfer.values())
        .allSatisfy(function -> assertThat(function.probability(-1e6)).isBetween(0.0, 1.0));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, -1", "2, 1, 0", "3, 2.5, 0", "4, 2, 0", "5, 40, 0"})
  void rewardsFollowEquations43To47(int number, double improved, double otherwise) {
    for (Scheme scheme :
        new Scheme[] {Scheme.valueOf("QL" + number), Scheme.valueOf("SA" + number)}) {
      assertThat(scheme.reward(true, 4, 10)).isEqualTo(improved);
      assertThat(scheme.reward(true, -4, 10)).isEqualTo(improved);
      assertThat(scheme.reward(true, 0, 10)).isFinite();
      assertThat(scheme.reward(false, 4, 10)).isEqualTo(otherwise);
    }
  }

  @Test
  void aWolfGoesToTheMeanOfThreeSteps() {
    double[] next =
        new GWO(ANY).move(X, SWARM, BEST, 2, new ScriptedRng(0.75, 0.5, 0.25, 0.5, 0.5, 0.5));

    assertThat(next[0]).isCloseTo(((2 - 1) + (3 + 2) + 4) / 3.0, within(1e-12));
  }

  @Test
  void aWhaleEncirclesSearchesOrSpirals() {
    WOA whale = new WOA(ANY);

    assertThat(whale.move(X, SWARM, BEST, 2, new ScriptedRng(0.4, 0.625, 0.75)))
        .containsExactly(2 - 0.5 * 2);
    assertThat(whale.move(X, SWARM, BEST, 2, new ScriptedRng(0.4, 0.75, 0.9, 0.25)))
        .containsExactly(10 - 4);
    assertThat(whale.move(X, SWARM, BEST, 2, new ScriptedRng(0.5, 0.75))[0])
        .isCloseTo(2 - Math.exp(0.5), within(1e-12));
  }

  @Test
  void aSineOrACosineShiftsAnAgent() {
    assertThat(new SCA(ANY).move(X, SWARM, BEST, 1.5, new ScriptedRng(0.25, 0.75, 0.4)))
        .containsExactly(4);
    assertThat(new SCA(ANY).move(X, SWARM, BEST, 1.5, new ScriptedRng(0.5, 0.75, 0.5)))
        .containsExactly(-2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void learnersLookAheadFromTheNextState(boolean sarsa) {
    double[][][] swarms = {{{0}, {8}}, {{0}, {3}}};
    TransferSelector.Rule rule = new TransferSelector.Rule(sarsa, 0.1, 0.4, 2);
    TransferSelector selector = new TransferSelector();
    Rng random = new Rng(1);
    selector.start(swarms[0], rule, random);
    double[][] expected = new double[2][8];
    int phase = TransferSelector.EXPLORING;
    for (int step = 0; step < 50; step++) {
      Transfer used = selector.current();
      int next = random.nextInt(2);
      double reward = random.nextDouble(-1, 1);
      selector.learn(reward, swarms[next], rule, random);
      double future =
          sarsa
              ? expected[next][selector.current().ordinal()]
              : Arrays.stream(expected[next]).max().orElseThrow();
      expected[phase][used.ordinal()] +=
          0.1 * (reward + 0.4 * future - expected[phase][used.ordinal()]);

      assertThat(selector.value(phase, used))
          .isCloseTo(expected[phase][used.ordinal()], within(1e-12));
      phase = next;
    }
  }

  @Test
  void diversityIsTheMeanDistanceFromTheMean() {
    assertThat(TransferSelector.diversity(new double[][] {{0, 5}, {4, 5}})).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"RW300, 163992.326", "RW550, 307536.973", "RW800, 687763.656"})
  void theDefaultSchemeComesWithinTwoPercent(String wall, double optimum) {
    double mean =
        IntStream.rangeClosed(1, 5)
            .mapToDouble(
                seed -> NamedRun.of("GWO", wall, "maxEvaluations=10000", "seed=" + seed).value())
            .average()
            .orElseThrow();

    assertThat(mean / optimum).isBetween(1 - 1e-8, 1.02);
  }

  /** The paper's lowest average on this wall is 791,121.94. */
  @ParameterizedTest
  @EnumSource
  void everySchemeBeatsThePapersAverage(Scheme scheme) {
    assertThat(NamedRun.of("SCA", "RW800", "maxEvaluations=4000", "scheme=" + scheme).value())
        .isBetween(687_763.0, 791_121.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GWO", "WOA", "SCA"})
  void realVariablesIgnoreTheScheme(String name) {
    double value = NamedRun.of(name, new Sphere(5), "maxEvaluations=6000").value();

    assertThat(value)
        .isLessThan(1e-4)
        .isEqualTo(NamedRun.of(name, new Sphere(5), "maxEvaluations=6000", "scheme=V4").value());
  }
}
