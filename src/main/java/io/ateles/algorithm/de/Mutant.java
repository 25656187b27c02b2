package io.ateles.algorithm.de;

import io.ateles.core.Rng;

/**
 * The vector {@code base + pull * (guide - base) + scale * (plus - minus)}, which covers every
 * mutation used here. It is never built: crossover reads its coordinates.
 */
final class Mutant {
  private final double[] base;
  private final double[] guide;
  private final double pull;
  private final double[] plus;
  private final double[] minus;
  private final double scale;

  Mutant(double[] base, double pull, double[] guide, double scale, double[] plus, double[] minus) {
    this.base = base;
    this.pull = pull;
    this.guide = guide;
    this.scale = scale;
    this.plus = plus;
    this.minus = minus;
  }

  /** {@code base + scale * (plus - minus)}. */
  static Mutant around(double[] base, double scale, double[] plus, double[] minus) {
    return new Mutant(base, 0, base, scale, plus, minus);
  }

  /** Binomial crossover: each coordinate is the mutant's at the given rate, and one is for sure. */
  double[] cross(double[] parent, double rate, Rng random) {
    int sure = random.nextInt(parent.length);
    double[] trial = new double[parent.length];
    for (int j = 0; j < trial.length; j++) {

      // A mask instead of a branch: the processor cannot predict a coin toss.
      long mutate = Double.doubleToRawLongBits(random.nextDouble() - rate) >> 63;
      long bits =
          (Double.doubleToRawLongBits(at(j)) & mutate)
              | (Double.doubleToRawLongBits(parent[j]) & ~mutate);
      trial[j] = Double.longBitsToDouble(bits);
    }
    trial[sure] = at(sure);
    return trial;
  }

  private double at(int j) {
    return base[j] + pull * (guide[j] - base[j]) + scale * (plus[j] - minus[j]);
  }
}
