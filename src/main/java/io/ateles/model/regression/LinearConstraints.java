package io.ateles.model.regression;

import io.ateles.table.Column;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * The constraints R beta = d, with an orthonormal form beside the rows as given. That form is built
 * row by row, which a matrix factorization cannot do, so that a contradiction is traced to its row.
 */
final class LinearConstraints {
  static final String RIGHT_HAND_SIDE = "rhs";

  /** A row is dependent if no more than this share of it is new. */
  private static final double DEPENDENT = 1e-10;

  private final int size;
  private final List<Equation> given = new ArrayList<>();
  private final List<Equation> orthonormal = new ArrayList<>();

  /** One row of R with its entry of d. */
  static final class Equation {
    final RealVector weights;
    final double target;

    Equation(RealVector weights, double target) {
      this.weights = weights;
      this.target = target;
    }

    double residual(RealVector beta) {
      return weights.dotProduct(beta) - target;
    }

    Equation normalized() {
      double norm = weights.getNorm();
      return new Equation(weights.mapDivide(norm), target / norm);
    }
  }

  /** No constraints yet, on so many coefficients. */
  LinearConstraints(int size) {
    this.size = size;
  }

  /**
   * A table with a column for some of the coefficients and one for d. An empty weight is zero, and
   * other columns of text are remarks.
   */
  static LinearConstraints read(Source source, List<String> coefficients) {
    return Sheet.read(Table.openAll(source), sheet -> read(sheet, coefficients));
  }

  private static LinearConstraints read(Sheet sheet, List<String> coefficients) {
    Column target = sheet.column(RIGHT_HAND_SIDE);
    List<Column> columns =
        sheet.columns().stream()
            .filter(other -> !other.equals(target))
            .filter(
                other -> sheet.isNumeric(other) || Sheet.indexOf(coefficients, other.name()) >= 0)
            .toList();
    int[] places = columns.stream().mapToInt(c -> Sheet.indexOf(coefficients, c.name())).toArray();
    for (int j = 0; j < places.length; j++) {
      if (places[j] < 0) {
        throw sheet
            .source()
            .error(
                "the column '%s' is not a coefficient of the model; those are %s%s"
                    .formatted(
                        columns.get(j),
                        Sheet.quoted(coefficients),
                        columns.get(j).name().contains("=")
                            ? ". A category's first level has none, as its effect is 0"
                            : ""));
      }
    }
    LinearConstraints constraints = new LinearConstraints(coefficients.size());
    for (Row row : sheet.rows()) {
      double[] weights = new double[coefficients.size()];
      for (int j = 0; j < places.length; j++) {
        weights[places[j]] += row.isEmpty(columns.get(j)) ? 0 : Sheet.number(row, columns.get(j));
      }
      int[] used = Vectors.indices(weights.length, j -> weights[j] != 0);
      if (used.length == 0) {
        throw row.error("the constraint has no weight; fill one in or remove the row");
      }
      if (!constraints.add(weights, Sheet.number(row, target))) {
        throw row.error(
            "the constraint on %s contradicts the ones above it; change its '%s' or remove a row"
                .formatted(
                    Sheet.quoted(Arrays.stream(used).mapToObj(coefficients::get).toList()),
                    target));
      }
    }
    return constraints;
  }

  /** Returns false if the row contradicts the earlier ones. A row that they imply is dropped. */
  boolean add(double[] weights, double target) {
    Equation equation = new Equation(new ArrayRealVector(weights), target);
    Equation unit = equation.normalized();
    Equation rest = remainder(unit, orthonormal);
    if (rest.weights.getNorm() > DEPENDENT) {
      given.add(equation);
      orthonormal.add(rest.normalized());
      return true;
    }
    return Math.abs(rest.target) <= 10 * DEPENDENT * shortestSolution().getNorm();
  }

  /** Gram-Schmidt; the second pass removes what rounding left in the first. */
  private static Equation remainder(Equation equation, List<Equation> basis) {
    RealVector weights = equation.weights.copy();
    double target = equation.target;
    boolean changed = true;
    for (int pass = 0; pass < 2 && changed; pass++) {
      changed = false;
      for (Equation known : basis) {
        double share = known.weights.dotProduct(weights);
        if (share != 0) {
          weights.combineToSelf(1, -share, known.weights);
          target -= share * known.target;
          changed = true;
        }
      }
    }
    return new Equation(weights, target);
  }

  /** The independent rows, as they were given. */
  List<Equation> given() {
    return given;
  }

  List<Equation> orthonormal() {
    return orthonormal;
  }

  RealVector shortestSolution() {
    return nearestSolution(new ArrayRealVector(size));
  }

  RealVector nearestSolution(RealVector beta) {
    RealVector nearest = beta.copy();
    orthonormal.forEach(row -> nearest.combineToSelf(1, -row.residual(beta), row.weights));
    return nearest;
  }

  /** An orthonormal basis of the changes to beta that keep the constraints. */
  List<RealVector> freeDirections() {
    List<Equation> basis = new ArrayList<>(orthonormal);
    double[] covered = new double[size];
    for (int k = 0; k < size; k++) {
      if (k == basis.size()) {
        RealVector axis = new ArrayRealVector(size);
        axis.setEntry(Vectors.of(covered).getMinIndex(), 1);
        basis.add(remainder(new Equation(axis, 0), basis).normalized());
      }
      RealVector row = basis.get(k).weights;
      Arrays.setAll(covered, j -> covered[j] + row.getEntry(j) * row.getEntry(j));
    }
    return IntStream.range(orthonormal.size(), size).mapToObj(k -> basis.get(k).weights).toList();
  }

  double largestResidual(RealVector beta) {
    return given.stream().mapToDouble(row -> Math.abs(row.residual(beta))).max().orElse(0);
  }
}
