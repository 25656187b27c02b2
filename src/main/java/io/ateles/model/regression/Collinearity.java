package io.ateles.model.regression;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** How far the columns of a design repeat each other. A constant column gives NaN. */
final class Collinearity {
  static final double MODERATE = 5;
  static final double HIGH = 10;

  private final double[][] standardized;

  Collinearity(List<String> terms, double[][] rows) {
    standardized = new StandardBasis(terms, rows).rows(rows);
  }

  /** Each column's 1 / (1 - R^2) when regressed on the others with an intercept. */
  double[] varianceInflation() {
    RidgePath path = new RidgePath(standardized, new double[standardized.length][0], true);
    double[] factors = new double[standardized[0].length];
    Arrays.setAll(
        factors, j -> isConstant(j) ? Double.NaN : standardized.length * path.inverseDiagonal(j));
    return factors;
  }

  double[][] correlations() {
    RealMatrix columns = new BlockRealMatrix(standardized);
    double[][] products = columns.transpose().multiply(columns).getData();
    double[][] correlations = new double[products.length][products.length];
    for (int i = 0; i < products.length; i++) {
      for (int j = 0; j < products.length; j++) {
        correlations[i][j] = products[i][j] / Math.sqrt(products[i][i] * products[j][j]);
      }
    }
    return correlations;
  }

  private boolean isConstant(int column) {
    return Arrays.stream(standardized).allMatch(row -> row[column] == 0);
  }
}
