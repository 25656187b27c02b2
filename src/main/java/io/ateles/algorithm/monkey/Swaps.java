package io.ateles.algorithm.monkey;

import io.ateles.core.Rng;
import java.util.Arrays;

/**
 * IDSMO's two operators, in the paper's words: a column is a variable and a product is its value.
 *
 * <p>Each finds the operations that lead from one plan toward a target, keeps each with a given
 * probability, and applies the kept ones to a plan, which may be the first one itself. All the Swap
 * Products and then all the Swap Operators turn a plan into its target.
 */
final class Swaps {
  private final int[][] zones;
  private final Rng random;

  // One zone's difference. Columns that disagree with the target are sorted by the product they
  // hold and by the one they should hold; merging the two lists pairs holders with takers.
  private final long[] holders;
  private final long[] takers;
  private final int[] supplier;
  private final int[] customer;
  private final int[] differing;
  private int count;

  Swaps(int[][] zones, int columns, Rng random) {
    this.zones = zones;
    this.random = random;
    holders = new long[columns];
    takers = new long[columns];
    supplier = new int[columns];
    customer = new int[columns];
    differing = new int[columns];
  }

  /** Swap Product: gives a column of a product that has too many to one that has too few. */
  void swapProducts(int[] from, int[] target, double keep, int[] plan) {
    for (int[] zone : zones) {
      compare(zone, from, target);
      for (int k = 0; k < count; k++) {
        if (customer[k] < 0 && random.chance(keep)) {
          // The chain of suppliers from a spare column ends at a column whose product is short.
          int last = k;
          while (supplier[last] >= 0) {
            last = supplier[last];
          }
          plan[differing[k]] = target[differing[last]];
        }
      }
    }
  }

  /** Swap Operator: exchanges two columns of a zone so that one of them agrees with the target. */
  void swapColumns(int[] from, int[] target, double keep, int[] plan) {
    for (int[] zone : zones) {
      compare(zone, from, target);
      for (int k = 0; k < count; k++) {
        int source = supplier[k];
        if (source >= 0 && source != k && random.chance(keep)) {
          int held = plan[differing[k]];
          plan[differing[k]] = plan[differing[source]];
          plan[differing[source]] = held;
          // What this column held is now at the source.
          customer[source] = customer[k];
          if (customer[k] >= 0) {
            supplier[customer[k]] = source;
          }
        }
      }
    }
  }

  private void compare(int[] zone, int[] from, int[] target) {
    count = 0;
    for (int column : zone) {
      if (from[column] != target[column]) {
        // Shuffled as it is filled, so that no column is favoured among equal products.
        int place = random.nextInt(count + 1);
        differing[count++] = differing[place];
        differing[place] = column;
      }
    }
    for (int k = 0; k < count; k++) {
      holders[k] = (long) from[differing[k]] << Integer.SIZE | k;
      takers[k] = (long) target[differing[k]] << Integer.SIZE | k;
      supplier[k] = -1;
      customer[k] = -1;
    }
    Arrays.sort(holders, 0, count);
    Arrays.sort(takers, 0, count);
    int holder = 0;
    int taker = 0;
    while (holder < count && taker < count) {
      long order = (holders[holder] >> Integer.SIZE) - (takers[taker] >> Integer.SIZE);
      if (order == 0) {
        supplier[(int) takers[taker]] = (int) holders[holder];
        customer[(int) holders[holder]] = (int) takers[taker];
      }
      holder += order <= 0 ? 1 : 0;
      taker += order >= 0 ? 1 : 0;
    }
  }
}
