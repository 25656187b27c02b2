package io.ateles.algorithm.sequence;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Point;
import io.ateles.core.State;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;

/**
 * A search that may score moves by a model's fast formulas. Each such move is paid as one
 * evaluation. The best permutation they reveal is evaluated in full once, at the end of the step,
 * and one evaluation is always held back for that.
 */
abstract class MoveSearch extends AtelesAlgorithm {
  /** Paying reads the clock, which costs more than a move, so moves are paid in bundles. */
  private static final int BUNDLE = 256;

  private long owed;
  private long credit;
  private double bestOffer = Double.POSITIVE_INFINITY;
  private int @Nullable [] unrecorded;

  MoveSearch(Problem problem, String name, Capabilities capabilities) {
    super(problem, name, capabilities);
  }

  /** Starts the plan from the user's best solution; without one it is left to be constructed. */
  final void begin(Plan plan) {
    Point first = initialPopulation(1)[0];
    if (givenPoints().isEmpty()) {
      evaluate(plan.encode());
    } else {
      plan.decode(first.ints());
    }
  }

  /** One step. Any call of {@link #pay} may unwind it. */
  abstract void search();

  abstract void exchangeSearch(State state);

  @Override
  protected final void iterate() {
    try {
      credit = 0;
      search();
      settle();
    } finally {
      record();
    }
  }

  @Override
  protected List<Point> population() {
    return evaluations() == 0 ? List.of() : List.of(best());
  }

  @Override
  protected final void exchange(State state) {
    bestOffer = state.real("bestOffer", bestOffer);
    exchangeSearch(state);
  }

  /** A model's formulas know nothing of constraints that a wrapper may have added. */
  final <T> Optional<T> shortcut(Class<T> structure) {
    return problem.getNumberOfConstraints() > 0 ? Optional.empty() : space.structure(structure);
  }

  /** Call before scoring this many moves. */
  final void pay(int moves) {
    if (owed + moves >= credit) {
      settle();
      if (moves >= remaining()) {
        record();
        charge(remaining() + 1);
      }
      credit = Math.min(BUNDLE, remaining());
    }
    owed += moves;
  }

  private void settle() {
    long due = owed;
    owed = 0;
    credit = 0;
    charge(due);
  }

  /** The evaluations so far, with the moves that are not yet charged. */
  final long spent() {
    return evaluations() + owed;
  }

  /** Evaluates permutations by calling the problem. */
  final Point[] call(List<int[]> permutations) {
    settle();
    return evaluateBatch(permutations);
  }

  /** The evaluations after which a step should end; recording its best is then a small share. */
  final int stepLength() {
    return Math.max(200, 8 * space.size());
  }

  /**
   * Offers a complete plan and returns its makespan. The run's first plan gives way to a shorter
   * starting point. At the lower bound the run is over.
   */
  final int report(Plan plan) {
    if (bestOffer == Double.POSITIVE_INFINITY) {
      plan.decodeIfShorter(best().ints());
    }
    int makespan = plan.makespan();
    if (makespan < bestOffer) {
      offer(plan.encode(), makespan);
      if (makespan <= plan.lowerBound()) {
        finish("the makespan equals its lower bound");
      }
    }
    return makespan;
  }

  /**
   * Reports a permutation and its cost. The array is not copied: call {@link #release} before
   * changing it for the worse.
   */
  final void offer(int[] permutation, double cost) {
    if (cost < bestOffer) {
      bestOffer = cost;
      unrecorded = permutation;
    }
  }

  final void release(int[] permutation) {
    if (unrecorded == permutation) {
      unrecorded = permutation.clone();
    }
  }

  private void record() {
    int[] permutation = unrecorded;
    if (permutation != null && remaining() > 0) {
      unrecorded = null;
      evaluateLate(permutation);
    }
  }
}
