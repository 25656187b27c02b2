package io.ateles.model.digraph;

import java.util.function.BooleanSupplier;

/**
 * A local search and an exact enumeration that take turns and share their best answer. The turns
 * are counted in work, not time, so one seed gives one result unless the clock ends the search.
 */
public abstract sealed class Solver permits CycleSolver, SubgraphSolver {
  /** About how many arcs a turn looks at. */
  static final int TURN = 50_000;

  /** Beyond this many arcs an enumeration would only take time from the local search. */
  static final int MAX_ENUMERATED = 1000;

  /** Enough to settle the small examples, in a fraction of a second. */
  private static final int QUICK_TURNS = 100;

  Solver() {}

  abstract void takeTurn();

  /** The best answer so far, with its bound. */
  public abstract Answer answer();

  /** Searches until the answer is proved optimal, or the caller says to stop after a turn. */
  public final Answer solve(BooleanSupplier stop) {
    while (!answer().isOptimal()) {
      takeTurn();
      if (stop.getAsBoolean()) {
        break;
      }
    }
    return answer();
  }

  /** A short search whose result does not depend on the clock. */
  final Answer solveQuickly() {
    int[] turns = {0};
    return solve(() -> ++turns[0] == QUICK_TURNS);
  }
}
