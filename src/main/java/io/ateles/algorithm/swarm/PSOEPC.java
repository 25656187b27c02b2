package io.ateles.algorithm.swarm;

import io.ateles.core.Moves;
import io.ateles.core.Point;
import io.ateles.core.State;
import io.ateles.core.constraint.ConstrainedAlgorithm;
import io.ateles.core.constraint.ConstraintHandler;
import io.ateles.core.constraint.ConstraintHandling;
import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * PSOEPC, for one objective over real and integer variables: Section 4.4 of T. Takahama and S.
 * Sakai, "Constrained optimization by improved particle swarm optimization with the equivalent
 * penalty coefficient method". The defaults are its best variant, PSOEPCm on a ring.
 *
 * <p>Differences from the paper: its last step returns to the one that resets the personal bests;
 * we keep them. The coefficient stays as it is when no pair trades objective against violation. The
 * best neighbour is chosen afresh under each coefficient, and the result is the best feasible point
 * evaluated.
 */
public final class PSOEPC extends ConstrainedAlgorithm {
  /** Whose personal bests an agent sees. */
  public enum Topology {
    /** Its own and those of the agents on either side. */
    RING,
    /** All of them. */
    GBEST
  }

  private int populationSize = 50;
  private Topology topology = Topology.RING;
  private double inertia = 0.729;
  private double cognitiveWeight = 1.49445;
  private double socialWeight = 1.49445;
  private double mutationRate = 0.25;
  private double minScale = 0.4;
  private double maxScale = 0.9;

  private double[][] positions = {};
  private double[][] velocities = {};
  private Point[] personalBests = {};

  public PSOEPC(Problem problem) {
    super(problem, "PSOEPC", ConstraintHandling.EPC);
  }

  @Override
  protected void checkSettings() {
    Validate.that("minScale", minScale).isLessThanOrEqualTo("maxScale", maxScale);
  }

  @Override
  protected void start() {
    personalBests = firstGeneration(populationSize);
    positions =
        Arrays.stream(personalBests).map(point -> point.x().clone()).toArray(double[][]::new);
    velocities = new double[populationSize][space.size()];
    for (double[] velocity : velocities) {
      Arrays.setAll(velocity, j -> random.nextDouble(-maxSpeed(j), maxSpeed(j)));
    }
  }

  @Override
  protected void iterate() {
    ConstraintHandler handler = handler();
    Point swarmBest = topology == Topology.GBEST ? handler.best(personalBests) : null;
    for (int i = 0; i < positions.length; i++) {
      if (random.chance(mutationRate)) {
        mutate(i);
      } else {
        fly(i, (swarmBest != null ? swarmBest : ringBest(i)).x());
      }
    }
    Point[] visited = challenge(personalBests, positions);
    for (int i = 0; i < visited.length; i++) {
      if (handler.prefers(visited[i], personalBests[i])) {
        personalBests[i] = visited[i];
      }
    }
  }

  private Point ringBest(int i) {
    Point before = personalBests[i == 0 ? personalBests.length - 1 : i - 1];
    Point after = personalBests[i == personalBests.length - 1 ? 0 : i + 1];
    Point neighbour = handler().prefers(after, before) ? after : before;
    return handler().prefers(neighbour, personalBests[i]) ? neighbour : personalBests[i];
  }

  /** Eqs. 16, 17, 34 and 35. */
  private void fly(int i, double[] guide) {
    double[] x = positions[i];
    double[] velocity = velocities[i];
    double[] own = personalBests[i].x();
    for (int j = 0; j < x.length; j++) {
      double speed =
          inertia * velocity[j]
              + cognitiveWeight * random.nextDouble() * (own[j] - x[j])
              + socialWeight * random.nextDouble() * (guide[j] - x[j]);
      if (!(Math.abs(speed) <= maxSpeed(j))) {
        speed = Math.copySign(maxSpeed(j), speed);
      }
      double target = x[j] + speed;
      x[j] = Moves.halfwayBack(space, j, target, x[j]);
      velocity[j] = x[j] == target ? speed : -speed / 2;
    }
  }

  /** Eqs. 33 and 34. The agent keeps its velocity. */
  private void mutate(int i) {
    int[] others = Moves.threeOthers(positions.length, i, random);
    double[] base = personalBests[others[0]].x();
    double[] plus = personalBests[others[1]].x();
    double[] minus = personalBests[others[2]].x();
    double scale = random.nextDouble(minScale, maxScale);
    double[] x = positions[i];
    for (int j = 0; j < x.length; j++) {
      x[j] = Moves.halfwayBack(space, j, base[j] + scale * (plus[j] - minus[j]), x[j]);
    }
  }

  private double maxSpeed(int j) {
    return space.width(j) * 0.5;
  }

  @Override
  protected List<Point> population() {
    return List.of(personalBests);
  }

  @Override
  protected void exchange(State state) {
    super.exchange(state);
    positions = state.reals("positions", positions);
    velocities = state.reals("velocities", velocities);
    personalBests = state.points("personalBests", personalBests);
  }

  public int getPopulationSize() {
    return populationSize;
  }

  /** The number of agents. Default 50; 4 or more. */
  @Property
  public void setPopulationSize(int populationSize) {
    Validate.that("populationSize", populationSize).isBetween(4, MAX_POPULATION);
    this.populationSize = populationSize;
  }

  public Topology getTopology() {
    return topology;
  }

  /** Whose personal bests guide an agent. Default ring. */
  @Property
  public void setTopology(Topology topology) {
    this.topology = topology;
  }

  public double getInertia() {
    return inertia;
  }

  /** The share of its velocity that an agent keeps. Default 0.729; 0 to 1. */
  @Property
  public void setInertia(double inertia) {
    Validate.that("inertia", inertia).isProbability();
    this.inertia = inertia;
  }

  public double getCognitiveWeight() {
    return cognitiveWeight;
  }

  /** The pull toward an agent's own best position. Default 1.49445; 0 to 4. */
  @Property
  public void setCognitiveWeight(double cognitiveWeight) {
    Validate.that("cognitiveWeight", cognitiveWeight).isBetween(0, 4);
    this.cognitiveWeight = cognitiveWeight;
  }

  public double getSocialWeight() {
    return socialWeight;
  }

  /** The pull toward the best position among its neighbours. Default 1.49445; 0 to 4. */
  @Property
  public void setSocialWeight(double socialWeight) {
    Validate.that("socialWeight", socialWeight).isBetween(0, 4);
    this.socialWeight = socialWeight;
  }

  public double getMutationRate() {
    return mutationRate;
  }

  /**
   * The chance that an agent is placed by a rand/1 mutation instead of flying. Default 0.25; 0 to
   * 1.
   */
  @Property
  public void setMutationRate(double mutationRate) {
    Validate.that("mutationRate", mutationRate).isProbability();
    this.mutationRate = mutationRate;
  }

  public double getMinScale() {
    return minScale;
  }

  /** The mutation's least scale factor. Default 0.4; 0 to the greatest. */
  @Property
  public void setMinScale(double minScale) {
    Validate.that("minScale", minScale).isBetween(0, 2);
    this.minScale = minScale;
  }

  public double getMaxScale() {
    return maxScale;
  }

  /** The mutation's greatest scale factor. Default 0.9; from the least to 2. */
  @Property
  public void setMaxScale(double maxScale) {
    Validate.that("maxScale", maxScale).isBetween(0, 2);
    this.maxScale = maxScale;
  }
}
