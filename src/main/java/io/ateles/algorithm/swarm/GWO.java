package io.ateles.algorithm.swarm;

import io.ateles.core.Rng;
import org.moeaframework.core.Problem;

/**
 * The grey wolf optimizer, which moves each agent to the mean of three steps, one about each of the
 * three best points.
 *
 * <p>S. Mirjalili, S. M. Mirjalili and A. Lewis (2014), "Grey wolf optimizer", Advances in
 * Engineering Software 69, 46-61. Integer variables follow Lemus-Romani et al. (2023); see {@link
 * DiscretizedSwarm}.
 *
 * <p>Differences from the paper: on real variables, moves are clipped to the bounds and points are
 * compared feasibility first.
 */
public final class GWO extends DiscretizedSwarm {
  public GWO(Problem problem) {
    super(problem, "GWO", Scheme.S2);
  }

  /** The form named after its scheme, such as GWO-QL1. */
  public GWO(Problem problem, Scheme scheme) {
    super(problem, "GWO-" + scheme, scheme);
  }

  @Override
  double[] move(double[] x, double[][] swarm, double[][] best, double a, Rng draws) {
    double[] next = new double[x.length];
    for (int d = 0; d < x.length; d++) {
      for (double[] leader : best) {
        double step = draws.nextDouble(-a, a);
        double distance = Math.abs(draws.nextDouble(0, 2) * leader[d] - x[d]);
        next[d] += (leader[d] - step * distance) / best.length;
      }
    }
    return next;
  }
}
