package io.ateles.algorithm.de.sqp;

import io.ateles.core.State;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The BFGS estimate of the Lagrangian's inverse Hessian, with the damping of Powell (1978).
 *
 * <p>Plain BFGS takes about one step for each variable to correct a first guess of the wrong size.
 * So what is left of that guess is kept apart from what was learnt, and resized at every step.
 */
final class Curvature {
  /** One step may lower the curvature along it to this share. */
  private static final double LEAST = 0.1;

  private double[] scales = {};
  private double[][] guessed = new double[0][];
  private double[][] learnt = new double[0][];
  private double size;

  /** Follows from the other fields. */
  private @Nullable Metric metric;

  /** Null before the first {@link #reset}, or if rounding has spoilt the estimate. */
  @Nullable Metric metric() {
    return metric;
  }

  void forget() {
    guessed = new double[0][];
    learnt = guessed;
    metric = null;
  }

  /** A diagonal under which the free step moves no variable more than {@code reach * scale}. */
  void reset(double[] gradient, double[] variableScales, double reach) {
    scales = variableScales;
    guessed = new double[scales.length][scales.length];
    learnt = new double[scales.length][scales.length];
    double slope = 0;
    for (int i = 0; i < scales.length; i++) {
      slope = Math.max(slope, Math.abs(gradient[i] * scales[i]));
      guessed[i][i] = scales[i] * scales[i];
    }
    size = reach / (slope > 0 ? slope : 1);
    factor();
  }

  /** Learns that the gradient changed by {@code change} over {@code step}. */
  void update(double[] step, double[] change) {
    if (metric == null) {
      return;
    }
    double[] expected = metric.bend(step);
    double assumed = Vectors.dot(step, expected);
    double found = Vectors.dot(step, change);
    if (!(assumed > 0) || !Double.isFinite(found)) {
      return;
    }
    double trust = found >= LEAST * assumed ? 1 : (1 - LEAST) * assumed / (assumed - found);
    double[] damped = Vectors.scaled(change, trust);
    Vectors.add(damped, 1 - trust, expected);
    double along = Vectors.dot(step, damped);
    correct(guessed, step, damped, along, 0);
    correct(learnt, step, damped, along, 1);
    double squaredLength = 0;
    for (int i = 0; i < step.length; i++) {
      squaredLength += Math.pow(step[i] / scales[i], 2);
    }
    size = squaredLength / along;
    factor();
  }

  /** The BFGS formula; the share is that of the new curvature which this part takes. */
  private static void correct(
      double[][] part, double[] step, double[] change, double along, double share) {
    double[] image = new double[step.length];
    Arrays.setAll(image, i -> Vectors.dot(part[i], change) / along);
    double weight = (Vectors.dot(change, image) + share) / along;
    for (int i = 0; i < step.length; i++) {
      Vectors.add(part[i], weight * step[i] - image[i], step);
      Vectors.add(part[i], -step[i], image);
    }
  }

  private void factor() {
    double[][] sum = new double[learnt.length][];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = learnt[i].clone();
      Vectors.add(sum[i], size, guessed[i]);
    }
    metric = sum.length == 0 ? null : Metric.of(sum);
  }

  void exchange(State state) {
    scales = state.reals("scales", scales);
    guessed = state.reals("guessed", guessed);
    learnt = state.reals("learnt", learnt);
    size = state.real("size", size);
    factor();
  }
}
