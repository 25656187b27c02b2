package io.ateles.algorithm.de;

import io.ateles.algorithm.de.OperatorRoulette.Operator;
import io.ateles.core.Moves;
import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.State;
import io.ateles.core.constraint.ConstrainedAlgorithm;
import io.ateles.core.constraint.ConstraintHandler;
import io.ateles.core.constraint.ConstraintHandling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * AMODE, for one objective over real and integer variables: Algorithm 1 of Z. Feng, X. Feng, L. Hao
 * and J. Chen, "An adaptive multi-operator differential evolution algorithm for multi-item
 * constrained stochastic inventory optimization" (2026).
 *
 * <p>Differences from the paper: a generation's trials are all made before any replaces its parent,
 * so that they can be evaluated in parallel. The result is the best feasible point evaluated, since
 * the minimum of the quadratic penalty lies just outside a binding constraint. The memory is left
 * alone when no trial is strictly better. The paper gives no epsilon for Eq. 3.10; ours is 1.
 */
public final class AMODE extends ConstrainedAlgorithm {
  private static final double FIXED_SCALE = 0.5;
  private static final double FIXED_RATE = 0.9;
  private static final double LEAST_PARAMETER = 0.01;

  private int populationSize = 40;
  private int memorySize = 10;
  private int stagnationLimit = 20;
  private double operatorFloor = 1;
  private double levyShare = 0.2;
  private double levyScale = 0.01;
  private double levyIndex = 1.5;
  private boolean opposition = true;
  private boolean multiOperator = true;
  private boolean adaptation = true;
  private boolean levyFlight = true;

  private final OperatorRoulette roulette = new OperatorRoulette();
  private SuccessMemory memory = new SuccessMemory(0, 0, 0);
  private Point[] population = {};

  /** The best point so far in the handler's eyes, kept apart because a flight may move it. */
  private @Nullable Point champion;

  private int stagnation;

  public AMODE(Problem problem) {
    super(problem, "AMODE", ConstraintHandling.STATIC);
    setPenaltyExponent(2);
  }

  @Override
  protected void start() {
    Point[] points = firstGeneration(populationSize);
    if (opposition) {
      double[][] opposites = new double[points.length][space.size()];
      for (int i = 0; i < points.length; i++) {
        double[] x = points[i].x();
        Arrays.setAll(opposites[i], j -> Moves.opposite(space, j, x[j]));
      }
      points =
          handler()
              .fittest(ArrayUtils.addAll(points, challenge(points, opposites)), populationSize);
    }
    population = points;
    champion = handler().best(population);
    memory = new SuccessMemory(memorySize, 0.5, 0.5);
  }

  @Override
  protected void iterate() {
    int size = population.length;
    double[] best = handler().best(population).x();
    Operator[] operators = new Operator[size];
    double[] scales = new double[size];
    double[] rates = new double[size];
    double[][] trials = new double[size][];
    for (int i = 0; i < size; i++) {
      operators[i] = multiOperator ? roulette.spin(random) : Operator.RAND;
      int slot = random.nextInt(memory.size());
      scales[i] = adaptation ? drawAbout(memory.scale(slot)) : FIXED_SCALE;
      rates[i] = adaptation ? drawAbout(memory.rate(slot)) : FIXED_RATE;
      trials[i] =
          mutant(operators[i], i, best, scales[i]).cross(population[i].x(), rates[i], random);
    }
    select(challenge(population, trials), operators, scales, rates);
    if (levyFlight && hasStagnated()) {
      scatter();
    }
  }

  /** Eq. 3.11. */
  private double drawAbout(double mean) {
    return Math.max(
        LEAST_PARAMETER, Math.min(1, mean + SuccessMemory.SPREAD * random.nextGaussian()));
  }

  private Mutant mutant(Operator operator, int i, double[] best, double scale) {
    int[] others = Moves.threeOthers(population.length, i, random);
    double[] plus = population[others[0]].x();
    double[] minus = population[others[1]].x();
    return switch (operator) {
      case RAND -> Mutant.around(population[others[2]].x(), scale, plus, minus);
      case BEST -> Mutant.around(best, scale, plus, minus);
      case CURRENT_TO_BEST -> new Mutant(population[i].x(), scale, best, scale, plus, minus);
    };
  }

  private void select(Point[] trials, Operator[] operators, double[] scales, double[] rates) {
    ConstraintHandler handler = handler();
    List<Operator> successes = new ArrayList<>(trials.length);
    memory.forgetSuccesses();
    for (int i = 0; i < trials.length; i++) {
      if (!handler.prefers(population[i], trials[i])) {
        memory.record(scales[i], rates[i], handler.gain(trials[i], population[i]));
        successes.add(operators[i]);
        population[i] = trials[i];
      }
    }
    learn(memory, random);
    roulette.update(successes, operatorFloor);
  }

