package io.ateles.algorithm.swarm;

import org.apache.commons.math3.special.Erf;

/** The classic S-shaped and V-shaped functions that turn a coordinate into a probability. */
enum Transfer {
  S1,
  S2,
  S3,
  S4,
  V1,
  V2,
  V3,
  V4;

  double probability(double x) {
    return switch (this) {
      case S1 -> logistic(2 * x);
      case S2 -> logistic(x);
      case S3 -> logistic(x / 2);
      case S4 -> logistic(x / 3);
      case V1 -> Math.abs(Erf.erf(Math.sqrt(Math.PI) / 2 * x));
      case V2 -> Math.abs(Math.tanh(x));
      case V3 -> Math.abs(x) / Math.sqrt(1 + x * x);
      case V4 -> Math.abs(2 / Math.PI * Math.atan(Math.PI / 2 * x));
    };
  }

  private static double logistic(double x) {
    return 1 / (1 + Math.exp(-x));
  }
}
