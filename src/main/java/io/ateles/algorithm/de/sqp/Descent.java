package io.ateles.algorithm.de.sqp;

import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.State;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The iterations of SQP from one start. {@link LocalSearch} decides how long they go on. */
final class Descent {
  /**
   * What an iteration did.
   *
   * @param gain the fall in merit; infinite for a step that only sought feasibility
   * @param crawled whether the step was next to nothing, though a long one was proposed
   * @param metWall whether it ended at a jump or at a region of NaN
   */
  record Move(double gain, boolean crawled, boolean metWall) {}

  private static final double FIRST_REACH = 0.3;
  private static final double MAX_ALLOWANCE = 1e-3;

  private final Curvature curvature = new Curvature();
  private final Boundaries boundaries;
  private Subspace subspace;
  private Point point;
  private int iteration;
  private double spacing = Differences.USUAL_SPACING;

  /** With violations alone: how far outside the boundaries to aim, so that they can be measured. */
  private double allowance = MAX_ALLOWANCE;

  /** The variables that stood at a bound, a jump or NaN when they were last probed. */
  private int[] walled = {};

  private double[] multipliers;
  private double[] penalties;
  private double[] gradient = {};

  /**
   * The step that curvature has yet to learn from, if any, and the Lagrangian's slope before it.
   */
  private double[] lastStep = {};

  private double[] lastSlope = {};

  Descent(Subspace subspace, Point start) {
    this.subspace = subspace;
    point = start;
    int constraints = start.violations().length;
    boundaries = new Boundaries(constraints, subspace.size());
    multipliers = new double[constraints];
    penalties = new double[constraints];
  }

  Subspace subspace() {
    return subspace;
  }

  Point point() {
    return point;
  }

  int iteration() {
    return iteration;
  }

  /** Probes around the point, and learns from the last step. */
  Slopes measure(boolean central, Rng random) {
    Differences differences = new Differences(subspace, point);
    if (iteration == 0) {
      spacing = differences.chooseSpacing(random);
    }
    Slopes slopes =
        central
            ? differences.central(Math.pow(spacing, 0.75), multipliers)
            : differences.forward(spacing);
    iteration++;
    boundaries.measure(point, slopes);
    gradient = slopes.gradient();
    walled = IntStream.range(0, subspace.size()).filter(i -> slopes.box().excess(i) == 0).toArray();
    if (lastStep.length > 0) {
      double[] change = lagrangianSlope();
      Vectors.add(change, -1, lastSlope);
      curvature.update(lastStep, change);
    }
    lastStep = new double[0];
    return slopes;
  }

  private double[] lagrangianSlope() {
    double[] slope = gradient.clone();
    for (int j = 0; j < multipliers.length; j++) {
      Vectors.add(slope, multipliers[j], boundaries.rows()[j]);
    }
    return slope;
  }

  /** Slopes from other differences cannot be compared with the last ones. */
  void forgetLastStep() {
    lastStep = new double[0];
  }

  void forgetCurvature() {
    curvature.forget();
  }

  /** Takes an SQP step, or else a step towards feasibility; null if neither helps. */
  @Nullable Move advance(Slopes slopes, boolean central) {
    Metric metric = metric();
    while (true) {
      double[] allowances = allowances();
      LineSearch line =
          new LineSearch(subspace, point, slopes, metric, boundaries, allowances, penalties);
      QuadraticProgram.Solution proposal = line.propose();
      boolean again =
          proposal == null
              ? boundaries.forgetHidden(point)
              : fitAllowance(proposal) && !Arrays.equals(allowances, allowances());
      if (!again) {
        Move move = proposal == null ? null : descend(line, proposal, central);
        return move != null ? move : restore(slopes.box(), allowances);
      }
    }
  }

  private Metric metric() {
    if (curvature.metric() == null) {
      double[] scales = subspace.scales(point);
      if (iteration == 1) {
        // The values at a start say nothing yet about the variables' sizes.
        Arrays.fill(scales, 1);
      }
      curvature.reset(gradient, scales, FIRST_REACH);
      Arrays.fill(penalties, 0);
    }
    return Objects.requireNonNullElse(curvature.metric(), Metric.IDENTITY);
  }

