package io.ateles.benchmark.cec2006;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.ConstrainedProblem;
import io.ateles.core.Point;
import io.ateles.core.SearchSpace;
import io.ateles.core.SignedValues;
import io.ateles.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;

class Cec2006Test {
  @ParameterizedTest
  @CsvSource({"points.csv, 504", "official-vectors.csv, 240"})
  void matchesTheOrganisersValues(String file, int count) throws IOException {
    List<String[]> rows = rows(file);
    assertThat(rows).hasSize(count);
    for (String[] row : rows) {
      Solution solution = evaluate(problem(row), numbers(row[1]));
      SignedValues signed = requireNonNull(SignedValues.of(solution));
      double[] expected = numbers(row[3] + " " + row[4]);
      assertClose(solution.getObjective(0), Double.parseDouble(row[2]), row[0] + " f");
      assertThat(signed.size()).isEqualTo(expected.length);
      assertThat(signed.inequalityCount()).isEqualTo(numbers(row[3]).length);
      for (int j = 0; j < expected.length; j++) {
        assertClose(signed.value(j), expected[j], row[0] + " constraint " + (j + 1));
      }
    }
  }

  @Test
  void hasThePublishedBoundsAndOptima() throws IOException {
    for (String[] row : rows("optima.csv")) {
      ConstrainedProblem problem = problem(row);
      SearchSpace space = new SearchSpace(problem);
      assertThat(problem.knownOptimum()).hasValue(Double.parseDouble(row[4]));
      assertThat(IntStream.range(0, space.size()).mapToDouble(space::lower).toArray())
          .isEqualTo(numbers(row[8]));
      assertThat(IntStream.range(0, space.size()).mapToDouble(space::upper).toArray())
          .isEqualTo(numbers(row[9]));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1 1 1 1 1 1 1 1 1 3 3 3 1",
    "6, 14.095 0.8429607892154802",
    "11, -0.7070360700371706 0.5000000043336068",
    "12, 5 5 5",
    "24, 2.32952019747762 3.17849307411774"
  })
  void reachesItsOptimumAtTheBestKnownPoint(int number, String x) {
    ConstrainedProblem problem = Cec2006.problem(number);
    Solution solution = evaluate(problem, numbers(x));
    assertClose(solution.getObjective(0), problem.knownOptimum().orElseThrow(), "f");
    assertThat(solution.getSumOfConstraintViolations()).isLessThan(1e-11);
  }

  @ParameterizedTest
  @CsvSource({"2", "8", "14", "20"})
  void anUndefinedCornerIsAFailedPoint(int number) {
    ConstrainedProblem problem = Cec2006.problem(number);
    double[] origin = new double[problem.getNumberOfVariables()];
    assertThat(new Point(origin, evaluate(problem, origin)).failed()).isTrue();
  }

  @Test
  void refusesOtherNumbers() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cec2006.problem(25))
        .withMessageContaining("1 to 24");
  }

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(ReferenceData.file("cec2006/" + file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static ConstrainedProblem problem(String[] row) {
    return Cec2006.problem(Integer.parseInt(row[0].substring(1)));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1))
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Ignores the bounds, since some of the organisers' points lie outside them. */
  private static Solution evaluate(ConstrainedProblem problem, double[] x) {
    Solution solution = problem.newSolution();
    for (int i = 0; i < x.length; i++) {
      solution.setVariable(i, new RealVariable(x[i], x[i], x[i]));
    }
    problem.evaluate(solution);
    return solution;
  }

  private static void assertClose(double actual, double expected, String what) {
    assertThat(actual).as(what).isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
  }
}
