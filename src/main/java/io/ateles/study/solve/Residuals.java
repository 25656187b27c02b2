package io.ateles.study.solve;

import io.ateles.core.SearchSpace;
import io.ateles.core.SignedValues;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;

/** Evaluates a system whose equations are constraints, and sharpens its roots. */
final class Residuals {
  /** At a double root each step only halves the error. */
  private static final int MAX_STEPS = 60;

  private static final int MAX_HALVINGS = 8;
  private static final double SPACING = 1e-8;

  /** The method has converged if its step is at most this many probes long. */
  private static final double CONVERGED = 1000;

  /** The equations' values at a point, and whether it meets every constraint. */
  record At(double[] x, Solution solution, RealVector values) {
    double largest() {
      return values.isNaN() ? Double.POSITIVE_INFINITY : values.getLInfNorm();
    }

    boolean isRoot() {
      return Answer.isFeasible(solution);
    }
  }

  private final Problem system;
  private final SearchSpace space;
  private final int[] reals;
  private long calls;

  Residuals(Problem system) {
    this.system = system;
    space = new SearchSpace(system);
    reals =
        IntStream.range(0, space.size())
            .filter(i -> !space.isWhole(i) && space.width(i) > 0)
            .toArray();
  }

  long calls() {
    return calls;
  }

  At at(double[] x) {
    Solution solution = space.toSolution(x);
    system.evaluate(solution);
    calls++;
    SignedValues signed = Objects.requireNonNull(SignedValues.of(solution));
    double[] values =
        IntStream.range(signed.inequalityCount(), signed.size())
            .mapToDouble(signed::value)
            .toArray();
    return new At(x, solution, new ArrayRealVector(values, false));
  }

  /**
   * Newton's method, damped so that each step shortens the next : a test that the equations' units
   * do not affect.
   *
   * @return the root that it converges to within the calls, if it does
   */
  Optional<At> sharpen(At start, long allowedCalls) {
    long limit = calls + allowedCalls;
    At point = start;
    double distance = 0;
    for (int step = 0; step < MAX_STEPS && reals.length > 0; step++) {
      if (point.largest() == 0) {
        return Optional.of(point).filter(At::isRoot);
      }
      if (Double.isInfinite(point.largest()) || calls + reals.length + MAX_HALVINGS > limit) {
        return Optional.empty();
      }
      Tangent tangent = new Tangent(point);
      RealVector full = tangent.stepFrom(point);
      distance = full.getLInfNorm();
      At next = damped(point, tangent, full);
      if (next == null) {
        break;
      }
      point = next;
    }
    return distance <= CONVERGED && point.isRoot() ? Optional.of(point) : Optional.empty();
  }

  private @Nullable At damped(At from, Tangent tangent, RealVector full) {
    // Next to a root a failed step is rounding, and a shorter one would fail too.
    int tries = full.getLInfNorm() < 1 ? 1 : MAX_HALVINGS;
    for (int k = 0; k < tries; k++) {
      double share = Math.pow(0.5, k);
      At trial = at(tangent.moved(from, full.mapMultiply(share)));
      if (Double.isFinite(trial.largest())
          && tangent.stepFrom(trial).getNorm() < (1 - share / 8) * full.getNorm()) {
        return trial;
      }
    }
    return null;
  }

  /** The linear model at a point. Steps are counted in probes, and each row is scaled to 1. */
  private final class Tangent {
    private final double[] probes = new double[reals.length];
    private final RealVector rowSizes;
    private final DecompositionSolver solver;

    Tangent(At centre) {
      RealMatrix changes = new Array2DRowRealMatrix(centre.values.getDimension(), reals.length);
      for (int k = 0; k < reals.length; k++) {
        int i = reals[k];
        double[] x = centre.x.clone();
        double spacing = SPACING * Math.max(Math.abs(x[i]), Math.min(1, 1e-3 * space.width(i)));
        x[i] = space.clamp(i, x[i] + (x[i] + spacing <= space.upper(i) ? spacing : -spacing));
        probes[k] = x[i] - centre.x[i];
        At probe = at(x);
        if (Double.isFinite(probe.largest())) {
          changes.setColumnVector(k, probe.values.subtract(centre.values));
        }
      }
      rowSizes = new ArrayRealVector(changes.getRowDimension());
      for (int row = 0; row < changes.getRowDimension(); row++) {
        double size = changes.getRowVector(row).getLInfNorm();
        rowSizes.setEntry(row, size > 0 ? size : 1);
        changes.setRowVector(row, changes.getRowVector(row).mapDivide(rowSizes.getEntry(row)));
      }
      solver = new SingularValueDecomposition(changes).getSolver();
    }

    /** The shortest least-squares step, to be subtracted. */
    RealVector stepFrom(At point) {
      return solver.solve(point.values.ebeDivide(rowSizes));
    }

    double[] moved(At from, RealVector step) {
      double[] x = from.x.clone();
      for (int k = 0; k < reals.length; k++) {
        x[reals[k]] = space.clamp(reals[k], x[reals[k]] - step.getEntry(k) * probes[k]);
      }
      return x;
    }
  }
}
