package io.ateles.model.regression;

import io.ateles.core.Rng;
import io.ateles.model.regression.LeastSquaresProblem.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Made-up overlay errors on a 300 mm wafer, of our own design: the paper withholds its data and its
 * basis. Fields of 26 by 33 mm hold 5 by 5 marks each, and the basis has 161 terms.
 */
public final class SyntheticWafer {
  private static final double[] EXTENTS = {150, 150, 12, 15};
  private static final double USABLE_RADIUS = 147;
  private static final double NOISE = 0.5;

  private SyntheticWafer() {}

  /** Wafer x and y, then field x and y, of each of the 1,969 marks, in millimetres. */
  static double[][] marks() {
    List<double[]> marks = new ArrayList<>();
    for (int column = -6; column <= 6; column++) {
      for (int row = -5; row <= 5; row++) {
        for (int mark = 0; mark < 25; mark++) {
          double fieldX = 6 * (Math.floorDiv(mark, 5) - 2);
          double fieldY = 7.5 * (mark % 5 - 2);
          double x = 26 * column + fieldX;
          double y = 33 * row + fieldY;
          if (Math.hypot(x, y) <= USABLE_RADIUS) {
            marks.add(new double[] {x, y, fieldX, fieldY});
          }
        }
      }
    }
    return marks.toArray(double[][]::new);
  }

  static WaferBasis basis() {
    return new WaferBasis(16, 8, EXTENTS);
  }

  /**
   * One direction of one layer: fitted on so many random marks, and scored on a fresh measurement
   * of all of them.
   *
   * @param signal multiplies the true errors, but not the noise of 0.5 nm
   */
  public static LeastSquaresProblem layer(String name, int measured, double signal, long seed) {
    WaferBasis basis = basis();
    double[][] rows = basis.rows(marks());
    if (measured < 2 || measured > rows.length) {
      throw new IllegalArgumentException(
          "the size must be from 2 to %s, not %s".formatted(rows.length, measured));
    }
    Rng random = new Rng(seed);
    double[] truth = new double[rows[0].length];
    for (int j = 0; j < truth.length; j++) {
      int degree = basis.waferDegree(j);
      truth[j] = signal * (degree < 0 ? 0.3 : 2.0 / (1 + degree)) * random.nextGaussian();
    }
    Sample fitting =
        measure(rows, truth, random)
            .subset(Arrays.copyOf(random.permutation(rows.length), measured));
    return new LeastSquaresProblem(name, basis, fitting, measure(rows, truth, random));
  }

  private static Sample measure(double[][] rows, double[] truth, Rng random) {
    double[][] values = new double[rows.length][1];
    for (int i = 0; i < rows.length; i++) {
      values[i][0] = Vectors.dot(rows[i], truth) + NOISE * random.nextGaussian();
    }
    return new Sample(rows, values);
  }
}
