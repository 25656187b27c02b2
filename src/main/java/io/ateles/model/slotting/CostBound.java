package io.ateles.model.slotting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A lower bound on the cost, from the rearrangement inequality. The picking terms are least when
 * the most picked items have the cheapest places. The pair terms are at least what they would be if
 * the heaviest pairs could all have the shortest distances at once.
 */
final class CostBound {
  /** Beyond this the pair terms are left out, since every two spots are visited. */
  private static final int MAX_SPOTS = 12_000;

  private static final int BIN_SHIFT = 10;

  private CostBound() {}

  static double of(Warehouse warehouse) {
    return picking(warehouse) + pairs(warehouse);
  }

  /** The paper's product A U is not linear in the picks, and is bounded by zero. */
  private static double picking(Warehouse warehouse) {
    Distances distances = warehouse.distances;
    double[] costs =
        IntStream.of(warehouse.spotOfPlace)
            .mapToDouble(
                spot ->
                    spot == distances.overflow
                        ? warehouse.total(0, 1, 0, 0)
                        : warehouse.total(
                            distances.between(Layout.DEPOT, spot) / distances.ticksPerUnit,
                            0,
                            0,
                            0))
            .sorted()
            .toArray();
    Demand demand = warehouse.demand;
    return IntStream.range(0, demand.items()).mapToDouble(i -> demand.picks[i] * costs[i]).sum()
        / demand.totalPicks();
  }

  private static double pairs(Warehouse warehouse) {
    if (warehouse.layout.spots() > MAX_SPOTS) {
      return 0;
    }
    Demand demand = warehouse.demand;
    long[] lengths = lengthHistogram(warehouse);
    NavigableMap<Double, Long> groups = new TreeMap<>(Comparator.reverseOrder());
    for (int[] members : demand.groups) {
      if (members.length > 1) {
        groups.merge(1.0 / members.length, members.length * (members.length - 1L) / 2, Long::sum);
      }
    }
    long[] timesTogether = new long[demand.picks[0] + 1];
    Arrays.stream(demand.together).flatMapToInt(Arrays::stream).forEach(n -> timesTogether[n]++);
    NavigableMap<Double, Long> together = new TreeMap<>(Comparator.reverseOrder());
    for (int n = 1; n < timesTogether.length; n++) {
      if (timesTogether[n] > 0) {
        together.put(n / (double) demand.totalTogether, timesTogether[n] / 2);
      }
    }
    return warehouse.total(0, 0, match(groups, lengths.clone()), match(together, lengths))
        / warehouse.distances.ticksPerUnit;
  }

  /** How many pairs of places there are at each distance, rounded down to a bin. */
  private static long[] lengthHistogram(Warehouse warehouse) {
    long[] places = new long[warehouse.distances.overflow + 1];
    IntStream.of(warehouse.spotOfPlace).forEach(spot -> places[spot]++);
    long[] pairs = new long[((int) Distances.MAX_TICKS >> BIN_SHIFT) + 2];
    for (int a = 0; a < places.length; a++) {
      for (int b = 0; b <= a; b++) {
        pairs[warehouse.distances.between(a, b) >> BIN_SHIFT] +=
            a == b ? places[a] * (places[a] - 1) / 2 : places[a] * places[b];
      }
    }
    return pairs;
  }

  /** Uses up the lengths, shortest first, for the weights, which come heaviest first. */
  private static double match(Map<Double, Long> pairsOfWeight, long[] lengths) {
    double sum = 0;
    int bin = 0;
    for (Map.Entry<Double, Long> entry : pairsOfWeight.entrySet()) {
      for (long left = entry.getValue(); left > 0; ) {
        long taken = Math.min(left, lengths[bin]);
        sum += entry.getKey() * taken * (bin << BIN_SHIFT);
        left -= taken;
        lengths[bin] -= taken;
        bin += lengths[bin] == 0 ? 1 : 0;
      }
    }
    return sum;
  }
}
