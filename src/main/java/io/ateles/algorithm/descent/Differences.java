package io.ateles.algorithm.descent;

import io.ateles.core.Point;
import io.ateles.core.SearchSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Gradients from function values alone. No probe leaves the bounds, and a derivative whose probes
 * all fail is NaN.
 *
 * @param batch evaluates several points at once
 */
record Differences(SearchSpace space, Function<double[][], Point[]> batch) {
  /** The cube root of the machine precision, which balances rounding against truncation. */
  private static final double CENTRAL_STEP = 6e-6;

  /** A shorter q-step would measure rounding. */
  private static final double SHORTEST_Q_STEP = 1e-8;

  private static final double STEP_NEAR_ZERO = 1e-7;

  /** The coordinates that one batch may hold, which bounds its memory. */
  private static final int BATCH_COORDINATES = 200_000;

  /** Central differences, which cost two evaluations a variable. */
  double[] central(Point point) {
    double[] x = point.x();
    return gradient(point, i -> around(i, x[i], CENTRAL_STEP * Math.max(1, Math.abs(x[i]))));
  }

  /** Jackson's q-derivatives, {@code (f(x) - f(qx)) / ((1 - q) x)}: one evaluation a variable. */
  double[] jackson(Point point, double q) {
    return gradient(point, i -> towardsZero(i, point.x()[i], q));
  }

  private double[] towardsZero(int i, double x, double q) {
    double step = Math.abs((1 - q) * x);
    if (step < SHORTEST_Q_STEP) {
      return around(i, x, STEP_NEAR_ZERO);
    }
    return space.clamp(i, q * x) == q * x ? new double[] {q * x} : around(i, x, step);
  }

  /** Two probes, on the same side if the other has no room; none for a fixed variable. */
  private double[] around(int i, double x, double wanted) {
    double step = Math.min(wanted, space.width(i) / 4);
    double above = space.clamp(i, x + step <= space.upper(i) ? x + step : x - 2 * step);
    double below = space.clamp(i, x - step >= space.lower(i) ? x - step : x + 2 * step);
    return above == x || below == x || above == below ? new double[0] : new double[] {above, below};
  }

  private double[] gradient(Point point, IntFunction<double[]> probesOf) {
    double[] gradient = new double[space.size()];
    int variablesPerBatch = Math.max(1, BATCH_COORDINATES / (2 * gradient.length));
    for (int first = 0; first < gradient.length; first += variablesPerBatch) {
      int end = Math.min(gradient.length, first + variablesPerBatch);
      List<double[]> probes = new ArrayList<>();
      int[] starts = new int[end - first + 1];
      for (int i = first; i < end; i++) {
        for (double value : probesOf.apply(i)) {
          double[] probe = point.x().clone();
          probe[i] = value;
          probes.add(probe);
        }
        starts[i - first + 1] = probes.size();
      }
      List<Point> results = List.of(batch.apply(probes.toArray(double[][]::new)));
      for (int i = first; i < end; i++) {
        List<Point> own = results.subList(starts[i - first], starts[i - first + 1]);
        gradient[i] = own.isEmpty() ? 0 : derivative(point, i, own);
      }
    }
    return gradient;
  }

  /** The slope at the centre of the line or parabola through it and the probes that succeeded. */
  private static double derivative(Point centre, int i, List<Point> probes) {
    Point first = probes.get(0);
    Point last = probes.get(probes.size() - 1);
    double a = first.x()[i] - centre.x()[i];
    double b = last.x()[i] - centre.x()[i];
    double slopeA = first.failed() ? Double.NaN : (first.objective() - centre.objective()) / a;
    double slopeB = last.failed() ? Double.NaN : (last.objective() - centre.objective()) / b;
    if (probes.size() == 1 || last.failed()) {
      return slopeA;
    }
    return first.failed() ? slopeB : (slopeA * b - slopeB * a) / (b - a);
  }
}
