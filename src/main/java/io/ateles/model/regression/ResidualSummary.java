package io.ateles.model.regression;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * The sizes of a set of residuals, without their signs.
 *
 * @param percentile the 99.7th percentile, interpolated linearly
 */
public record ResidualSummary(double rms, double median, double percentile, double max) {
  public static ResidualSummary of(double[] residuals) {
    double[] sizes = Arrays.stream(residuals).map(Math::abs).toArray();
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return new ResidualSummary(
        Math.sqrt(StatUtils.sumSq(sizes) / sizes.length),
        percentile.evaluate(sizes, 50),
        percentile.evaluate(sizes, 99.7),
        StatUtils.max(sizes));
  }
}
