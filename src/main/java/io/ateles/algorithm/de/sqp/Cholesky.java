package io.ateles.algorithm.de.sqp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The factor L of a positive definite matrix {@code L L'}. The quadratic program needs the two
 * triangular solves separately, which commons-math does not offer.
 */
final class Cholesky {
  /** Stands for the identity matrix of any size. */
  static final Cholesky IDENTITY = new Cholesky(new double[0][], new double[0]);

  private final double[][] belowDiagonal;
  private final double[] diagonal;

  private Cholesky(double[][] belowDiagonal, double[] diagonal) {
    this.belowDiagonal = belowDiagonal;
    this.diagonal = diagonal;
  }

  /** Null if the matrix is not positive definite to working precision. */
  static @Nullable Cholesky of(double[][] matrix) {
    double[][] rows = new double[matrix.length][];
    double[] diagonal = new double[matrix.length];
    for (int i = 0; i < rows.length; i++) {
      double[] row = Arrays.copyOf(matrix[i], i);
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - Vectors.dot(row, rows[j], 0, j)) / diagonal[j];
      }
      double pivot = matrix[i][i] - Vectors.dot(row, row);
      if (!(pivot > 1e-15 * matrix[i][i])) {
        return null;
      }
      rows[i] = row;
      diagonal[i] = Math.sqrt(pivot);
    }
    return new Cholesky(rows, diagonal);
  }

  /** Solves {@code L y = b}. */
  double[] forward(double[] b) {
    double[] y = b.clone();
    int first = 0;
    while (first < y.length && y[first] == 0) {
      first++;
    }
    for (int i = first; i < diagonal.length; i++) {
      y[i] = (y[i] - Vectors.dot(belowDiagonal[i], y, first, i)) / diagonal[i];
    }
    return y;
  }

  /** Solves {@code L' x = y}. */
  double[] backward(double[] y) {
    double[] x = y.clone();
    for (int i = diagonal.length - 1; i >= 0; i--) {
      x[i] /= diagonal[i];
      Vectors.add(x, -x[i], belowDiagonal[i]);
    }
    return x;
  }
}
