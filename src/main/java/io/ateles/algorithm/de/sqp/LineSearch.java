package io.ateles.algorithm.de.sqp;

import io.ateles.core.Point;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One SQP step: it solves the quadratic program and looks along the answer for a lower merit, which
 * is the objective plus the weighted violations (Powell 1978).
 */
final class LineSearch {
  private static final int MAX_TRIALS = 10;
  private static final int MAX_CORRECTIONS = 3;
  private static final double SUFFICIENT = 1e-4;
  private static final int MAX_BISECTIONS = 30;
  private static final double STRAIGHT = 0.8;

  /** A full step that keeps less of its promise than this is corrected. */
  private static final double FAIR = 0.4;

  private final Subspace subspace;
  private final Point from;
  private final double[] gradient;
  private final Metric metric;
  private final Boundaries boundaries;
  private final double[] allowances;
  private final double[] penalties;
  private Intervals box;
  private double[] direction = {};
  private double[] bend = {};
  private boolean metWall;

  /** The penalties are updated in place. */
  LineSearch(
      Subspace subspace,
      Point from,
      Slopes slopes,
      Metric metric,
      Boundaries boundaries,
      double[] allowances,
      double[] penalties) {
    this.subspace = subspace;
    this.from = from;
    this.gradient = slopes.gradient();
    this.box = slopes.box();
    this.metric = metric;
    this.boundaries = boundaries;
    this.allowances = allowances;
    this.penalties = penalties;
  }

  /** The proposed step, whole in the integers; null if the rows contradict each other. */
  QuadraticProgram.@Nullable Solution propose() {
    QuadraticProgram.Solution proposal = solve(boundaries.limits());
    if (proposal == null || !subspace.hasIntegers()) {
      return proposal;
    }
    double[] rounded = subspace.step(from, subspace.moved(from, proposal.step()));
    box = box.copy();
    for (int i = 0; i < rounded.length; i++) {
      if (subspace.isWhole(i)) {
        box.set(i, rounded[i], rounded[i]);
      }
    }
    QuadraticProgram.Solution adjusted = solve(boundaries.limits());
    return adjusted == null ? proposal : adjusted;
  }

  private QuadraticProgram.@Nullable Solution solve(Intervals limits) {
    return QuadraticProgram.solve(
        metric, gradient, boundaries.rows(), limits.widened(allowances), box);
  }

  /**
   * Sets the penalties, and returns the fall in merit that the linear model promises.
   *
   * @param decay the share by which a penalty that is higher than needed comes down
   */
  double promise(QuadraticProgram.Solution proposal, double decay) {
    double promise = -Vectors.dot(gradient, proposal.step());
    double slope = Vectors.norm(gradient);
    for (int j = 0; j < penalties.length; j++) {
      double norm = Vectors.norm(boundaries.rows()[j]);
      double needed = 1.5 * Math.abs(proposal.multipliers()[j]);
      penalties[j] = Math.max(needed, penalties[j] + decay * (needed - penalties[j]));
      penalties[j] = norm > 0 ? Math.max(penalties[j], 0.01 * slope / norm) : 0;
      promise += penalties[j] * excess(from, j);
    }
    return promise;
  }

  private double excess(Point point, int j) {
    return Math.max(0, point.violations()[j] - allowances[j]);
  }

  /** The fall in merit from the start to this point. */
  double gain(Point point) {
    if (point.failed()) {
      return Double.NEGATIVE_INFINITY;
    }
    double gain = from.objective() - point.objective();
    for (int j = 0; j < penalties.length; j++) {
      gain += penalties[j] * (excess(from, j) - excess(point, j));
    }
    return gain;
  }

  /** Whether the last search ended at the edge of a jump, or of a region of NaN. */
  boolean hasMetWall() {
    return metWall;
  }

