package io.ateles.algorithm.monkey;

import io.ateles.core.Point;
import io.ateles.core.State;
import java.util.List;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * What SMO3 and CSMO3 add to SMO: a particle swarm move beside each leader move, opposition-based
 * learning, and an orthogonal design that replaces each group's worst monkey. Equations are those
 * of Liao et al. (2023). Only its public methods are supported.
 */
public abstract class SwarmingSmo extends SMO {
  /** The greatest speed, as a share of a variable's range. */
  private static final double SPEED_LIMIT = 0.2;

  /** Eq. 12. */
  private static final double HULL_REPAIR_CHANCE = 0.5;

  private double inertia = 0.729;
  private double companionWeight = 1.49445;
  private double leaderWeight = 1.49445;
  private double oppositionRate = 0.2;
  private boolean orthogonalDesign = true;

  private double[][] velocities = {};

  SwarmingSmo(Problem problem, String name) {
    super(problem, name);
  }

  /** Whether the local leader phase's swarm move changes the next coordinate. */
  abstract boolean flies();

  /** Where a coordinate goes that a swarm move took out of bounds. */
  abstract double bringBack(int j, double value);

  @Override
  protected void start() {
    super.start();
    velocities = new double[troop.size()][space.size()];
  }

  @Override
  final void proposeLocal(int monkey, double[] leader, double perturbation, Proposals proposals) {
    super.proposeLocal(monkey, leader, perturbation, proposals);
    double[] x = troop.member(monkey).x().clone();
    double[] companion = troop.companion(monkey, random);
    for (int j = 0; j < x.length; j++) {
      if (flies()) {
        x[j] = fly(velocities[monkey], j, x[j], leader[j], companion[j]);
      }
    }
    proposals.add(monkey, x);
  }

  @Override
  final void proposeGlobal(int monkey, double[] leader, Proposals proposals) {
    super.proposeGlobal(monkey, leader, proposals);
    double[] x = troop.member(monkey).x().clone();
    int j = random.nextInt(x.length);
    x[j] = fly(velocities[monkey], j, x[j], leader[j], troop.companion(monkey, random)[j]);
    proposals.add(monkey, x);
  }

  /** Eqs. 5, 6 and 8. */
  private double fly(double[] velocity, int j, double own, double leader, double companion) {
    double speed =
        inertia * velocity[j]
            + companionWeight * random.nextDouble() * (companion - own)
            + leaderWeight * random.nextDouble() * (leader - own);
    double limit = SPEED_LIMIT * space.width(j);
    velocity[j] = Math.abs(speed) <= limit ? speed : Math.copySign(limit, speed);
    double value = own + velocity[j];
    return space.clamp(j, value) == value ? value : bringBack(j, value);
  }

  @Override
  final void extraPhases() {
    if (oppositionRate > 0) {
      oppose();
    }
    if (orthogonalDesign) {
      replaceWorst();
    }
  }

  /** Algorithm 3. Monkeys only move to better points, so each stands at its own best. */
  private void oppose() {
    List<Point> bests = troop.members();
    Hull hull = new Hull(bests);
    Proposals proposals = new Proposals(troop);
    for (int i = 0; i < troop.size(); i++) {
      double[] x = bests.get(i).x().clone();
      for (int j = 0; j < x.length; j++) {
        if (random.chance(oppositionRate)) {
          x[j] = hull.oppose(j, x[j], random);
        }
        if (!hull.contains(j, x[j])) {
          x[j] = random.chance(HULL_REPAIR_CHANCE) ? hull.draw(j, random) : space.random(j, random);
        }
      }
      proposals.add(i, x);
    }
    settle(proposals);
  }

  /** Section 3.4. */
  private void replaceWorst() {
    Proposals proposals = new Proposals(troop);
    for (int group = 0; group < troop.groups(); group++) {
      int worst = troop.worstOf(group, handler());
      for (double[] x :
          OrthogonalDesign.between(troop.member(worst).x(), troop.globalLeader().x())) {
        proposals.add(worst, x);
      }
    }
    settle(proposals);
  }

  @Override
  protected void exchange(State state) {
    super.exchange(state);
    velocities = state.reals("velocities", velocities);
  }

  public double getInertia() {
    return inertia;
  }

  /** The share of its velocity that a monkey keeps, the paper's gw. Default 0.729; 0 to 1. */
  @Property
  public void setInertia(double inertia) {
    Validate.that("inertia", inertia).isProbability();
    this.inertia = inertia;
  }

  public double getCompanionWeight() {
    return companionWeight;
  }

  /** The swarm move's pull toward a random group member, c1. Default 1.49445; 0 to 4. */
  @Property
  public void setCompanionWeight(double companionWeight) {
    Validate.that("companionWeight", companionWeight).isBetween(0, 4);
    this.companionWeight = companionWeight;
  }

  public double getLeaderWeight() {
    return leaderWeight;
  }

  /** The swarm move's pull toward the leader, c2. Default 1.49445; 0 to 4. */
  @Property
  public void setLeaderWeight(double leaderWeight) {
    Validate.that("leaderWeight", leaderWeight).isBetween(0, 4);
    this.leaderWeight = leaderWeight;
  }

  public double getOppositionRate() {
    return oppositionRate;
  }

  /** The chance that opposition-based learning changes a coordinate. Default 0.2; 0 (off) to 1. */
  @Property
  public void setOppositionRate(double oppositionRate) {
    Validate.that("oppositionRate", oppositionRate).isProbability();
    this.oppositionRate = oppositionRate;
  }

  public boolean isOrthogonalDesign() {
    return orthogonalDesign;
  }

  /** Whether an orthogonal design replaces each group's worst monkey. Default true. */
  @Property
  public void setOrthogonalDesign(boolean orthogonalDesign) {
    this.orthogonalDesign = orthogonalDesign;
  }
}
