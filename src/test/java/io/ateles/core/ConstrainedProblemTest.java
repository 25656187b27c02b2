package io.ateles.core;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.testing.SeededRuns;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.TimingProblem;

class ConstrainedProblemTest {
  /** Minimize x + n, with x at most 1 and n equal to x. */
  private static final class Pair extends ConstrainedProblem {
    Pair(double tolerance) {
      super(List.of(Range.real(0, 4), Range.integer(0, 4)), 1, 1, tolerance);
    }

    @Override
    protected double evaluate(double[] x, double[] g, double[] h) {
      g[0] = x[0] - 1;
      h[0] = x[1] - x[0];
      return x[0] + x[1];
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0, 0", "0.75, 1, 0, 0", "0.5, 1, 0, 0.25", "3, 2.9, 2, 0.75"})
  void storesOnlyTheExcessAsTheViolation(double x, double n, double inequality, double equality) {
    assertThat(evaluate(new Pair(0.25), x, n).getConstraints())
        .containsExactly(inequality, equality);
  }

  @Test
  void keepsTheSignsAndTheSlack() {
    SignedValues signed = requireNonNull(SignedValues.of(evaluate(new Pair(0.25), 0.5, 0)));
    assertThat(List.of(signed.value(0), signed.value(1))).containsExactly(-0.5, -0.5);
    assertThat(List.of(signed.slack(0), signed.slack(1))).containsExactly(0.5, -0.25);
    assertThat(List.of(signed.isEquality(0), signed.isEquality(1))).containsExactly(false, true);
  }

  @Test
  void anUndefinedConstraintIsNotSatisfied() {
    Solution solution = new Solution(0, 1, 2);
    new SignedValues(new double[] {Double.NaN}, new double[] {Double.NaN}, 1).storeIn(solution);
    assertThat(solution.getConstraints()).doesNotContain(0);
  }

  @Test
  void signedValuesPassThroughWrappersAndThreadsIntoTheResult() {
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try {
      Problem wrapped = new DistributedProblem(new TimingProblem(new Pair(0.25)), threads);
      Solution best = SeededRuns.finish(SeededRuns.create("DEEPC", wrapped, 1, 300));
      double x = EncodingUtils.getReal(best.getVariable(0));
      assertThat(requireNonNull(SignedValues.of(best)).value(0)).isEqualTo(x - 1);
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void signedValuesSurviveSerialization() {
    Solution copy = evaluate(new Pair(0.25), 0.5, 0).deepCopy();
    assertThat(requireNonNull(SignedValues.of(copy)).value(1)).isEqualTo(-0.5);
  }

  @Test
  void namesInequalitiesFirst() {
    Pair pair = new Pair(0);
    assertThat(List.of(pair.constraintName(0), pair.constraintName(1))).containsExactly("g1", "h1");
  }

  @Test
  void refusesANegativeTolerance() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Pair(-1))
        .withMessageContaining("tolerance -1");
  }

  private static Solution evaluate(Problem problem, double... x) {
    Solution solution = problem.newSolution();
    EncodingUtils.setReal(solution, x);
    problem.evaluate(solution);
    return solution;
  }
}
