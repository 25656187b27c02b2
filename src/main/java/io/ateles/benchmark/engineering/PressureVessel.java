package io.ateles.benchmark.engineering;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.square;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;
import io.ateles.core.Range;
import java.util.List;

/**
 * The cheapest cylindrical vessel with hemispherical heads: Eq. 20 of Liao et al. (2023). Published
 * tables mix two problems with different optima, so each has its own name here.
 */
public final class PressureVessel extends Benchmark {
  private static final double PLATE_STEP = 0.0625;
  private static final List<String> VARIABLES =
      List.of("shell thickness", "head thickness", "radius", "length");
  private static final List<String> CONSTRAINTS =
      List.of("shell stress", "head stress", "volume", "length limit");

  private final double thicknessUnit;

  private PressureVessel(String name, Range thickness, double thicknessUnit, double optimum) {
    super(name, new Box().add(2, thickness).add(2, 10, 200), 4, 0, optimum);
    this.thicknessUnit = thicknessUnit;
  }

  /** Plates of any thickness. */
  public static PressureVessel continuous(String name) {
    return new PressureVessel(name, Range.real(0, 100), 1, 5885.3327736);
  }

  /** The first two variables count sixteenths of an inch. */
  public static PressureVessel discrete(String name) {
    return new PressureVessel(name, Range.integer(1, 99), PLATE_STEP, 6059.714335);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    double shell = x[0] * thicknessUnit;
    double head = x[1] * thicknessUnit;
    double radius = x[2];
    double length = x[3];
    g[0] = 0.0193 * radius - shell;
    g[1] = 0.00954 * radius - head;
    g[2] = 1_296_000 - Math.PI * (square(radius) * length + 4 * cube(radius) / 3);
    g[3] = length - 240;
    return 0.6224 * shell * radius * length
        + 1.7781 * head * square(radius)
        + square(shell) * (3.1661 * length + 19.84 * radius);
  }

  @Override
  public String variableName(int index) {
    return VARIABLES.get(index)
        + (index < 2 && thicknessUnit == PLATE_STEP ? " in sixteenths" : "");
  }

  @Override
  public String objectiveName(int index) {
    return "cost";
  }

  @Override
  public String constraintName(int index) {
    return CONSTRAINTS.get(index);
  }
}
