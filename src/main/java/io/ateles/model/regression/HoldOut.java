package io.ateles.model.regression;

import io.ateles.core.Rng;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The errors on random rows that an exact fit of the other rows did not see.
 *
 * @param baseline the errors of predicting the mean of the other rows
 */
public record HoldOut(int rows, ResidualSummary model, ResidualSummary baseline) {
  public static HoldOut of(FitData data, double share, long seed) {
    boolean[] heldOut = data.drawHeldOut(share, new Rng(seed));
    int[] test = Vectors.indices(heldOut.length, i -> heldOut[i]);
    PartiallyLinearModel all = data.model();
    try {
      if (test.length == 0 || test.length == heldOut.length) {
        throw new IllegalArgumentException("one side of the split has no row");
      }
      PartiallyLinearModel training = all.subset(Vectors.indices(heldOut.length, i -> !heldOut[i]));
      double[] fit = new DirectFit(training).coefficients();
      double mean = StatUtils.mean(training.y);
      return new HoldOut(
          test.length,
          ResidualSummary.of(
              Arrays.stream(test)
                  .mapToDouble(i -> all.y[i] - training.predict(fit, all.x[i], all.z[i]))
                  .toArray()),
          ResidualSummary.of(Arrays.stream(test).mapToDouble(i -> all.y[i] - mean).toArray()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "with %s rows held out, %s; or change the hold-out share, where 0 turns it off"
              .formatted(test.length, e.getMessage()),
          e);
    }
  }
}
