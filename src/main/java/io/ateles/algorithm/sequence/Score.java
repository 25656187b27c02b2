package io.ateles.algorithm.sequence;

import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.State;

/** What ranks a permutation, however it was computed: the violation first, then the cost. */
record Score(double violation, double cost) implements Comparable<Score> {
  static final Score WORST = new Score(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  static Score of(Point point) {
    return new Score(point.violation(), point.objective());
  }

  boolean beats(Score other) {
    return violation < other.violation || (violation == other.violation && cost < other.cost);
  }

  @Override
  public int compareTo(Score other) {
    return beats(other) ? -1 : other.beats(this) ? 1 : 0;
  }

  /** The Metropolis rule on the cost; a larger violation is never accepted. */
  boolean replaces(Score current, double temperature, Rng random) {
    return !current.beats(this)
        || (violation == current.violation
            && random.chance(Math.exp((current.cost - cost) / temperature)));
  }

  Score exchange(State state, String name) {
    double[] values = state.reals(name, new double[] {violation, cost});
    return new Score(values[0], values[1]);
  }
}
