package io.ateles.model.inventory;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Erf;

/**
 * The standard normal distribution. Its tail is the inner loop of every solver here, and the
 * library's iterates, so the library's values are tabulated with the Taylor series between them.
 */
final class Normal {
  private static final double SQRT_2PI = Math.sqrt(2 * Math.PI);
  private static final int NODES_PER_UNIT = 16;
  private static final int TERMS = 9;

  /** Beyond this the tail is below 1e-88 and counts as 0. */
  private static final int FAR = 20;

  private static final double[][] MILLS_SERIES = millsSeries();

  private Normal() {}

  static double density(double z) {
    return Math.exp(-z * z / 2) / SQRT_2PI;
  }

  /** The chance of a value above z. */
  static double tail(double z) {
    return tail(z, density(z));
  }

  /** The same, for a caller that has the density at z already. */
  static double tail(double z, double density) {
    double far = density * mills(Math.abs(z));
    return z < 0 ? 1 - far : far;
  }

  /** The expected excess over z: L(z) of Eq. 3.1. */
  static double loss(double z) {
    double density = density(z);
    return Math.max(0, density - z * tail(z, density));
  }

  static double quantile(double probability) {
    return new NormalDistribution(null, 0, 1).inverseCumulativeProbability(probability);
  }

  /** Mills' ratio R, the tail over the density. */
  private static double mills(double z) {
    if (z >= FAR) {
      return 0;
    }
    int node = (int) (z * NODES_PER_UNIT + 0.5);
    double offset = z - (double) node / NODES_PER_UNIT;
    double sum = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      sum = sum * offset + MILLS_SERIES[node][k];
    }
    return sum;
  }

  /** R' = z R - 1 gives each coefficient from the two before it. */
  private static double[][] millsSeries() {
    double[][] series = new double[FAR * NODES_PER_UNIT + 1][TERMS];
    for (int node = 0; node < series.length; node++) {
      double z = (double) node / NODES_PER_UNIT;
      double[] a = series[node];
      a[0] = Erf.erfc(z / Math.sqrt(2)) / 2 / density(z);
      a[1] = z * a[0] - 1;
      for (int k = 2; k < TERMS; k++) {
        a[k] = (z * a[k - 1] + a[k - 2]) / k;
      }
    }
    return series;
  }
}
