package io.ateles.benchmark.classic;

import static io.ateles.benchmark.Terms.fourth;
import static io.ateles.benchmark.Terms.square;
import static io.ateles.benchmark.Terms.sumOfSquares;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The classic functions that take any number of variables. */
final class ScalableFormulas {
  private ScalableFormulas() {}

  static double michalewicz(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += michalewiczTerm(i + 1, x[i]);
    }
    return sum;
  }

  private static double michalewiczTerm(int index, double x) {
    double power = fourth(sin(index * x * x / PI));
    return -sin(x) * fourth(power) * power;
  }

  /** The terms are independent, and each is least in one of its two valleys nearest to pi / 2. */
  static double michalewiczMinimum(int size) {
    double sum = 0;
    for (int index = 1; index <= size; index++) {
      int valley = Math.max(0, (index - 2) / 4);
      sum +=
          Math.min(valleyFloor(index, valley), valleyFloor(index, Math.min(valley + 1, index - 1)));
    }
    return sum;
  }

  private static double valleyFloor(int index, double valley) {
    return new BrentOptimizer(1e-12, 1e-14)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(x -> michalewiczTerm(index, x)),
            GoalType.MINIMIZE,
            new SearchInterval(
                PI * sqrt(valley / index),
                PI * sqrt((valley + 1) / index),
                PI * sqrt((valley + 0.5) / index)))
        .getValue();
  }

  static double step(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += square(Math.floor(value + 0.5));
    }
    return sum;
  }

  static double levyMontalvo1(double[] x) {
    double sum = 0;
    double weight = 1;
    for (double value : x) {
      double offset = (value + 1) / 4;
      sum += weight * 10 * square(sin(PI * offset)) + square(offset);
      weight = square(offset);
    }
    return PI / x.length * sum;
  }

  static double levyMontalvo2(double[] x) {
    double sum = 0;
    double weight = 1;
    for (double value : x) {
      sum += weight * square(sin(3 * PI * value)) + square(value - 1);
      weight = square(value - 1);
    }
    return 0.1 * (sum + weight * square(sin(2 * PI * x[x.length - 1])));
  }

  static double ellipsoidal(double[] x) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += square(x[i] - (i + 1));
    }
    return sum;
  }

  /** Moved so that its minimum is at the origin, like those of the other shifted functions. */
  static double rosenbrock(double[] z) {
    double sum = 0;
    for (int i = 0; i + 1 < z.length; i++) {
      sum += 100 * square(square(z[i] + 1) - (z[i + 1] + 1)) + square(z[i]);
    }
    return sum;
  }

  static double rastrigin(double[] z) {
    double sum = 0;
    for (double value : z) {
      sum += square(value) + 10 * (1 - cos(2 * PI * value));
    }
    return sum;
  }

  /** Schwefel's problem 1.2. */
  static double schwefel(double[] z) {
    double sum = 0;
    double partial = 0;
    for (double value : z) {
      partial += value;
      sum += square(partial);
    }
    return sum;
  }

  static double griewank(double[] z) {
    double product = 1;
    for (int i = 0; i < z.length; i++) {
      product *= cos(z[i] / sqrt(i + 1));
    }
    return sumOfSquares(z) / 4000 + (1 - product);
  }

  static double ackley(double[] z) {
    double cosines = 0;
    for (double value : z) {
      cosines += cos(2 * PI * value);
    }
    return 20 * (1 - exp(-0.2 * sqrt(sumOfSquares(z) / z.length)))
        + (exp(1) - exp(cosines / z.length));
  }

  /** In radians, with the usual constants: A = 2.5, B = 5 and an offset of 30 degrees. */
  static double sinusoidal(double[] x) {
    double slow = 1;
    double fast = 1;
    for (double value : x) {
      slow *= sin(value - PI / 6);
      fast *= sin(5 * (value - PI / 6));
    }
    return -(2.5 * slow + fast);
  }
}