  /** A point of lower merit, or null if none was found. */
  @Nullable Point search(double[] step, double promise) {
    direction = step;
    bend = new double[step.length];
    double length = 1;
    double refused = 1;
    double refusedGain = 0;
    for (int attempt = 0;
        attempt < MAX_TRIALS && !Arrays.equals(along(length), from.x());
        attempt++) {
      Point trial = subspace.evaluate(along(length));
      if (attempt == 0) {
        trial = corrected(trial, FAIR * promise);
      }
      double gain = gain(trial);
      if (gain > SUFFICIENT * length * promise) {
        // No parabola is this straight so close to where it is refused.
        boolean sudden = attempt > 1 && gain > STRAIGHT * length * promise;
        return sudden ? edge(trial, length, refused, refusedGain) : trial;
      }
      boundaries.noteJumps(from, trial, subspace.step(from, trial.x()));
      refused = length;
      refusedGain = gain;
      length *= shortening(gain, length * promise, attempt);
    }
    return null;
  }

  /** The path is an arc through the corrected full step. */
  private double[] along(double length) {
    double[] move = Vectors.scaled(direction, length);
    Vectors.add(move, length * length, bend);
    return subspace.moved(from, move);
  }

  /** Bisects towards a jump in the merit, and gives up as soon as the jump proves to be a slope. */
  private Point edge(Point accepted, double acceptedLength, double refused, double refusedGain) {
    Point best = accepted;
    double inside = acceptedLength;
    double outside = refused;
    double jump = gain(accepted) - refusedGain;
    for (int k = 0;
        k < MAX_BISECTIONS && (outside - inside) * Vectors.largest(direction) > 1e-11;
        k++) {
      double middle = (inside + outside) / 2;
      Point trial = subspace.evaluate(along(middle));
      double drop = gain(best) - gain(trial);
      if (drop < 0) {
        best = trial;
        inside = middle;
      } else if (drop >= 0.3 * jump) {
        boundaries.noteJumps(best, trial, subspace.step(best, trial.x()));
        outside = middle;
      } else {
        return best;
      }
    }
    metWall = true;
    return best;
  }

  /** Aims at the bottom of the parabola through the start, its slope and the trial. */
  private static double shortening(double gain, double promise, int attempt) {
    if (gain == Double.NEGATIVE_INFINITY) {
      // Often only the bound itself is undefined.
      return attempt == 0 ? 0.9 : 0.4;
    }
    return Math.max(0.1, Math.min(0.5, promise / (2 * (promise - gain))));
  }

  /**
   * Second-order corrections: solves again with the rows shifted by their error at the trial. Each
   * costs one evaluation, where new rows would cost one for each variable.
   */
  private Point corrected(Point trial, double wanted) {
    Point best = trial;
    for (int k = 0; k < MAX_CORRECTIONS && isHeldBack(best, wanted); k++) {
      double[] taken = subspace.step(from, best.x());
      Intervals shifted = boundaries.limitsAt(best, taken);
      for (int j = 0; j < shifted.size(); j++) {
        shifted.shift(j, Vectors.dot(boundaries.rows()[j], taken));
      }
      QuadraticProgram.Solution solution = solve(shifted);
      if (solution == null) {
        break;
      }
      Point next = subspace.evaluate(subspace.moved(from, solution.step()));
      if (!(gain(next) > gain(best))) {
        break;
      }
      best = next;
    }
    double[] offset = subspace.step(from, best.x());
    Vectors.add(offset, -1, direction);
    if (gain(best) > gain(trial) && Vectors.norm(offset) < Vectors.norm(direction)) {
      bend = offset;
    }
    return best;
  }

  /** Whether only its violations keep the point from the wanted gain. */
  private boolean isHeldBack(Point point, double wanted) {
    double gain = gain(point);
    double penalty = 0;
    for (int j = 0; j < penalties.length; j++) {
      penalty += penalties[j] * excess(point, j);
    }
    return !point.failed() && gain < wanted && gain + penalty > 0;
  }
}
