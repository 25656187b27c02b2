package io.ateles.algorithm.decomposition;

import io.ateles.core.Rng;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Which subproblems mate with each other and share their children. */
final class Neighborhoods {
  private final int[][] nearest;

  /** Each subproblem's neighbourhood is itself, then those with the nearest weights. */
  Neighborhoods(double[][] weights, int size) {
    nearest = new int[weights.length][];
    double[] distances = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      double[] own = weights[i];
      Arrays.setAll(distances, other -> MathArrays.distance(own, weights[other]));
      distances[i] = -1;
      double limit = Arrays.stream(distances).sorted().limit(size).max().orElseThrow();
      nearest[i] =
          IntStream.range(0, weights.length)
              .filter(other -> distances[other] <= limit)
              .boxed()
              .sorted(Comparator.comparingDouble(other -> distances[other]))
              .limit(size)
              .mapToInt(Integer::intValue)
              .toArray();
    }
  }

  /**
   * A new array that starts with the subproblem: its neighbourhood with probability {@code delta},
   * otherwise all subproblems.
   */
  int[] pool(int subproblem, double delta, Rng random) {
    if (random.chance(delta)) {
      return nearest[subproblem].clone();
    }
    int[] all = new int[nearest.length];
    Arrays.setAll(all, i -> i == subproblem ? 0 : i);
    all[0] = subproblem;
    return all;
  }
}
