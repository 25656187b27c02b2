package io.ateles.study.stats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.special.Erf;

/** Ranks with ties, and what follows directly from them. */
public final class Ranks {
  private static final MathContext DIGITS = new MathContext(12);

  private Ranks() {}

  /** The least value has rank 1; equal values share the mean of their places. */
  public static double[] of(double[] values) {
    return of(Arrays.stream(values).map(value -> value + 0.0).boxed().toList(), Double::compare);
  }

  /** The same for anything with an order. */
  public static <T> double[] of(List<T> items, Comparator<? super T> order) {
    int[] sorted =
        IntStream.range(0, items.size())
            .boxed()
            .sorted(Comparator.comparing(items::get, order))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] ranks = new double[sorted.length];
    int first = 0;
    while (first < sorted.length) {
      int end = first + 1;
      while (end < sorted.length
          && order.compare(items.get(sorted[first]), items.get(sorted[end])) == 0) {
        end++;
      }
      for (int i = first; i < end; i++) {
        ranks[sorted[i]] = (first + end + 1) / 2.0;
      }
      first = end;
    }
    return ranks;
  }

  /** Twelve significant digits, so that rounding error breaks no tie. */
  public static double denoise(double value) {
    return Double.isFinite(value) ? new BigDecimal(value).round(DIGITS).doubleValue() : value;
  }

  /**
   * Cliff's (1993) delta: over all pairs, the share in which the first sample is less, minus the
   * share in which it is greater.
   */
  public static double cliffsDelta(double[] first, double[] second) {
    double rankSum = Arrays.stream(of(ArrayUtils.addAll(first, second)), 0, first.length).sum();
    double greater = rankSum - first.length * (first.length + 1.0) / 2;
    return 1 - 2 * greater / ((double) first.length * second.length);
  }

  /** Holm's (1979) adjusted p-values, in the order given. */
  public static double[] holm(double[] p) {
    double[] adjusted = new double[p.length];
    List<Integer> order =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double highest = 0;
    for (int step = 0; step < p.length; step++) {
      highest = Math.max(highest, Math.min(1, (p.length - step) * p[order.get(step)]));
      adjusted[order.get(step)] = highest;
    }
    return adjusted;
  }

  static double twoSidedNormal(double z) {
    return Erf.erfc(Math.abs(z) / Math.sqrt(2));
  }
}
