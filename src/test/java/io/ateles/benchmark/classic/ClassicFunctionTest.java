package io.ateles.benchmark.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.SearchSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;

class ClassicFunctionTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "SHIFTED.*")
  void aShiftedFunctionIsZeroAtItsShift(ClassicFunction function) {
    Problem problem = function.problem("shifted", 7);
    double[] shift = ClassicProblem.shift(function, 7);
    Solution solution = new SearchSpace(problem).toSolution(shift);
    problem.evaluate(solution);
    assertThat(solution.getObjective(0)).isZero();
    assertThat(shift).doesNotHaveDuplicates().startsWith(ClassicProblem.shift(function, 3));
  }

  /** Worked out from the printed formulas, at 1 and 2 from the shift. */
  @ParameterizedTest
  @CsvSource({
    "SHIFTED_ROSENBROCK, 101",
    "SHIFTED_SPHERE, 5",
    "SHIFTED_RASTRIGIN, 5",
    "SHIFTED_SCHWEFEL, 10",
    "SHIFTED_GRIEWANK, 0.9169932621",
    "SHIFTED_ACKLEY, 5.4221317178"
  })
  void hasTheFormulasValueElsewhere(ClassicFunction function, double expected) {
    assertThat(function.value(new double[] {1, 2})).isCloseTo(expected, within(1e-9));
  }

  @Test
  void aFixedFunctionRefusesAnotherSize() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClassicFunction.EASOM.problem("Easom", 3))
        .withMessageContaining("2 variables");
  }
}
