package io.ateles.algorithm.de.sqp;

import io.ateles.core.State;
import org.jspecify.annotations.Nullable;

/** The BFGS estimate of the Lagrangian's Hessian, with the damping of Powell (1978). */
final class Curvature {
  private double[][] matrix = new double[0][];
  private int updates;

  boolean isEmpty() {
    return matrix.length == 0;
  }

  void forget() {
    matrix = new double[0][];
  }

  /** A diagonal under which the free step moves no variable more than {@code reach * scale}. */
  void reset(double[] gradient, double[] scales, double reach) {
    double slope = 0;
    for (int i = 0; i < scales.length; i++) {
      slope = Math.max(slope, Math.abs(gradient[i] * scales[i]));
    }
    matrix = new double[scales.length][scales.length];
    for (int i = 0; i < scales.length; i++) {
      matrix[i][i] = (slope > 0 ? slope : 1) / (reach * scales[i] * scales[i]);
    }
    updates = 0;
  }

  /** Learns that the gradient changed by {@code change} over {@code step}. */
  void update(double[] step, double[] change) {
    double[] expected = new double[step.length];
    for (int i = 0; i < step.length; i++) {
      expected[i] = Vectors.dot(matrix[i], step);
    }
    double assumed = Vectors.dot(step, expected);
    double found = Vectors.dot(step, change);
    if (!(assumed > 0) || !Double.isFinite(found)) {
      return;
    }
    // BFGS soon corrects a curvature that is too low, but is slow to lower one that is too high.
    double shrink =
        found > 0 ? Math.max(updates == 0 ? 0.01 : 0.5, Math.min(1, found / assumed)) : 1;
    if (shrink < 1) {
      for (int i = 0; i < step.length; i++) {
        matrix[i] = Vectors.scaled(matrix[i], shrink);
      }
      expected = Vectors.scaled(expected, shrink);
      assumed *= shrink;
    }
    double trust = found >= 0.2 * assumed ? 1 : 0.8 * assumed / (assumed - found);
    double[] damped = Vectors.scaled(change, trust);
    Vectors.add(damped, 1 - trust, expected);
    double along = Vectors.dot(step, damped);
    for (int i = 0; i < step.length; i++) {
      Vectors.add(matrix[i], damped[i] / along, damped);
      Vectors.add(matrix[i], -expected[i] / assumed, expected);
    }
    updates++;
  }

  /** Null if rounding has spoilt the estimate. */
  @Nullable Cholesky factor() {
    return Cholesky.of(matrix);
  }

  void exchange(State state) {
    matrix = state.reals("matrix", matrix);
    updates = state.integer("updates", updates);
  }
}
