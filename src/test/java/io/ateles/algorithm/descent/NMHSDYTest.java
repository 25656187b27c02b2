package io.ateles.algorithm.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ateles.testing.NamedRun;
import java.util.Random;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NMHSDYTest {
  /** One step of 0.15 on x^2 + 5 y^2 from (1, 1). */
  private static final Conjugacy STEP =
      new Conjugacy(vector(1.4, -5), vector(-0.6, -15), vector(-2, -10), vector(-0.3, -1.5));

  private static RealVector vector(double... values) {
    return new ArrayRealVector(values);
  }

  @Test
  void computesTheHybridParameter() {
    assertThat(new double[] {STEP.daiYuan(), STEP.hestenesStiefel(), STEP.theta(), STEP.hybrid()})
        .containsExactly(new double[] {0.1783069, 0.4904762, 0.2054325, 0.1007598}, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "NMHSDY, -1.8484856, 4.8744240",
    "REGULARIZED, -1.8484822, 4.8744250",
    "MHSCG, -1.5229754, 4.3851229",
    "DK, -1.8538462, 2.7307692",
    "HSDY, -1.7566138, 3.2169312"
  })
  void computesEachDirection(NMHSDY.Variant variant, double first, double second) {
    assertThat(STEP.direction(variant).toArray())
        .containsExactly(new double[] {first, second}, within(1e-7));
  }

  @ParameterizedTest
  @EnumSource(names = {"NMHSDY", "REGULARIZED"})
  void everyDirectionHasSufficientDescent(NMHSDY.Variant variant) {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      RealVector g = vector(random.doubles(6, -1, 1).toArray());
      RealVector d = vector(random.doubles(6, -1, 1).toArray());
      RealVector y = vector(random.doubles(6, -1, 1).toArray());
      RealVector next = new Conjugacy(g, y, d, d.mapMultiply(0.1)).direction(variant);
      assertThat(g.dotProduct(next)).isCloseTo(-g.dotProduct(g), within(1e-10));
    }
  }

  @ParameterizedTest
  @EnumSource
  void solvesAllHilbertProblems(NMHSDY.Variant variant) {
    for (int n = 5; n <= 50; n++) {
      NamedRun run =
          NamedRun.of("NMHSDY", "CG_HILBERT_" + n, "variant=" + variant, "maxIterations=100");
      assertThat(run.value()).isLessThan(1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({"BEALE,82", "RAYDAN1,412", "RAYDAN2,4", "QF1,329", "HIMMELBLAU,13", "TRIDIA,622"})
  void convergesWithThreeThousandVariables(String name, int iterations) {
    NamedRun run = NamedRun.of("NMHSDY", "CG_" + name + "_3000");
    assertThat(run.stopReason()).startsWith("converged");
    assertThat(run.iterations()).isCloseTo(iterations, withinPercentage(15));
  }

  @Test
  void powellsRestartEndsTheJamming() {
    assertThat(NamedRun.of("NMHSDY", "CG_LIARWHD", "powellRestart=true").iterations())
        .isLessThan(NamedRun.of("NMHSDY", "CG_LIARWHD").iterations() / 5);
  }

  @Test
  void himmelblausRuleStopsAboveTheMinimum() {
    NamedRun run = NamedRun.of("NMHSDY", "CG_RAYDAN1_3000", "stoppingRule=himmelblau");
    assertThat(run.stopReason()).startsWith("the objective has settled");
    assertThat(run.value() - 450_150).isBetween(1.0, 100.0);
  }
}
