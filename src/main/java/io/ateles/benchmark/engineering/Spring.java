package io.ateles.benchmark.engineering;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.fourth;
import static io.ateles.benchmark.Terms.square;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;
import java.util.List;

/**
 * The lightest tension spring: Eq. 19 of Liao et al. (2023) in its usual form. That paper prints
 * 12556 for 12566, and a cube for the square in the surge limit.
 */
public final class Spring extends Benchmark {
  private static final List<String> VARIABLES = List.of("wire diameter", "coil diameter", "coils");
  private static final List<String> CONSTRAINTS =
      List.of("deflection", "shear stress", "surge frequency", "outer diameter");

  public Spring(String name) {
    super(name, new Box().add(0.05, 2).add(0.25, 1.3).add(2, 15), 4, 0, 0.012665232788);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    double wire = x[0];
    double coil = x[1];
    double coils = x[2];
    g[0] = 1 - coils * cube(coil) / (71785 * fourth(wire));
    g[1] =
        (4 * square(coil) - wire * coil) / (12566 * (cube(wire) * coil - fourth(wire)))
            + 1 / (5108 * square(wire))
            - 1;
    g[2] = 1 - 140.45 * wire / (square(coil) * coils);
    g[3] = (wire + coil) / 1.5 - 1;
    return square(wire) * coil * (coils + 2);
  }

  @Override
  public String variableName(int index) {
    return VARIABLES.get(index);
  }

  @Override
  public String objectiveName(int index) {
    return "weight";
  }

  @Override
  public String constraintName(int index) {
    return CONSTRAINTS.get(index);
  }
}
