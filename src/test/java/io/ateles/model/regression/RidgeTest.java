package io.ateles.model.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.testing.NamedRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RidgeTest {
  private static final double[][] RESPONSES = {{1}, {2}, {2}};

  @ParameterizedTest
  @CsvSource({"0, 0.6666667, 0.5", "1, 0.375, 0.5833333", "4, 0.2666667, 0.5222222"})
  void solvesASmallDesign(double lambda, double first, double second) {
    RidgePath path = new RidgePath(new double[][] {{1, 1}, {1, 2}, {1, 3}}, RESPONSES, false);
    assertThat(path.fit(0, lambda).weights)
        .containsExactly(new double[] {first, second}, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.3928571", "1, 0.3793103"})
  void aRepeatedColumnSharesItsCoefficient(double lambda, double each) {
    RidgePath path = new RidgePath(new double[][] {{1, 1}, {2, 2}, {3, 3}}, RESPONSES, false);
    assertThat(path.fit(0, lambda).weights)
        .containsExactly(new double[] {each, each}, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 40})
  void equalsTheClosedFormOnWideAndTallDesigns(int count) {
    Random random = new Random(1);
    double[][] rows =
        Stream.generate(() -> random.doubles(8).toArray()).limit(count).toArray(double[][]::new);
    double[][] y =
        Stream.generate(() -> random.doubles(1).toArray()).limit(count).toArray(double[][]::new);
    RealMatrix a = MatrixUtils.createRealMatrix(rows);
    double[] expected =
        MatrixUtils.inverse(a.transpose().multiply(a).add(MatrixUtils.createRealIdentityMatrix(8)))
            .operate(a.preMultiply(Vectors.column(y, 0)));

    assertThat(new RidgePath(rows, y, false).fit(0, 1).weights)
        .containsExactly(expected, within(1e-9));
  }

  @Test
  void varianceInflationCoversDependentAndConstantColumns() {
    double[][] close = {{1, 1}, {2, 2}, {3, 3}, {4, 5}, {5, 4}};
    assertThat(new Collinearity(List.of("a", "b"), close).varianceInflation())
        .containsExactly(new double[] {5.2631579, 5.2631579}, within(1e-7));
    assertThat(new Collinearity(List.of("a", "b"), close).correlations()[0][1])
        .isCloseTo(0.9, within(1e-12));

    double[][] mixed = {{1, 3, 7, 1}, {2, 5, 7, 2}, {3, 7, 7, 3}, {4, 9, 7, 5}, {5, 11, 7, 4}};
    double[] factors = new Collinearity(List.of("a", "b", "c", "d"), mixed).varianceInflation();
    assertThat(factors[0]).isInfinite().isEqualTo(factors[1]);
    assertThat(factors[2]).isNaN();
    assertThat(factors[3]).isCloseTo(5.2631579, within(1e-7));
  }

  @Test
  void thePercentileInterpolatesAbsoluteResiduals() {
    assertThat(
            ResidualSummary.of(IntStream.rangeClosed(1, 1000).mapToDouble(i -> -i).toArray())
                .percentile())
        .isCloseTo(997.003, within(1e-9));
  }

  @Test
  void summarizesThePapersTable1() {
    double[] ols = {2.46, 1.99, 2.49, 1.91, 2.49, 2.15, 2.15, 2.46, 2.22, 2.42, 2.59, 2.11};
    double[] ridge = {2.23, 1.69, 3.3, 1.86, 2.53, 2.95, 2.13, 2.74, 1.83, 1.75, 2.22, 1.39};
    List<RidgeComparison.Score> scores =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    new RidgeComparison.Score(
                        "layer",
                        0,
                        ResidualSummary.of(new double[] {ols[i]}),
                        ResidualSummary.of(new double[] {ridge[i]})))
            .toList();
    Verdict verdict = Verdict.of(scores, ResidualSummary::percentile);

    assertThat(verdict.ols()).isCloseTo(2.2867, within(1e-4));
    assertThat(verdict.ridge()).isCloseTo(2.2183, within(1e-4));
    assertThat(verdict.wins()).isEqualTo(8);
  }

  @Test
  void aHeldOutResidualDoesNotDependOnItsOwnResponse() {
    double[][] rows = {{1}, {2}, {3}, {4}};
    double[][] responses = {{2}, {4}, {6}, {108}};
    CrossValidation validation =
        new CrossValidation(rows, responses, true, new int[] {0, 1, 2, 3}, new double[] {0});
    assertThat(validation.residuals(0, 0)[3]).isCloseTo(100, within(1e-10));
  }

  @Test
  void theSyntheticWaferHasItsStatedShape() {
    WaferBasis basis = SyntheticWafer.basis();
    double[] factors =
        new Collinearity(basis.terms(), basis.rows(SyntheticWafer.marks())).varianceInflation();

    assertThat(SyntheticWafer.marks()).hasNumberOfRows(1969);
    assertThat(factors).hasSize(161);
    assertThat(Arrays.stream(factors).filter(factor -> factor > 10).count()).isEqualTo(153);
  }

  @Test
  void ridgeBeatsLeastSquaresOnFourHundredMarks() {
    LeastSquaresProblem layer = SyntheticWafer.layer("layer", 400, 1, 1);
    double ridge =
        ResidualSummary.of(layer.residuals(NamedRun.of("Ridge-CV", layer, "folds=3").x()))
            .percentile();
    double ols = ResidualSummary.of(layer.residuals(NamedRun.of("OLS", layer).x())).percentile();
    assertThat(ridge).isLessThan(1.7).isLessThan(ols / 2);
  }

  @Test
  void aUsersFileGivesCoefficientsInItsOwnUnits(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"), "a,b,y\n1000,1,2001\n2000,5,3989\n3000,2,5998\n4000,7,7983\n");
    assertThat(NamedRun.of("OLS", "linear:" + file + "?response=y").x())
        .containsExactly(new double[] {2, -3, 4}, within(1e-8));
  }
}
