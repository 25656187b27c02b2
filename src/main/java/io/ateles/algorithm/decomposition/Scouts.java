package io.ateles.algorithm.decomposition;

import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;
import io.ateles.core.State;
import java.util.Arrays;
import java.util.function.Function;

/**
 * One point per objective that seeks the end of the front where that objective is worst.
 *
 * <p>The population's own ranges cannot serve: the weights of an array lie far from the axes, so a
 * range that starts too small never grows. Scouts first <em>survey</em>, maximizing their
 * objectives, and then <em>descend</em> to the front by steps that worsen no objective. They ignore
 * constraints, which would hold them back from the ends.
 */
final class Scouts {
  /** Makes a child of a base and two mates. */
  interface Variation {
    double[] vary(double[] base, double[] first, double[] second);
  }

  private static final double JUMP_SHARE = 0.2;
  private static final int TOURNAMENT = 3;

  // The survey ends when every range's recent relative growth has decayed to this.
  private static final double SETTLED = 0.05;
  private static final double DECAY = 0.8;

  /** Evaluations that the descent may use, per child of the population. */
  private static final double DESCENT_SHARE = 0.1;

  private static final int TRIALS_TO_TRUST = 3;
  private static final int TRADES_OFF = -1;

  private final SearchSpace space;
  private final Rng random;
  private final Function<double[][], Point[]> evaluation;
  private Point[] points = {};
  private double[] lowest = {};
  private double[] growth = {};
  private double credit;
  private int nextVariable;

  /** By variable: how often changing it alone moved all objectives one way, or TRADES_OFF. */
  private int[] agreements = {};

  Scouts(SearchSpace space, Rng random, Function<double[][], Point[]> evaluation) {
    this.space = space;
    this.random = random;
    this.evaluation = evaluation;
  }

  void start(Point[] population) {
    int objectives = population[0].objectives().length;
    points = new Point[objectives];
    Arrays.fill(points, population[0]);
    lowest = population[0].objectives().clone();
    growth = new double[objectives];
    agreements = new int[space.size()];
    promote(population);
    Arrays.fill(growth, 1);
  }

  double[] any() {
    return points[random.nextInt(points.length)].x();
  }

  boolean isSurveying() {
    return Arrays.stream(growth).anyMatch(recent -> recent > SETTLED);
  }

  /** Breeds mostly from the scouts that still gain. Some children jump to a variable's bound. */
  void survey(int children, Variation variation) {
    double[][] trials = new double[children][];
    for (int i = 0; i < children; i++) {
      int parent = random.nextInt(points.length);
      for (int round = 1; round < TOURNAMENT; round++) {
        int rival = random.nextInt(points.length);
        parent = growth[rival] > growth[parent] ? rival : parent;
      }
      if (random.chance(JUMP_SHARE)) {
        int variable = random.nextInt(space.size());
        trials[i] = points[parent].x().clone();
        trials[i][variable] = random.chance(0.5) ? space.lower(variable) : space.upper(variable);
      } else {
        trials[i] = variation.vary(points[parent].x(), any(), any());
      }
    }
    promote(evaluation.apply(trials));
  }

  private void promote(Point[] candidates) {
    for (int k = 0; k < points.length; k++) {
      growth[k] *= DECAY;
      for (Point candidate : candidates) {
        double value = candidate.objectives()[k];
        double held = points[k].objectives()[k];
        lowest[k] = Math.min(lowest[k], value);
        if (!candidate.failed() && (points[k].failed() || value > held)) {
          growth[k] += points[k].failed() ? 1 : (value - held) / (value - lowest[k]);
          points[k] = candidate;
        }
      }
    }
  }

  /**
   * Ends the survey, and spends one generation's allowance. Each scout tries one variable of a
   * member of the population, which shows whether that variable trades objectives off; then all the
   * variables that never did. One donor serves all scouts, so that their ranges shrink alike.
   */
  void descend(Point[] population) {
    Arrays.fill(growth, 0);
    credit += DESCENT_SHARE * population.length;
    for (; credit >= 2 * points.length; credit -= 2 * points.length) {
      double[] donor = population[random.nextInt(population.length)].x();
      trySingleVariables(donor);
      tryTrustedVariables(donor);
    }
  }

  private void trySingleVariables(double[] donor) {
    double[][] trials = new double[points.length][];
    int[] variables = new int[points.length];
    // A random rotation lets every scout meet every variable.
    int rotation = random.nextInt(points.length);
    for (int k = 0; k < points.length; k++) {
      variables[k] = (nextVariable + (k + rotation) % points.length) % donor.length;
      trials[k] = points[k].x().clone();
      trials[k][variables[k]] = donor[variables[k]];
    }
    Point[] results = evaluation.apply(trials);
    nextVariable = (nextVariable + points.length) % donor.length;
    for (int k = 0; k < points.length; k++) {
      boolean better = noWorse(results[k], points[k]);
      boolean worse = noWorse(points[k], results[k]);
      if (!better && !worse) {
        agreements[variables[k]] = TRADES_OFF;
      } else if (better != worse && agreements[variables[k]] != TRADES_OFF) {
        agreements[variables[k]]++;
      }
      points[k] = better ? results[k] : points[k];
    }
  }

  private void tryTrustedVariables(double[] donor) {
    if (Arrays.stream(agreements).allMatch(count -> count < TRIALS_TO_TRUST)) {
      return;
    }
    double[][] trials = new double[points.length][donor.length];
    for (int k = 0; k < points.length; k++) {
      double[] own = points[k].x();
      Arrays.setAll(trials[k], j -> agreements[j] >= TRIALS_TO_TRUST ? donor[j] : own[j]);
    }
    Point[] results = evaluation.apply(trials);
    Arrays.setAll(points, k -> noWorse(results[k], points[k]) ? results[k] : points[k]);
  }

  /**
   * Each objective's worst value among its scout and the feasible non-dominated members. An
   * infeasible scout does not count where a subproblem on that objective's axis knows better.
   */
  double[] nadir(Point[] population, double[][] weights) {
    double[] nadir = new double[points.length];
    for (int k = 0; k < nadir.length; k++) {
      boolean counts = points[k].feasible() || !(points[k].failed() || hasAxis(weights, k));
      nadir[k] = counts ? points[k].objectives()[k] : Double.NEGATIVE_INFINITY;
    }
    for (Point member : population) {
      double[] objectives = member.objectives();
      if (member.feasible() && !noWorse(objectives, nadir) && !dominated(member, population)) {
        Arrays.setAll(nadir, k -> Math.max(nadir[k], objectives[k]));
      }
    }
    return nadir;
  }

  private static boolean hasAxis(double[][] weights, int objective) {
    return Arrays.stream(weights).anyMatch(weight -> weight[objective] == 1);
  }

  private static boolean dominated(Point point, Point[] population) {
    return Arrays.stream(population)
        .anyMatch(other -> other.feasible() && noWorse(other, point) && !noWorse(point, other));
  }

  private static boolean noWorse(Point point, Point other) {
    return noWorse(point.objectives(), other.objectives());
  }

  private static boolean noWorse(double[] objectives, double[] others) {
    for (int k = 0; k < objectives.length; k++) {
      if (objectives[k] > others[k]) {
        return false;
      }
    }
    return true;
  }

  void exchange(State state) {
    points = state.points("points", points);
    lowest = state.reals("lowest", lowest);
    growth = state.reals("growth", growth);
    credit = state.real("credit", credit);
    nextVariable = state.integer("nextVariable", nextVariable);
    agreements = state.integers("agreements", agreements);
  }
}
