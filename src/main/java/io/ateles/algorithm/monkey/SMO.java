package io.ateles.algorithm.monkey;

import io.ateles.core.Point;
import io.ateles.core.State;
import io.ateles.core.constraint.ConstrainedAlgorithm;
import io.ateles.core.constraint.ConstraintHandling;
import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * Spider monkey optimization, for one objective over real and integer variables: J. C. Bansal, H.
 * Sharma, S. S. Jadon and M. Clerc, "Spider monkey optimization algorithm for numerical
 * optimization", Memetic Computing 6 (2014). The defaults and the rule for constraints are those of
 * Liao et al. (2023). Subclassing is not supported.
 *
 * <p>Differences from the paper: the moves of a phase are evaluated as a batch before any is taken,
 * and a move that changes nothing is not evaluated. The perturbation rate grows with the share of
 * the budget spent, not of the generations. Under constraints, fitness is by rank.
 */
public class SMO extends ConstrainedAlgorithm {
  private static final long PAPER_GENERATIONS = 20_000;

  final Troop troop = new Troop();

  private int populationSize = 50;
  private int maxGroups = 5;
  private int globalLeaderLimit = 50;
  private int localLeaderLimit = 1500;
  private double firstPerturbationRate = 0.1;
  private double lastPerturbationRate = 0.4;

  public SMO(Problem problem) {
    this(problem, "SMO");
  }

  SMO(Problem problem, String name) {
    super(problem, name, ConstraintHandling.COUNT_FIRST);
  }

  @Override
  protected void checkSettings() {
    if (populationSize < 2 * maxGroups) {
      throw unsuitable(
          "each of maxGroups=%s groups needs two monkeys, and populationSize is %s; raise it to %s or lower maxGroups"
              .formatted(maxGroups, populationSize, 2 * maxGroups));
    }
  }

  @Override
  protected void start() {
    troop.gather(firstTroop(), handler());
  }

  Point[] firstTroop() {
    return firstGeneration(populationSize);
  }

  @Override
  protected final void iterate() {
    double perturbation =
        firstPerturbationRate + (lastPerturbationRate - firstPerturbationRate) * progress();
    localLeaderPhase(perturbation);
    globalLeaderPhase();
    extraPhases();
    electLeaders();
    for (int group = 0; group < troop.groups(); group++) {
      if (troop.takeLocalStall(group, localLeaderLimit)) {
        redraw(group, perturbation);
      }
    }
    troop.splitIfStalled(globalLeaderLimit, maxGroups, handler());
  }

  /** The handler learns from this phase alone, the only one in which every monkey moves. */
  private void localLeaderPhase(double perturbation) {
    Proposals proposals = new Proposals(troop);
    for (int i = 0; i < troop.size(); i++) {
      proposeLocal(i, troop.localLeader(troop.groupOf(i)).x(), perturbation, proposals);
    }
    proposals.settle(challenge(proposals.incumbents(), proposals.positions()), handler());
  }

  void proposeLocal(int monkey, double[] leader, double perturbation, Proposals proposals) {
    double[] x = troop.member(monkey).x().clone();
    double[] companion = troop.companion(monkey, random);
    for (int j = 0; j < x.length; j++) {
      x[j] = random.chance(perturbation) ? unmoved(j, x[j]) : follow(x[j], leader[j], companion[j]);
    }
    proposals.add(monkey, x);
  }

  /** What becomes of a coordinate that does not follow the local leader. */
  double unmoved(int j, double value) {
    return value;
  }

  /** Eqs. 3 and 7 of Liao et al. */
  private double follow(double own, double leader, double companion) {
    return own
        + random.nextDouble() * (leader - own)
        + random.nextDouble(-1, 1) * (companion - own);
  }

  /** Sweeps the troop until each group has had as many moves as it has monkeys. */
  private void globalLeaderPhase() {
    double[] chances = troop.moveChances(problem.getNumberOfConstraints() > 0, handler());
    int[] owed = new int[troop.groups()];
    Arrays.setAll(owed, group -> troop.firstOf(group + 1) - troop.firstOf(group));
    for (int left = troop.size(); left > 0; ) {
      Proposals proposals = new Proposals(troop);
      for (int i = 0; i < troop.size(); i++) {
        int group = troop.groupOf(i);
        if (owed[group] > 0 && random.chance(chances[i])) {
          owed[group]--;
          left--;
          proposeGlobal(i, troop.globalLeader().x(), proposals);
        }
      }
      settle(proposals);
    }
  }

