package io.ateles.algorithm.monkey;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Point;
import io.ateles.core.SearchSpace;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * Improved discrete spider monkey optimization, for integer variables or one permutation.
 *
 * <p>Hasegawa, Ishibashi, Fukuyama, Iizaka and Watanabe, "Improved Discrete Spider Monkey
 * Optimization Using a Dynamic Penalty Function with Partial Constraint Violation Acceptance for
 * Vending Machine Column Optimization Considering Sales and a Replenishment Cycle".
 *
 * <p>Differences from the paper:
 *
 * <ul>
 *   <li>It only cites its two operators and its grouping; {@code Swaps} and {@code HammingGroups}
 *       are our readings. Its undefined parameter C has no counterpart.
 *   <li>The penalty coefficient is relative to the spread of the first population's objectives.
 *   <li>The problem is a black box, so a candidate costs an evaluation even if it is then rejected.
 *       One that equals the point it came from is not evaluated.
 *   <li>A candidate that violates less than the current point is always admitted, so that a random
 *       start can reach feasibility.
 *   <li>The monkeys of a phase move together, so that their candidates form one batch.
 *   <li>The result is the best feasible point seen, not the penalized leader.
 * </ul>
 */
public sealed class IDSMO extends AtelesAlgorithm permits IdsmoLocalSearch {
  private final InfeasiblePlans infeasible = new InfeasiblePlans();
  private final Swaps swaps;
  private int populationSize = 20;
  private int maxGroups = 5;
  private int localLeaderLimit = 1;
  private int globalLeaderLimit = 5;
  private double redrawRate = 0.5;
  private double swapProductRate = 0.5;
  private double swapOperatorRate = 0.5;

  private Point[] monkeys = {};
  private int[][] groups = {};
  private int[] localStalls = {};
  private int globalStall;

  /** Each group's leader, then the global one. */
  private Point[] leaders = {};

  public IDSMO(Problem problem) {
    this(problem, "IDSMO");
  }

  IDSMO(Problem problem, String name) {
    super(problem, name, Capabilities.of(VariableKind.INTEGER, VariableKind.PERMUTATION));
    for (int i = 0; i < space.size(); i++) {
      if (space.lower(i) < Integer.MIN_VALUE || space.upper(i) > Integer.MAX_VALUE) {
        throw unsuitable("variable " + (i + 1) + " exceeds 32 bits; try DE-SQP");
      }
    }
    swaps = new Swaps(Zones.of(space), space.size(), random);
  }

  @Override
  protected void start() {
    monkeys = initialPopulation(populationSize);
    infeasible.calibrate(monkeys);
    regroup(1, monkeys[0]);
  }

  @Override
  protected void iterate() {
    moveToward(false);
    moveToward(true);
    updateLeaders();
    for (int group = 0; group < groups.length; group++) {
      if (localStalls[group] > localLeaderLimit) {
        replaceLeader(group);
      }
    }
    if (globalStall > globalLeaderLimit) {
      regroup(groups.length % maxGroups + 1, globalLeader());
    }
  }

  /** Step 2: each monkey takes the best of its candidates, toward its own or the global leader. */
  private void moveToward(boolean global) {
    List<int[]> candidates = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (int group = 0; group < groups.length; group++) {
      int[] members = groups[group];
      int[] leader = (global ? globalLeader() : leaders[group]).ints();
      for (int k = 0; k < members.length; k++) {
        int peer =
            global
                ? random.nextIntExcept(monkeys.length, members[k])
                : members[random.nextIntExcept(members.length, k)];
        for (int[] plan : candidates(monkeys[members[k]].ints(), leader, monkeys[peer].ints())) {
          candidates.add(plan);
          owners.add(members[k]);
        }
      }
    }
    Point[] points = evaluateBatch(candidates);
    Comparator<Point> order = order();
    for (int i = 0; i < points.length; i++) {
      int owner = owners.get(i);
      infeasible.observe(points[i]);
      if (infeasible.admits(points[i], monkeys[owner], progress(), random)
          && order.compare(points[i], monkeys[owner]) < 0) {
        monkeys[owner] = points[i];
      }
    }
  }

  /** Eqs. 11 and 12, as Algorithm 1 unrolls them: each of four candidates builds on the last. */
  private List<int[]> candidates(int[] start, int[] leader, int[] peer) {
    List<int[]> plans = new ArrayList<>(4);
    int[] plan = start;
    for (int[] target : List.of(leader, peer)) {
      double share = random.nextDouble();
      int[] counted = plan.clone();
      swaps.swapProducts(plan, target, share * swapProductRate, counted);
      int[] placed = counted.clone();
      swaps.swapColumns(counted, target, share * swapOperatorRate, placed);
      if (!Arrays.equals(counted, plan)) {
        plans.add(counted);
      }
      if (!Arrays.equals(placed, counted)) {
        plans.add(placed);
      }
      plan = placed;
    }
    return plans;
  }