  /** Eq. 3.12. */
  static void learn(SuccessMemory memory, Rng random) {
    if (memory.hasSuccesses()) {
      memory.store(random.nextInt(memory.size()), memory.lehmerScale(), memory.meanRate());
    }
  }

  private boolean hasStagnated() {
    Point best = handler().best(population);
    if (champion == null || handler().prefers(best, champion)) {
      champion = best;
      stagnation = 0;
    } else {
      stagnation++;
    }
    return stagnation >= stagnationLimit;
  }

  /** The moved points stay, better or not. */
  private void scatter() {
    LevyFlight flight = new LevyFlight(levyIndex);
    int[] order = random.permutation(population.length);
    double[][] moved = new double[(int) Math.round(levyShare * population.length)][];
    Arrays.setAll(moved, k -> flight.from(population[order[k]].x(), levyScale, space, random));
    Point[] points = evaluateBatch(moved);
    for (int k = 0; k < points.length; k++) {
      population[order[k]] = points[k];
    }
    stagnation = 0;
  }

  @Override
  protected List<Point> population() {
    return List.of(population);
  }

  @Override
  protected void exchange(State state) {
    super.exchange(state);
    population = state.points("population", population);
    champion = state.optionalPoint("champion", champion);
    stagnation = state.integer("stagnation", stagnation);
    memory.exchange(state);
    roulette.exchange(state);
  }

  public int getPopulationSize() {
    return populationSize;
  }

  /** The number of points. Default 40; 4 or more. */
  @Property
  public void setPopulationSize(int populationSize) {
    Validate.that("populationSize", populationSize).isBetween(4, MAX_POPULATION);
    this.populationSize = populationSize;
  }

  public int getMemorySize() {
    return memorySize;
  }

  /** The slots of the success history. Default 10; 1 or more. */
  @Property
  public void setMemorySize(int memorySize) {
    Validate.that("memorySize", memorySize).isBetween(1, MAX_POPULATION);
    this.memorySize = memorySize;
  }

  public int getStagnationLimit() {
    return stagnationLimit;
  }

  /** The generations without a new best point before a Levy flight. Default 20; 1 or more. */
  @Property
  public void setStagnationLimit(int stagnationLimit) {
    Validate.that("stagnationLimit", stagnationLimit).isGreaterThanOrEqualTo(1);
    this.stagnationLimit = stagnationLimit;
  }

  public double getOperatorFloor() {
    return operatorFloor;
  }

  /** The successes credited to every mutation in each generation. Default 1; above 0. */
  @Property
  public void setOperatorFloor(double operatorFloor) {
    Validate.that("operatorFloor", operatorFloor).isGreaterThan(0);
    this.operatorFloor = operatorFloor;
  }

  public double getLevyShare() {
    return levyShare;
  }

  /** The share of the population that a flight moves. Default 0.2; 0 to 1. */
  @Property
  public void setLevyShare(double levyShare) {
    Validate.that("levyShare", levyShare).isProbability();
    this.levyShare = levyShare;
  }

  public double getLevyScale() {
    return levyScale;
  }

  /** A flight's step, as a share of each variable's range. Default 0.01; 0 to 1. */
  @Property
  public void setLevyScale(double levyScale) {
    Validate.that("levyScale", levyScale).isProbability();
    this.levyScale = levyScale;
  }

  public double getLevyIndex() {
    return levyIndex;
  }

  /** The flight's stability index; lower gives more long jumps. Default 1.5; 0.3 to 1.99. */
  @Property
  public void setLevyIndex(double levyIndex) {
    Validate.that("levyIndex", levyIndex).isBetween(0.3, 1.99);
    this.levyIndex = levyIndex;
  }

  public boolean isOpposition() {
    return opposition;
  }

  /** Whether the first points compete with their opposites. Default true. */
  @Property
  public void setOpposition(boolean opposition) {
    this.opposition = opposition;
  }

  public boolean isMultiOperator() {
    return multiOperator;
  }

  /** Whether three mutations compete; otherwise all trials use rand/1. Default true. */
  @Property
  public void setMultiOperator(boolean multiOperator) {
    this.multiOperator = multiOperator;
  }

  public boolean isAdaptation() {
    return adaptation;
  }

  /** Whether F and CR follow the success history; otherwise they are 0.5 and 0.9. Default true. */
  @Property
  public void setAdaptation(boolean adaptation) {
    this.adaptation = adaptation;
  }

  public boolean isLevyFlight() {
    return levyFlight;
  }

  /** Whether stagnation sets off a Levy flight. Default true. */
  @Property
  public void setLevyFlight(boolean levyFlight) {
    this.levyFlight = levyFlight;
  }
}
