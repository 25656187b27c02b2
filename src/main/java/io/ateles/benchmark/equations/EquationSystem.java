package io.ateles.benchmark.equations;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;
import io.ateles.benchmark.Terms;
import org.moeaframework.core.Problem;

/** The six nonlinear systems (Eqs. 19 to 24), each scored by its sum of squared residuals. */
public enum EquationSystem {
  NES1("interval arithmetic, 10 equations"),
  NES2("steady states of two reactors, 2 equations"),
  NES3("trigonometric and not smooth, 2 equations"),
  NES4("combustion, 10 badly scaled equations"),
  NES5("sine and exponential, 2 equations"),
  NES6("molecular conformation, 3 equations");

  private final String summary;

  EquationSystem(String summary) {
    this.summary = summary;
  }

  public String summary() {
    return summary;
  }

  public Problem problem(String name) {
    return new SumOfSquares(name, this);
  }

  private Box box() {
    return switch (this) {
      case NES1 -> new Box().add(10, -2, 2);
      case NES2 -> new Box().add(2, 0, 1);
      case NES3 -> new Box().add(2, -2, 2);
      case NES4 -> new Box().add(10, -10, 10);
      case NES5 -> new Box().add(0.25, 1).add(1.5, 2 * Math.PI);
      case NES6 -> new Box().add(3, -20, 20);
    };
  }

  private double[] residuals(double[] x) {
    return switch (this) {
      case NES1 -> intervalArithmetic(x);
      case NES2 -> reactors(x[0], x[1]);
      case NES3 -> trigonometric(x[0], x[1]);
      case NES4 -> combustion(x);
      case NES5 -> sineAndExponential(x[0], x[1]);
      case NES6 -> new double[] {bond(x[1], x[2]), bond(x[2], x[0]), bond(x[0], x[1])};
    };
  }

  private static double[] intervalArithmetic(double[] x) {
    return new double[] {
      x[0] - 0.25428722 - 0.18324757 * x[3] * x[2] * x[8],
      x[1] - 0.37842197 - 0.16275449 * x[0] * x[9] * x[5],
      x[2] - 0.27162577 - 0.16955071 * x[0] * x[1] * x[9],
      x[3] - 0.19807914 - 0.15585316 * x[6] * x[0] * x[5],
      x[4] - 0.44166728 - 0.19950920 * x[6] * x[5] * x[2],
      x[5] - 0.14654113 - 0.18922793 * x[7] * x[4] * x[9],
      x[6] - 0.42937161 - 0.21180486 * x[1] * x[4] * x[7],
      x[7] - 0.07056438 - 0.17081208 * x[0] * x[6] * x[5],
      x[8] - 0.34504906 - 0.19612740 * x[9] * x[5] * x[7],
      x[9] - 0.42651102 - 0.21466544 * x[3] * x[7] * x[0]
    };
  }

  /** The paper omits the constants; with these, its root is exact. */
  private static double[] reactors(double x, double y) {
    double recycle = 0.96;
    double d = 22;
    double beta = 2;
    return new double[] {
      (1 - recycle) * (d / (10 * (1 + beta)) - x) * reactionRate(x) - x,
      (1 - recycle) * (d / 10 - beta * x - (1 + beta) * y) * reactionRate(y) + x - (1 + beta) * y
    };
  }

  private static double reactionRate(double x) {
    double gamma = 1000;
    return Math.exp(10 * x / (1 + 10 * x / gamma));
  }

  private static double[] trigonometric(double x, double y) {
    return new double[] {
      Math.sin(x * x * x) - 3 * x * y * y - 1, Math.cos(3 * x * x * y) - Math.abs(y * y * y) + 1
    };
  }

  private static double[] combustion(double[] x) {
    return new double[] {
      x[1] + 2 * x[5] + x[8] + 2 * x[9] - 1e-5,
      x[2] + x[7] - 3e-5,
      x[0] + x[2] + 2 * x[4] + 2 * x[7] + x[8] + x[9] - 5e-5,
      x[3] + 2 * x[6] - 1e-5,
      0.5140437e-7 * x[4] - x[0] * x[0],
      0.1006932e-6 * x[5] - 2 * x[1] * x[1],
      0.7816278e-15 * x[6] - x[3] * x[3],
      0.1496236e-6 * x[7] - x[0] * x[2],
      0.6194411e-7 * x[8] - x[0] * x[1],
      0.2089296e-14 * x[9] - x[0] * x[1] * x[1]
    };
  }

  private static double[] sineAndExponential(double x, double y) {
    return new double[] {
      0.5 * Math.sin(x * y) - 0.25 / Math.PI * y - 0.5 * x,
      (1 - 0.25 / Math.PI) * (Math.exp(2 * x) - Math.E) + Math.E / Math.PI * y - 2 * Math.E * x
    };
  }

  /** The paper omits the coefficients; with these, its root is exact. */
  private static double bond(double a, double b) {
    return -13 - a * a - b * b + 24 * a * b - a * a * b * b;
  }

  private static final class SumOfSquares extends Benchmark {
    private final EquationSystem system;

    SumOfSquares(String name, EquationSystem system) {
      super(name, system.box(), 0, 0, 0);
      this.system = system;
    }

    @Override
    protected double evaluate(double[] x, double[] g, double[] h) {
      return Terms.sumOfSquares(system.residuals(x));
    }
  }
}