  /** Step 3. */
  private void updateLeaders() {
    Comparator<Point> order = order();
    globalStall++;
    for (int group = 0; group < groups.length; group++) {
      Point best = monkeys[bestOf(group)];
      localStalls[group]++;
      if (order.compare(best, leaders[group]) < 0) {
        leaders[group] = best;
        localStalls[group] = 1;
      }
      offerGlobalLeader(leaders[group]);
    }
  }

  final void offerGlobalLeader(Point point) {
    if (order().compare(point, globalLeader()) < 0) {
      leaders[groups.length] = point;
      globalStall = 1;
    }
  }

  /** Step 4: a stalled group starts afresh, or moves by Eq. 13. */
  private void replaceLeader(int group) {
    int[] members = groups[group];
    List<int[]> plans = new ArrayList<>();
    for (int member : members) {
      plans.add(
          random.chance(redrawRate)
              ? SearchSpace.toInts(space.random(random))
              : repelled(monkeys[member].ints(), leaders[group].ints()));
    }
    Point[] points = evaluateBatch(plans);
    for (int k = 0; k < members.length; k++) {
      monkeys[members[k]] = points[k];
    }
    leaders[group] = monkeys[bestOf(group)];
    localStalls[group] = 1;
  }

  /** Eq. 13: toward the global leader, and on along the way from the local one. */
  private int[] repelled(int[] start, int[] localLeader) {
    int[] plan = start.clone();
    int[] global = globalLeader().ints();
    double toward = random.nextDouble();
    swaps.swapProducts(start, global, toward * swapProductRate, plan);
    swaps.swapColumns(plan, global, toward * swapOperatorRate, plan);
    double away = random.nextDouble();
    swaps.swapProducts(localLeader, start, away * swapProductRate, plan);
    swaps.swapColumns(localLeader, start, away * swapOperatorRate, plan);
    return plan;
  }

  /** Step 5. */
  private void regroup(int count, Point globalLeader) {
    groups = HammingGroups.divide(monkeys, count, order());
    leaders = new Point[count + 1];
    leaders[count] = globalLeader;
    for (int group = 0; group < count; group++) {
      leaders[group] = monkeys[groups[group][0]];
      offerGlobalLeader(leaders[group]);
    }
    localStalls = IntStream.range(0, count).map(group -> 1).toArray();
    globalStall = 1;
  }

  private int bestOf(int group) {
    Comparator<Point> order = order();
    return Arrays.stream(groups[group])
        .reduce((best, next) -> order.compare(monkeys[next], monkeys[best]) < 0 ? next : best)
        .orElseThrow();
  }

  private Point globalLeader() {
    return leaders[groups.length];
  }

  private Comparator<Point> order() {
    return infeasible.order(progress());
  }

  @Override
  protected final List<Point> population() {
    return List.of(monkeys);
  }

  @Override
  protected void exchange(State state) {
    monkeys = state.points("monkeys", monkeys);
    groups = state.integers("groups", groups);
    leaders = state.points("leaders", leaders);
    localStalls = state.integers("localStalls", localStalls);
    globalStall = state.integer("globalStall", globalStall);
    infeasible.exchange(state);
  }

  @Override
  protected final void checkSettings() {
    if (populationSize / 2 < maxGroups) {
      throw new IllegalArgumentException(
          "%s needs two monkeys in each group, but has populationSize=%s and maxGroups=%s; raise the first or lower the second"
              .formatted(getName(), populationSize, maxGroups));
    }
    if (infeasible.minRate > infeasible.maxRate) {
      throw new IllegalArgumentException(
          "%s needs minAcceptanceRate (%s) at or below maxAcceptanceRate (%s)"
              .formatted(getName(), infeasible.minRate, infeasible.maxRate));
    }
  }

  public final int getPopulationSize() {
    return populationSize;
  }

  /** The number of monkeys, NSM: 20 by default, and at least twice {@code maxGroups}. */
  @Property
  public final void setPopulationSize(int populationSize) {
    Validate.that("populationSize", populationSize).isGreaterThanOrEqualTo(2);
    this.populationSize = populationSize;
  }

  public final int getMaxGroups() {
    return maxGroups;
  }

