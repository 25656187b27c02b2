package io.ateles.benchmark.smooth;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.fourth;
import static io.ateles.benchmark.Terms.square;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.OptionalDouble;

/** Sums of one term over every run of neighbours; a term may also use the two end variables. */
enum ChainFunction implements LargeFunction {
  GENERALIZED_TRIDIAGONAL1(10, 2, 2) {
    @Override
    double term(double[] x, double[] g, int i) {
      double a = x[i] + x[i + 1] - 3;
      double b = x[i] - x[i + 1] + 1;
      g[i] += 2 * a + 4 * cube(b);
      g[i + 1] += 2 * a - 4 * cube(b);
      return a * a + fourth(b);
    }
  },
  GENERALIZED_TRIDIAGONAL2(13, 1, -1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double own = (5 - 3 * x[i] - square(x[i])) * x[i];
      return squaredRow(x, g, i, own, 5 - 6 * x[i] - 3 * square(x[i]), 3);
    }
  },
  GENERALIZED_PSC1(17, 2, 3) {
    @Override
    double term(double[] x, double[] g, int i) {
      // The 1 is sin^2 + cos^2 of the same variable.
      return squaredForm(x, g, i) + 1;
    }
  },
  TRIDIAGONAL2(29, 2, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double a = x[i] * x[i + 1] - 1;
      g[i] += 2 * a * x[i + 1] + 0.1 * (x[i + 1] + 1);
      g[i + 1] += 2 * a * x[i] + 0.1 * (x[i] + 1);
      return a * a + 0.1 * (x[i] + 1) * (x[i + 1] + 1);
    }
  },
  BDQRTIC(30, 5, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      int last = x.length - 1;
      double band = 5 * square(x[last]);
      for (int k = 0; k < 4; k++) {
        band += (k + 1) * square(x[i + k]);
      }
      for (int k = 0; k < 4; k++) {
        g[i + k] += 4 * band * (k + 1) * x[i + k];
      }
      g[last] += 20 * band * x[last];
      g[i] -= 8 * (3 - 4 * x[i]);
      return square(3 - 4 * x[i]) + band * band;
    }
  },
  TRIDIA(31, 2, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double a = 2 * x[i + 1] - x[i];
      g[i] -= 2 * a * (i + 2);
      g[i + 1] += 4 * a * (i + 2);
      return (i + 2) * a * a + (i == 0 ? distanceFromOne(x, g, 0) : 0);
    }
  },
  ARWHEAD(32, 2, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      return quarticPair(x, g, i, x.length - 1);
    }
  },
  NONDIA(33, 2, -1) {
    @Override
    double term(double[] x, double[] g, int i) {
      return againstFirst(x, g, i, 100) + (i == 0 ? distanceFromOne(x, g, 0) : 0);
    }
  },
  DQDRTIC(34, 3, 3) {
    @Override
    double term(double[] x, double[] g, int i) {
      g[i] += 2 * x[i];
      g[i + 1] += 200 * x[i + 1];
      g[i + 2] += 200 * x[i + 2];
      return square(x[i]) + 100 * square(x[i + 1]) + 100 * square(x[i + 2]);
    }
  },
  EG2(35, 1, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      if (i == x.length - 1) {
        g[i] += cos(square(x[i])) * x[i];
        return sin(square(x[i])) / 2;
      }
      double angle = x[0] + square(x[i]) - 1;
      g[0] += cos(angle);
      g[i] += 2 * x[i] * cos(angle);
      return sin(angle);
    }
  },
  BROYDEN_TRIDIAGONAL(40, 1, -1) {
    @Override
    double term(double[] x, double[] g, int i) {
      return squaredRow(x, g, i, (3 - 2 * x[i]) * x[i], 3 - 4 * x[i], 2);
    }
  },
  TRIDIAGONAL_PERTURBED_QUADRATIC(42, 3, 0.5) {
    @Override
    double term(double[] x, double[] g, int i) {
      double first = i == 0 ? x[0] : 0;
      double three = x[i] + x[i + 1] + x[i + 2];
      g[i] += 2 * three + 2 * first;
      g[i + 1] += 2 * three + 2 * x[i + 1] * (i + 2);
      g[i + 2] += 2 * three;
      return first * first + (i + 2) * square(x[i + 1]) + three * three;
    }
  },
  EDENSCH(43, 2, 0) {
    @Override
    double term(double[] x, double[] g, int i) {
      double a = x[i] - 2;
      double y = x[i + 1];
      g[i] += 4 * cube(a) + 2 * a * y * y;
      g[i + 1] += 2 * a * a * y + 2 * (y + 1);
      return fourth(a) + square(a * y) + square(y + 1) + (i == 0 ? 16 : 0);
    }
  },
  LIARWHD(45, 1, 4) {
    @Override
    double term(double[] x, double[] g, int i) {
      return againstFirst(x, g, i, 4) + distanceFromOne(x, g, i);
    }
  },
  ENGVAL1(55, 2, 2) {
    @Override
    double term(double[] x, double[] g, int i) {
      return quarticPair(x, g, i, i + 1);
    }
  },
  COSINE(56, 2, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double angle = square(x[i]) - x[i + 1] / 2;
      g[i] -= 2 * x[i] * sin(angle);
      g[i + 1] += sin(angle) / 2;
      return cos(angle);
    }
  },
  SINQUAD(59, 1, 0.1) {
    @Override
    double term(double[] x, double[] g, int i) {
      if (i == 0) {
        g[0] += 4 * cube(x[0] - 1);
        return fourth(x[0] - 1);
      }
      int last = x.length - 1;
      double a = sin(x[i] - x[last]) - square(x[0]) + square(x[i]);
      double turn = cos(x[i] - x[last]);
      g[0] -= 4 * a * x[0];
      g[i] += 2 * a * (turn + 2 * x[i]);
      g[last] -= 2 * a * turn;
      return a * a;
    }
  };

  private final int number;
  private final int span;
  private final double start;

  ChainFunction(int number, int span, double start) {
    this.number = number;
    this.span = span;
    this.start = start;
  }

  /** The value of the run that begins at i; its derivatives are added to g. */
  abstract double term(double[] x, double[] g, int i);

  /** (a^2 + b^2 + ab)^2 of two neighbours. */
  static double squaredForm(double[] x, double[] g, int i) {
    double form = square(x[i]) + square(x[i + 1]) + x[i] * x[i + 1];
    g[i] += 2 * form * (2 * x[i] + x[i + 1]);
    g[i + 1] += 2 * form * (2 * x[i + 1] + x[i]);
    return form * form;
  }

  /** (own - previous - weight * next + 1)^2, where a missing neighbour is zero. */
  private static double squaredRow(
      double[] x, double[] g, int i, double own, double ownSlope, double weight) {
    boolean hasNext = i + 1 < x.length;
    double row = own - (i > 0 ? x[i - 1] : 0) - (hasNext ? weight * x[i + 1] : 0) + 1;
    g[i] += 2 * row * ownSlope;
    if (i > 0) {
      g[i - 1] -= 2 * row;
    }
    if (hasNext) {
      g[i + 1] -= 2 * row * weight;
    }
    return row * row;
  }

  private static double quarticPair(double[] x, double[] g, int i, int j) {
    double squares = square(x[i]) + square(x[j]);
    g[i] += 4 * squares * x[i] - 4;
    g[j] += 4 * squares * x[j];
    return squares * squares - 4 * x[i] + 3;
  }

  private static double againstFirst(double[] x, double[] g, int i, double weight) {
    double gap = square(x[i]) - x[0];
    g[0] -= 2 * weight * gap;
    g[i] += 4 * weight * gap * x[i];
    return weight * gap * gap;
  }

  private static double distanceFromOne(double[] x, double[] g, int i) {
    g[i] += 2 * (x[i] - 1);
    return square(x[i] - 1);
  }

  @Override
  public double evaluate(double[] x, double[] g) {
    double total = 0;
    for (int i = 0; i + span <= x.length; i++) {
      total += term(x, g, i);
    }
    return total;
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public int leastSize() {
    return Math.max(2, span);
  }

  @Override
  public double start(int i, int n) {
    return this == GENERALIZED_PSC1 && i % 2 == 1 ? 0.1 : start;
  }

  @Override
  public OptionalDouble minimum(int n) {
    return switch (this) {
      case TRIDIA,
          ARWHEAD,
          NONDIA,
          DQDRTIC,
          BROYDEN_TRIDIAGONAL,
          TRIDIAGONAL_PERTURBED_QUADRATIC,
          LIARWHD,
          SINQUAD ->
          OptionalDouble.of(0);
      case GENERALIZED_PSC1 -> OptionalDouble.of(n - 1);
      case COSINE -> OptionalDouble.of(1 - n);
      default -> OptionalDouble.empty();
    };
  }
}
