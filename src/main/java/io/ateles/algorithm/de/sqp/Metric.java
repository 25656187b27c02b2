package io.ateles.algorithm.de.sqp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An inverse Hessian as its Cholesky factor: the lower triangle L of {@code L L'}. The quadratic
 * program works with the two halves separately, and needs more speed than commons-math gives.
 */
final class Metric {
  /** Stands for the identity matrix of any size. */
  static final Metric IDENTITY = new Metric(new double[0][]);

  /** Each row ends at the diagonal. */
  private final double[][] rows;

  private Metric(double[][] rows) {
    this.rows = rows;
  }

  /** Null if the matrix is not positive definite to working precision. */
  static @Nullable Metric of(double[][] inverseHessian) {
    double[][] rows = new double[inverseHessian.length][];
    for (int i = 0; i < rows.length; i++) {
      double[] row = Arrays.copyOf(inverseHessian[i], i + 1);
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - Vectors.dot(row, rows[j], 0, j)) / rows[j][j];
      }
      double pivot = row[i] - Vectors.dot(row, row, 0, i);
      if (!(pivot > 1e-15 * row[i])) {
        return null;
      }
      row[i] = Math.sqrt(pivot);
      rows[i] = row;
    }
    return new Metric(rows);
  }

  /** {@code L y}. */
  double[] times(double[] y) {
    double[] product = y.clone();
    for (int i = 0; i < rows.length; i++) {
      product[i] = Vectors.dot(rows[i], y);
    }
    return product;
  }

  /** {@code L' b}. */
  double[] transposedTimes(double[] b) {
    double[] product = rows.length == 0 ? b.clone() : new double[b.length];
    for (int i = 0; i < rows.length; i++) {
      if (b[i] != 0) {
        Vectors.add(product, b[i], rows[i]);
      }
    }
    return product;
  }

  /** The Hessian times a step. */
  double[] bend(double[] step) {
    double[] y = step.clone();
    for (int i = 0; i < rows.length; i++) {
      y[i] = (y[i] - Vectors.dot(rows[i], y, 0, i)) / rows[i][i];
    }
    double[] x = new double[y.length];
    for (int i = rows.length - 1; i >= 0; i--) {
      x[i] = y[i] / rows[i][i];
      Vectors.add(y, -x[i], rows[i]);
    }
    return x;
  }
}
