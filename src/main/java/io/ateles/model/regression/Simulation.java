package io.ateles.model.regression;

import io.ateles.core.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The synthetic data of Section 5.1 of Feng et al. (2022), under two readings of its constraint.
 */
public enum Simulation {
  /** The coefficients from the fifth on are zero, as the true ones are. */
  ZERO_TAIL,
  /** They are only equal to each other, as printed. */
  EQUAL_TAIL;

  private static final double[] LEADING = {1, 2, 0.5, -1};
  private static final double NEIGHBOUR_CORRELATION = 0.5;

  /** The true linear coefficients. */
  static double[] beta(int columns) {
    return Arrays.copyOf(LEADING, columns);
  }

  /** Draws a sample whose noise has the standard deviation sigma. */
  public PartiallyLinearModel draw(int rows, int columns, double sigma, long seed) {
    if (columns < LEADING.length || columns > FitData.MAX_COEFFICIENTS) {
      throw new IllegalArgumentException(
          "the size must be from 4 to %s, not %s".formatted(FitData.MAX_COEFFICIENTS, columns));
    }
    Rng random = new Rng(seed);
    double[] beta = beta(columns);
    double fresh = Math.sqrt(1 - NEIGHBOUR_CORRELATION * NEIGHBOUR_CORRELATION);
    double[][] x = new double[rows][columns];
    double[] z = new double[rows];
    double[] y = new double[rows];
    for (int i = 0; i < rows; i++) {
      x[i][0] = random.nextGaussian();
      for (int j = 1; j < columns; j++) {
        x[i][j] = NEIGHBOUR_CORRELATION * x[i][j - 1] + fresh * random.nextGaussian();
      }
      z[i] = random.nextDouble();
      y[i] =
          Vectors.dot(x[i], beta)
              + 3 * Math.cos(2 * Math.PI * z[i])
              + sigma * random.nextGaussian();
    }
    return new PartiallyLinearModel(
        IntStream.rangeClosed(1, columns).mapToObj(j -> "beta" + j).toList(),
        "z",
        x,
        z,
        y,
        constraints(columns),
        PartiallyLinearModel.splineOver(z, "z", FitData.USUAL_KNOTS));
  }

  LinearConstraints constraints(int columns) {
    LinearConstraints constraints = new LinearConstraints(columns);
    for (int j = LEADING.length + (this == EQUAL_TAIL ? 1 : 0); j < columns; j++) {
      double[] weights = new double[columns];
      weights[j] = 1;
      weights[j - 1] = this == EQUAL_TAIL ? -1 : 0;
      constraints.add(weights, 0);
    }
    return constraints;
  }
}
