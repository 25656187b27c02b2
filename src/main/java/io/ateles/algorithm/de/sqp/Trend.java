package io.ateles.algorithm.de.sqp;

import io.ateles.algorithm.de.sqp.Descent.Move;
import io.ateles.core.State;
import java.util.Arrays;

/** How a descent has fared in its last few iterations. */
final class Trend {
  private static final int WINDOW = 5;

  /** The latest first. */
  private double[] gains = unknown();

  private double[] distances = unknown();
  private int crawls;

  private static double[] unknown() {
    double[] values = new double[WINDOW];
    Arrays.fill(values, Double.POSITIVE_INFINITY);
    return values;
  }

  /** Notes a move, and the distance to the feasible set after it. */
  void add(Move move, double distance) {
    push(gains, move.gain());
    push(distances, distance);
    crawls = move.crawled() ? crawls + 1 : 0;
  }

  private static void push(double[] values, double latest) {
    System.arraycopy(values, 0, values, 1, WINDOW - 1);
    values[0] = latest;
  }

  double recentGain() {
    return gains[0] + gains[1];
  }

  /** Whether it creeps along a kink, or seeks feasibility and gets no nearer. */
  boolean isStuck() {
    boolean restoring = gains[0] == Double.POSITIVE_INFINITY;
    return crawls > 1 || (restoring && distances[0] > 0.9 * distances[WINDOW - 1]);
  }

  void exchange(State state) {
    gains = state.reals("gains", gains);
    distances = state.reals("distances", distances);
    crawls = state.integer("crawls", crawls);
  }
}
