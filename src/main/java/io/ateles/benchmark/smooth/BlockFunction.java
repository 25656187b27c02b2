package io.ateles.benchmark.smooth;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.fourth;
import static io.ateles.benchmark.Terms.square;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log1p;
import static java.lang.Math.sin;
import static java.lang.Math.tanh;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Sums of one term over separate blocks of variables; the start repeats in each block. */
enum BlockFunction implements LargeFunction {
  FREUDENSTEIN_ROTH(1, 0.5, -2) {
    @Override
    double term(double[] x, double[] g, int i) {
      double y = x[i + 1];
      double a = -13 + x[i] + ((5 - y) * y - 2) * y;
      double b = -29 + x[i] + ((y + 1) * y - 14) * y;
      g[i] = 2 * (a + b);
      g[i + 1] = 2 * a * ((10 - 3 * y) * y - 2) + 2 * b * ((3 * y + 2) * y - 14);
      return a * a + b * b;
    }
  },
  ROSENBROCK(3, -1.2, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      return valley(x, g, i, 100);
    }
  },
  BEALE(4, 1, 0.8) {
    @Override
    double term(double[] x, double[] g, int i) {
      double y = x[i + 1];
      double a = 1.5 - x[i] * (1 - y);
      double b = 2.25 - x[i] * (1 - y * y);
      double c = 2.625 - x[i] * (1 - cube(y));
      g[i] = -2 * (a * (1 - y) + b * (1 - y * y) + c * (1 - cube(y)));
      g[i + 1] = 2 * x[i] * (a + 2 * b * y + 3 * c * y * y);
      return a * a + b * b + c * c;
    }
  },
  RAYDAN1(7, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double power = exp(x[i]);
      g[i] = (i + 1) / 10.0 * (power - 1);
      return (i + 1) / 10.0 * (power - x[i]);
    }
  },
  RAYDAN2(8, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double power = exp(x[i]);
      g[i] = power - 1;
      return power - x[i];
    }
  },
  DIAGONAL3(9, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double power = exp(x[i]);
      g[i] = power - (i + 1) * cos(x[i]);
      return power - (i + 1) * sin(x[i]);
    }
  },
  TRIDIAGONAL1(11, 2, 2) {
    @Override
    double term(double[] x, double[] g, int i) {
      return ChainFunction.GENERALIZED_TRIDIAGONAL1.term(x, g, i);
    }
  },
  THREE_EXPONENTIALS(12, 0.1, 0.1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double a = exp(x[i] + 3 * x[i + 1] - 0.1);
      double b = exp(x[i] - 3 * x[i + 1] - 0.1);
      double c = exp(-x[i] - 0.1);
      g[i] = a + b - c;
      g[i + 1] = 3 * (a - b);
      return a + b + c;
    }
  },
  DIAGONAL4(14, 1, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      g[i] = x[i];
      g[i + 1] = 100 * x[i + 1];
      return (square(x[i]) + 100 * square(x[i + 1])) / 2;
    }
  },
  DIAGONAL5(15, 1.1) {
    @Override
    double term(double[] x, double[] g, int i) {
      g[i] = tanh(x[i]);
      // This is log(exp(x) + exp(-x)) without its overflow.
      return abs(x[i]) + log1p(exp(-2 * abs(x[i])));
    }
  },
  HIMMELBLAU(16, 1, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double a = square(x[i]) + x[i + 1] - 11;
      double b = x[i] + square(x[i + 1]) - 7;
      g[i] = 4 * a * x[i] + 2 * b;
      g[i + 1] = 2 * a + 4 * b * x[i + 1];
      return a * a + b * b;
    }
  },
  PSC1(18, 3, 0.1) {
    @Override
    double term(double[] x, double[] g, int i) {
      g[i] = sin(2 * x[i]);
      g[i + 1] = -sin(2 * x[i + 1]);
      return ChainFunction.squaredForm(x, g, i) + square(sin(x[i])) + square(cos(x[i + 1]));
    }
  },
  POWELL(19, 3, -1, 0, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double a = x[i] + 10 * x[i + 1];
      double b = x[i + 2] - x[i + 3];
      double c = x[i + 1] - 2 * x[i + 2];
      double d = x[i] - x[i + 3];
      g[i] = 2 * a + 40 * cube(d);
      g[i + 1] = 20 * a + 4 * cube(c);
      g[i + 2] = 10 * b - 8 * cube(c);
      g[i + 3] = -10 * b - 40 * cube(d);
      return a * a + 5 * b * b + fourth(c) + 10 * fourth(d);
    }
  },
  CLIFF(20, 0, -1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double gap = x[i] - x[i + 1];
      double cliff = exp(20 * gap);
      g[i] = (x[i] - 3) / 5000 - 1 + 20 * cliff;
      g[i + 1] = 1 - 20 * cliff;
      return square((x[i] - 3) / 100) - gap + cliff;
    }
  },
  WOOD(22, -3, -1, -3, -1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double valleys = valley(x, g, i, 100) + valley(x, g, i + 2, 90);
      double a = x[i + 1] - 1;
      double b = x[i + 3] - 1;
      g[i + 1] += 20.2 * a + 19.8 * b;
      g[i + 3] += 20.2 * b + 19.8 * a;
      return valleys + 10.1 * (a * a + b * b) + 19.8 * a * b;
    }
  },
  HIEBERT(23, 0, 0) {
    @Override
    double term(double[] x, double[] g, int i) {
      double miss = x[i] * x[i + 1] - 50_000;
      g[i] = 2 * (x[i] - 10) + 2 * miss * x[i + 1];
      g[i + 1] = 2 * miss * x[i];
      return square(x[i] - 10) + miss * miss;
    }
  },
  QF1(24, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double last = i == x.length - 1 ? 1 : 0;
      g[i] = (i + 1) * x[i] - last;
      return (i + 1) * square(x[i]) / 2 - last * x[i];
    }
  },
  QF2(27, 0.5) {
    @Override
    double term(double[] x, double[] g, int i) {
      double last = i == x.length - 1 ? 1 : 0;
      g[i] = 2 * (square(x[i]) - 1) * (i + 1) * x[i] - last;
      return (i + 1) * square(square(x[i]) - 1) / 2 - last * x[i];
    }
  },
  EP1(28, 1.5, 1.5) {
    @Override
    double term(double[] x, double[] g, int i) {
      double gap = x[i] - x[i + 1];
      double power = exp(gap);
      g[i] = 2 * (power - 5) * power + 2 * gap * (gap - 11) * (2 * gap - 11);
      g[i + 1] = -g[i];
      return square(power - 5) + square(gap * (gap - 11));
    }
  },
  DENSCHNB(57, 1, 1) {
    @Override
    double term(double[] x, double[] g, int i) {
      double a = x[i] - 2;
      double y = x[i + 1];
      g[i] = 2 * a * (1 + y * y);
      g[i + 1] = 2 * a * a * y + 2 * (y + 1);
      return a * a * (1 + y * y) + square(y + 1);
    }
  },
  DENSCHNF(58, 2, 0) {
    @Override
    double term(double[] x, double[] g, int i) {
      double y = x[i + 1];
      double a = 2 * square(x[i] + y) + square(x[i] - y) - 8;
      double b = 5 * square(x[i]) + square(y - 3) - 9;
      g[i] = 4 * a * (3 * x[i] + y) + 20 * b * x[i];
      g[i + 1] = 4 * a * (x[i] + 3 * y) + 4 * b * (y - 3);
      return a * a + b * b;
    }
  };

  private final int number;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<Double> start;

  BlockFunction(int number, double... start) {
    this.number = number;
    this.start = Arrays.stream(start).boxed().toList();
  }

  /** The value of the block that begins at i; its derivatives go into g. */
  abstract double term(double[] x, double[] g, int i);

  /** Rosenbrock's valley in two neighbours, with walls of the given steepness. */
  static double valley(double[] x, double[] g, int i, double steepness) {
    double height = x[i + 1] - square(x[i]);
    g[i] += -4 * steepness * height * x[i] - 2 * (1 - x[i]);
    g[i + 1] += 2 * steepness * height;
    return steepness * height * height + square(1 - x[i]);
  }

  @Override
  public double evaluate(double[] x, double[] g) {
    double total = 0;
    int block = blockSize();
    for (int i = 0; i < x.length; i += block) {
      total += term(x, g, i);
    }
    return total;
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public int blockSize() {
    return start.size();
  }

  @Override
  public double start(int i, int n) {
    return start.get(i % start.size());
  }

  @Override
  public OptionalDouble minimum(int n) {
    return switch (this) {
      case FREUDENSTEIN_ROTH,
          ROSENBROCK,
          BEALE,
          TRIDIAGONAL1,
          DIAGONAL4,
          HIMMELBLAU,
          POWELL,
          WOOD,
          HIEBERT,
          DENSCHNB,
          DENSCHNF ->
          OptionalDouble.of(0);
      case RAYDAN1 -> OptionalDouble.of(n * (n + 1.0) / 20);
      case RAYDAN2 -> OptionalDouble.of(n);
      case DIAGONAL5 -> OptionalDouble.of(n * Math.log(2));
      case QF1 -> OptionalDouble.of(-0.5 / n);
      default -> OptionalDouble.empty();
    };
  }
}
