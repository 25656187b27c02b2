package io.ateles.benchmark.smooth;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.fourth;
import static io.ateles.benchmark.Terms.square;
import static io.ateles.benchmark.Terms.sum;
import static io.ateles.benchmark.Terms.sumOfSquares;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Functions in which one sum ties the variables together. */
enum CoupledFunction implements LargeFunction {
  TRIGONOMETRIC(2) {
    @Override
    public double evaluate(double[] x, double[] g) {
      double shared = sum(Arrays.stream(x).map(value -> 1 - cos(value)).toArray());
      double[] rows = new double[x.length];
      Arrays.setAll(rows, i -> shared + (i + 1) * (1 - cos(x[i])) - sin(x[i]));
      double allRows = sum(rows);
      Arrays.setAll(
          g, i -> 2 * allRows * sin(x[i]) + 2 * rows[i] * ((i + 1) * sin(x[i]) - cos(x[i])));
      return sumOfSquares(rows);
    }
  },
  PENALTY(5) {
    @Override
    public double evaluate(double[] x, double[] g) {
      return penalty(x, g, 0.25, value -> value - 1, value -> 1);
    }
  },
  PERTURBED_QUADRATIC(6) {
    @Override
    public double evaluate(double[] x, double[] g) {
      return graded(x, g, 1) + squaredSum(x, g, 0.01);
    }
  },
  DIAGONAL_PERTURBED_QUADRATIC(21) {
    @Override
    public double evaluate(double[] x, double[] g) {
      return graded(x, g, 0.01) + squaredSum(x, g, 1);
    }
  },
  QP1(25) {
    @Override
    public double evaluate(double[] x, double[] g) {
      return penalty(x, g, 0.5, value -> square(value) - 2, value -> 2 * value);
    }
  },
  QP2(26) {
    @Override
    public double evaluate(double[] x, double[] g) {
      return penalty(
          x, g, 100, value -> square(value) - sin(value), value -> 2 * value - cos(value));
    }
  },
  ALMOST_PERTURBED_QUADRATIC(41) {
    @Override
    public double evaluate(double[] x, double[] g) {
      double ends = x[0] + x[x.length - 1];
      g[0] += ends / 50;
      g[x.length - 1] += ends / 50;
      return graded(x, g, 1) + ends * ends / 100;
    }
  },
  VARDIM(44) {
    @Override
    public double evaluate(double[] x, double[] g) {
      double[] errors = Arrays.stream(x).map(value -> value - 1).toArray();
      double moment =
          sum(IntStream.range(0, x.length).mapToDouble(i -> (i + 1) * errors[i]).toArray());
      Arrays.setAll(g, i -> 2 * errors[i] + (i + 1) * (2 * moment + 4 * cube(moment)));
      return sumOfSquares(errors) + square(moment) + fourth(moment);
    }
  };

  private final int number;

  CoupledFunction(int number) {
    this.number = number;
  }

  /** The weighted sum of i x_i^2. */
  private static double graded(double[] x, double[] g, double weight) {
    double total = 0;
    for (int i = 0; i < x.length; i++) {
      g[i] += 2 * weight * (i + 1) * x[i];
      total += weight * (i + 1) * square(x[i]);
    }
    return total;
  }

  private static double squaredSum(double[] x, double[] g, double weight) {
    double total = sum(x);
    Arrays.setAll(g, i -> g[i] + 2 * weight * total);
    return weight * total * total;
  }

  /** The squared residuals of all variables but the last, plus (|x|^2 - target)^2. */
  private static double penalty(
      double[] x,
      double[] g,
      double target,
      DoubleUnaryOperator residual,
      DoubleUnaryOperator slope) {
    double excess = sumOfSquares(x) - target;
    Arrays.setAll(g, i -> 4 * excess * x[i]);
    double total = 0;
    for (int i = 0; i + 1 < x.length; i++) {
      double miss = residual.applyAsDouble(x[i]);
      g[i] += 2 * miss * slope.applyAsDouble(x[i]);
      total += miss * miss;
    }
    return total + excess * excess;
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public double start(int i, int n) {
    return switch (this) {
      case TRIGONOMETRIC -> 0.2;
      case PENALTY -> i + 1;
      case PERTURBED_QUADRATIC, DIAGONAL_PERTURBED_QUADRATIC, ALMOST_PERTURBED_QUADRATIC -> 0.5;
      case QP1, QP2 -> 1;
      case VARDIM -> 1 - (i + 1.0) / n;
    };
  }

  @Override
  public OptionalDouble minimum(int n) {
    return this == PENALTY || this == QP1 ? OptionalDouble.empty() : OptionalDouble.of(0);
  }
}