  /** The most groups before they merge, MN_g: 5 by default, at least 1. */
  @Property
  public final void setMaxGroups(int maxGroups) {
    Validate.that("maxGroups", maxGroups).isGreaterThanOrEqualTo(1);
    this.maxGroups = maxGroups;
  }

  public final int getLocalLeaderLimit() {
    return localLeaderLimit;
  }

  /** The iterations a local leader may last, MLL: 1 by default, at least 1. */
  @Property
  public final void setLocalLeaderLimit(int localLeaderLimit) {
    Validate.that("localLeaderLimit", localLeaderLimit).isGreaterThanOrEqualTo(1);
    this.localLeaderLimit = localLeaderLimit;
  }

  public final int getGlobalLeaderLimit() {
    return globalLeaderLimit;
  }

  /** The iterations the global leader may last, MGL: 5 by default, at least 1. */
  @Property
  public final void setGlobalLeaderLimit(int globalLeaderLimit) {
    Validate.that("globalLeaderLimit", globalLeaderLimit).isGreaterThanOrEqualTo(1);
    this.globalLeaderLimit = globalLeaderLimit;
  }

  public final double getRedrawRate() {
    return redrawRate;
  }

  /** The probability of a random restart in place of Eq. 13, pr_LL: 0.5 by default. */
  @Property
  public final void setRedrawRate(double redrawRate) {
    Validate.that("redrawRate", redrawRate).isProbability();
    this.redrawRate = redrawRate;
  }

  public final double getSwapProductRate() {
    return swapProductRate;
  }

  /** The probability of keeping a Swap Product, pr_SP: 0.5 by default. */
  @Property
  public final void setSwapProductRate(double swapProductRate) {
    Validate.that("swapProductRate", swapProductRate).isProbability();
    this.swapProductRate = swapProductRate;
  }

  public final double getSwapOperatorRate() {
    return swapOperatorRate;
  }

  /** The probability of keeping a Swap Operator, pr_SO: 0.5 by default. */
  @Property
  public final void setSwapOperatorRate(double swapOperatorRate) {
    Validate.that("swapOperatorRate", swapOperatorRate).isProbability();
    this.swapOperatorRate = swapOperatorRate;
  }

  public final ConstraintTreatment getConstraintTreatment() {
    return infeasible.treatment;
  }

  /** How infeasible plans are treated: by default {@code DYNAMIC_ACCEPTANCE}, the paper's best. */
  @Property
  public final void setConstraintTreatment(ConstraintTreatment constraintTreatment) {
    Validate.that("constraintTreatment", constraintTreatment).isNotNull();
    infeasible.treatment = constraintTreatment;
  }

  public final double getPenaltyCoefficient() {
    return infeasible.coefficient;
  }

  /** r0, in spreads of the first population's objectives: 10 by default, positive. */
  @Property
  public final void setPenaltyCoefficient(double penaltyCoefficient) {
    Validate.that("penaltyCoefficient", penaltyCoefficient).isGreaterThan(0.0);
    infeasible.coefficient = penaltyCoefficient;
  }

  public final double getPenaltyExponent() {
    return infeasible.exponent;
  }

  /** How the penalty grows over the run, e: 1.5 by default, not negative. */
  @Property
  public final void setPenaltyExponent(double penaltyExponent) {
    Validate.that("penaltyExponent", penaltyExponent).isGreaterThanOrEqualTo(0.0);
    infeasible.exponent = penaltyExponent;
  }

  public final double getAcceptanceRate() {
    return infeasible.fixedRate;
  }

  /** The probability of admitting an infeasible plan under static acceptance: 0.2 by default. */
  @Property
  public final void setAcceptanceRate(double acceptanceRate) {
    Validate.that("acceptanceRate", acceptanceRate).isProbability();
    infeasible.fixedRate = acceptanceRate;
  }

  public final double getMaxAcceptanceRate() {
    return infeasible.maxRate;
  }

  /** That probability at the start of dynamic acceptance, V_max: 0.1 by default. */
  @Property
  public final void setMaxAcceptanceRate(double maxAcceptanceRate) {
    Validate.that("maxAcceptanceRate", maxAcceptanceRate).isProbability();
    infeasible.maxRate = maxAcceptanceRate;
  }

  public final double getMinAcceptanceRate() {
    return infeasible.minRate;
  }

  /** That probability at the end of dynamic acceptance, V_min: 0 by default. */
  @Property
  public final void setMinAcceptanceRate(double minAcceptanceRate) {
    Validate.that("minAcceptanceRate", minAcceptanceRate).isProbability();
    infeasible.minRate = minAcceptanceRate;
  }
}
