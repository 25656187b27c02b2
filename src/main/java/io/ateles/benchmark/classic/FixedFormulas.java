package io.ateles.benchmark.classic;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.fourth;
import static io.ateles.benchmark.Terms.square;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;

/** The classic functions of two to four variables. */
final class FixedFormulas {
  // Kowalik and Osborne's enzyme data.
  private static final double[] KOWALIK_RATES = {
    0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246
  };
  private static final double[] KOWALIK_DILUTIONS = {0.25, 0.5, 1, 2, 4, 6, 8, 10, 12, 14, 16};

  // Meyer and Roth (1972).
  private static final double[] MEYER_T = {1, 2, 1, 2, 0.1};
  private static final double[] MEYER_V = {1, 1, 2, 2, 0};
  private static final double[] MEYER_Y = {0.126, 0.219, 0.076, 0.126, 0.186};

  private FixedFormulas() {}

  static double beale(double x, double y) {
    return square(1.5 - x * (1 - y))
        + square(2.25 - x * (1 - square(y)))
        + square(2.625 - x * (1 - cube(y)));
  }

  static double kowalik(double[] x) {
    double sum = 0;
    for (int i = 0; i < KOWALIK_RATES.length; i++) {
      double b = 1 / KOWALIK_DILUTIONS[i];
      sum += square(KOWALIK_RATES[i] - x[0] * b * (b + x[1]) / (b * (b + x[2]) + x[3]));
    }
    return sum;
  }

  static double tripod(double x, double y) {
    if (y < 0) {
      return abs(x) + abs(y + 50);
    }
    return (x < 0 ? 1 + abs(x + 50) : 2 + abs(x - 50)) + abs(y - 50);
  }

  static double goldsteinPrice(double x, double y) {
    double first = 19 - 14 * x + 3 * x * x - 14 * y + 6 * x * y + 3 * y * y;
    double second = 18 - 32 * x + 12 * x * x + 48 * y - 36 * x * y + 27 * y * y;
    return (1 + square(x + y + 1) * first) * (30 + square(2 * x - 3 * y) * second);
  }

  static double easom(double x, double y) {
    return -cos(x) * cos(y) * Math.exp(-square(x - PI) - square(y - PI));
  }

  static double dekkersAarts(double x, double y) {
    double squares = x * x + y * y;
    return 1e5 * x * x + y * y - square(squares) + 1e-5 * fourth(squares);
  }

  static double mcCormick(double x, double y) {
    return Math.sin(x + y) + square(x - y) - 1.5 * x + 2.5 * y + 1;
  }

  static double meyerRoth(double[] x) {
    double sum = 0;
    for (int i = 0; i < MEYER_Y.length; i++) {
      sum +=
          square(
              x[0] * x[2] * MEYER_T[i] / (1 + x[0] * MEYER_T[i] + x[1] * MEYER_V[i]) - MEYER_Y[i]);
    }
    return sum;
  }

  static double shubert(double x, double y) {
    return shubertFactor(x) * shubertFactor(y);
  }

  private static double shubertFactor(double x) {
    double sum = 0;
    for (int i = 1; i <= 5; i++) {
      sum += i * cos((i + 1) * x + i);
    }
    return sum;
  }
}