  void proposeGlobal(int monkey, double[] leader, Proposals proposals) {
    double[] x = troop.member(monkey).x().clone();
    int j = random.nextInt(x.length);
    x[j] = follow(x[j], leader[j], troop.companion(monkey, random)[j]);
    proposals.add(monkey, x);
  }

  /** What a variant does between the leader phases and the elections. */
  void extraPhases() {}

  void electLeaders() {
    troop.electLeaders(handler());
  }

  final void settle(Proposals proposals) {
    proposals.settle(evaluateBatch(proposals.positions()), handler());
  }

  /**
   * The local leader decision: at random, or toward the global leader and away from the local one.
   */
  private void redraw(int group, double perturbation) {
    double[] global = troop.globalLeader().x();
    double[] local = troop.localLeader(group).x();
    int first = troop.firstOf(group);
    double[][] positions = new double[troop.firstOf(group + 1) - first][space.size()];
    for (int k = 0; k < positions.length; k++) {
      double[] x = troop.member(first + k).x();
      for (int j = 0; j < x.length; j++) {
        positions[k][j] =
            random.chance(perturbation)
                ? x[j]
                    + random.nextDouble() * (global[j] - x[j])
                    + random.nextDouble() * (x[j] - local[j])
                : space.random(j, random);
      }
    }
    troop.restart(group, evaluateBatch(positions), handler());
  }

  @Override
  protected long horizon() {
    return PAPER_GENERATIONS * 2 * populationSize;
  }

  @Override
  protected final List<Point> population() {
    return troop.members();
  }

  @Override
  protected void exchange(State state) {
    super.exchange(state);
    troop.exchange(state);
  }

  public int getPopulationSize() {
    return populationSize;
  }

  /** The number of monkeys. Default 50; at least two for each group. */
  @Property
  public void setPopulationSize(int populationSize) {
    Validate.that("populationSize", populationSize).isBetween(2, MAX_POPULATION);
    this.populationSize = populationSize;
  }

  public int getMaxGroups() {
    return maxGroups;
  }

  /** The most groups that the troop splits into before it merges. Default 5; 1 or more. */
  @Property
  public void setMaxGroups(int maxGroups) {
    Validate.that("maxGroups", maxGroups).isBetween(1, MAX_POPULATION);
    this.maxGroups = maxGroups;
  }

  public int getGlobalLeaderLimit() {
    return globalLeaderLimit;
  }

  /** The generations that the global leader may stall before a split. Default 50; 0 or more. */
  @Property
  public void setGlobalLeaderLimit(int globalLeaderLimit) {
    Validate.that("globalLeaderLimit", globalLeaderLimit).isGreaterThanOrEqualTo(0);
    this.globalLeaderLimit = globalLeaderLimit;
  }

  public int getLocalLeaderLimit() {
    return localLeaderLimit;
  }

  /**
   * The generations that a local leader may stall before its group is redrawn. Default 1,500; 0 or
   * more.
   */
  @Property
  public void setLocalLeaderLimit(int localLeaderLimit) {
    Validate.that("localLeaderLimit", localLeaderLimit).isGreaterThanOrEqualTo(0);
    this.localLeaderLimit = localLeaderLimit;
  }

  public double getFirstPerturbationRate() {
    return firstPerturbationRate;
  }

  /**
   * The chance that a coordinate does not follow the local leader, at the start. Default 0.1; 0 to
   * 1.
   */
  @Property
  public void setFirstPerturbationRate(double firstPerturbationRate) {
    Validate.that("firstPerturbationRate", firstPerturbationRate).isProbability();
    this.firstPerturbationRate = firstPerturbationRate;
  }

  public double getLastPerturbationRate() {
    return lastPerturbationRate;
  }

  /** The same chance at the end of the budget. Default 0.4; 0 to 1. */
  @Property
  public void setLastPerturbationRate(double lastPerturbationRate) {
    Validate.that("lastPerturbationRate", lastPerturbationRate).isProbability();
    this.lastPerturbationRate = lastPerturbationRate;
  }
}
