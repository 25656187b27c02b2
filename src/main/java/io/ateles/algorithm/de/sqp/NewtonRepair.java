package io.ateles.algorithm.de.sqp;

import io.ateles.core.Point;
import io.ateles.core.SearchSpace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Newton steps from nearly feasible to exactly feasible. They reuse the rows at hand, so each costs
 * one evaluation, and they aim a little inside, so that rounding cannot leave a violation.
 */
public final class NewtonRepair {
  private static final int LINEARIZATIONS = 3;
  private static final int MAX_STEPS = 12;
  private static final int MAX_SETBACKS = 4;
  private static final int BISECTIONS = 22;
  private static final double PRESSURE = 100;

  private final Subspace subspace;
  private final Boundaries boundaries;
  private final Restoration restoration;
  private final int[] walled;
  private final double[] none;

  /** The variables in {@code walled} stand at a jump, and are not moved. */
  NewtonRepair(Subspace subspace, Boundaries boundaries, int[] walled) {
    this.subspace = subspace;
    this.boundaries = boundaries.copy();
    this.walled = walled;
    restoration = new Restoration(subspace, this.boundaries);
    none = new double[boundaries.rows().length];
  }

  /** A feasible point, or the nearest to one that was reached by moving these real variables. */
  public static Point of(Point start, SearchSpace space, Probes probes, int[] variables) {
    Subspace subspace = new Subspace(space, probes, variables);
    double[] none = new double[start.violations().length];
    Point point = start;
    int rounds = variables.length == 0 ? 0 : LINEARIZATIONS;
    for (int round = 0; round < rounds && !point.feasible() && !point.failed(); round++) {
      Boundaries boundaries = new Boundaries(none.length, variables.length);
      boundaries.measure(
          point, new Differences(subspace, point).forward(Differences.USUAL_SPACING));
      NewtonRepair repair = new NewtonRepair(subspace, boundaries, new int[0]);
      Point next = repair.repair(point, none);
      if (!(repair.distance(next) < 0.9 * repair.distance(point))) {
        break;
      }
      point = next;
    }
    return point;
  }

  private double distance(Point point) {
    return restoration.distance(point, none);
  }

  /**
   * The first feasible point, or else the nearest to one.
   *
   * @param multipliers of the last quadratic program; rows that have one stay on their boundary
   */
  Point repair(Point from, double[] multipliers) {
    Point point = from;
    Point nearest = from;
    double inset = 1e-4;
    int setbacks = 0;
    for (int attempt = 0;
        attempt < MAX_STEPS && setbacks < MAX_SETBACKS && !point.feasible();
        attempt++) {
      double before = distance(point);
      double[] margins = margins(point, inset * before, Math.pow(4, setbacks));
      double[] step = step(point, margins, attempt == 0 ? multipliers : none, setbacks < 2);
      if (step == null || Vectors.largest(step) == 0) {
        break;
      }
      Point next = subspace.evaluate(subspace.moved(point, step));
      if (next.failed()) {
        break;
      }
      boundaries.follow(next, subspace.step(point, next.x()));
      point = next;
      inset = Math.max(inset, 0.02);
      if (!(distance(next) < 0.5 * before)) {
        setbacks++;
        inset = 0.5;
      }
      if (next.feasible() || distance(next) < distance(nearest)) {
        nearest = next;
      }
    }
    return nearest;
  }

  /** The most careful step that the rows allow. */
  private double @Nullable [] step(
      Point from, double[] margins, double[] multipliers, boolean holdBounds) {
    double[][] rows = boundaries.rows();
    double[] step =
        Restoration.shortestStep(rows, targets(from, margins, multipliers), box(from, holdBounds));
    if (step == null) {
      step = Restoration.shortestStep(rows, targets(from, margins, none), box(from, false));
    }
    return step != null
        ? step
        : restoration.softStep(targets(from, none, none), box(from, false), 1e-4);
  }