  private double[] allowances() {
    return boundaries.allowances(point, allowance, subspace.box(point));
  }

  /** Shrinks the allowance with the steps, and says whether it was far too large for this one. */
  private boolean fitAllowance(QuadraticProgram.Solution proposal) {
    double fitting = Math.min(MAX_ALLOWANCE, 0.05 * Vectors.largest(proposal.step()) + 1e-15);
    boolean tooLoose = fitting < 0.1 * allowance;
    double growth = boundaries.leansOnHidden(point, proposal.multipliers()) ? 4 : 1;
    allowance = Math.max(Math.min(fitting, growth * allowance), 0.01 * allowance);
    return tooLoose;
  }

  private @Nullable Move descend(
      LineSearch line, QuadraticProgram.Solution proposal, boolean central) {
    multipliers = proposal.multipliers();
    // Penalties that keep coming down let the search cycle.
    double promise = line.promise(proposal, 1 / (2 + iteration / 3.0));
    if (!(promise > 4 * Math.ulp(point.objective()))
        || isTiny(proposal.step(), (central ? 1e-6 : 0.1) * spacing)) {
      return null;
    }
    Point next = line.search(proposal.step(), promise);
    if (next == null) {
      return null;
    }
    lastSlope = lagrangianSlope();
    lastStep = subspace.step(point, next.x());
    boolean crawled =
        Vectors.largest(lastStep) < 1e-4 * Vectors.largest(proposal.step())
            && isTiny(lastStep, spacing);
    moveTo(next);
    return new Move(line.gain(next), crawled, line.hasMetWall());
  }

  private boolean isTiny(double[] step, double share) {
    double[] scales = subspace.scales(point);
    return IntStream.range(0, step.length).allMatch(i -> Math.abs(step[i]) <= share * scales[i]);
  }

  private @Nullable Move restore(Intervals box, double[] allowances) {
    Restoration restoration = new Restoration(subspace, boundaries);
    if (restoration.distance(point, allowances) < 0.01 * spacing) {
      return null;
    }
    Point next = restoration.approach(point, allowances, box);
    if (next == null) {
      return null;
    }
    curvature.forget();
    moveTo(next);
    return new Move(Double.POSITIVE_INFINITY, false, false);
  }

  private void moveTo(Point next) {
    boundaries.moveTo(next, subspace.step(point, next.x()));
    point = next;
  }

  /** The distance to the feasible set, as a step. */
  double distance() {
    return new Restoration(subspace, boundaries).distance(point, allowances());
  }

  /** The objective that the point would have once repaired, to first order. */
  double outlook() {
    double outlook = point.objective();
    for (int j = 0; j < multipliers.length; j++) {
      double excess = Math.max(0, point.violations()[j] - boundaries.forgiven(j));
      outlook += Math.abs(multipliers[j]) * excess;
    }
    return outlook;
  }

  /** Evaluates a feasible point nearby if it can, and returns it; the descent stays where it is. */
  Point repairAside() {
    NewtonRepair repair = new NewtonRepair(subspace, boundaries, walled);
    Point repaired = repair.repair(point, multipliers);
    if (repaired.feasible()) {
      repair.useTolerances(repaired, gradient);
    }
    return repaired;
  }

  /** The point is saved by the owner, who needs it to rebuild this descent. */
  void exchange(State state) {
    subspace = subspace.exchange(state);
    boundaries.exchange(state.section("boundaries"));
    curvature.exchange(state.section("curvature"));
    iteration = state.integer("iteration", iteration);
    spacing = state.real("spacing", spacing);
    allowance = state.real("allowance", allowance);
    walled = state.integers("walled", walled);
    multipliers = state.reals("multipliers", multipliers);
    penalties = state.reals("penalties", penalties);
    gradient = state.reals("gradient", gradient);
    lastStep = state.reals("lastStep", lastStep);
    lastSlope = state.reals("lastSlope", lastSlope);
  }
}
