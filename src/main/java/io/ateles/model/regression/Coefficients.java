package io.ateles.model.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Converts between a fit of scaled terms and coefficients in the data's units, intercept last. */
final class Coefficients {
  private Coefficients() {}

  static List<String> names(Basis basis) {
    return basis.hasIntercept()
        ? Stream.concat(basis.terms().stream(), Stream.of("intercept")).toList()
        : basis.terms();
  }

  static double[] inDataUnits(Basis basis, RidgePath.Fit fit) {
    int terms = fit.weights.length;
    double[] coefficients = new double[basis.hasIntercept() ? terms + 1 : terms];
    for (int j = 0; j < terms; j++) {
      coefficients[j] = fit.weights[j] / basis.scale(j);
    }
    if (basis.hasIntercept()) {
      coefficients[terms] = fit.intercept - atCentre(basis, coefficients, terms);
    }
    return coefficients;
  }

  static RidgePath.Fit scaled(Basis basis, double[] coefficients) {
    int terms = basis.hasIntercept() ? coefficients.length - 1 : coefficients.length;
    double[] weights = new double[terms];
    Arrays.setAll(weights, j -> coefficients[j] * basis.scale(j));
    return new RidgePath.Fit(
        weights,
        basis.hasIntercept() ? coefficients[terms] + atCentre(basis, coefficients, terms) : 0);
  }

  private static double atCentre(Basis basis, double[] coefficients, int terms) {
    return IntStream.range(0, terms).mapToDouble(j -> coefficients[j] * basis.centre(j)).sum();
  }
}
