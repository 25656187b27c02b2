package io.ateles.algorithm.swarm;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import java.util.List;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * The arithmetic optimization algorithm, which divides, multiplies, subtracts from or adds to the
 * coordinates of the best point. It is the baseline of {@link IAOA}, and is drawn to the origin.
 *
 * <p>As stated in Algorithm 1 of M. Chen, Y. Zhou and Q. Luo (2022), "An Improved Arithmetic
 * Optimization Algorithm for Numerical Optimization Problems", Mathematics 10, 2152.
 *
 * <p>Differences from the paper:
 *
 * <ul>
 *   <li>Mu is 0.499, not 0.5; see {@link #setMu}.
 *   <li>The paper has no rule of acceptance. Each move is clipped to the bounds, evaluated at once
 *       and kept only if it is better, feasibility first.
 *   <li>The number of iterations follows from the budget.
 * </ul>
 */
public sealed class AOA extends AtelesAlgorithm permits IAOA {
  private static final int PAPER_ITERATIONS = 200;
  private static final double EPSILON = Math.ulp(1.0);

  /** A budget beyond this is none. */
  private static final long UNLIMITED = Long.MAX_VALUE / 2;

  private int populationSize = 50;
  private double moaMin = 0.2;
  private double moaMax = 0.9;
  private double alpha = 5;
  private double mu = 0.499;

  Point[] individuals = new Point[0];
  private int iteration;

  public AOA(Problem problem) {
    this(problem, "AOA");
  }

  AOA(Problem problem, String name) {
    super(problem, name, Capabilities.of(VariableKind.REAL, VariableKind.INTEGER));
  }

  @Override
  protected final void start() {
    individuals = initialPopulation(populationSize);
  }

  @Override
  protected final void iterate() {
    iteration++;
    move(elapsed());
  }

  /** One iteration, at the time t / T. */
  void move(double time) {
    double moa = moaMin + time * (moaMax - moaMin);
    double mop = mop(time, alpha);
    for (int i = 0; i < individuals.length; i++) {
      double[] x = best().x().clone();
      for (int j = 0; j < x.length; j++) {
        x[j] = operate(x[j], space.width(j) * mu + space.lower(j), moa, mop, random);
      }
      offer(i, evaluate(x));
    }
  }

  /** Eq. 10. */
  static double mop(double time, double alpha) {
    return 1 - Math.pow(time, 1 / alpha);
  }

  /** Eqs. 9 and 11, on one coordinate of the best point. */
  static double operate(double best, double scale, double moa, double mop, Rng random) {
    boolean explore = random.nextDouble() > moa;
    boolean first = random.chance(0.5);
    if (explore) {
      return first ? best / (mop + EPSILON) * scale : best * mop * scale;
    }
    return first ? best - mop * scale : best + mop * scale;
  }

  final void offer(int index, Point candidate) {
    if (candidate.beats(individuals[index])) {
      individuals[index] = candidate;
    }
  }

  /** The mean cost of an iteration. */
  double evaluationsPerIteration() {
    return populationSize;
  }

  /** The paper's t / T, where T iterations use up the budget. */
  private double elapsed() {
    if (remaining() > UNLIMITED) {
      return progress();
    }
    double budget = (double) evaluations() + remaining();
    double iterations = Math.ceil((budget - populationSize) / evaluationsPerIteration());
    return iteration / Math.max(iteration, iterations);
  }

  @Override
  protected final long horizon() {
    return populationSize + Math.round(PAPER_ITERATIONS * evaluationsPerIteration());
  }

  @Override
  protected final List<Point> population() {
    return List.of(individuals);
  }

  @Override
  protected final void exchange(State state) {
    individuals = state.points("individuals", individuals);
    iteration = state.integer("iteration", iteration);
  }

  @Override
  protected final void checkSettings() {
    if (moaMin > moaMax) {
      throw new IllegalArgumentException(
          "%s cannot take moaMin=%s with moaMax=%s: moaMin must not be the larger"
              .formatted(getName(), moaMin, moaMax));
    }
  }

  public final int getPopulationSize() {
    return populationSize;
  }

  /** The number of individuals: 50 by default, at least 2. The paper's integrals use 30. */
  @Property
  public final void setPopulationSize(int populationSize) {
    Validate.that("populationSize", populationSize).isGreaterThanOrEqualTo(2);
    this.populationSize = populationSize;
  }

  public final double getMoaMin() {
    return moaMin;
  }

  /** The chance to add or subtract at the start of the run, from 0 to 1: 0.2 by default. */
  @Property
  public final void setMoaMin(double moaMin) {
    Validate.that("moaMin", moaMin).isProbability();
    this.moaMin = moaMin;
  }

  public final double getMoaMax() {
    return moaMax;
  }

  /** That chance at the end of the run, from moaMin to 1: 0.9 by default. */
  @Property
  public final void setMoaMax(double moaMax) {
    Validate.that("moaMax", moaMax).isProbability();
    this.moaMax = moaMax;
  }

  public final double getAlpha() {
    return alpha;
  }

  /** How early the steps shrink, above 0: 5 by default. */
  @Property
  public final void setAlpha(double alpha) {
    Validate.that("alpha", alpha).isGreaterThan(0.0);
    this.alpha = alpha;
  }

  public final double getMu() {
    return mu;
  }

  /**
   * The place in each range, from 0 to 1, whose value scales the steps: 0.499 by default. The
   * paper's 0.5 makes that value zero on a range centred at zero, and the steps vanish.
   */
  @Property
  public final void setMu(double mu) {
    Validate.that("mu", mu).isProbability();
    this.mu = mu;
  }
}
