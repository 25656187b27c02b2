package io.ateles.benchmark.smooth;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.fourth;
import static io.ateles.benchmark.Terms.square;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;

import java.util.Arrays;
import java.util.List;

/**
 * The 20 problems of Table 7 of Lai et al. (2023), in its order, then its Example 2. Each has its
 * global minimum, then the paper's start.
 */
public enum SmallFunction {
  ROSENBROCK(0, -1.5, -1),
  FROTH(0, 0.5, -2),
  BADSCP(0, 0, 1),
  BADSCB(0, 1, 1),
  BEALE(0, 3, 1),
  JENSAM(0.26533330019489, 1, 0.4),
  WOOD(0, -3, -1, -3, -1),
  POWELL(0, 3, -1, 0, 1),
  RASTRIGIN(0, 0.2, 0.2),
  GOLDSTEIN_PRICE(3, 0.5, 0.5),
  THREE_HUMP(0, -2.5, 0),
  COLVILLE(0, 0, 0, 0, 0),
  BOOTH(0, 2, 2),
  SINE_VALLEY(0, 1.5 * PI, -1),
  BRANIN(5 / (4 * PI), 9.3, 3),
  SIX_HUMP(-1.0316284534898774, 1, 1),
  HIMMELBLAU(0, 1, 1),
  SHEKEL(-10.536409816692, 0, 0, 0, 0),
  HARTMAN(-3.86278214782, 0, 0.5, 0.4),
  GRIEWANK(0, 2, -1.2),
  JUMP(-2, 9);

  /** The centre of each well, then its width. */
  private static final double[][] SHEKEL_WELLS = {
    {4, 4, 4, 4, 0.1}, {1, 1, 1, 1, 0.2}, {8, 8, 8, 8, 0.2}, {6, 6, 6, 6, 0.4},
    {3, 7, 3, 7, 0.4}, {2, 9, 2, 9, 0.6}, {5, 5, 3, 3, 0.3}, {8, 1, 8, 1, 0.7},
    {6, 2, 6, 2, 0.5}, {7, 3.6, 7, 3.6, 0.5}
  };

  /** The centre of each well, its steepness along each axis, then its depth. */
  private static final double[][] HARTMAN_WELLS = {
    {0.3689, 0.1170, 0.2673, 3, 10, 30, 1},
    {0.4699, 0.4387, 0.7470, 0.1, 10, 35, 1.2},
    {0.1091, 0.8732, 0.5547, 3, 10, 30, 3},
    {0.03815, 0.5743, 0.8828, 0.1, 10, 35, 3.2}
  };

  private final double minimum;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<Double> start;

  SmallFunction(double minimum, double... start) {
    this.minimum = minimum;
    this.start = Arrays.stream(start).boxed().toList();
  }

  double minimum() {
    return minimum;
  }

  double[] start() {
    return start.stream().mapToDouble(Double::doubleValue).toArray();
  }

  double value(double[] x) {
    double a = x[0];
    double b = x[x.length - 1];
    return switch (this) {
      case ROSENBROCK -> chainedRosenbrock(x);
      case FROTH -> valueOf(BlockFunction.FREUDENSTEIN_ROTH, x);
      case BADSCP -> square(1e4 * a * b - 1) + square(exp(-a) + exp(-b) - 1.0001);
      case BADSCB -> square(a - 1e6) + square(b - 2e-6) + square(a * b - 2);
      case BEALE -> valueOf(BlockFunction.BEALE, x);
      // Two terms, not the usual ten, give the paper's minimizer.
      case JENSAM -> square(4 - exp(a) - exp(b)) + square(6 - exp(2 * a) - exp(2 * b));
      case WOOD, COLVILLE -> valueOf(BlockFunction.WOOD, x);
      case POWELL -> valueOf(BlockFunction.POWELL, x);
      case RASTRIGIN -> 20 + Arrays.stream(x).map(v -> v * v - 10 * cos(2 * PI * v)).sum();
      case GOLDSTEIN_PRICE -> goldsteinPrice(a, b);
      case THREE_HUMP -> 2 * a * a - 1.05 * fourth(a) + square(cube(a)) / 6 + a * b + b * b;
      case BOOTH -> square(a + 2 * b - 7) + square(2 * a + b - 5);
      case SINE_VALLEY -> 100 * square(b - sin(a)) + a * a / 4;
      case BRANIN -> branin(a, b);
      case SIX_HUMP -> (4 - 2.1 * a * a + fourth(a) / 3) * a * a + a * b + 4 * (b * b - 1) * b * b;
      case HIMMELBLAU -> valueOf(BlockFunction.HIMMELBLAU, x);
      case SHEKEL -> shekel(x);
      case HARTMAN -> hartman(x);
      case GRIEWANK -> 1 + (a * a + b * b) / 4000 - cos(a) * cos(b / Math.sqrt(2));
      case JUMP -> a * a + (a < 2 ? -2 : 2);
    };
  }

  private static double valueOf(BlockFunction function, double[] x) {
    return function.evaluate(x, new double[x.length]);
  }

  private static double chainedRosenbrock(double[] x) {
    double[] unusedGradient = new double[x.length];
    double total = 0;
    for (int i = 0; i + 1 < x.length; i++) {
      total += BlockFunction.ROSENBROCK.term(x, unusedGradient, i);
    }
    return total;
  }

  private static double goldsteinPrice(double a, double b) {
    double first = 19 - 14 * a + 3 * a * a - 14 * b + 6 * a * b + 3 * b * b;
    double second = 18 - 32 * a + 12 * a * a + 48 * b - 36 * a * b + 27 * b * b;
    return (1 + square(a + b + 1) * first) * (30 + square(2 * a - 3 * b) * second);
  }

  private static double branin(double a, double b) {
    double valley = b - 5.1 / (4 * PI * PI) * a * a + 5 / PI * a - 6;
    return square(valley) + 10 * (1 - 1 / (8 * PI)) * cos(a) + 10;
  }

  private static double shekel(double[] x) {
    double total = 0;
    for (double[] well : SHEKEL_WELLS) {
      double distance = well[4];
      for (int i = 0; i < 4; i++) {
        distance += square(x[i] - well[i]);
      }
      total -= 1 / distance;
    }
    return total;
  }

  private static double hartman(double[] x) {
    double total = 0;
    for (double[] well : HARTMAN_WELLS) {
      double distance = 0;
      for (int i = 0; i < 3; i++) {
        distance += well[3 + i] * square(x[i] - well[i]);
      }
      total -= well[6] * exp(-distance);
    }
    return total;
  }
}
