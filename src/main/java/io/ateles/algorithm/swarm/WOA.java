package io.ateles.algorithm.swarm;

import io.ateles.core.Rng;
import org.moeaframework.core.Problem;

/**
 * The whale optimization algorithm, in which an agent spirals about the best point, closes in on
 * it, or steps away from a random agent.
 *
 * <p>S. Mirjalili and A. Lewis (2016), "The whale optimization algorithm", Advances in Engineering
 * Software 95, 51-67, with the spiral constant 1. Integer variables follow Lemus-Romani et al.
 * (2023); see {@link DiscretizedSwarm}.
 *
 * <p>Differences from the paper: on real variables, moves are clipped to the bounds and points are
 * compared feasibility first.
 */
public final class WOA extends DiscretizedSwarm {
  public WOA(Problem problem) {
    super(problem, "WOA", Scheme.S2);
  }

  @Override
  double[] move(double[] x, double[][] swarm, double[][] best, double a, Rng draws) {
    if (draws.chance(0.5)) {
      double step = draws.nextDouble(-a, a);
      double[] prey = Math.abs(step) < 1 ? best[0] : swarm[draws.nextInt(swarm.length)];
      return about(prey, x, -step, draws.nextDouble(0, 2));
    }
    double turn = draws.nextDouble(-1, 1);
    return about(best[0], x, Math.exp(turn) * Math.cos(2 * Math.PI * turn), 1);
  }

  private static double[] about(double[] prey, double[] x, double step, double emphasis) {
    double[] next = new double[x.length];
    for (int d = 0; d < x.length; d++) {
      next[d] = prey[d] + step * Math.abs(emphasis * prey[d] - x[d]);
    }
    return next;
  }
}