  /** Leaving a bound that has been reached would cost the objective. */
  private Intervals box(Point point, boolean holdBounds) {
    Intervals box = subspace.box(point);
    for (int i = 0; i < box.size(); i++) {
      if (subspace.isWhole(i)
          || (holdBounds && (box.excess(i) == 0 || Arrays.binarySearch(walled, i) >= 0))) {
        box.set(i, 0, 0);
      }
    }
    return box;
  }

  /** How far inside to aim: a distance, plus a multiple of what rounding can do to the row. */
  private double[] margins(Point point, double distance, double roundings) {
    double[] margins = new double[none.length];
    boolean signed = Differences.signed(point) != null;
    Intervals box = subspace.box(point);
    for (int j = 0; j < margins.length; j++) {
      double inset = distance * boundaries.steepness(j, box);
      if (!signed && boundaries.isTwoSided(j)) {
        // A deep aim would pass through a narrow band.
        inset = Math.min(inset, 0.05 * point.violations()[j]);
      }
      margins[j] = inset + 2 * roundings * Math.ulp(subspace.terms(point, boundaries.rows()[j]));
    }
    return margins;
  }

  private Intervals targets(Point point, double[] margins, double[] multipliers) {
    Intervals targets = boundaries.limits().copy();
    boolean signed = Differences.signed(point) != null;
    for (int j = 0; j < margins.length; j++) {
      double lower = targets.lower()[j];
      double upper = targets.upper()[j];
      if (signed) {
        double margin = Math.min(margins[j], (upper - lower) / 2);
        targets.set(j, lower + margin, Math.max(lower + margin, upper - margin));
      } else if (point.violations()[j] == 0) {
        targets.set(j, Math.min(0, lower + margins[j]), Math.max(0, upper - margins[j]));
        continue;
      } else {
        // The width of an equality's band is unknown, so aim just past the near edge.
        double edge = upper < 0 ? upper - margins[j] : lower + margins[j];
        targets.set(j, boundaries.isTwoSided(j) ? edge : lower, edge);
      }
      if (multipliers[j] > 0) {
        targets.lower()[j] = targets.upper()[j];
      } else if (multipliers[j] < 0) {
        targets.upper()[j] = targets.lower()[j];
      }
    }
    return targets;
  }

  /**
   * Uses up the tolerances that the problem grants in silence. The framework's helpers report zero
   * within a tolerance and the whole difference beyond it, so repair ends in the middle of the
   * band. Each constraint says whether it holds, so one point bisects all the bands at once.
   */
  void useTolerances(Point feasible, double[] gradient) {
    double[][] rows = boundaries.rows();
    double[] inside = new double[rows.length];
    double[] outside = new double[rows.length];
    Arrays.setAll(outside, boundaries::forgiven);
    double reach = 0;
    for (int j = 0; j < rows.length; j++) {
      reach = outside[j] > 0 ? Math.max(reach, outside[j] / Vectors.norm(rows[j])) : reach;
    }
    // Steep enough to press on every limit, and too weak to drift far along them.
    double[] pull = Vectors.scaled(gradient, PRESSURE * reach / Vectors.norm(gradient));
    for (int k = 0; k <= BISECTIONS && reach > 0; k++) {
      double[] tried = new double[rows.length];
      double share = k < BISECTIONS ? 0.5 : 0;
      Arrays.setAll(tried, j -> inside[j] + share * (outside[j] - inside[j]));
      Intervals limits = targets(feasible, none, none).widened(tried);
      QuadraticProgram.Solution solution =
          QuadraticProgram.solve(Metric.IDENTITY, pull, rows, limits, box(feasible, false));
      if (solution == null) {
        return;
      }
      Point trial = subspace.evaluate(subspace.moved(feasible, solution.step()));
      for (int j = 0; j < rows.length; j++) {
        if (solution.multipliers()[j] != 0) {
          (trial.violations()[j] == 0 ? inside : outside)[j] = tried[j];
        }
      }
      if (k == BISECTIONS && !trial.failed()) {
        boundaries.follow(trial, solution.step());
        repair(trial, none);
      }
    }
  }
}
