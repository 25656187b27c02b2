package io.ateles.model.regression;

import io.ateles.core.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The residuals of every row under several penalties, each from a fit that left its fold out. */
final class CrossValidation {
  static final int USUAL_FOLDS = 10;

  private final double[] penalties;
  private final int[] foldOf;

  /** By response, penalty and row. */
  private final double[][][] residuals;

  /** By response, penalty and fold. */
  private final double[][][] squaredErrors;

  CrossValidation(
      double[][] rows, double[][] responses, boolean intercept, int[] foldOf, double[] penalties) {
    this.penalties = penalties;
    this.foldOf = foldOf;
    int folds = Arrays.stream(foldOf).max().orElseThrow() + 1;
    residuals = new double[responses[0].length][penalties.length][rows.length];
    squaredErrors = new double[responses[0].length][penalties.length][folds];
    for (int fold : IntStream.range(0, folds).toArray()) {
      int[] training = Vectors.indices(rows.length, i -> foldOf[i] != fold);
      int[] test = Vectors.indices(rows.length, i -> foldOf[i] == fold);
      RidgePath path =
          new RidgePath(Vectors.pick(rows, training), Vectors.pick(responses, training), intercept);
      for (int r = 0; r < residuals.length; r++) {
        for (int k = 0; k < penalties.length; k++) {
          RidgePath.Fit fit = path.fit(r, penalties[k]);
          for (int i : test) {
            residuals[r][k][i] = responses[i][r] - fit.predict(rows[i]);
            squaredErrors[r][k][fold] += residuals[r][k][i] * residuals[r][k][i];
          }
        }
      }
    }
  }

  /** Half decades from 1e-6 to 1e6. */
  static double[] grid() {
    return IntStream.rangeClosed(-12, 12).mapToDouble(k -> Math.pow(10, k / 2.0)).toArray();
  }

  /** Deals so many items to folds of nearly equal size; with few items, each is its own fold. */
  static int[] deal(int items, int folds, Rng random) {
    return Arrays.stream(random.permutation(items)).map(item -> item % folds).toArray();
  }

  double[] residuals(int response, int penalty) {
    return residuals[response][penalty];
  }

  double rms(int response, int penalty) {
    return Math.sqrt(errorWithout(response, penalty, -1) / foldOf.length);
  }

  /** The penalty above 0 with the least error. */
  double bestPenalty(int response) {
    return penalties[bestWithout(response, -1)];
  }

  /** Residuals under the penalty that the other folds prefer, so that no row picks its own. */
  double[] tunedResiduals(int response) {
    int[] choice = new int[squaredErrors[response][0].length];
    Arrays.setAll(choice, fold -> bestWithout(response, fold));
    return IntStream.range(0, foldOf.length)
        .mapToDouble(i -> residuals[response][choice[foldOf[i]]][i])
        .toArray();
  }

  private int bestWithout(int response, int fold) {
    return IntStream.range(0, penalties.length)
        .filter(k -> penalties[k] > 0)
        .reduce((a, b) -> errorWithout(response, b, fold) < errorWithout(response, a, fold) ? b : a)
        .orElseThrow();
  }

  private double errorWithout(int response, int penalty, int fold) {
    double[] byFold = squaredErrors[response][penalty];
    return IntStream.range(0, byFold.length)
        .filter(f -> f != fold)
        .mapToDouble(f -> byFold[f])
        .sum();
  }
}
