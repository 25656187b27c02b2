package io.ateles.model.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ateles.core.Described;
import io.ateles.testing.NamedRun;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.Executor;
import org.moeaframework.core.Solution;

class PartiallyLinearTest {
  private static PartiallyLinearModel fixture(LinearConstraints constraints) {
    double[][] x = new double[40][6];
    double[] z = new double[40];
    double[] y = new double[40];
    for (int row = 0; row < 40; row++) {
      int square = (row + 1) * (row + 1);
      Arrays.setAll(x[row], j -> Math.sin((j + 1.0) * square));
      z[row] = (row + 0.5) / 40;
      y[row] =
          Vectors.dot(x[row], Simulation.beta(6))
              + 3 * Math.cos(2 * Math.PI * z[row])
              + 0.1 * Math.cos(7.0 * square);
    }
    return new PartiallyLinearModel(
        List.of("a", "b", "c", "d", "e", "f"), "z", x, z, y, constraints, new SplineBasis(0, 1, 3));
  }

  private static NamedRun admm(PartiallyLinearModel model, String... settings) {
    return NamedRun.of("ADMM", new PartiallyLinearProblem("test", model), settings);
  }

  @Test
  void theSplineHasItsKnownValuesAndSumsToOne() {
    SplineBasis spline = new SplineBasis(0, 1, 3);
    assertThat(spline.at(0.3))
        .containsExactly(new double[] {0, 0.128, 0.588, 0.2826667, 0.0013333, 0, 0}, within(1e-7));
    for (double z : new double[] {0, 0.25, 0.5, 0.99, 1}) {
      assertThat(StatUtils.sum(spline.at(z))).isCloseTo(1, within(1e-14));
    }
    assertThat(spline.at(7)).containsExactly(0, 0, 0, 0, 0, 0, 1);
  }

  @Test
  void bothSolversFindTheFixturesAnswer() {
    double[] beta = {1.01316196, 1.98573551, 0.49169653, -0.98680698, 0, 0};
    PartiallyLinearModel model = fixture(Simulation.ZERO_TAIL.constraints(6));
    assertThat(new DirectFit(model).coefficients()).startsWith(beta, within(1e-8));
    assertThat(admm(model).x()).startsWith(beta, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"ZERO_TAIL,100,9", "EQUAL_TAIL,100,9", "ZERO_TAIL,100,109", "EQUAL_TAIL,200,209"})
  void admmReachesTheDirectFitWithinFiftyIterations(Simulation simulation, int rows, int columns) {
    PartiallyLinearModel model = simulation.draw(rows, columns, 1, 1);
    NamedRun run = admm(model, "maxIterations=50");
    assertThat(run.stopReason()).startsWith("converged");
    assertThat(run.x()).containsExactly(new DirectFit(model).coefficients(), within(1e-6));
  }

  @Test
  void everySwitchGivesTheSameFitUnderGeneralConstraints() {
    LinearConstraints constraints = new LinearConstraints(6);
    constraints.add(new double[] {1, 1, 1, 0, 0, 0}, 3);
    constraints.add(new double[] {0, 2, 0, -1, 0, 5}, 4);
    PartiallyLinearModel model = fixture(constraints);
    double[] exact = new DirectFit(model).coefficients();

    assertThat(constraints.largestResidual(model.beta(exact))).isLessThan(1e-14);
    for (String setting : List.of("projection=true", "orthonormalize=false", "rhoPerRow=1")) {
      assertThat(admm(model, setting).x()).containsExactly(exact, within(1e-6));
    }
    assertThat(admm(model, "projection=true").evaluations()).isLessThan(admm(model).evaluations());
  }

  @Test
  void standardErrorsAreThoseOfOrdinaryLeastSquares() {
    PartiallyLinearModel model = fixture(new LinearConstraints(6));
    double[][] design = new double[40][];
    Arrays.setAll(design, i -> MathArrays.concatenate(model.x[i], model.basis[i]));
    OLSMultipleLinearRegression oracle = new OLSMultipleLinearRegression();
    oracle.setNoIntercept(true);
    oracle.newSampleData(model.y, design);

    assertThat(oracle.estimateRegressionParametersStandardErrors())
        .startsWith(new DirectFit(model).standardErrors(), within(1e-10));
  }

  @Test
  void theErrorOfBetaHasItsTheoreticalSize() {
    double mean =
        IntStream.rangeClosed(1, 200)
            .mapToObj(seed -> Simulation.ZERO_TAIL.draw(100, 9, 1, seed))
            .mapToDouble(
                model ->
                    model
                        .beta(new DirectFit(model).coefficients())
                        .getDistance(Vectors.of(Simulation.beta(9))))
            .map(distance -> distance * distance)
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(6.0 / 88, withinPercentage(15));
  }

  @Test
  void anImpliedConstraintIsDroppedAndAContradictionRefused() {
    LinearConstraints constraints = new LinearConstraints(3);
    constraints.add(new double[] {1, -1, 0}, 0.1);
    constraints.add(new double[] {0, 1, -1}, 0.2);

    assertThat(constraints.add(new double[] {1, 0, -1}, 0.3)).isTrue();
    assertThat(constraints.add(new double[] {1, 0, -1}, 0.300001)).isFalse();
    assertThat(constraints.given()).hasSize(2);
  }

  @Test
  void aUsersFileRunsThroughTheExecutor() {
    String name =
        "plm:resources/regression/synthetic-wages.csv?response=wage&smooth=experience&log=true&constraints=wage-constraints.csv";
    Solution fit =
        new Executor()
            .withProblem(name)
            .withAlgorithm("ADMM")
            .withProperty("projection", true)
            .withMaxEvaluations(100)
            .run()
            .get(0);

    assertThat(fit.isFeasible()).isTrue();
    assertThat(fit.getObjective(0))
        .isCloseTo(Described.of(NamedRun.problem(name)).knownOptimum().orElseThrow(), within(1e-6));
  }
}
