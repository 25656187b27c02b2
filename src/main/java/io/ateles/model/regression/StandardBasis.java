package io.ateles.model.regression;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The columns themselves, each with mean 0 and deviation 1; a constant one becomes zero. */
final class StandardBasis implements Basis {
  private final List<String> names;
  private final double[] means;
  private final double[] deviations;

  StandardBasis(List<String> names, double[][] rows) {
    this.names = names;
    means = new double[names.size()];
    deviations = new double[names.size()];
    for (int j = 0; j < means.length; j++) {
      double[] column = Vectors.column(rows, j);
      double deviation = Math.sqrt(StatUtils.populationVariance(column));
      boolean varies = deviation > 0 && StatUtils.min(column) < StatUtils.max(column);
      means[j] = varies ? StatUtils.mean(column) : column[0];
      deviations[j] = varies ? deviation : 1;
    }
  }

  @Override
  public List<String> terms() {
    return names;
  }

  @Override
  public double[] row(double[] inputs) {
    double[] row = new double[means.length];
    Arrays.setAll(row, j -> (inputs[j] - means[j]) / deviations[j]);
    return row;
  }

  @Override
  public double centre(int term) {
    return means[term];
  }

  @Override
  public double scale(int term) {
    return deviations[term];
  }

  @Override
  public boolean hasIntercept() {
    return true;
  }
}
