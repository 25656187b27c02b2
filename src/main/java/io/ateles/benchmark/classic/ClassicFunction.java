package io.ateles.benchmark.classic;

import io.ateles.benchmark.Terms;
import io.ateles.core.ConstrainedProblem;

/**
 * The 21 unconstrained functions of Table 2 in Liao et al. (2023), in its order. The boxes and
 * tolerances are that table's, and the usual sizes those of its Table 3.
 */
public enum ClassicFunction {
  MICHALEWICZ(1, "Michalewicz", 10, 0, Math.PI, 1e-5),
  STEP(2, "Step", 60, -100, 100, 1e-5),
  LEVY_MONTALVO_1(3, "LevyMontalvo1", 60, -10, 10, 1e-5),
  LEVY_MONTALVO_2(4, "LevyMontalvo2", 60, -5, 5, 1e-5),
  /** Its box is this one times the size. */
  ELLIPSOIDAL(5, "Ellipsoidal", 100, -1, 1, 1e-5),
  /** The framework's own Beale has a smaller box. */
  BEALE(6, "WideBeale", 2, -1000, 1000, 1e-5),
  KOWALIK(7, "Kowalik", 4, -5, 5, 1e-5),
  TRIPOD(8, "Tripod", 2, -100, 100, 1e-5),
  SHIFTED_ROSENBROCK(9, "ShiftedRosenbrock", 20, -100, 100, 1e-5),
  SHIFTED_SPHERE(10, "ShiftedSphere", 600, -100, 100, 1e-5),
  SHIFTED_RASTRIGIN(11, "ShiftedRastrigin", 100, -5, 5, 1e-5),
  SHIFTED_SCHWEFEL(12, "ShiftedSchwefel", 10, -100, 100, 1e-5),
  SHIFTED_GRIEWANK(13, "ShiftedGriewank", 10, -600, 600, 1e-5),
  SHIFTED_ACKLEY(14, "ShiftedAckley", 30, -32, 32, 1e-5),
  GOLDSTEIN_PRICE(15, "GoldsteinPrice", 2, -2, 2, 1e-14),
  EASOM(16, "Easom", 2, -10, 10, 1e-13),
  DEKKERS_AARTS(17, "DekkersAarts", 2, -20, 20, 0.5),
  MCCORMICK(18, "McCormick", 2, -3, 3, 1e-4),
  /** The often quoted minimum, 4.355e-5, lies outside this box. */
  MEYER_ROTH(19, "MeyerRoth", 3, -10, 10, 1e-4),
  SHUBERT(20, "Shubert", 2, -10, 10, 1e-2),
  SINUSOIDAL(21, "Sinusoidal", 10, 0, Math.PI, 1e-2);

  private final int number;
  private final String problemName;
  private final int usualSize;
  private final double lower;
  private final double upper;
  private final double tolerance;

  ClassicFunction(
      int number, String problemName, int usualSize, double lower, double upper, double tolerance) {
    this.number = number;
    this.problemName = problemName;
    this.usualSize = usualSize;
    this.lower = lower;
    this.upper = upper;
    this.tolerance = tolerance;
  }

  /** The row of the table, from 1. */
  public int number() {
    return number;
  }

  public String problemName() {
    return problemName;
  }

  public int usualSize() {
    return usualSize;
  }

  /** How near the optimum the paper counts a run as a success. */
  public double tolerance() {
    return tolerance;
  }

  public boolean isScalable() {
    return switch (this) {
      case BEALE,
          KOWALIK,
          TRIPOD,
          GOLDSTEIN_PRICE,
          EASOM,
          DEKKERS_AARTS,
          MCCORMICK,
          MEYER_ROTH,
          SHUBERT ->
          false;
      default -> true;
    };
  }

  /** The problem at its usual size. */
  public ConstrainedProblem problem(String name) {
    return problem(name, usualSize);
  }

  /** The problem at a size, which must be the usual one unless the function {@link #isScalable}. */
  public ConstrainedProblem problem(String name, int size) {
    if (!isScalable() && size != usualSize) {
      throw new IllegalArgumentException(
          "%s has %s variables, not %s".formatted(problemName, usualSize, size));
    }
    return new ClassicProblem(name, this, size);
  }

  boolean isShifted() {
    return problemName.startsWith("Shifted");
  }

  double lower(int size) {
    return this == ELLIPSOIDAL ? lower * size : lower;
  }

  double upper(int size) {
    return this == ELLIPSOIDAL ? upper * size : upper;
  }

  double optimum(int size) {
    return switch (this) {
      case MICHALEWICZ -> ScalableFormulas.michalewiczMinimum(size);
      case KOWALIK -> 3.0748598780e-4;
      case GOLDSTEIN_PRICE -> 3;
      case EASOM -> -1;
      case DEKKERS_AARTS -> -24776.51834232;
      case MCCORMICK -> -Math.sqrt(3) / 2 - Math.PI / 3;
      case MEYER_ROTH -> 1.900147096e-3;
      case SHUBERT -> -186.7309088311;
      case SINUSOIDAL -> -3.5;
      default -> 0;
    };
  }

  /** The value at a point from which any shift has been taken. */
  double value(double[] x) {
    return switch (this) {
      case MICHALEWICZ -> ScalableFormulas.michalewicz(x);
      case STEP -> ScalableFormulas.step(x);
      case LEVY_MONTALVO_1 -> ScalableFormulas.levyMontalvo1(x);
      case LEVY_MONTALVO_2 -> ScalableFormulas.levyMontalvo2(x);
      case ELLIPSOIDAL -> ScalableFormulas.ellipsoidal(x);
      case BEALE -> FixedFormulas.beale(x[0], x[1]);
      case KOWALIK -> FixedFormulas.kowalik(x);
      case TRIPOD -> FixedFormulas.tripod(x[0], x[1]);
      case SHIFTED_ROSENBROCK -> ScalableFormulas.rosenbrock(x);
      case SHIFTED_SPHERE -> Terms.sumOfSquares(x);
      case SHIFTED_RASTRIGIN -> ScalableFormulas.rastrigin(x);
      case SHIFTED_SCHWEFEL -> ScalableFormulas.schwefel(x);
      case SHIFTED_GRIEWANK -> ScalableFormulas.griewank(x);
      case SHIFTED_ACKLEY -> ScalableFormulas.ackley(x);
      case GOLDSTEIN_PRICE -> FixedFormulas.goldsteinPrice(x[0], x[1]);
      case EASOM -> FixedFormulas.easom(x[0], x[1]);
      case DEKKERS_AARTS -> FixedFormulas.dekkersAarts(x[0], x[1]);
      case MCCORMICK -> FixedFormulas.mcCormick(x[0], x[1]);
      case MEYER_ROTH -> FixedFormulas.meyerRoth(x);
      case SHUBERT -> FixedFormulas.shubert(x[0], x[1]);
      case SINUSOIDAL -> ScalableFormulas.sinusoidal(x);
    };
  }
}
