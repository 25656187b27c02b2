package io.ateles.algorithm.de.sqp;

import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;
import io.ateles.core.State;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sequential quadratic programming on finite differences, one iteration at a time. A search ends
 * with a Newton repair, so that its last point is exactly feasible where that can be had.
 *
 * <p>It starts on forward differences with the integers free. When it stalls it fixes the integers.
 * If it has a chance to give the best point, it then goes on with central differences.
 */
public final class LocalSearch {
  private enum Phase {
    ENDED,
    FORWARD,
    CENTRAL
  }

  /** A relative change in the objective below this is not progress. */
  public static final double TRIFLE = 1e-12;

  /** The work of an iteration grows with the cube of the variables, so more go in blocks. */
  public static final int MAX_VARIABLES = 1000;

  public static final int BLOCK_SIZE = 200;

  private static final int BLOCK_ITERATIONS = 8;
  private static final double FIRST_REACH = 0.3;
  private static final double MAX_ALLOWANCE = 1e-3;
  private static final int WINDOW = 5;
  private static final int MAX_ZOOMS = 4;
  private static final int REPAIR_PERIOD = 10;

  private final SearchSpace space;
  private final Probes probes;
  private final Rng random;
  private final Curvature curvature = new Curvature();
  private Phase phase = Phase.ENDED;
  private Subspace subspace;
  private Boundaries boundaries = new Boundaries(0, 0);
  private @Nullable Point point;
  private double spacing = Differences.USUAL_SPACING;
  private double allowance;
  private int iteration;
  private int stalls;
  private int zooms;
  private int crawls;
  private boolean thorough;

  /** The variables that stood at a jump or at NaN when they were last probed. */
  private int[] walled = {};

  private double[] multipliers = {};
  private double[] penalties = {};
  private double[] gradient = {};
  private double[] lastStep = {};
  private double[] lastSlope = {};

  /** The last few falls in merit, and distances from feasibility. */
  private double[] gains = {};

  private double[] distances = {};

  public LocalSearch(SearchSpace space, Probes probes, Rng random) {
    this.space = space;
    this.probes = probes;
    this.random = random;
    subspace = new Subspace(space, probes, new int[0]);
  }

  public boolean isRunning() {
    return phase != Phase.ENDED;
  }

  /** Where the search stands, or where the last one ended. */
  public Point point() {
    return Objects.requireNonNull(point, "no search has begun");
  }

  /**
   * Begins a search.
   *
   * @param variables those that it may move; none may have equal bounds
   * @param toTheEnd whether to go on even if it does not beat its rival
   */
  public void begin(Point start, int[] variables, boolean toTheEnd) {
    thorough = toTheEnd;
    walled = new int[0];
    zooms = 0;
    point = start;
    subspace = new Subspace(space, probes, variables);
    int constraints = start.violations().length;
    boundaries = new Boundaries(constraints, variables.length);
    multipliers = new double[constraints];
    penalties = new double[constraints];
    allowance = MAX_ALLOWANCE;
    iteration = 0;
    stalls = 0;
    lastStep = new double[0];
    curvature.forget();
    clearHistory();
    phase = start.failed() || variables.length == 0 ? Phase.ENDED : Phase.FORWARD;
  }

  private void clearHistory() {
    crawls = 0;
    gains = new double[WINDOW];
    distances = new double[WINDOW];
    Arrays.fill(gains, Double.POSITIVE_INFINITY);
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
  }

  /**
   * Takes one iteration.
   *
   * @param rival the best point found by other means; a search that cannot beat it ends early
   * @param remaining the evaluations left, so that the repair is not left too late
   */
  public void step(Point rival, long remaining) {
    if (iteration > 0 && remaining < 2L * subspace.size() + 20 && !point().feasible()) {
      end(rival);
      return;
    }
    Slopes slopes = measure();
    iteration++;
    if (zooms < MAX_ZOOMS && subspace.zoom(point(), slopes.lengths())) {
      zooms++;
      stalls = 0;
      curvature.forget();
      return;
    }
    boolean moved = advance(slopes);
    if ((moved && isHopeless(rival)) || (iteration >= BLOCK_ITERATIONS && isBlock())) {
      end(rival);
    } else if (!moved || isStuck()) {
      stall(rival);
    } else if (iteration % REPAIR_PERIOD == 0 && isPromising(rival)) {
      repairAside();
    }
  }

