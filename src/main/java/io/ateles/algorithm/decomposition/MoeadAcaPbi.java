package io.ateles.algorithm.decomposition;

import io.ateles.core.Point;
import io.ateles.core.State;
import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * Our variant of {@link MoeadAca}: each subproblem seeks the point of the front that lies along its
 * weight vector, in normalized objectives.
 *
 * <p>Differences from the paper (Cobos et al. 2024):
 *
 * <ul>
 *   <li>A subproblem minimizes the penalty-based boundary intersection (Zhang and Li 2007) divided
 *       by the cosine of the angle to its weight. With many objectives most angles are wide, and
 *       the plain penalty then prefers a short point to a well-aimed one.
 *   <li>Objectives are divided by ranges that one scout per objective finds, so their units do not
 *       matter.
 *   <li>Half of the children come from simulated binary crossover, and each draws its own crossover
 *       rate and step.
 *   <li>A generation is evaluated as one batch.
 * </ul>
 */
public final class MoeadAcaPbi extends Decomposition {
  /** The most of the budget that the scouts' survey may take. */
  private static final double SURVEY_SHARE = 0.2;

  /** Children of scouts bring the far ends of the front into the population. */
  private static final double SCOUT_CHILD_SHARE = 0.05;

  private static final double LEAST_COSINE = 1e-6;

  private double theta = 5;
  private boolean normalize = true;

  private final Scouts scouts = new Scouts(space, random, this::evaluateAndLowerIdeal);
  private double[][] directions = {};
  private double[] ranges = {};

  public MoeadAcaPbi(Problem problem) {
    super(problem, "MOEAD-ACA-PBI");
  }

  @Override
  protected void start() {
    populate();
    aim();
    population().stream().filter(Point::feasible).forEach(this::lowerIdeal);
    scouts.start(members);
  }

  private void aim() {
    directions = new double[weights.length][];
    Arrays.setAll(
        directions, i -> MathArrays.scale(1 / MathArrays.safeNorm(weights[i]), weights[i]));
  }

  @Override
  protected void iterate() {
    if (scouts.isSurveying() && progress() < SURVEY_SHARE && remaining() > members.length) {
      scouts.survey(members.length, this::vary);
      return;
    }
    // A batch that the budget cut short would reach the result without passing selection.
    if (remaining() > 2L * (members.length + ideal.length)) {
      scouts.descend(members);
    }
    int children = (int) Math.min(members.length, remaining());
    int[] order = Arrays.copyOf(random.permutation(members.length), children);
    int[][] pools = new int[order.length][];
    double[][] trials = new double[order.length][];
    for (int i = 0; i < order.length; i++) {
      pools[i] = pool(order[i]);
      double[][] mates = mates(pools[i]);
      trials[i] =
          random.chance(SCOUT_CHILD_SHARE)
              ? vary(scouts.any(), mateOrScout(mates[0]), mateOrScout(mates[1]))
              : vary(members[order[i]].x(), mates[0], mates[1]);
    }
    Point[] evaluated = evaluateAndLowerIdeal(trials);
    measureRanges();
    for (int i = 0; i < order.length; i++) {
      offer(evaluated[i], pools[i]);
    }
  }

  private double[] mateOrScout(double[] mate) {
    return random.chance(0.5) ? mate : scouts.any();
  }

  /** The rate is log-uniform, from one variable to all: few suit some problems, many others. */
  private double[] vary(double[] base, double[] first, double[] second) {
    double rate = Math.pow(base.length, -random.nextDouble());
    return mutate(
        random.chance(0.5)
            ? Variations.simulatedBinary(base, first, Math.min(rate, 0.5), random)
            : Variations.differential(
                base, first, second, random.nextDouble(0.5, 1), rate, random));
  }

  private Point[] evaluateAndLowerIdeal(double[][] trials) {
    Point[] points = evaluateBatch(trials);
    for (Point point : points) {
      if (point.feasible()) {
        lowerIdeal(point);
      }
    }
    return points;
  }

  private void measureRanges() {
    ranges = new double[ideal.length];
    double[] nadir = scouts.nadir(members, weights);
    Arrays.setAll(ranges, k -> normalize ? nadir[k] - ideal[k] : 1);
    forgetScores();
  }

  @Override
  Scorer scorer(Point point) {
    double[] scaled = new double[ideal.length];
    for (int k = 0; k < scaled.length; k++) {
      // An objective without a range is constant so far, and says nothing about direction.
      scaled[k] = ranges[k] > 0 ? (point.objectives()[k] - ideal[k]) / ranges[k] : 0;
    }
    double length = Math.sqrt(dot(scaled, scaled));
    return (subproblem, limit) -> penalized(length, dot(scaled, directions[subproblem]), theta);
  }

  /** (d1 + theta d2) / cos, which is the length times (1 + theta tan). */
  static double penalized(double length, double along, double theta) {
    if (length == 0 || !Double.isFinite(length)) {
      return length == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    double cosine = Math.max(LEAST_COSINE, Math.min(1, along / length));
    return length * (1 + theta * Math.sqrt(1 - cosine * cosine) / cosine);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  @Override
  protected void exchange(State state) {
    super.exchange(state);
    scouts.exchange(state.section("scouts"));
    aim();
  }

  public double getTheta() {
    return theta;
  }

  /** The penalty for missing the weight's direction, 0 or more; 5 by default. */
  @Property
  public void setTheta(double theta) {
    Validate.that("theta", theta).isGreaterThanOrEqualTo(0.0);
    this.theta = theta;
  }

  public boolean isNormalize() {
    return normalize;
  }

  /** Whether objectives are divided by their ranges; true by default. False keeps their units. */
  @Property
  public void setNormalize(boolean normalize) {
    this.normalize = normalize;
  }
}
