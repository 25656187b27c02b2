package io.ateles.benchmark.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.ateles.testing.NamedRun;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LargeFunctionTest {
  private static final int SIZE = 12;

  static Stream<LargeFunction> functions() {
    return Stream.concat(LargeFunction.table().stream(), Stream.of(LargeFunction.hilbert()));
  }

  @ParameterizedTest
  @MethodSource("functions")
  void theGradientMatchesDifferences(LargeFunction function) {
    // Hiebert's 50,000 and the cliff's exponential would drown the small terms in rounding.
    double centre = function == BlockFunction.HIEBERT ? 223 : 0.6;
    double reach = function == BlockFunction.CLIFF ? 0.1 : 0.5;
    double[] x = new Random(1).doubles(SIZE, centre - reach, centre + reach).toArray();
    double[] gradient = new double[SIZE];
    function.evaluate(x, gradient);
    for (int i = 0; i < SIZE; i++) {
      double slope = (shifted(function, x, i, 1e-6) - shifted(function, x, i, -1e-6)) / 2e-6;
      assertThat(gradient[i]).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
    }
  }

  private static double shifted(LargeFunction function, double[] x, int i, double step) {
    double[] moved = x.clone();
    moved[i] += step;
    return function.evaluate(moved, new double[x.length]);
  }

  @ParameterizedTest
  @MethodSource("functions")
  void aDescentNeverPassesTheStatedMinimum(LargeFunction function) {
    NamedRun run = NamedRun.of("BFGS", "CG_" + function.name() + "_" + SIZE, "maxIterations=300");
    assertThat(run.value()).isFinite().isGreaterThan(function.minimum(SIZE).orElse(-1e3) - 1e-10);
  }

  @Test
  void onlyThreeFunctionsOfTheTableAreAbsent() {
    assertThat(LargeFunction.table().stream().map(LargeFunction::number))
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, 59).filter(n -> n != 46).boxed().toList());
  }

  @ParameterizedTest
  @CsvSource({
    "HILBERT_5, 645.6349206",
    "HILBERT_50, 6881.7217931",
    "ROSENBROCK_4, 48.4",
    "WOOD_4, 19192",
    "POWELL_4, 215",
    "FREUDENSTEIN_ROTH_2, 400.5",
    "BROYDEN_TRIDIAGONAL_10, 21",
    "VARDIM_10, 2198551.1625"
  })
  void startsHaveTheirKnownValues(String name, double value) {
    assertThat(NamedRun.of("NMHSDY", "CG_" + name, "maxEvaluations=1").value())
        .isCloseTo(value, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "CG_WOOD_6, a multiple of 4",
    "CG_BDQRTIC_4, at least 5",
    "CG_HILBERT_10001, at most",
    "QBFGS_ROSENBROCK_START_11, from 1 to 10"
  })
  void refusesSizesThatDoNotFit(String name, String rule) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NamedRun.problem(name))
        .withMessageContaining(rule);
  }
}