  /** A search of a part of very many variables soon gives way to that of another part. */
  private boolean isBlock() {
    return space.size() > MAX_VARIABLES && subspace.size() <= BLOCK_SIZE;
  }

  private double[] allowances() {
    return boundaries.allowances(point(), allowance, subspace.box(point()));
  }

  private Slopes measure() {
    Differences differences = new Differences(subspace, point());
    if (iteration == 0) {
      spacing = differences.chooseSpacing(Differences.USUAL_SPACING, random);
    }
    Slopes slopes =
        phase == Phase.CENTRAL
            ? differences.central(Math.pow(spacing, 0.75), multipliers)
            : differences.forward(spacing);
    boundaries.measure(point(), slopes);
    gradient = slopes.gradient();
    walled = IntStream.range(0, subspace.size()).filter(i -> slopes.box().excess(i) == 0).toArray();
    if (lastStep.length > 0) {
      double[] change = lagrangianSlope(slopes);
      Vectors.add(change, -1, lastSlope);
      curvature.update(lastStep, change);
    }
    lastStep = new double[0];
    return slopes;
  }

  private double[] lagrangianSlope(Slopes slopes) {
    double[] slope = slopes.gradient().clone();
    for (int j = 0; j < multipliers.length; j++) {
      Vectors.add(slope, multipliers[j], boundaries.rows()[j]);
    }
    return slope;
  }

  private Metric metric(Slopes slopes) {
    Metric factor = curvature.metric();
    if (factor == null) {
      double[] scales = subspace.scales(point());
      if (iteration == 1) {
        Arrays.fill(scales, 1);
      }
      curvature.reset(slopes.gradient(), scales, FIRST_REACH);
      Arrays.fill(penalties, 0);
      factor = curvature.metric();
    }
    return factor == null ? Metric.IDENTITY : factor;
  }

  /** Takes an SQP step, or else a step towards feasibility; false if neither helps. */
  private boolean advance(Slopes slopes) {
    Metric metric = metric(slopes);
    while (true) {
      double[] allowances = allowances();
      LineSearch line =
          new LineSearch(subspace, point(), slopes, metric, boundaries, allowances, penalties);
      QuadraticProgram.Solution proposal = line.propose();
      if (proposal == null && boundaries.forgetHidden(point())) {
        continue;
      }
      if (proposal != null) {
        double fitting = Math.min(MAX_ALLOWANCE, 0.05 * Vectors.largest(proposal.step()) + 1e-15);
        boolean tooLoose = fitting < 0.1 * allowance;
        double most =
            boundaries.leansOnHidden(point(), proposal.multipliers()) ? 4 * allowance : allowance;
        allowance = Math.max(Math.min(fitting, most), 0.01 * allowance);
        if (tooLoose && !Arrays.equals(allowances, allowances())) {
          continue;
        }
        if (descend(line, proposal, slopes, allowances)) {
          return true;
        }
      }
      return restore(slopes, allowances);
    }
  }

  private boolean descend(
      LineSearch line, QuadraticProgram.Solution proposal, Slopes slopes, double[] allowances) {
    multipliers = proposal.multipliers();
    double promise = line.promise(proposal, 1 / (2 + iteration / 3.0));
    double least = phase == Phase.CENTRAL ? 1e-6 * spacing : 0.1 * spacing;
    if (!(promise > 4 * Math.ulp(point().objective())) || isTiny(proposal.step(), least)) {
      return false;
    }
    Point next = line.search(proposal.step(), promise);
    if (next == null) {
      return false;
    }
    lastSlope = lagrangianSlope(slopes);
    lastStep = subspace.step(point(), next.x());
    boolean crawled = Vectors.largest(lastStep) < 1e-4 * Vectors.largest(proposal.step());
    crawls = crawled && isTiny(lastStep, spacing) ? crawls + 1 : 0;
    moveTo(next, line.gain(next), allowances);
    if (line.hasMetWall()) {
      phase = Phase.CENTRAL;
    }
    return true;
  }

