package io.ateles.algorithm.de.sqp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Minimizes {@code g'd + d'Bd / 2} with each {@code row'd} and each {@code d[i]} in an interval, by
 * the dual active-set method of Goldfarb and Idnani (1983). It needs no feasible start and takes
 * redundant rows.
 */
final class QuadraticProgram {
  /** A multiplier is positive at a row's upper limit and negative at its lower one. */
  record Solution(double[] step, double[] multipliers) {}

  /** One end of a row or a bound; the bounds are numbered after the rows. */
  private static final class Limit {
    final int index;
    final int side;
    double multiplier;

    Limit(int index, int side) {
      this.index = index;
      this.side = side;
    }
  }

  private static final double DEPENDENT = 1e-11;
  private static final double ROUNDING = 1e-14;

  private final Metric metric;
  private final double[][] rows;
  private final double[] norms;
  private final Intervals limits;
  private final Intervals box;
  private final Basis basis = new Basis();
  private final List<Limit> active = new ArrayList<>();
  private final boolean[] settled;
  private final double[] step;

  private QuadraticProgram(
      Metric metric, double[] gradient, double[][] rows, Intervals limits, Intervals box) {
    this.metric = metric;
    this.rows = rows;
    this.limits = limits;
    this.box = box;
    norms = new double[rows.length];
    for (int j = 0; j < rows.length; j++) {
      norms[j] = Vectors.norm(rows[j]);
    }
    settled = new boolean[rows.length + gradient.length];
    step = Vectors.scaled(metric.times(metric.transposedTimes(gradient)), -1);
  }

  /** Null if the limits contradict each other. Rows of zeros are passed over. */
  static @Nullable Solution solve(
      Metric metric, double[] gradient, double[][] rows, Intervals limits, Intervals box) {
    return new QuadraticProgram(metric, gradient, rows, limits, box).solve();
  }

  private @Nullable Solution solve() {
    for (int round = 0; round < 20 + 5 * settled.length; round++) {
      Limit broken = mostBroken();
      if (broken == null) {
        refine();
        broken = mostBroken();
      }
      if (broken == null) {
        return solution();
      }
      if (!activate(broken)) {
        return null;
      }
    }
    return null;
  }

  private @Nullable Limit mostBroken() {
    Limit worst = null;
    double worstExcess = ROUNDING * Vectors.largest(step);
    for (int index = 0; index < settled.length; index++) {
      if (settled[index] || (index < rows.length && norms[index] == 0)) {
        continue;
      }
      double value = value(index);
      for (int side = -1; side <= 1; side += 2) {
        double excess = excess(index, side, value);
        if (excess > worstExcess) {
          worstExcess = excess;
          worst = new Limit(index, side);
        }
      }
    }
    return worst;
  }

  private double value(int index) {
    return index < rows.length ? Vectors.dot(rows[index], step) : step[index - rows.length];
  }

  /** The distance beyond the limit. */
  private double excess(int index, int side, double value) {
    boolean row = index < rows.length;
    Intervals intervals = row ? limits : box;
    double[] ends = side > 0 ? intervals.upper() : intervals.lower();
    return side * (value - ends[row ? index : index - rows.length]) / (row ? norms[index] : 1);
  }

  private double excess(Limit limit) {
    return excess(limit.index, limit.side, value(limit.index));
  }

  private double[] outwardNormal(Limit limit) {
    if (limit.index < rows.length) {
      return Vectors.scaled(rows[limit.index], limit.side / norms[limit.index]);
    }
    double[] normal = new double[step.length];
    normal[limit.index - rows.length] = limit.side;
    return normal;
  }

  /** Moves to the limit, releasing those whose multipliers reach zero on the way. */
  private boolean activate(Limit limit) {
    double[] normal = metric.transposedTimes(outwardNormal(limit));
    double negligible = DEPENDENT * Vectors.norm(normal);
    while (true) {
      Basis.Split split = basis.split(normal);
      double room = Vectors.norm(split.outside());
      boolean dependent = !(room > negligible);
      if (dependent && limit.multiplier == 0 && holdsButForRounding(limit)) {
        settled[limit.index] = true;
        return true;
      }
      double[] weights = basis.weights(split);
      double length = dependent ? Double.POSITIVE_INFINITY : excess(limit) / (room * room);
      int released = -1;
      for (int k = 0; k < weights.length; k++) {
        if (weights[k] > 0 && active.get(k).multiplier / weights[k] < length) {
          length = active.get(k).multiplier / weights[k];
          released = k;
        }
      }
      if (!Double.isFinite(length)) {
        return false;
      }
      if (!dependent) {
        Vectors.add(step, -length, metric.times(split.outside()));
      }
      for (int k = 0; k < weights.length; k++) {
        active.get(k).multiplier = Math.max(0, active.get(k).multiplier - length * weights[k]);
      }
      limit.multiplier += length;
      if (released < 0) {
        basis.append(split);
        active.add(limit);
        settled[limit.index] = true;
        return true;
      }
      basis.remove(released);
      settled[active.remove(released).index] = false;
    }
  }

  private boolean holdsButForRounding(Limit limit) {
    refine();
    return excess(limit) <= ROUNDING + 1e-7 * Vectors.largest(step);
  }

  /** The path starts at the unconstrained minimum, and loses digits when that is far away. */
  private void refine() {
    double[] errors = new double[active.size()];
    for (int k = 0; k < errors.length; k++) {
      errors[k] = excess(active.get(k));
    }
    Vectors.add(step, -1, metric.times(basis.shortestWith(errors, step.length)));
  }

  private @Nullable Solution solution() {
    double[] multipliers = new double[rows.length];
    for (Limit limit : active) {
      if (limit.index < rows.length) {
        multipliers[limit.index] = limit.side * limit.multiplier / norms[limit.index];
      } else {
        int i = limit.index - rows.length;
        step[i] = limit.side > 0 ? box.upper()[i] : box.lower()[i];
      }
    }
    for (int i = 0; i < step.length; i++) {
      step[i] = box.clamp(i, step[i]);
    }
    boolean finite = Double.isFinite(Vectors.largest(step) + Vectors.largest(multipliers));
    return finite ? new Solution(step, multipliers) : null;
  }
}
