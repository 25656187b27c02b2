package io.ateles.algorithm.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ateles.benchmark.smooth.SmallFunction;
import io.ateles.core.Described;
import io.ateles.core.SearchSpace;
import io.ateles.testing.NamedRun;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.moeaframework.core.Problem;
import org.moeaframework.core.variable.EncodingUtils;

class QBFGSTest {
  @Test
  void followsTheIteratesOfTable2() {
    double[][] table = {
      {1, 1},
      {0.675, -0.12499997},
      {-0.06796459, -0.53593743},
      {-0.0353348602, -0.8064736058},
      {0.117691114989, -0.69297924267},
      {0.087916835437, -0.709453427634},
      {0.089782273326, -0.71271422021},
      {0.089842117966, -0.71265601378}
    };
    QBFGS method = new QBFGS(NamedRun.problem("QBFGS_SIX_HUMP"));
    for (double[] row : table) {
      method.step();
      assertThat(EncodingUtils.getReal(method.getPopulation().get(0)))
          .containsExactly(row, within(2e-6));
    }
    method.step();
    assertThat(method.getStopReason()).startsWith("converged (iterations 8,");
    assertThat(method.getResult().get(0).getObjective(0)).isCloseTo(-1.03162845349, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({
    "BEALE,12",
    "POWELL,23",
    "RASTRIGIN,4",
    "THREE_HUMP,5",
    "BRANIN,5",
    "SIX_HUMP,8",
    "HIMMELBLAU,9",
    "HARTMAN,10"
  })
  void takesTheIterationsOfTable7(String name, int iterations) {
    assertThat(NamedRun.of("QBFGS", "QBFGS_" + name).iterations()).isCloseTo(iterations, within(2));
  }

  /** The paper's run ends there; here the q-gradient is still just above the tolerance. */
  @Test
  void reachesTheMinimumOfFrothInThePapersNineIterations() {
    assertThat(NamedRun.of("QBFGS", "QBFGS_FROTH", "maxIterations=9").value())
        .isCloseTo(48.98425367924, within(1e-10));
  }

  @ParameterizedTest
  @EnumSource
  void convergesOnEveryProblem(SmallFunction function) {
    Problem problem = NamedRun.problem("QBFGS_" + function);
    double expected =
        switch (function) {
          case FROTH -> 48.98425367924;
          case SHEKEL -> -5.128480786627;
          default -> Described.of(problem).knownOptimum().orElseThrow();
        };
    for (String variant : List.of("QBFGS", "q-BFGS", "BFGS")) {
      NamedRun run = NamedRun.of(variant, problem, "maxIterations=300", "maxEvaluations=2000");
      assertThat(run.stopReason()).startsWith("converged");
      assertThat(run.value()).isCloseTo(expected, within(1e-9));
    }
  }

  @Test
  void findsRosenbrocksMinimumFromAllTenStarts() {
    for (int row = 1; row <= 10; row++) {
      assertThat(NamedRun.of("QBFGS", "QBFGS_ROSENBROCK_START_" + row, "maxIterations=60").x())
          .containsExactly(new double[] {1, 1}, within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"QBFGS,242", "q-BFGS,253"})
  void takesTheIterationsOfTable5(String variant, int iterations) {
    assertThat(NamedRun.of(variant, "QBFGS_LARGE_ROSENBROCK_50").iterations())
        .isCloseTo(iterations, withinPercentage(10));
  }

  @Test
  void stallsShortOfTheMinimumWithoutTheFallback() {
    NamedRun run = NamedRun.of("QBFGS", "QBFGS_ROSENBROCK", "fallback=false", "q=0.9");
    assertThat(run.stopReason()).startsWith("stalled");
    assertThat(run.value()).isGreaterThan(0.1);
  }

  @Test
  void polishesAnotherAlgorithmsResult() {
    NamedRun rough = NamedRun.of("IAOA", "IAOA_NES1", "maxEvaluations=1000");
    QBFGS polish = new QBFGS(NamedRun.problem("IAOA_NES1"));
    polish.setInitialSolutions(rough.algorithm().getResult());
    polish.run(300);

    assertThat(rough.value()).isGreaterThan(1e-4);
    assertThat(polish.getResult().get(0).getObjective(0)).isLessThan(1e-12);
  }

  @Test
  void findsThePapersPointOfShekelFromNearby() {
    Problem problem = NamedRun.problem("QBFGS_SHEKEL");
    QBFGS method = new QBFGS(problem);
    method.setInitialSolutions(
        List.of(new SearchSpace(problem).toSolution(new double[] {4, 4, 4, 4})));
    method.run(1000);
    assertThat(method.getResult().get(0).getObjective(0))
        .isCloseTo(Described.of(problem).knownOptimum().orElseThrow(), within(1e-9));
  }

  @Test
  void theUpdateMeetsTheSecantEquationAndStaysSymmetric() {
    RealVector s = new ArrayRealVector(new double[] {1, -2, 0.5});
    RealVector y = new ArrayRealVector(new double[] {3, -1, 2});
    RealMatrix updated = QBFGS.secantUpdate(MatrixUtils.createRealIdentityMatrix(3), s, y);

    assertThat(updated.operate(y).getDistance(s)).isLessThan(1e-14);
    assertThat(updated).isEqualTo(updated.transpose());
  }

  @Test
  void refusesAProblemTooLargeForItsMatrix() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new QBFGS(NamedRun.problem("CG_RAYDAN2_2001")))
        .withMessageEndingWith("try NMHSDY");
  }
}
