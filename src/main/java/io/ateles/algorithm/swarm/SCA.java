package io.ateles.algorithm.swarm;

import io.ateles.core.Rng;
import org.moeaframework.core.Problem;

/**
 * The sine cosine algorithm, which shifts each coordinate by a wave whose height is its distance
 * from the best point.
 *
 * <p>S. Mirjalili (2016), "SCA: A sine cosine algorithm for solving optimization problems",
 * Knowledge-Based Systems 96, 120-133. Integer variables follow Lemus-Romani et al. (2023); see
 * {@link DiscretizedSwarm}.
 *
 * <p>Differences from the paper: on real variables, moves are clipped to the bounds and points are
 * compared feasibility first.
 */
public final class SCA extends DiscretizedSwarm {
  public SCA(Problem problem) {
    super(problem, "SCA", Scheme.S2);
  }

  @Override
  double[] move(double[] x, double[][] swarm, double[][] best, double a, Rng draws) {
    double[] next = new double[x.length];
    for (int d = 0; d < x.length; d++) {
      double angle = draws.nextDouble(0, 2 * Math.PI);
      double distance = Math.abs(draws.nextDouble(0, 2) * best[0][d] - x[d]);
      next[d] = x[d] + a * (draws.chance(0.5) ? Math.sin(angle) : Math.cos(angle)) * distance;
    }
    return next;
  }
}
