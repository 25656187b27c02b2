package io.ateles.algorithm.monkey;

import io.ateles.core.Point;
import io.ateles.core.State;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * {@code IDSMO-LS}: {@link IDSMO} with an annealed local search, on the same budget.
 *
 * <p>This method is ours, not the paper's. A walker starts from the best plan, and changes one or
 * two variables at a time while it cools; what it finds is offered to the troop as global leader. A
 * budget that is long for the problem's size is split into several coolings.
 */
public final class IdsmoLocalSearch extends IDSMO {
  /** Keeps a step about as long as one iteration of the troop. */
  private static final int MOVES_PER_STEP = 100;

  private final Neighbours neighbours = new Neighbours(space, random);
  private final Annealing annealing = new Annealing();
  private double localSearchShare = 0.9;
  private int coolingLength = 1500;

  private @Nullable Point walker;
  private long moves;
  private long cooling;

  public IdsmoLocalSearch(Problem problem) {
    super(problem, "IDSMO-LS");
  }

  @Override
  protected void iterate() {
    if (neighbours.size() > 0 && moves < localSearchShare * evaluations()) {
      walk();
    } else {
      super.iterate();
    }
  }

  private void walk() {
    for (int move = 0; move < MOVES_PER_STEP; move++) {
      double stage = stage();
      if (walker == null || (long) stage != cooling) {
        cooling = (long) stage;
        walker = best();
        annealing.reheat();
      }
      Point candidate = evaluate(neighbours.of(walker.ints()));
      moves++;
      if (annealing.accepts(candidate, walker, stage - cooling, random)) {
        walker = candidate;
      }
    }
    offerGlobalLeader(best());
  }

  /** The coolings completed, plus the share of the current one. */
  private double stage() {
    double length = (double) coolingLength * neighbours.size();
    double budget = evaluations() + (double) remaining();
    if (budget < Long.MAX_VALUE / 2.0) {
      return progress() * Math.max(1, Math.floor(budget / length));
    }
    return getMaxTime() >= 0 ? progress() : evaluations() / Math.min(length, (double) horizon());
  }

  @Override
  protected void exchange(State state) {
    super.exchange(state);
    walker = state.optionalPoint("walker", walker);
    moves = state.wide("moves", moves);
    cooling = state.wide("cooling", cooling);
    annealing.exchange(state);
  }

  public double getLocalSearchShare() {
    return localSearchShare;
  }

  /** The local search's share of the evaluations: 0.9 by default; 0 gives plain IDSMO. */
  @Property
  public void setLocalSearchShare(double localSearchShare) {
    Validate.that("localSearchShare", localSearchShare).isProbability();
    this.localSearchShare = localSearchShare;
  }

  public int getCoolingLength() {
    return coolingLength;
  }

  /** The evaluations per variable that one cooling gets if the budget allows: 1500 by default. */
  @Property
  public void setCoolingLength(int coolingLength) {
    Validate.that("coolingLength", coolingLength).isGreaterThanOrEqualTo(1);
    this.coolingLength = coolingLength;
  }
}
