package io.ateles.study.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * Friedman's (1937) test, corrected for ties, then all pairs by their mean ranks with Holm's
 * correction, as Demšar (2006) and García and Herrera (2008) describe.
 */
public final class Friedman {
  private final int blocks;
  private final double[] meanRanks;
  private final double statistic;

  /**
   * Two treatments by their indices, with the p-value of their difference before and after Holm.
   */
  public record Pair(int first, int second, double p, double holm) {}

  /** Takes one array for each block, with one score for each treatment. */
  public Friedman(List<double[]> scores) {
    blocks = scores.size();
    int treatments = scores.get(0).length;
    double middle = (treatments + 1) / 2.0;
    double[] sums = new double[treatments];
    double spread = 0;
    for (double[] block : scores) {
      double[] ranks = Ranks.of(block);
      for (int i = 0; i < treatments; i++) {
        sums[i] += ranks[i];
        spread += (ranks[i] - middle) * (ranks[i] - middle);
      }
    }
    meanRanks = Arrays.stream(sums).map(sum -> sum / blocks).toArray();
    double between = Arrays.stream(sums).map(sum -> Math.pow(sum - blocks * middle, 2)).sum();
    statistic = spread == 0 ? 0 : (treatments - 1) * between / spread;
  }

  public int blocks() {
    return blocks;
  }

  public double meanRank(int treatment) {
    return meanRanks[treatment];
  }

  /** Chi-squared, with one degree of freedom less than there are treatments. */
  public double statistic() {
    return statistic;
  }

  public double p() {
    return statistic == 0
        ? 1
        : Gamma.regularizedGammaQ((meanRanks.length - 1) / 2.0, statistic / 2);
  }

  public List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < meanRanks.length; i++) {
      for (int j = i + 1; j < meanRanks.length; j++) {
        double p = Ranks.twoSidedNormal((meanRanks[i] - meanRanks[j]) / standardError());
        pairs.add(new Pair(i, j, p, p));
      }
    }
    double[] holm = Ranks.holm(pairs.stream().mapToDouble(Pair::p).toArray());
    for (int i = 0; i < holm.length; i++) {
      Pair pair = pairs.get(i);
      pairs.set(i, new Pair(pair.first, pair.second, pair.p, holm[i]));
    }
    return pairs;
  }

  /**
   * The difference of mean ranks at which Holm's procedure stops. Exactly the pairs that lie
   * further apart differ at this level.
   */
  public double criticalDifference(double level) {
    long undecided = pairs().stream().filter(pair -> pair.holm >= level).count();
    return Math.sqrt(2) * Erf.erfcInv(level / Math.max(1, undecided)) * standardError();
  }

  private double standardError() {
    return Math.sqrt(meanRanks.length * (meanRanks.length + 1.0) / (6.0 * blocks));
  }
}
