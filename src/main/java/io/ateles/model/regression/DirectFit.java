package io.ateles.model.regression;

import io.ateles.table.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The exact constrained least-squares fit. Beta is one solution of the constraints plus a mix of
 * the directions they leave free; gamma and that mix are then an ordinary QR problem.
 */
public final class DirectFit {
  /** A column is dependent if no more than this share of it is new. */
  private static final double DEPENDENT = 1e-9;

  private final PartiallyLinearModel model;
  private final List<RealVector> free;

  /** The spline's coefficients come first, so that a dependence is blamed on a linear column. */
  private final int unknowns;

  private final RealMatrix triangle;
  private final double[] coefficients;

  /**
   * Fits the model.
   *
   * @throws IllegalArgumentException naming the columns, if the data do not determine the fit
   */
  public DirectFit(PartiallyLinearModel model) {
    this.model = model;
    free = model.constraints.freeDirections();
    unknowns = model.spline.size() + free.size();
    if (model.y.length <= unknowns) {
      throw Messages.refusal(
          "%s rows are too few for %s free coefficients (%s for the curve in '%s', the others for %s); use fewer columns or knots, or add constraints"
              .formatted(
                  model.y.length,
                  unknowns,
                  model.spline.size(),
                  model.smoothName,
                  Sheet.quoted(model.names)));
    }
    RealVector particular = model.constraints.shortestSolution();
    RealMatrix design = reducedDesign();
    QRDecomposition qr = new QRDecomposition(design);
    triangle = qr.getR().getSubMatrix(0, unknowns - 1, 0, unknowns - 1);
    for (int j = 0; j < unknowns; j++) {
      if (Math.abs(triangle.getEntry(j, j)) <= DEPENDENT * sizeOfColumn(j)) {
        throw new IllegalArgumentException(describeDependence(j));
      }
    }
    double[] offset = Arrays.copyOf(particular.toArray(), model.size());
    RealVector solution = qr.getSolver().solve(Vectors.of(model.residuals(offset)));
    coefficients = expand(solution).add(Vectors.of(offset)).toArray();
  }

  private RealMatrix reducedDesign() {
    int splines = model.spline.size();
    double[][] rows = new double[model.y.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(model.basis[i], unknowns);
      for (int k = 0; k < free.size(); k++) {
        rows[i][splines + k] = free.get(k).dotProduct(Vectors.of(model.x[i]));
      }
    }
    return new Array2DRowRealMatrix(rows, false);
  }

  /** The norm that a column of the reduced design would have if nothing in it cancelled. */
  private double sizeOfColumn(int j) {
    int splines = model.spline.size();
    if (j < splines) {
      return 1;
    }
    RealVector direction = free.get(j - splines);
    return IntStream.range(0, direction.getDimension())
        .filter(k -> direction.getEntry(k) != 0)
        .mapToDouble(k -> Math.abs(direction.getEntry(k)) * columnNorm(k))
        .sum();
  }

  private double columnNorm(int linear) {
    return Vectors.of(Vectors.column(model.x, linear)).getNorm();
  }

  /** From the unknowns to a change of the coefficients. */
  private RealVector expand(RealVector solution) {
    int splines = model.spline.size();
    RealVector beta = new ArrayRealVector(model.names.size());
    for (int k = 0; k < free.size(); k++) {
      beta.combineToSelf(1, solution.getEntry(splines + k), free.get(k));
    }
    return beta.append(solution.getSubVector(0, splines));
  }

  /** Finds the change of the coefficients that leaves every fitted value as it is. */
  private String describeDependence(int j) {
    if (j < model.spline.size()) {
      return "the column '%s' has too few distinct values, or too wide a gap, for a curve with %s knots; use fewer knots"
          .formatted(model.smoothName, model.spline.interiorKnots());
    }
    RealVector mix = triangle.getColumnVector(j).getSubVector(0, j);
    MatrixUtils.solveUpperTriangularSystem(triangle.getSubMatrix(0, j - 1, 0, j - 1), mix);
    double[] change =
        expand(Vectors.of(Arrays.copyOf(mix.append(-1).toArray(), unknowns))).toArray();
    double least = 1e-6 * sizeOfColumn(j);
    List<String> involved = new ArrayList<>();
    for (int k = 0; k < model.names.size(); k++) {
      double norm = columnNorm(k);
      if (Math.abs(change[k]) * norm > least || (norm == 0 && change[k] != 0)) {
        involved.add(model.names.get(k));
      }
    }
    if (involved.size() == 1) {
      return "the column %s is constant, or follows from '%s', whose curve has the intercept; leave it out with --ignore"
          .formatted(Sheet.quoted(involved), model.smoothName);
    }
    return "the columns %s are linearly dependent, given the curve in '%s'; leave one out, or fix its coefficient by a constraint"
        .formatted(Sheet.quoted(involved), model.smoothName);
  }

  /** Beta, then gamma. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** The usual standard errors of beta, for independent noise of one variance. */
  double[] standardErrors() {
    double deviation = Math.sqrt(model.squaredError(coefficients) / (model.y.length - unknowns));
    RealMatrix transposed = triangle.transpose();
    double[] errors = new double[model.names.size()];
    for (int j = 0; j < errors.length; j++) {
      RealVector row = new ArrayRealVector(unknowns);
      for (int k = 0; k < free.size(); k++) {
        row.setEntry(model.spline.size() + k, free.get(k).getEntry(j));
      }
      MatrixUtils.solveLowerTriangularSystem(transposed, row);
      errors[j] = deviation * row.getNorm();
    }
    return errors;
  }
}
