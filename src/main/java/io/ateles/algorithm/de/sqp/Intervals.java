package io.ateles.algorithm.de.sqp;

import java.util.Arrays;

/** One interval for each of several quantities; an end may be infinite. */
record Intervals(double[] lower, double[] upper) {
  static Intervals unlimited(int size) {
    Intervals intervals = new Intervals(new double[size], new double[size]);
    Arrays.fill(intervals.lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(intervals.upper, Double.POSITIVE_INFINITY);
    return intervals;
  }

  int size() {
    return lower.length;
  }

  Intervals copy() {
    return new Intervals(lower.clone(), upper.clone());
  }

  /** A copy with each interval longer at both ends. */
  Intervals widened(double[] by) {
    Intervals wider = copy();
    Vectors.add(wider.lower, -1, by);
    Vectors.add(wider.upper, 1, by);
    return wider;
  }

  void set(int index, double from, double to) {
    lower[index] = from;
    upper[index] = to;
  }

  void shift(int index, double by) {
    set(index, lower[index] + by, upper[index] + by);
  }

  /** How far zero lies outside the interval; negative when it is inside. */
  double excess(int index) {
    return Math.max(lower[index], -upper[index]);
  }

  double clamp(int index, double value) {
    return Math.max(lower[index], Math.min(upper[index], value));
  }
}
