package io.ateles.model.regression;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The ridge solutions of one design for every penalty, from one singular value decomposition. The
 * penalty 0 gives the least-squares solution of least norm.
 */
final class RidgePath {
  /** A prediction rule: a weighted sum of a row, plus an intercept. */
  static final class Fit {
    final double[] weights;
    final double intercept;

    Fit(double[] weights, double intercept) {
      this.weights = weights;
      this.intercept = intercept;
    }

    double predict(double[] row) {
      return intercept + Vectors.dot(weights, row);
    }
  }

  private final double[] termMeans;
  private final double[] responseMeans;
  private final double[] singularValues;
  private final int rank;
  private final RealMatrix rightVectors;

  /** For each row of the reduced design its left singular vectors, and its responses. */
  private final RealMatrix leftVectors;

  private final RealMatrix reduced;

  /**
   * Factors a design.
   *
   * @param responses for each row, one value for each response; there may be none
   * @param intercept whether to fit an intercept, which bears no penalty
   */
  RidgePath(double[][] rows, double[][] responses, boolean intercept) {
    int terms = rows[0].length;
    termMeans = means(rows, intercept);
    responseMeans = means(responses, intercept);
    double[][] joined = new double[rows.length][];
    Arrays.setAll(
        joined,
        i ->
            Vectors.minus(
                ArrayUtils.addAll(rows[i], responses[i]),
                ArrayUtils.addAll(termMeans, responseMeans)));
    reduced = withFewRows(new Array2DRowRealMatrix(joined, false));
    SingularValueDecomposition svd =
        new SingularValueDecomposition(
            reduced.getSubMatrix(0, reduced.getRowDimension() - 1, 0, terms - 1));
    singularValues = svd.getSingularValues();
    double noise = Math.max(rows.length, terms) * Math.ulp(1.0) * singularValues[0];
    rank = (int) Arrays.stream(singularValues).filter(value -> value > noise).count();
    leftVectors = svd.getU();
    rightVectors = svd.getV();
  }

  private static double[] means(double[][] rows, boolean wanted) {
    double[] means = new double[rows[0].length];
    Arrays.setAll(means, j -> wanted ? StatUtils.mean(Vectors.column(rows, j)) : 0);
    return means;
  }

  /** The triangle of a QR factorization has the same solutions, and is far quicker to decompose. */
  private static RealMatrix withFewRows(RealMatrix matrix) {
    int last = matrix.getColumnDimension() - 1;
    return matrix.getRowDimension() <= last + 1
        ? matrix
        : new QRDecomposition(matrix).getR().getSubMatrix(0, last, 0, last);
  }

  /** Minimizes the squared error plus lambda times the squared weights. */
  Fit fit(int response, double lambda) {
    double[] components = leftVectors.preMultiply(reduced.getColumn(termMeans.length + response));
    for (int k = 0; k < components.length; k++) {
      components[k] =
          k < rank ? components[k] / (singularValues[k] + lambda / singularValues[k]) : 0;
    }
    double[] weights = rightVectors.operate(components);
    return new Fit(weights, responseMeans[response] - Vectors.dot(weights, termMeans));
  }

  int rank() {
    return rank;
  }

  /** A diagonal entry of the inverse of X'X; infinite for a column that the others determine. */
  double inverseDiagonal(int term) {
    double spanned = 0;
    double inverse = 0;
    for (int k = 0; k < rank; k++) {
      double share = Math.pow(rightVectors.getEntry(term, k), 2);
      spanned += share;
      inverse += share / (singularValues[k] * singularValues[k]);
    }
    return spanned < 1 - 1e-10 ? Double.POSITIVE_INFINITY : inverse;
  }
}