  private boolean isTiny(double[] step, double least) {
    double[] scales = subspace.scales(point());
    for (int i = 0; i < step.length; i++) {
      if (Math.abs(step[i]) > least * scales[i]) {
        return false;
      }
    }
    return true;
  }

  private boolean restore(Slopes slopes, double[] allowances) {
    Restoration restoration = new Restoration(subspace, boundaries);
    if (restoration.distance(point(), allowances) < 0.01 * spacing) {
      return false;
    }
    Intervals limits = boundaries.limits().widened(allowances);
    Point next = restoration.approach(point(), limits, allowances, slopes.box());
    if (next == null) {
      return false;
    }
    curvature.forget();
    moveTo(next, Double.POSITIVE_INFINITY, allowances);
    return true;
  }

  private void moveTo(Point next, double gain, double[] allowances) {
    boundaries.moveTo(next, subspace.step(point(), next.x()));
    point = next;
    gains[iteration % gains.length] = gain;
    distances[iteration % distances.length] =
        new Restoration(subspace, boundaries).distance(next, allowances);
  }

  /** The objective that the point would have once repaired, to first order. */
  private double outlook() {
    double outlook = point().objective();
    for (int j = 0; j < multipliers.length; j++) {
      outlook +=
          Math.abs(multipliers[j]) * Math.max(0, point().violations()[j] - boundaries.forgiven(j));
    }
    return outlook;
  }

  private boolean isPromising(Point rival) {
    return thorough
        || !rival.feasible()
        || outlook() < rival.objective() - TRIFLE * Math.abs(rival.objective());
  }

  private boolean isHopeless(Point rival) {
    double recent = gains[iteration % WINDOW] + gains[(iteration + WINDOW - 1) % WINDOW];
    return !isPromising(rival)
        && recent
            < 1e-3 * Math.abs(outlook() - rival.objective()) + TRIFLE * Math.abs(rival.objective());
  }

  private boolean isStuck() {
    double latest = distances[iteration % distances.length];
    double oldest = distances[(iteration + 1) % distances.length];
    boolean restoring = gains[iteration % WINDOW] == Double.POSITIVE_INFINITY;
    return crawls > 1
        || (restoring && latest > 0.9 * oldest)
        || iteration > 200 + 20 * subspace.size();
  }

  private void stall(Point rival) {
    if (subspace.hasIntegers()) {
      begin(point(), subspace.reals(), thorough);
      return;
    }
    boolean far = new Restoration(subspace, boundaries).distance(point(), allowances()) > 1e-4;
    if (stalls >= 2 || !isPromising(rival) || far) {
      end(rival);
      return;
    }
    repairAside();
    if (stalls > 0) {
      curvature.forget();
    }
    stalls++;
    phase = Phase.CENTRAL;
    lastStep = new double[0];
    clearHistory();
  }

  /** Offers the run a feasible point, and stays where it is. */
  private Point repairAside() {
    NewtonRepair repair = new NewtonRepair(subspace, boundaries, walled);
    Point repaired = repair.repair(point(), multipliers);
    if (repaired.feasible()) {
      repair.useTolerances(repaired, gradient);
    }
    return repaired;
  }

  private void end(Point rival) {
    phase = Phase.ENDED;
    if (isPromising(rival)) {
      point = repairAside();
    }
  }

  public void exchange(State state) {
    phase = state.choice("phase", phase);
    point = state.optionalPoint("point", point);
    subspace = subspace.exchange(state);
    walled = state.integers("walled", walled);
    crawls = state.integer("crawls", crawls);
    zooms = state.integer("zooms", zooms);
    thorough = state.flag("thorough", thorough);
    boundaries.exchange(state.section("boundaries"));
    curvature.exchange(state.section("curvature"));
    spacing = state.real("spacing", spacing);
    allowance = state.real("allowance", allowance);
    iteration = state.integer("iteration", iteration);
    stalls = state.integer("stalls", stalls);
    multipliers = state.reals("multipliers", multipliers);
    penalties = state.reals("penalties", penalties);
    gradient = state.reals("gradient", gradient);
    lastStep = state.reals("lastStep", lastStep);
    lastSlope = state.reals("lastSlope", lastSlope);
    gains = state.reals("gains", gains);
    distances = state.reals("distances", distances);
  }
}
