package io.ateles.algorithm.de.sqp;

import io.ateles.core.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Newton steps that only reduce the violation. */
final class Restoration {
  /** Each softened row costs the quadratic program a variable. */
  private static final int MAX_SOFT_ROWS = 200;

  private static final int REPAIR_STEPS = 12;

  private final Subspace subspace;
  private final Boundaries boundaries;
  private final double[] norms;

  Restoration(Subspace subspace, Boundaries boundaries) {
    this.subspace = subspace;
    this.boundaries = boundaries;
    norms = Arrays.stream(boundaries.rows()).mapToDouble(Vectors::norm).toArray();
  }

  /** The distance to the feasible set, as the rows measure it. */
  double distance(Point point, double[] allowances) {
    double sum = 0;
    for (int j = 0; j < norms.length; j++) {
      double excess = Math.max(0, point.violations()[j] - allowances[j]);
      sum += norms[j] > 0 ? Math.pow(excess / norms[j], 2) : 0;
    }
    return point.failed() ? Double.POSITIVE_INFINITY : Math.sqrt(sum);
  }

  /**
   * A Levenberg-Marquardt step, for rows that contradict each other or lead nowhere.
   *
   * @return a less violating point, or null if none was found
   */
  @Nullable Point approach(Point from, Intervals limits, double[] allowances, Intervals box) {
    double before = distance(from, allowances);
    double softness = 1e-3 * Math.min(1, before);
    double reach = 1;
    for (int attempt = 0; attempt < 8 && before > 0; attempt++) {
      double[] step = softStep(limits, within(box, reach), softness);
      if (step == null || Vectors.largest(step) == 0) {
        return null;
      }
      Point trial = subspace.evaluate(subspace.moved(from, step));
      if (distance(trial, allowances) < (1 - 1e-3 * reach) * before) {
        return trial;
      }
      reach = 0.3 * Vectors.largest(step);
      softness *= 4;
    }
    return null;
  }

  /** Stops short of the bounds, where logarithms and roots break down. */
  private static Intervals within(Intervals box, double reach) {
    Intervals inner = box.copy();
    for (int i = 0; i < box.size(); i++) {
      inner.set(i, Math.max(-reach, 0.99 * box.lower()[i]), Math.min(reach, 0.99 * box.upper()[i]));
    }
    return inner;
  }

  /** Minimizes the squared distances left to the broken rows plus {@code (softness * step)^2}. */
  private double @Nullable [] softStep(Intervals limits, Intervals box, double softness) {
    int[] broken =
        IntStream.range(0, norms.length)
            .filter(j -> norms[j] > 0 && limits.excess(j) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -limits.excess(j) / norms[j]))
            .mapToInt(j -> j)
            .toArray();
    int size = box.size();
    int extended = size + Math.min(broken.length, size + MAX_SOFT_ROWS);
    double[][] rows = new double[norms.length][];
    Arrays.setAll(rows, j -> Arrays.copyOf(boundaries.rows()[j], extended));
    for (int k = 0; k < broken.length; k++) {
      if (size + k < extended) {
        rows[broken[k]][size + k] = softness * norms[broken[k]];
      } else {
        Arrays.fill(rows[broken[k]], 0);
      }
    }
    Intervals wider = Intervals.unlimited(extended);
    for (int i = 0; i < size; i++) {
      wider.set(i, box.lower()[i], box.upper()[i]);
    }
    double[] step = shortestStep(rows, limits, wider);
    return step == null ? null : Arrays.copyOf(step, size);
  }

  private static double @Nullable [] shortestStep(
      double[][] rows, Intervals limits, Intervals box) {
    QuadraticProgram.Solution solution =
        QuadraticProgram.solve(Cholesky.IDENTITY, new double[box.size()], rows, limits, box);
    return solution == null ? null : solution.step();
  }

  /**
   * Steps from nearly feasible to exactly feasible, one evaluation each, on the rows at hand. It
   * moves the boundaries along.
   *
   * @param multipliers of the last quadratic program; rows that have one stay on their boundary
   * @return the first feasible point, or else the nearest to one
   */
  Point repair(Point from, double[] multipliers) {
    double[] none = new double[norms.length];
    Point point = from;
    Point nearest = from;
    double inset = 0.01;
    int setbacks = 0;
    for (int attempt = 0; attempt < REPAIR_STEPS && setbacks < 4 && !point.feasible(); attempt++) {
      double before = distance(point, none);
      Intervals box = repairBox(point);
      double[] margins = margins(point, inset * before, Math.pow(4, setbacks));
      double[] step = null;
      if (attempt == 0) {
        step = shortestStep(boundaries.rows(), targets(point, margins, multipliers), box);
      }
      if (step == null) {
        step = shortestStep(boundaries.rows(), targets(point, margins, none), box);
      }
      if (step == null) {
        step = softStep(targets(point, none, none), box, 1e-4);
      }
      if (step == null || Vectors.largest(step) == 0) {
        break;
      }
      Point next = subspace.evaluate(subspace.moved(point, step));
      if (next.failed()) {
        break;
      }
      follow(point, next, margins);
      point = next;
      if (!(distance(next, none) < 0.5 * before)) {
        setbacks++;
        inset = 0.5;
      }
      if (next.feasible() || distance(next, none) < distance(nearest, none)) {
        nearest = next;
      }
    }
    return nearest;
  }

  /** Variables on a bound stay there, since leaving it would cost the objective. */
  private Intervals repairBox(Point point) {
    Intervals box = subspace.box(point);
    for (int i = 0; i < box.size(); i++) {
      if (subspace.isWhole(i)) {
        box.set(i, 0, 0);
      }
    }
    return box;
  }

  /** How far inside to aim: a distance, plus a multiple of what rounding can do to the row. */
  private double[] margins(Point point, double distance, double roundings) {
    double[] margins = new double[norms.length];
    for (int j = 0; j < margins.length; j++) {
      double terms = 0;
      for (int i = 0; i < subspace.size(); i++) {
        terms += Math.abs(boundaries.rows()[j][i]) * subspace.magnitude(point, i);
      }
      margins[j] = distance * norms[j] + 2 * roundings * Math.ulp(terms);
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

  /** A violation that is left at about the margin has passed through a narrow equality. */
  private void follow(Point from, Point to, double[] margins) {
    double[] step = subspace.step(from, to.x());
    Intervals before = boundaries.limits();
    boundaries.moveTo(to, step);
    for (int j = 0; Differences.signed(to) == null && j < margins.length; j++) {
      double passed = before.upper()[j] - Vectors.dot(boundaries.rows()[j], step);
      double violation = to.violations()[j];
      if (!boundaries.isTwoSided(j) && violation > 0 && violation < 1.2 * passed) {
        boundaries.turn(j, violation);
      }
    }
  }
}
