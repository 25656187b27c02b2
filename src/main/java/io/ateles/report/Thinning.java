package io.ateles.report;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses the points of a large series that can be seen, so that a page stays small. */
final class Thinning {
  static final int MOST_POINTS = 4000;

  private Thinning() {}

  /** Returns the indices to join: of each stretch its ends, its extremes and its first gap. */
  static int[] line(double[] y) {
    if (y.length <= MOST_POINTS) {
      return IntStream.range(0, y.length).toArray();
    }
    int stretch = y.length / (MOST_POINTS / 5) + 1;
    IntStream.Builder kept = IntStream.builder();
    for (int first = 0; first < y.length; first += stretch) {
      int last = Math.min(y.length, first + stretch) - 1;
      int lowest = first;
      int highest = first;
      int gap = first;
      for (int i = first; i <= last; i++) {
        if (Double.isFinite(y[i])) {
          lowest = y[lowest] <= y[i] ? lowest : i;
          highest = y[highest] >= y[i] ? highest : i;
        } else if (Double.isFinite(y[gap])) {
          gap = i;
        }
      }
      IntStream.of(first, lowest, highest, gap, last).sorted().distinct().forEach(kept);
    }
    return kept.build().toArray();
  }

  /** Returns the indices to mark: one for each occupied cell of a grid just coarse enough. */
  static int[] points(double[] x, double[] y) {
    int[] kept = IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i] + y[i])).toArray();
    for (int pixels = 1; kept.length > MOST_POINTS; pixels *= 2) {
      double cell = pixels;
      Set<Long> occupied = new HashSet<>();
      kept =
          IntStream.of(kept)
              .filter(i -> occupied.add(((long) (x[i] / cell) << 32) + (long) (y[i] / cell)))
              .toArray();
    }
    return kept;
  }
}
