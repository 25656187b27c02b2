package io.ateles.algorithm.de.sqp;

import io.ateles.core.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Steps that only reduce the violation, from however far outside. */
final class Restoration {
  /** Each softened row costs the quadratic program a variable. */
  private static final int MAX_SOFT_ROWS = 200;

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
  @Nullable Point approach(Point from, double[] allowances, Intervals box) {
    Intervals limits = boundaries.limits().widened(allowances);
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
  double @Nullable [] softStep(Intervals limits, Intervals box, double softness) {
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

  static double @Nullable [] shortestStep(double[][] rows, Intervals limits, Intervals box) {
    QuadraticProgram.Solution solution =
        QuadraticProgram.solve(Metric.IDENTITY, new double[box.size()], rows, limits, box);
    return solution == null ? null : solution.step();
  }
}
