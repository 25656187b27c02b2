package io.ateles.model.regression;

import io.ateles.model.regression.LinearConstraints.Equation;
import java.util.List;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The three updates of Eq. 18 of Feng et al. (2022), with their matrices factored once. */
final class AdmmUpdates {
  /** No relative difference exceeds this: the matrix is symmetric but for rounding. */
  private static final double SKIP_SYMMETRY_CHECK = 2;

  private final List<Equation> constraints;
  private final double rho;
  private final boolean projection;

  /** The spline's fit to y, and to each column of X. */
  private final RealVector splineOfY;

  private final RealMatrix splineOfX;

  private final RealVector xy;
  private final RealMatrix xb;
  private final DecompositionSolver betaSolver;

  AdmmUpdates(
      PartiallyLinearModel model, List<Equation> constraints, double rho, boolean projection) {
    this.constraints = constraints;
    this.rho = rho;
    this.projection = projection;
    RealMatrix x = new BlockRealMatrix(model.x);
    RealMatrix b = new BlockRealMatrix(model.basis);
    DecompositionSolver splineSolver = new QRDecomposition(b).getSolver();
    splineOfY = splineSolver.solve(Vectors.of(model.y));
    splineOfX = splineSolver.solve(x);
    xy = x.preMultiply(Vectors.of(model.y));
    xb = x.transpose().multiply(b);
    RealMatrix columns = projection ? x.subtract(b.multiply(splineOfX)) : x;
    double[][] matrix = columns.transpose().multiply(columns).getData();
    for (Equation row : constraints) {
      for (int j = 0; j < matrix.length; j++) {
        if (row.weights.getEntry(j) != 0) {
          Vectors.of(matrix[j]).combineToSelf(1, rho * row.weights.getEntry(j), row.weights);
        }
      }
    }
    try {
      betaSolver =
          new CholeskyDecomposition(new BlockRealMatrix(matrix), SKIP_SYMMETRY_CHECK, 0)
              .getSolver();
    } catch (NonPositiveDefiniteMatrixException e) {
      throw new IllegalArgumentException(
          "ADMM loses the column '%s' to rounding; bring the columns to similar sizes, or change rhoPerRow"
              .formatted(model.names.get(e.getRow())),
          e);
    }
  }

  RealVector gamma(RealVector beta) {
    return splineOfY.subtract(splineOfX.operate(beta));
  }

  /** With the spline projected out, beta no longer depends on the last gamma. */
  RealVector beta(RealVector gamma, double[] multipliers) {
    RealVector right = xy.subtract(xb.operate(projection ? splineOfY : gamma));
    for (int i = 0; i < multipliers.length; i++) {
      Equation row = constraints.get(i);
      right.combineToSelf(1, rho * row.target - multipliers[i], row.weights);
    }
    return betaSolver.solve(right);
  }

  double[] multipliers(RealVector beta, double[] multipliers) {
    double[] next = multipliers.clone();
    for (int i = 0; i < next.length; i++) {
      next[i] += rho * constraints.get(i).residual(beta);
    }
    return next;
  }
}
