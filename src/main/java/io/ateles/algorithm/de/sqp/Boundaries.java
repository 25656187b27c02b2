package io.ateles.algorithm.de.sqp;

import io.ateles.core.Point;
import io.ateles.core.SignedValues;
import io.ateles.core.State;
import java.util.stream.IntStream;

/**
 * The constraints around one point, as a row each and the interval in which the row's product with
 * a step must lie.
 *
 * <p>Signed values give both directly. A violation shows its gradient only from outside, so then
 * the search aims a little outside each boundary, and the row of a constraint that holds is
 * remembered from where it last did not. A violation whose gradient turns round is an equality.
 */
final class Boundaries {
  /** A violation this many probes wide is clear of its kink. */
  private static final double CLEAR = 4;

  private static final double AT_BOUND = 1e-6;

  /** A constraint's curvature over its slope is taken to be below this. */
  private static final double MOST_CURVED = 100;

  private double[][] rows;
  private Intervals limits;

  /** The least violation at which each row can be measured. */
  private double[] visible;

  /** A violation that is reported, where a smaller one has been reported as zero. */
  private double[] forgiven;

  /** The last guess at how far inside a constraint the point is. */
  private double[] depths;

  Boundaries(int constraints, int variables) {
    rows = new double[constraints][variables];
    limits = Intervals.unlimited(constraints);
    visible = new double[constraints];
    forgiven = new double[constraints];
    depths = new double[constraints];
  }

  Boundaries copy() {
    Boundaries copy = new Boundaries(0, 0);
    copy.rows = rows;
    copy.limits = limits.copy();
    copy.visible = visible.clone();
    copy.forgiven = forgiven.clone();
    copy.depths = depths.clone();
    return copy;
  }

  double[][] rows() {
    return rows;
  }

  Intervals limits() {
    return limits;
  }

  /** Takes new rows at the current point. The arrays that were handed out are not changed. */
  void measure(Point point, Slopes slopes) {
    SignedValues signed = Differences.signed(point);
    if (signed != null) {
      rows = slopes.rows();
      limits = signedLimits(signed);
      return;
    }
    rows = rows.clone();
    limits = limits.copy();
    for (int j = 0; j < rows.length; j++) {
      double violation = point.violations()[j];
      double[] row = slopes.rows()[j];
      boolean known = Vectors.largest(rows[j]) > 0;
      if (violation == 0 || (known && violation <= 1.5 * slopes.blur()[j])) {
        continue;
      }
      double agreement = Vectors.dot(row, rows[j]);
      double threshold = isTwoSided(j) ? 0 : -0.7 * Vectors.norm(row) * Vectors.norm(rows[j]);
      if (agreement < threshold) {
        rows[j] = Vectors.scaled(row, -1);
        limits.set(j, violation, violation);
      } else {
        rows[j] = row;
        limits.set(j, isTwoSided(j) ? -violation : Double.NEGATIVE_INFINITY, -violation);
      }
      visible[j] = CLEAR * slopes.blur()[j];
      depths[j] = 0;
    }
  }

  boolean isTwoSided(int j) {
    return limits.lower()[j] > Double.NEGATIVE_INFINITY;
  }

  private static Intervals signedLimits(SignedValues signed) {
    Intervals limits = Intervals.unlimited(signed.size());
    for (int j = 0; j < signed.size(); j++) {
      if (signed.isEquality(j)) {
        limits.set(j, -signed.tolerance() - signed.value(j), signed.tolerance() - signed.value(j));
      } else {
        limits.upper()[j] = -signed.value(j);
      }
    }
    return limits;
  }

  /** The limits on a further step from the point that {@code step} led to. */
  Intervals limitsAt(Point reached, double[] step) {
    SignedValues signed = Differences.signed(reached);
    if (signed != null) {
      return signedLimits(signed);
    }
    Intervals next = limits.copy();
    for (int j = 0; j < rows.length; j++) {
      next.shift(j, -Vectors.dot(rows[j], step));
      double violation = reached.violations()[j];
      boolean nearerLower = next.lower()[j] > -next.upper()[j];
      if (violation > 0 && nearerLower) {
        next.set(j, violation, violation);
      } else if (violation > 0) {
        next.set(j, isTwoSided(j) ? -violation : Double.NEGATIVE_INFINITY, -violation);
      } else if (next.excess(j) > 0) {
        next.set(j, Math.min(0, next.lower()[j]), Math.max(0, next.upper()[j]));
      }
    }
    return next;
  }

