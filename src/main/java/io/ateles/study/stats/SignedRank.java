package io.ateles.study.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Wilcoxon's (1945) signed-rank test on paired samples. Equal pairs are left out, and equal
 * differences share their ranks. The test in commons-math3 handles neither.
 *
 * @param less the rank sum of the pairs whose first value is less
 * @param greater the rank sum of the pairs whose first value is greater
 * @param p two-sided
 */
public record SignedRank(double less, double greater, double p) {
  /** Up to this many unequal pairs the p-value is exact, ties included. */
  private static final int MAX_EXACT = 100;

  public static SignedRank of(double[] first, double[] second) {
    double[] differences =
        IntStream.range(0, first.length)
            .filter(i -> first[i] != second[i])
            .mapToDouble(i -> Ranks.denoise(first[i] - second[i]))
            .toArray();
    double[] ranks = Ranks.of(Arrays.stream(differences).map(Math::abs).toArray());
    double less = 0;
    for (int i = 0; i < ranks.length; i++) {
      less += differences[i] < 0 ? ranks[i] : 0;
    }
    double greater = Arrays.stream(ranks).sum() - less;
    return new SignedRank(
        less,
        greater,
        ranks.length <= MAX_EXACT
            ? exact(ranks, Math.min(less, greater))
            : approximate(ranks, less - greater));
  }

  /** The distribution of the sum over all choices of signs; doubled ranks are whole numbers. */
  private static double exact(double[] ranks, double smallerSum) {
    double[] chance = new double[(int) (2 * smallerSum) + 1];
    chance[0] = 1;
    for (double rank : ranks) {
      int step = (int) (2 * rank);
      for (int sum = chance.length - 1; sum >= 0; sum--) {
        chance[sum] = (chance[sum] + (sum >= step ? chance[sum - step] : 0)) / 2;
      }
    }
    return Math.min(1, 2 * Arrays.stream(chance).sum());
  }

  private static double approximate(double[] ranks, double signedSum) {
    return Ranks.twoSidedNormal(signedSum / Math.sqrt(Arrays.stream(ranks).map(r -> r * r).sum()));
  }
}
