package io.ateles.model.slotting;

import org.jspecify.annotations.Nullable;

/**
 * A layout's distances in whole ticks, with one more spot for the items without a place. Whole
 * numbers add exactly, so a cost never depends on the moves that led to it.
 */
final class Distances {
  /** Seven to eight digits, which leaves room to sum over every pair of order lines in a long. */
  static final double MAX_TICKS = 1e8;

  /** A table of this many spots takes 36 MB; beyond it distances are computed when needed. */
  private static final int MAX_TABLE = 3000;

  /** The spot of the items without a place. */
  final int overflow;

  final double ticksPerUnit;

  private final Layout layout;
  private final int overflowTicks;
  private final int @Nullable [][] table;

  Distances(Layout layout, double overflowDistance) {
    this.layout = layout;
    overflow = layout.spots();
    double longest = Math.max(1e-9, Math.max(layout.longestWalk(), overflowDistance));
    ticksPerUnit = Math.pow(10, Math.floor(Math.log10(MAX_TICKS / longest)));
    overflowTicks = (int) Math.round(overflowDistance * ticksPerUnit);
    table = overflow > MAX_TABLE ? null : new int[overflow + 1][overflow + 1];
    for (int a = 0; table != null && a <= overflow; a++) {
      for (int b = 0; b <= a; b++) {
        table[a][b] = compute(a, b);
        table[b][a] = table[a][b];
      }
    }
  }

  private int compute(int a, int b) {
    return a == overflow || b == overflow
        ? overflowTicks
        : (int) (layout.between(a, b) * ticksPerUnit + 0.5);
  }

  int between(int a, int b) {
    return table == null ? compute(a, b) : table[a][b];
  }

  /** The weighted sum of distances to the others changes by this much from one spot to another. */
  long shift(int from, int to, int[] others, int[] weights, int[] spotOf) {
    long change = 0;
    if (table == null) {
      for (int i = 0; i < others.length; i++) {
        int spot = spotOf[others[i]];
        change += (long) weights[i] * (compute(to, spot) - compute(from, spot));
      }
      return change;
    }
    int[] before = table[from];
    int[] after = table[to];
    for (int i = 0; i < others.length; i++) {
      int spot = spotOf[others[i]];
      change += (long) weights[i] * (after[spot] - before[spot]);
    }
    return change;
  }
}
