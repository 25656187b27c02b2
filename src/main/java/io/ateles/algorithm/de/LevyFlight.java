package io.ateles.algorithm.de;

import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;
import org.apache.commons.math3.special.Gamma;

/** Heavy-tailed steps by Mantegna's method. */
final class LevyFlight {
  private final double index;
  private final double deviation;

  LevyFlight(double index) {
    this.index = index;
    double above = Gamma.gamma(1 + index) * Math.sin(Math.PI * index / 2);
    double below = Gamma.gamma((1 + index) / 2) * index * Math.pow(2, (index - 1) / 2);
    deviation = Math.pow(above / below, 1 / index);
  }

  /** Eq. 3.13 of the AMODE paper: a step in every coordinate, in units of its range. */
  double[] from(double[] x, double scale, SearchSpace space, Rng random) {
    double[] moved = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double step =
          deviation * random.nextGaussian() / Math.pow(Math.abs(random.nextGaussian()), 1 / index);
      moved[j] = x[j] + scale * step * space.width(j);
    }
    return moved;
  }
}