  /** Makes the end of an SQP step the current point, keeping the rows. */
  void moveTo(Point reached, double[] step) {
    Intervals next = limitsAt(reached, step);
    for (int j = 0; Differences.signed(reached) == null && j < rows.length; j++) {
      double change = Vectors.dot(rows[j], step);
      double expected = Math.max(limits.lower()[j] - change, change - limits.upper()[j]);
      if (reached.violations()[j] > 0 || !(expected > 0)) {
        continue;
      }
      double reach = Vectors.norm(rows[j]) * Vectors.norm(step);
      double earlier = limits.excess(j);
      if (earlier > expected && expected > MOST_CURVED * reach * Vectors.norm(step)) {
        // Curvature cannot explain that the violation is gone: the problem forgives this much.
        forgiven[j] = Math.max(forgiven[j], Math.min(earlier, 30 * expected));
        next.set(j, limits.lower()[j] - change, limits.upper()[j] - change);
      } else {
        // The boundary is further off than was thought; an overshoot will find it again.
        depths[j] = Math.max(Math.max(10 * depths[j], 0.1 * reach), expected);
        if (change > limits.upper()[j]) {
          next.upper()[j] = depths[j];
        } else {
          next.lower()[j] = -depths[j];
        }
      }
    }
    limits = next;
  }

  /**
   * Makes the end of a repair step the current point. A violation that is left at about the margin
   * by which the step aimed inside has passed through a narrow equality.
   */
  void follow(Point reached, double[] step) {
    Intervals next = limitsAt(reached, step);
    for (int j = 0; Differences.signed(reached) == null && j < rows.length; j++) {
      double passed = limits.upper()[j] - Vectors.dot(rows[j], step);
      double violation = reached.violations()[j];
      if (!isTwoSided(j) && violation > 0.8 * passed && violation < 1.2 * passed) {
        next.set(j, violation, violation);
      }
    }
    limits = next;
  }

  /** Learns from a violation that has come out of nowhere: the problem forgives a little less. */
  void noteJumps(Point from, Point trial, double[] step) {
    double length = Vectors.norm(step);
    for (int j = 0; Differences.signed(from) == null && !trial.failed() && j < rows.length; j++) {
      double explained = 10 * Vectors.norm(rows[j]) * length * (1 + MOST_CURVED * length);
      if (from.violations()[j] == 0 && explained > 0 && trial.violations()[j] > explained) {
        forgiven[j] = Math.max(forgiven[j], 2 * trial.violations()[j]);
      }
    }
  }

  /** A violation above what the problem has been seen to forgive in this constraint, or zero. */
  double forgiven(int j) {
    return forgiven[j];
  }

  /** Whether a row that is only remembered has a multiplier. */
  boolean leansOnHidden(Point point, double[] multipliers) {
    return IntStream.range(0, rows.length)
        .anyMatch(j -> multipliers[j] != 0 && point.violations()[j] == 0);
  }

  /** Drops what is only remembered, and says whether there was any. */
  boolean forgetHidden(Point point) {
    boolean any = false;
    for (int j = 0; Differences.signed(point) == null && j < rows.length; j++) {
      if (point.violations()[j] == 0 && limits.upper()[j] < Double.MAX_VALUE) {
        limits.set(
            j, isTwoSided(j) ? -Double.MAX_VALUE : Double.NEGATIVE_INFINITY, Double.MAX_VALUE);
        any = true;
      }
    }
    return any;
  }

  /** The row's length, leaving out variables at a bound, where a root can be infinitely steep. */
  double steepness(int j, Intervals box) {
    double sum = 0;
    for (int i = 0; i < box.size(); i++) {
      sum += box.excess(i) < -AT_BOUND ? rows[j][i] * rows[j][i] : 0;
    }
    return sum > 0 ? Math.sqrt(sum) : Vectors.norm(rows[j]);
  }

  /** The violation to aim for in each constraint, about {@code distance} outside it. */
  double[] allowances(Point point, double distance, Intervals box) {
    double[] allowances = new double[rows.length];
    for (int j = 0; Differences.signed(point) == null && j < rows.length; j++) {
      allowances[j] = Math.max(distance * steepness(j, box), Math.max(visible[j], forgiven[j]));
    }
    return allowances;
  }

  void exchange(State state) {
    rows = state.reals("rows", rows);
    limits =
        new Intervals(state.reals("lower", limits.lower()), state.reals("upper", limits.upper()));
    visible = state.reals("visible", visible);
    forgiven = state.reals("forgiven", forgiven);
    depths = state.reals("depths", depths);
  }
}
