package io.ateles.model.regression;

import io.ateles.table.Messages;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The data of y = x'beta + g(z) + noise, where g is a spline with coefficients gamma and beta meets
 * linear constraints. A vector of <em>coefficients</em> holds beta, then gamma.
 */
public final class PartiallyLinearModel {
  final List<String> names;
  final String smoothName;
  final double[][] x;
  final double[] z;
  final double[] y;
  final LinearConstraints constraints;
  final SplineBasis spline;

  /** The spline's basis at each row. */
  final double[][] basis;

  PartiallyLinearModel(
      List<String> names,
      String smoothName,
      double[][] x,
      double[] z,
      double[] y,
      LinearConstraints constraints,
      SplineBasis spline) {
    this.names = names;
    this.smoothName = smoothName;
    this.x = x;
    this.z = z;
    this.y = y;
    this.constraints = constraints;
    this.spline = spline;
    basis = Arrays.stream(z).mapToObj(spline::at).toArray(double[][]::new);
  }

  /** A spline whose knots span these values. */
  static SplineBasis splineOver(double[] z, String name, int interiorKnots) {
    if (StatUtils.min(z) == StatUtils.max(z)) {
      throw Messages.refusal(
          "the column '%s' is constant, so it has no curve; choose another".formatted(name));
    }
    return new SplineBasis(StatUtils.min(z), StatUtils.max(z), interiorKnots);
  }

  /** The model of some of the rows, with knots that span those. */
  PartiallyLinearModel subset(int[] rows) {
    double[] kept = Vectors.pick(z, rows);
    return new PartiallyLinearModel(
        names,
        smoothName,
        Vectors.pick(x, rows),
        kept,
        Vectors.pick(y, rows),
        constraints,
        splineOver(kept, smoothName, spline.interiorKnots()));
  }

  int size() {
    return names.size() + spline.size();
  }

  String coefficientName(int index) {
    return index < names.size() ? names.get(index) : "spline" + (index - names.size() + 1);
  }

  RealVector beta(double[] coefficients) {
    return Vectors.of(Arrays.copyOf(coefficients, names.size()));
  }

  private double[] gamma(double[] coefficients) {
    return Arrays.copyOfRange(coefficients, names.size(), coefficients.length);
  }

  double curve(double[] coefficients, double at) {
    return Vectors.dot(spline.at(at), gamma(coefficients));
  }

  double predict(double[] coefficients, double[] linear, double smooth) {
    return beta(coefficients).dotProduct(Vectors.of(linear)) + curve(coefficients, smooth);
  }

  double[] residuals(double[] coefficients) {
    RealVector beta = beta(coefficients);
    double[] gamma = gamma(coefficients);
    double[] residuals = new double[y.length];
    Arrays.setAll(
        residuals, i -> y[i] - beta.dotProduct(Vectors.of(x[i])) - Vectors.dot(basis[i], gamma));
    return residuals;
  }

  /** The residual sum of squares. */
  double squaredError(double[] coefficients) {
    return StatUtils.sumSq(residuals(coefficients));
  }
}
