package io.ateles.algorithm.swarm;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * The loop that {@link GWO}, {@link WOA} and {@link SCA} share; it is public only as their base.
 *
 * <p>A real variable moves by the method's standard rule. For an integer variable the rule moves a
 * hidden coordinate, which a transfer function turns into the chance that the variable changes: to
 * the best point's value, or else to a random one.
 *
 * <p>Algorithms 2 and 3 of J. Lemus-Romani, D. Ossandón, R. Sepúlveda, N. Carrasco-Astudillo, V.
 * Yepes and J. García (2023), "Optimizing Retaining Walls through Reinforcement Learning Approaches
 * and Metaheuristic Techniques", Mathematics 11, 2104.
 *
 * <p>Differences from the paper:
 *
 * <ul>
 *   <li>The transferred probability is compared with the draw, not the coordinate itself.
 *   <li>Both draws are made for each variable, not once for the whole swarm.
 *   <li>The hidden coordinates start in [-1, 1] and are kept apart from the integers.
 *   <li>The paper gives no rule for constraints and no learning updates. Points are compared
 *       feasibility first, and the updates are the textbook ones.
 *   <li>The number of iterations follows from the budget.
 * </ul>
 */
public abstract sealed class DiscretizedSwarm extends AtelesAlgorithm permits GWO, WOA, SCA {
  private static final long USUAL_ITERATIONS = 5000;

  /** Hidden coordinates have no bounds and could overflow; every function is flat by here. */
  private static final double MAX_HIDDEN = 1e6;

  private int populationSize = 40;
  private Scheme scheme;
  private double beta = 0.8;
  private double learningRate = 0.1;
  private double discount = 0.4;
  private double rewardWeight = 10;
  private int topActions = 2;

  private Point[] agents = new Point[0];
  private double[][] positions = new double[0][];
  private final Leaders leaders = new Leaders();
  private final TransferSelector selector = new TransferSelector();

  DiscretizedSwarm(Problem problem, String name, Scheme scheme) {
    super(problem, name, Capabilities.of(VariableKind.REAL, VariableKind.INTEGER));
    this.scheme = scheme;
  }

  /**
   * The method's rule: a new array with the next position of one agent.
   *
   * @param best the positions of the three best points so far
   * @param a falls from 2 to 0 over the run
   */
  abstract double[] move(double[] x, double[][] swarm, double[][] best, double a, Rng draws);

  @Override
  protected final void start() {
    agents = initialPopulation(populationSize);
    positions = new double[agents.length][];
    for (int i = 0; i < agents.length; i++) {
      positions[i] = agents[i].x().clone();
      for (int d = 0; d < space.size(); d++) {
        if (isDiscretized(d)) {
          positions[i][d] = random.nextDouble(-1, 1);
        }
      }
      leaders.offer(agents[i], positions[i]);
    }
    if (scheme.learns()) {
      selector.start(coordinates(), learningRule(), random);
    }
  }

  @Override
  protected final void iterate() {
    double a = 2 * (1 - progress());
    double[][] best = leaders.positions();
    double[][] moved = new double[agents.length][];
    double[][] candidates = new double[agents.length][];
    for (int i = 0; i < agents.length; i++) {
      moved[i] = confine(move(positions[i], positions, best, a, random));
      candidates[i] = scheme == Scheme.ROUND ? moved[i] : discretize(moved[i], agents[i].x());
    }
    Point before = leaders.best();
    agents = evaluateBatch(candidates);
    positions = moved;
    for (int i = 0; i < agents.length; i++) {
      leaders.offer(agents[i], positions[i]);
    }
    if (scheme.learns()) {
      Point after = leaders.best();
      double reward = scheme.reward(after.beats(before), after.objective(), rewardWeight);
      selector.learn(reward, coordinates(), learningRule(), random);
    }
  }

  private double[] confine(double[] position) {
    for (int d = 0; d < position.length; d++) {
      position[d] =
          isDiscretized(d)
              ? Math.max(-MAX_HIDDEN, Math.min(MAX_HIDDEN, position[d]))
              : space.clamp(d, position[d]);
    }
    return position;
  }

  /** Algorithm 3, for one agent. */
  private double[] discretize(double[] position, double[] current) {
    Transfer transfer = scheme.learns() ? selector.current() : scheme.transfer();
    double[] best = leaders.best().x();
    double[] x = position.clone();
    for (int d = 0; d < x.length; d++) {
      if (!isDiscretized(d)) {
        continue;
      }
      if (random.chance(transfer.probability(position[d]))) {
        x[d] = random.chance(beta) ? best[d] : space.random(d, random);
      } else {
        x[d] = current[d];
      }
    }
    return x;
  }

  private boolean isDiscretized(int variable) {
    return scheme != Scheme.ROUND && space.isWhole(variable);
  }

  private double[][] coordinates() {
    return Arrays.stream(agents).map(Point::x).toArray(double[][]::new);
  }

  private TransferSelector.Rule learningRule() {
    return new TransferSelector.Rule(scheme.isSarsa(), learningRate, discount, topActions);
  }

  @Override
  protected final long horizon() {
    return USUAL_ITERATIONS * populationSize;
  }

  @Override
  protected final List<Point> population() {
    return List.of(agents);
  }

  @Override
  protected final void exchange(State state) {
    agents = state.points("agents", agents);
    positions = state.reals("positions", positions);
    leaders.exchange(state.section("leaders"));
    selector.exchange(state.section("selector"));
  }

  public final int getPopulationSize() {
    return populationSize;
  }

  /** The number of agents: 40 by default, at least 3. */
  @Property
  public final void setPopulationSize(int populationSize) {
    Validate.that("populationSize", populationSize).isGreaterThanOrEqualTo(3);
    this.populationSize = populationSize;
  }

  public final Scheme getScheme() {
    return scheme;
  }

  /** How integer variables change: S2 by default. Real variables ignore it. */
  @Property
  public final void setScheme(Scheme scheme) {
    this.scheme = scheme;
  }

  public final double getBeta() {
    return beta;
  }

  /**
   * The chance, from 0 to 1, that a changing integer takes the best point's value and not a random
   * one: 0.8 by default.
   */
  @Property
  public final void setBeta(double beta) {
    Validate.that("beta", beta).isProbability();
    this.beta = beta;
  }

  public final double getLearningRate() {
    return learningRate;
  }

  /** The learning schemes' alpha, from 0 to 1: 0.1 by default. */
  @Property
  public final void setLearningRate(double learningRate) {
    Validate.that("learningRate", learningRate).isProbability();
    this.learningRate = learningRate;
  }

  public final double getDiscount() {
    return discount;
  }

  /** The learning schemes' gamma, from 0 to 1: 0.4 by default. */
  @Property
  public final void setDiscount(double discount) {
    Validate.that("discount", discount).isProbability();
    this.discount = discount;
  }

  public final double getRewardWeight() {
    return rewardWeight;
  }

  /** The W of rewards 3 and 5, above 0: 10 by default. */
  @Property
  public final void setRewardWeight(double rewardWeight) {
    Validate.that("rewardWeight", rewardWeight).isGreaterThan(0.0);
    this.rewardWeight = rewardWeight;
  }

  public final int getTopActions() {
    return topActions;
  }

  /**
   * Among how many of the best-valued transfer functions a learner draws, from 1 to 8: 2 by
   * default.
   */
  @Property
  public final void setTopActions(int topActions) {
    Validate.that("topActions", topActions).isBetween(1, Transfer.values().length);
    this.topActions = topActions;
  }
}
