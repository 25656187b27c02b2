package io.ateles.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.Described;
import io.ateles.core.SearchSpace;
import io.ateles.testing.SeededRuns;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;

class KnownPointsTest {
  @ParameterizedTest
  @CsvSource({
    "Michalewicz_2, 2.20290552 1.57079633",
    "Step_2, 0.4 -0.5",
    "LevyMontalvo1_3, -1 -1 -1",
    "LevyMontalvo2_3, 1 1 1",
    "Ellipsoidal_3, 1 2 3",
    "WideBeale, 3 0.5",
    "Kowalik, 0.1928335 0.1908362 0.1231173 0.135766",
    "Tripod, 0 -50",
    "GoldsteinPrice, 0 -1",
    "Easom, 3.14159265 3.14159265",
    "DekkersAarts, 0 14.9451122",
    "McCormick, -0.54719755 -1.54719755",
    "MeyerRoth, 3.518556 10 0.5711597",
    "Shubert, -1.42512843 -0.80032110",
    "Sinusoidal_2, 2.0943951 2.0943951",
    "EqualitySphere_2, 0.6 0.79993749756",
    "Spring, 0.0516890610 0.3567177370 11.2889659",
    "PressureVessel, 0.7781686414 0.3846491627 40.3196187241 200",
    "PressureVesselDiscrete, 13 7 42.0984455958 176.6365958440",
    "FMSound, 1 5 -1.5 4.8 2 4.9"
  })
  void thePublishedPointHasTheKnownOptimum(String name, String x) {
    Problem problem = SeededRuns.problem(name);
    double optimum = Described.of(problem).knownOptimum().orElseThrow();
    Solution solution = evaluate(problem, x);
    assertThat(solution.getObjective(0))
        .isCloseTo(optimum, within(1e-8 * Math.abs(optimum) + 1e-12));
    assertThat(solution.getSumOfConstraintViolations()).isLessThan(1e-7);
  }

  /** Worked out from the printed formulas. */
  @ParameterizedTest
  @CsvSource({
    "Step_2, 1.5 -2.6, 13",
    "LevyMontalvo1_2, 1 3, 17.671458676442587",
    "LevyMontalvo2_2, 0.5 0.25, 0.25",
    "Ellipsoidal_3, 0 0 0, 14",
    "WideBeale, 1 1, 14.203125",
    "Tripod, -50 50, 1",
    "Tripod, 50 50, 2",
    "GoldsteinPrice, 1.8 0.2, 84"
  })
  void hasTheFormulasValueElsewhere(String name, String x, double expected) {
    assertThat(evaluate(SeededRuns.problem(name), x).getObjective(0))
        .isCloseTo(expected, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"Michalewicz_5, -4.687658", "Michalewicz, -9.660152"})
  void michalewiczHasItsPublishedMinima(String name, double expected) {
    assertThat(Described.of(SeededRuns.problem(name)).knownOptimum().orElseThrow())
        .isCloseTo(expected, within(1e-6));
  }

  /** Tables 5 and 6 of Liao et al. (2023) list these points below the optima. */
  @ParameterizedTest
  @CsvSource({
    "Spring, 0.051807 0.35957 11.1233986",
    "PressureVessel, 0.7782 0.3847 40.3212 199.9779"
  })
  void thePapersRecordsAreInfeasible(String name, String x) {
    assertThat(evaluate(SeededRuns.problem(name), x).isFeasible()).isFalse();
  }

  private static Solution evaluate(Problem problem, String x) {
    Solution solution =
        new SearchSpace(problem)
            .toSolution(Arrays.stream(x.split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
    problem.evaluate(solution);
    return solution;
  }
}
