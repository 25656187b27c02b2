package io.ateles.model.vending;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The linear program that gives each claim a mixture of bundles within the free columns, solved by
 * the revised simplex method. Bundles are added as it goes, which is why a general solver that
 * starts afresh will not do. Its first rows are the sizes of column, the others the claims.
 */
final class BundleProgram {
  private static final double PIVOT_TOLERANCE = 1e-7;

  /** Uneven slack in the limits keeps the method from cycling. */
  private static final double PERTURBATION = 1e-8;

  private final int sizes;
  private final int firstClaim;
  private final double tolerance;
  private final double[][] inverse;
  private final double[] weights;
  private final double[] duals;

  /** Null stands for a slack or for a claim left unmet. */
  private final @Nullable Bundle[] basis;

  private final List<Bundle> pool = new ArrayList<>();

  /** A bundle and its share in the mixture. */
  record Share(Bundle bundle, double weight) {}

  /** Starts with every claim unmet, at a penalty. */
  BundleProgram(int[] free, int firstClaim, int endClaim, double penalty, double tolerance) {
    this.sizes = free.length;
    this.firstClaim = firstClaim;
    this.tolerance = tolerance;
    int rows = sizes + endClaim - firstClaim;
    inverse = new double[rows][rows];
    weights = new double[rows];
    duals = new double[rows];
    basis = new Bundle[rows];
    for (int row = 0; row < rows; row++) {
      inverse[row][row] = 1;
      weights[row] = row < sizes ? free[row] + PERTURBATION * Math.sqrt(row + 2.0) : 1;
      duals[row] = row < sizes ? 0 : -penalty;
    }
  }

  /** Adds a bundle if it would raise the objective, and says whether it would. */
  boolean offer(Bundle bundle) {
    return gain(bundle) > tolerance && pool.add(bundle);
  }

  /** Pivots until no bundle added so far raises the objective. */
  void optimize(Effort effort) {
    int rows = weights.length;
    for (int pivots = 0; pivots < 20 * rows && !effort.isSpent(); pivots++) {
      effort.spend((long) pool.size() * sizes + (long) rows * rows / 2);
      Bundle entering = null;
      int slack = -1;
      double best = tolerance;
      for (Bundle bundle : pool) {
        double gain = gain(bundle);
        if (gain > best) {
          best = gain;
          entering = bundle;
        }
      }
      for (int k = 0; k < sizes; k++) {
        if (-duals[k] > best) {
          best = -duals[k];
          entering = null;
          slack = k;
        }
      }
      if ((entering == null && slack < 0) || !pivot(entering, direction(entering, slack), best)) {
        return;
      }
    }
  }

  /** What one more column of each size would be worth. */
  double[] rents() {
    double[] rents = new double[sizes];
    Arrays.setAll(rents, k -> Math.max(0, duals[k]));
    return rents;
  }

  /** The bundles in use, heaviest first. */
  List<Share> mixture() {
    List<Share> shares = new ArrayList<>();
    for (int row = 0; row < basis.length; row++) {
      Bundle bundle = basis[row];
      if (bundle != null) {
        shares.add(new Share(bundle, weights[row]));
      }
    }
    shares.sort(Comparator.comparingDouble(share -> -share.weight));
    return shares;
  }

  private double gain(Bundle bundle) {
    double gain = bundle.worth - duals[sizes + bundle.claim - firstClaim];
    for (int k = 0; k < sizes; k++) {
      gain -= bundle.counts[k] * duals[k];
    }
    return gain;
  }

  private double[] direction(@Nullable Bundle entering, int slack) {
    double[] direction = new double[weights.length];
    int unit = entering == null ? slack : sizes + entering.claim - firstClaim;
    for (int row = 0; row < direction.length; row++) {
      direction[row] = inverse[row][unit];
    }
    for (int k = 0; entering != null && k < sizes; k++) {
      for (int row = 0; entering.counts[k] > 0 && row < direction.length; row++) {
        direction[row] += entering.counts[k] * inverse[row][k];
      }
    }
    return direction;
  }

  private boolean pivot(@Nullable Bundle entering, double[] direction, double gain) {
    int leaving = -1;
    double step = Double.POSITIVE_INFINITY;
    for (int row = 0; row < direction.length; row++) {
      if (direction[row] > PIVOT_TOLERANCE && weights[row] / direction[row] < step) {
        step = weights[row] / direction[row];
        leaving = row;
      }
    }
    if (leaving < 0) {
      return false;
    }
    double[] pivotRow = inverse[leaving];
    for (int j = 0; j < pivotRow.length; j++) {
      pivotRow[j] /= direction[leaving];
      duals[j] += gain * pivotRow[j];
    }
    for (int row = 0; row < direction.length; row++) {
      if (row != leaving && direction[row] != 0) {
        weights[row] = Math.max(0, weights[row] - step * direction[row]);
        for (int j = 0; j < pivotRow.length; j++) {
          inverse[row][j] -= direction[row] * pivotRow[j];
        }
      }
    }
    weights[leaving] = step;
    basis[leaving] = entering;
    return true;
  }
}
