package io.ateles.algorithm.de.sqp;

import io.ateles.algorithm.de.sqp.Descent.Move;
import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;
import io.ateles.core.State;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sequential quadratic programming on finite differences, one iteration at a time. A search ends
 * with a Newton repair, so that it leaves an exactly feasible point where that can be had.
 *
 * <p>It starts on forward differences with the integers free. When it stalls it fixes the integers.
 * If it has a chance to give the best point, it then goes on with central differences, and once
 * more with its curvature forgotten.
 */
public final class LocalSearch {
  /** A relative change in the objective below this is not progress. */
  public static final double TRIFLE = 1e-12;

  /** The work of an iteration grows with the cube of the variables, so more go in blocks. */
  public static final int MAX_VARIABLES = 1000;

  public static final int BLOCK_SIZE = 200;

  private static final int BLOCK_ITERATIONS = 8;
  private static final int MAX_STALLS = 2;
  private static final int MAX_ZOOMS = 4;
  private static final int REPAIR_PERIOD = 10;

  /** A stall further than this from the feasible set is not for want of precision. */
  private static final double FAR = 1e-4;

  private final SearchSpace space;
  private final Probes probes;
  private final Rng random;

  /** Null between searches. */
  private @Nullable Descent descent;

  private Trend trend = new Trend();
  private boolean thorough;
  private boolean central;
  private int stalls;
  private int zooms;

  public LocalSearch(SearchSpace space, Probes probes, Rng random) {
    this.space = space;
    this.probes = probes;
    this.random = random;
  }

  public boolean isRunning() {
    return descent != null;
  }

  /** The iterations that the running search has taken. */
  public int iterations() {
    return descent == null ? 0 : descent.iteration();
  }

  /**
   * Begins a search.
   *
   * @param variables those that it may move; none may have equal bounds
   * @param toTheEnd whether to go on even if it does not beat its rival
   */
  public void begin(Point start, int[] variables, boolean toTheEnd) {
    boolean possible = !start.failed() && variables.length > 0;
    descent = possible ? new Descent(new Subspace(space, probes, variables), start) : null;
    trend = new Trend();
    thorough = toTheEnd;
    central = false;
    stalls = 0;
    zooms = 0;
  }

  /**
   * Takes one iteration of the running search.
   *
   * @param rival the best point found by other means; a search that cannot beat it ends early
   * @param remaining the evaluations left, so that the repair is not left too late
   */
  public void step(Point rival, long remaining) {
    Descent search = Objects.requireNonNull(descent);
    int size = search.subspace().size();
    if (search.iteration() > 0 && remaining < 2L * size + 20 && !search.point().feasible()) {
      descent = null;
      NewtonRepair.of(search.repairAside(), space, probes, search.subspace().reals());
      return;
    }
    Slopes slopes = search.measure(central, random);
    if (zooms < MAX_ZOOMS && search.subspace().zoom(search.point(), slopes.lengths())) {
      zooms++;
      stalls = 0;
      search.forgetCurvature();
      return;
    }
    Move move = search.advance(slopes, central);
    if (move != null) {
      trend.add(move, search.distance());
      // Central differences find the side of each variable on which the wall is.
      central |= move.metWall();
    }
    if ((move != null && isHopeless(search, rival)) || isFinishedBlock(search)) {
      end(search, rival);
    } else if (move == null || trend.isStuck() || search.iteration() > 200 + 20 * size) {
      stall(search, rival);
    } else if (search.iteration() % REPAIR_PERIOD == 0 && isPromising(search, rival)) {
      search.repairAside();
    }
  }

  /** A search of a part of very many variables soon gives way to that of another part. */
  private boolean isFinishedBlock(Descent search) {
    return space.size() > MAX_VARIABLES && search.iteration() >= BLOCK_ITERATIONS;
  }

  private boolean isPromising(Descent search, Point rival) {
    return thorough || !rival.feasible() || search.outlook() < rival.objective() - trifle(rival);
  }

  private boolean isHopeless(Descent search, Point rival) {
    double behind = Math.abs(search.outlook() - rival.objective());
    return !isPromising(search, rival) && trend.recentGain() < 1e-3 * behind + trifle(rival);
  }

  private static double trifle(Point rival) {
    return TRIFLE * Math.abs(rival.objective());
  }

  private void stall(Descent search, Point rival) {
    if (search.subspace().hasIntegers()) {
      begin(search.point(), search.subspace().reals(), thorough);
    } else if (stalls >= MAX_STALLS || !isPromising(search, rival) || search.distance() > FAR) {
      end(search, rival);
    } else {
      search.repairAside();
      search.forgetLastStep();
      if (stalls++ > 0) {
        search.forgetCurvature();
      }
      central = true;
      trend = new Trend();
    }
  }

  private void end(Descent search, Point rival) {
    descent = null;
    if (isPromising(search, rival)) {
      search.repairAside();
    }
  }

  public void exchange(State state) {
    Point point = state.optionalPoint("point", descent == null ? null : descent.point());
    if (state.isRestoring() && point != null) {
      descent = new Descent(new Subspace(space, probes, new int[0]), point);
    }
    if (descent != null) {
      descent.exchange(state);
    }
    trend.exchange(state);
    thorough = state.flag("thorough", thorough);
    central = state.flag("central", central);
    stalls = state.integer("stalls", stalls);
    zooms = state.integer("zooms", zooms);
  }
}
