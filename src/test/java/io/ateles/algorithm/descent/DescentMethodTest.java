package io.ateles.algorithm.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.ConstrainedProblem;
import io.ateles.core.Differentiable;
import io.ateles.core.Range;
import io.ateles.core.SmoothProblem;
import io.ateles.testing.NamedRun;
import io.ateles.testing.Spy;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.Executor;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

class DescentMethodTest {
  /** A problem as a user of the framework writes it, with a gradient added. */
  private static final class Bowl extends AbstractProblem implements Differentiable {
    private final double error;

    Bowl(double error) {
      super(50, 1);
      this.error = error;
    }

    @Override
    public void evaluate(Solution solution) {
      solution.setObjective(0, StatUtils.sumSq(EncodingUtils.getReal(solution)));
    }

    @Override
    public double[] gradient(double[] x) {
      return MathArrays.scale(2 * error, x);
    }

    @Override
    public Solution newSolution() {
      Solution solution = new Solution(numberOfVariables, 1);
      for (int i = 0; i < numberOfVariables; i++) {
        solution.setVariable(i, new RealVariable(-5, 4));
      }
      return offerGradient(solution);
    }
  }

  /** A coupled quadratic whose minimum in the unit box is built to lie on ten of its faces. */
  private static final class Boxed extends SmoothProblem {
    static final double[] MINIMUM = IntStream.range(0, 15).mapToDouble(i -> i % 3 / 2.0).toArray();

    Boxed() {
      super(Range.real(0, 1).times(MINIMUM.length));
    }

    @Override
    protected double evaluate(double[] x, double[] gradient) {
      double[] error = MathArrays.ebeSubtract(x, MINIMUM);
      double sum = StatUtils.sum(error);
      double value = 3 * sum * sum;
      for (int i = 0; i < x.length; i++) {
        double push = 1 - 2 * MINIMUM[i];
        value += (i + 1) * error[i] * error[i] + push * error[i];
        gradient[i] = 6 * sum + 2 * error[i] * (i + 1) + push;
      }
      return value;
    }
  }

  @Test
  void usesAUsersGradientThroughWrappers() {
    Spy spy = new Spy(new Bowl(1));
    NondominatedPopulation result =
        new Executor().withProblem(spy).withAlgorithm("NMHSDY").withMaxEvaluations(1000).run();

    assertThat(result.get(0).getObjective(0)).isLessThan(1e-12);
    assertThat(spy.calls()).hasSizeLessThan(50);
  }

  @Test
  void aWrongGradientStallsAndDifferencesDoWithoutIt() {
    assertThat(NamedRun.of("NMHSDY", new Bowl(-1)).stopReason())
        .startsWith("stalled")
        .contains("ownGradient=false");
    assertThat(NamedRun.of("NMHSDY", new Bowl(-1), "ownGradient=false").value()).isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource({"QBFGS,false", "BFGS,true", "NMHSDY,true", "NMHSDY,false", "DK+,true"})
  void findsAMinimumOnTheBounds(String name, boolean ownGradient) {
    for (int seed = 1; seed <= 5; seed++) {
      NamedRun run = NamedRun.of(name, new Boxed(), "seed=" + seed, "ownGradient=" + ownGradient);
      assertThat(run.stopReason()).startsWith("converged");
      assertThat(run.x()).containsExactly(Boxed.MINIMUM, within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"QBFGS", "NMHSDY"})
  void leavesAndAvoidsARegionWhereTheProblemFails(String name) {
    Problem logarithm =
        new ConstrainedProblem(Range.real(-20, 5).times(2), 0, 0) {
          @Override
          protected double evaluate(double[] x, double[] g, double[] h) {
            return 10 * x[0] - Math.log(x[0]) + x[1] - Math.log(x[1]);
          }
        };
    assertThat(NamedRun.of(name, logarithm).x())
        .containsExactly(new double[] {0.1, 1}, within(1e-5));
  }

  @Test
  void refusesWolfeConstantsInTheWrongOrder() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NamedRun.of("NMHSDY", "CG_HILBERT", "sigma1=0.9"))
        .withMessageContaining("sigma1 must be the smaller");
  }
}
