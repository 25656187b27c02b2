package io.ateles.core.constraint;

import static io.ateles.testing.Points.valued;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.Point;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConstraintHandlerTest {
  private static final double[] TEN_TIES = {2, 4, 8, 16, 32, 64, 128, 256, 512, 1024};

  @Test
  void theFeasibilityRuleTakesViolationBeforeObjective() {
    assertRanks(
        new FeasibilityRule(),
        valued(1, 0),
        valued(9, 0),
        valued(5, 1),
        valued(6, -1),
        valued(0, 2));
  }

  @Test
  void theCountFirstRulePrefersOneLargeViolationToTwoSmallOnes() {
    assertRanks(
        new CountFirstRule(),
        valued(9, 0, 0),
        valued(5, 0, 3),
        valued(1, 7, 0),
        valued(0, 0.1, 0.1));
  }

  @ParameterizedTest
  @CsvSource({"1, 51", "2, 171", "0.5, 31"})
  void aStaticPenaltyRaisesEachViolationToItsPower(double exponent, double expected) {
    assertThat(new StaticPenalty(10, exponent).extended(valued(1, 4, 1))).isEqualTo(expected);
  }

  @Test
  void theDynamicCoefficientIsHalfTheGenerationSquared() {
    DynamicPenalty penalty = new DynamicPenalty(1);
    for (int generation = 0; generation < 6; generation++) {
      show(penalty, 0, valued(0, 0));
    }
    assertThat(penalty.extended(valued(1, 2))).isEqualTo(1 + 9 * 2);
  }

  @Test
  void theNormalizedPenaltyFollowsEquation9() {
    NormalizedPenalty penalty = new NormalizedPenalty(2);
    Point middle = valued(13, 2, 3);
    show(penalty, 0, valued(10, 0, 0), middle, valued(20, 10, 1), valued(12, 0, 5));
    assertThat(penalty.extended(valued(15, 0, 0))).isEqualTo(0.5);
    assertThat(penalty.extended(middle)).isCloseTo(0.5 + 0.75 * 0.4 + 0.25 * 0.3, within(1e-15));
    show(penalty, 0, middle, valued(20, 10, 5));
    assertThat(penalty.extended(middle)).as("with none feasible").isCloseTo(0.4, within(1e-15));
  }

  @Test
  void theBalancedPenaltyFollowsEquations10To12() {
    BalancedPenalty penalty = new BalancedPenalty(2);
    show(penalty, 0, valued(-30, 6, 0), valued(-20, 0, 8));
    // The mean objective is -25 and the mean violations 3 and 4, so the weights are 3 and 4 too.
    assertThat(penalty.extended(valued(-40, 0, 0))).isEqualTo(-40);
    assertThat(penalty.extended(valued(-40, 1, 2))).isEqualTo(-25 + 11);
    assertThat(penalty.extended(valued(-10, 1, 2))).isEqualTo(-10 + 11);
  }

  /** The first four are the examples of Section 4.1 of the PSOEPC paper. */
  @ParameterizedTest
  @CsvSource({"0.9, 512", "0.15, 3", "0.05, 1", "0, 0", "1, 1024", "1.5, 1536"})
  void epcInterpolatesTheSortedTies(double priority, double expected) {
    assertThat(EquivalentPenalty.interpolate(TEN_TIES, priority)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.9", "0.02, 0.998", "0.5, 0.95", "1, 0.9"})
  void epcPressesHardestWhenFewAreFeasible(double feasibleRate, double expected) {
    assertThat(new EquivalentPenalty(0.8, 0.9).priority(feasibleRate))
        .isCloseTo(expected, within(1e-15));
  }

  @Test
  void epcAveragesOverGenerationsAndIgnoresDominatedPairs() {
    EquivalentPenalty penalty = new EquivalentPenalty(0.75, 1);
    Point unitViolation = valued(0, 1);
    Point[] incumbents = {valued(1, 3), valued(1, 3)};
    penalty.adapt(incumbents, new Point[] {valued(9, 1), valued(99, 4)}, 0);
    assertThat(penalty.extended(unitViolation)).isEqualTo(4);
    penalty.adapt(incumbents, new Point[] {valued(0, 2), valued(Double.NaN, 0)}, 0);
    assertThat(penalty.extended(unitViolation)).as("with no ties").isEqualTo(4);
    penalty.adapt(incumbents, new Point[] {valued(-11, 4), valued(1, 3)}, 0);
    assertThat(penalty.extended(unitViolation)).isEqualTo(0.25 * 4 + 0.75 * 12);
  }

  @Test
  void theEpsilonLevelFallsToZero() {
    EpsilonLevel level = new EpsilonLevel(0.5, 2);
    Point[] first = {
      valued(0, 1), valued(0, 8), valued(0, 9), valued(0, 9), valued(0, 9), valued(0, 9)
    };
    show(level, 0, first);
    assertRanks(level, valued(1, 8), valued(2, 0), valued(0, 8.1));
    show(level, 0.25, first);
    assertRanks(level, valued(1, 2), valued(2, 0), valued(0, 2.1));
    show(level, 0.5, first);
    assertRanks(level, valued(2, 0), valued(1, 1e-300));
  }

  static Stream<ConstraintHandler> handlers() {
    return Stream.of(
        new FeasibilityRule(),
        new CountFirstRule(),
        new StaticPenalty(1e5, 2),
        new DynamicPenalty(1),
        new NormalizedPenalty(1),
        new BalancedPenalty(1),
        new EquivalentPenalty(0.8, 0.9),
        new EpsilonLevel(0.2, 5));
  }

  @ParameterizedTest
  @MethodSource("handlers")
  void failedPointsRankLastAndTeachNothing(ConstraintHandler handler) {
    Point failed = valued(Double.NaN, 0);
    Point good = valued(1, 0);
    Point poor = valued(2, 1);
    show(handler, 0, failed);
    assertRanks(handler, good, poor, failed);
    show(handler, 0, good, failed, poor);
    assertRanks(handler, good, poor, valued(1e300, 1e300), failed);
    assertThat(handler.compare(failed, valued(0, Double.NaN))).isZero();
    assertThat(handler.gain(good, poor)).isPositive().isFinite();
    assertThat(handler.gain(good, failed)).isInfinite();
  }

  @ParameterizedTest
  @MethodSource("handlers")
  void aFlatObjectiveStillLeadsToFeasibility(ConstraintHandler handler) {
    Point[] points = {valued(0, 1), valued(0, 2), valued(0, 3)};
    show(handler, 0, points);
    assertRanks(handler, points);
  }

  private static void show(ConstraintHandler handler, double progress, Point... population) {
    handler.adapt(population, population, progress);
  }

  private static void assertRanks(ConstraintHandler handler, Point... bestFirst) {
    for (int i = 1; i < bestFirst.length; i++) {
      assertThat(handler.compare(bestFirst[i - 1], bestFirst[i])).as("point %s", i).isNegative();
      assertThat(handler.compare(bestFirst[i], bestFirst[i - 1])).as("point %s", i).isPositive();
    }
  }
}
