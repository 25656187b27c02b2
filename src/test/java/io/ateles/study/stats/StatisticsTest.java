package io.ateles.study.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  /** Demšar (2006): the AUC of four variants of C4.5 on 14 data sets, as SciPy's tests give it. */
  private static final double[][] AUC = {
    {.763, .599, .954, .628, .882, .936, .661, .583, .775, 1, .94, .619, .972, .957},
    {.768, .591, .971, .661, .888, .931, .668, .583, .838, 1, .962, .666, .981, .978},
    {.771, .590, .968, .654, .886, .916, .609, .563, .866, 1, .965, .614, .9751, .946},
    {.798, .569, .967, .657, .898, .931, .685, .625, .875, 1, .962, .669, .975, .970}
  };

  private static Friedman friedman(double[][] treatments, int sign) {
    return new Friedman(
        IntStream.range(0, treatments[0].length)
            .mapToObj(
                block -> Arrays.stream(treatments).mapToDouble(t -> sign * t[block]).toArray())
            .toList());
  }

  @Test
  void friedmanWithTiesMatchesDemsarsExample() {
    Friedman test = friedman(AUC, -1);
    assertThat(IntStream.range(0, 4).mapToDouble(test::meanRank).toArray())
        .containsExactly(new double[] {3.143, 2.000, 2.893, 1.964}, within(5e-4));
    // R's and SciPy's values; the paper's 9.28 is without the correction for ties.
    assertThat(test.statistic()).isCloseTo(10.2283464566929, within(1e-10));
    assertThat(test.p()).isCloseTo(0.0167215803284414, within(1e-12));
  }

  @Test
  void friedmanMatchesZarsExample() {
    double[][] gains = {
      {7.0, 9.9, 8.5, 5.1, 10.3},
      {5.3, 5.7, 4.7, 3.5, 7.7},
      {4.9, 7.6, 5.5, 2.8, 8.4},
      {8.8, 8.9, 8.1, 3.3, 9.1}
    };
    assertThat(friedman(gains, 1).statistic()).isCloseTo(10.68, within(1e-9));
  }

  @Test
  void holmRejectsTwoOfDemsarsThreeHypotheses() {
    double[] p =
        friedman(AUC, -1).pairs().stream().limit(3).mapToDouble(Friedman.Pair::p).toArray();
    assertThat(p).containsExactly(new double[] {0.019, 0.607, 0.016}, within(2e-3));
    assertThat(Ranks.holm(p)).containsExactly(3 * p[2], p[1], 3 * p[2]);
    assertThat(3 * p[2]).isLessThan(0.05);
  }

  @Test
  void holmIsMonotoneAndAtMostOne() {
    assertThat(Ranks.holm(new double[] {0.01, 0.04, 0.03, 0.005, 0.9, 0.6}))
        .containsExactly(new double[] {0.05, 0.12, 0.12, 0.03, 1, 1}, within(1e-12));
  }

  @Test
  void theCriticalDifferenceSeparatesExactlyWhatHolmDoes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double[][] scores = new double[2 + trial % 6][];
      Arrays.setAll(scores, i -> random.doubles(12).map(noise -> noise + 0.2 * i).toArray());
      Friedman test = friedman(scores, 1);
      for (Friedman.Pair pair : test.pairs()) {
        double apart = Math.abs(test.meanRank(pair.first()) - test.meanRank(pair.second()));
        assertThat(apart > test.criticalDifference(0.05)).isEqualTo(pair.holm() < 0.05);
      }
    }
  }

  @Test
  void identicalSamplesShowNothing() {
    double[] same = {1, 2, 3};
    assertThat(new Friedman(List.of(new double[] {1, 1}, new double[] {0.0, -0.0})).p()).isOne();
    assertThat(SignedRank.of(same, same)).isEqualTo(new SignedRank(0, 0, 1));
    assertThat(Ranks.cliffsDelta(same, same)).isZero();
  }

  @Test
  void signedRankMatchesHollanderAndWolfesDepressionScores() {
    double[] before = {1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30};
    double[] after = {0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29};
    assertThat(SignedRank.of(before, after)).isEqualTo(new SignedRank(5, 40, 0.0390625));
  }

  @Test
  void signedRankIsExactWithZerosAndTies() {
    // The p-value is SciPy's, from all 4,096 choices of signs.
    assertThat(SignedRank.of(AUC[0], AUC[1])).isEqualTo(new SignedRank(71.5, 6.5, 0.00732421875));
  }

  @Test
  void signedRankOfManyPairsMatchesScipysNormalApproximation() {
    double[] first = IntStream.range(0, 150).mapToDouble(i -> i * 7 % 11).toArray();
    double[] second = IntStream.range(0, 150).mapToDouble(i -> i * 5 % 13).toArray();
    assertThat(SignedRank.of(first, second).p()).isCloseTo(0.025596368074897614, within(1e-12));
  }

  @Test
  void cliffsDeltaEqualsItsDefinition() {
    double[] first = new Random(2).ints(17, 0, 6).asDoubleStream().toArray();
    double[] second = new Random(3).ints(11, 1, 8).asDoubleStream().toArray();
    double signs =
        Arrays.stream(first).flatMap(a -> Arrays.stream(second).map(b -> Math.signum(b - a))).sum();
    assertThat(Ranks.cliffsDelta(first, second)).isCloseTo(signs / (17 * 11), within(1e-12));
  }

  @Test
  void aProfileCountsRatiosToTheBestAndNeverAFailure() {
    double never = Double.POSITIVE_INFINITY;
    PerformanceProfile profile = new PerformanceProfile();
    profile.add(new double[] {1, 3});
    profile.add(new double[] {10, 5});
    profile.add(new double[] {7, never});
    profile.add(new double[] {never, never});
    assertThat(profile.steps(0)).containsExactly(1, 2);
    assertThat(profile.share(0, 1)).isEqualTo(0.5);
    assertThat(profile.share(0, 2)).isEqualTo(0.75);
    assertThat(profile.share(1, 1e9)).isEqualTo(0.5);
    assertThat(profile.widest()).isEqualTo(3);
  }
}
