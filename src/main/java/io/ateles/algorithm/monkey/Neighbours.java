package io.ateles.algorithm.monkey;

import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;
import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/** Small random changes to a plan, within one zone. */
final class Neighbours {
  private static final int ATTEMPTS = 8;
  private static final double REASSIGN_SHARE = 0.4;
  private static final double PAIR_SHARE = 0.25;

  private final SearchSpace space;
  private final Rng random;
  private final int[] movable;
  private final int[][] zoneOf;

  Neighbours(SearchSpace space, Rng random) {
    this.space = space;
    this.random = random;
    int[][] zones = Zones.of(space);
    movable = Arrays.stream(zones).flatMapToInt(Arrays::stream).toArray();
    zoneOf = new int[space.size()][];
    for (int[] zone : zones) {
      Arrays.stream(zone).forEach(column -> zoneOf[column] = zone);
    }
  }

  /** The number of variables that are not fixed. */
  int size() {
    return movable.length;
  }

  /** A changed copy of the plan, which must have a variable that is not fixed. */
  int[] of(int[] plan) {
    int[] next = plan.clone();
    int column = movable[random.nextInt(movable.length)];
    if (space.isPermutation()) {
      reorder(next, column, random.nextIntExcept(next.length, column));
    } else if (random.chance(REASSIGN_SHARE) || !swap(next, column)) {
      reassign(next, column);
      // Two changes at once can slide along a constraint that either alone would break.
      if (random.chance(PAIR_SHARE)) {
        reassign(next, movable[random.nextInt(movable.length)]);
      }
    }
    return next;
  }

  /** A swap suits assignments, an insertion schedules, and a reversal tours. */
  private void reorder(int[] order, int first, int second) {
    int from = Math.min(first, second);
    int to = Math.max(first, second) + 1;
    switch (random.nextInt(3)) {
      case 0 -> ArrayUtils.swap(order, first, second);
      case 1 -> ArrayUtils.shift(order, from, to, first < second ? -1 : 1);
      default -> ArrayUtils.reverse(order, from, to);
    }
  }

  private boolean swap(int[] plan, int column) {
    int[] zone = zoneOf[column];
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      int other = zone[random.nextInt(zone.length)];
      if (plan[other] != plan[column]) {
        ArrayUtils.swap(plan, column, other);
        return true;
      }
    }
    return false;
  }

  /** Any value suits a label, and a step of log-uniform length suits a quantity. */
  private void reassign(int[] plan, int column) {
    double width = space.width(column);
    double step =
        random.chance(0.5)
            ? 1 + Math.floor(random.nextDouble() * width)
            : Math.floor(Math.pow(width + 1, random.nextDouble())) * (random.chance(0.5) ? 1 : -1);
    double offset = (plan[column] - space.lower(column) + step + width + 1) % (width + 1);
    plan[column] = (int) (space.lower(column) + offset);
  }
}
