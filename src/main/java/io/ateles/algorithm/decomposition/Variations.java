package io.ateles.algorithm.decomposition;

import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;

/** The real-valued operators. A crossover changes one random variable, and others at its rate. */
final class Variations {
  private static final double CROSSOVER_INDEX = 20;

  private Variations() {}

  /** DE: {@code base + step (first - second)}, which may leave the bounds. */
  static double[] differential(
      double[] base, double[] first, double[] second, double step, double rate, Rng random) {
    double[] child = base.clone();
    int forced = random.nextInt(child.length);
    for (int j = 0; j < child.length; j++) {
      if (j == forced || rate == 1 || random.chance(rate)) {
        child[j] += step * (first[j] - second[j]);
      }
    }
    return child;
  }

  /** Simulated binary crossover (Deb and Agrawal 1995): a changed value lands near the mate's. */
  static double[] simulatedBinary(double[] base, double[] mate, double rate, Rng random) {
    double[] child = base.clone();
    int forced = random.nextInt(child.length);
    for (int j = 0; j < child.length; j++) {
      if (j == forced || random.chance(rate)) {
        double u = random.nextDouble();
        double spread = Math.pow(u < 0.5 ? 2 * u : 1 / (2 - 2 * u), 1 / (CROSSOVER_INDEX + 1));
        child[j] += (1 + spread) / 2 * (mate[j] - base[j]);
      }
    }
    return child;
  }

  /** Moves {@code x} inside the bounds and applies bounded polynomial mutation, in place. */
  static double[] mutate(double[] x, SearchSpace space, double rate, double index, Rng random) {
    for (int j = 0; j < x.length; j++) {
      x[j] = space.clamp(j, x[j]);
      if (random.chance(rate) && space.width(j) > 0) {
        double u = random.nextDouble();
        boolean down = u < 0.5;
        double room = (down ? x[j] - space.lower(j) : space.upper(j) - x[j]) / space.width(j);
        double tail = 2 * (down ? u : 1 - u);
        double base = tail + (1 - tail) * Math.pow(1 - room, index + 1);
        double move = (1 - Math.pow(base, 1 / (index + 1))) * space.width(j);
        x[j] += down ? -move : move;
      }
    }
    return x;
  }
}
