package io.ateles.algorithm.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.testing.NamedRun;
import io.ateles.testing.ScriptedRng;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Problem;

class IAOATest {
  @Test
  void groupsShiftFromBestToWorst() {
    assertThat(sizes(IAOA.Groups.of(50, 1 / 200.0))).containsExactly(30, 15, 5);
    assertThat(sizes(IAOA.Groups.of(50, 1))).containsExactly(5, 15, 30);
  }

  private static List<Integer> sizes(IAOA.Groups groups) {
    return List.of(groups.best().size(), groups.middle().size(), groups.worst().size());
  }

  @ParameterizedTest
  @CsvSource({"0.6, 0.4, 24", "0.6, 0.6, 1.5", "0.4, 0.4, 2.5", "0.4, 0.6, 3.5"})
  void twoDrawsChooseAmongTheFourOperators(double phase, double side, double expected) {
    assertThat(AOA.operate(3, 2, 0.5, 0.25, new ScriptedRng(phase, side)))
        .isCloseTo(expected, within(1e-12));
  }

  @Test
  void theStepFactorFallsToZero() {
    assertThat(AOA.mop(1 / 200.0, 5)).isCloseTo(0.6534276, within(1e-7));
    assertThat(AOA.mop(1, 5)).isZero();
  }

  @Test
  void aPairLearnsFromItsMidpoint() {
    double[] moved =
        IAOA.learn(
            new double[] {1, 2},
            new double[] {3, 6},
            new double[] {10, 10},
            2,
            new ScriptedRng(0.5, 0.25));
    assertThat(moved).containsExactly(4, 2.5);
  }

  @ParameterizedTest
  @CsvSource({"AOA,10050", "IAOA,23549"})
  void thePapersBudgetGivesItsTwoHundredIterations(String name, int budget) {
    Problem problem = NamedRun.problem("IAOA_NES5");
    AOA algorithm = name.equals("AOA") ? new AOA(problem) : new IAOA(problem);
    algorithm.setMaxEvaluations(budget);
    int iterations = 0;
    for (algorithm.step(); !algorithm.isTerminated(); algorithm.step()) {
      iterations++;
    }
    assertThat(iterations).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({"1,1e-8", "2,1e-28", "3,1e-28", "4,1e-14", "5,1e-24", "6,1e-24"})
  void solvesTheSixSystems(int system, double target) {
    double[] values =
        IntStream.rangeClosed(1, 7)
            .mapToDouble(
                seed ->
                    NamedRun.of("IAOA", "IAOA_NES" + system, "maxEvaluations=23549", "seed=" + seed)
                        .value())
            .toArray();
    assertThat(StatUtils.percentile(values, 50)).isLessThan(target);
  }

  @Test
  void thePrintedMuTrapsTheSearchAtTheOrigin() {
    assertThat(NamedRun.of("AOA", "IAOA_NES6", "maxEvaluations=10050", "mu=0.5").value())
        .isEqualTo(507);
  }

  @Test
  void placesQuadratureNodes() {
    assertThat(NamedRun.of("IAOA", "IAOA_F02", "populationSize=30", "maxEvaluations=14130").value())
        .isLessThan(1e-3);
  }
}
