package io.ateles.model.vending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.Described;
import java.util.List;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.RealVariable;

class VendingProblemTest {
  /** Z = min(60 / 3, 12 / 0.5) = 20 and R = 60 * 150 + 12 * 100 = 10,200. */
  private static final Route ROUTE =
      RouteFilesTest.read(
          "machine,column,zone,capacity\nM,1,cold,10\nM,2,cold,20\nM,3,cold,30\nM,4,hot,12",
          "machine,product,zone,demand,price\nM,Tea,cold,1,100\nM,Cola,cold,2,150\nM,Tea,hot,0.5,100");

  @Test
  void scoresAPlanByCycleAndValue() {
    Solution solution = evaluate(VendingProblem.of("v", ROUTE, new Score(ROUTE, 0.25)), 0, 1, 1, 2);

    assertThat(solution.getObjective(0))
        .isCloseTo(-(0.25 * 10 / 20 + 0.75 * 9700 / 10200), within(1e-12));
    assertThat(solution.getConstraint(0)).isZero();
  }

  @Test
  void aProductWithoutAColumnIsCountedAndLeftOutOfTheCycle() {
    Solution solution = evaluate(VendingProblem.withTwoObjectives("v", ROUTE), 1, 1, 1, 2);

    assertThat(solution.getObjectives()).containsExactly(-24, -10200);
    assertThat(solution.getConstraint(0)).isEqualTo(1);
  }

  @Test
  void eachZoneHasItsOwnRangeOfProducts() {
    Solution solution = VendingProblem.withTwoObjectives("v", ROUTE).newSolution();

    assertThat(List.of(0, 1, 2, 3))
        .map(i -> (RealVariable) solution.getVariable(i))
        .map(v -> (int) v.getLowerBound() + ".." + (int) v.getUpperBound())
        .containsExactly("0..1", "0..1", "0..1", "2..2");
  }

  @Test
  void expectedSalesAreThePoissonMeanCutOffAtTheStock() {
    ExpectedSales sales = new ExpectedSales(ROUTE, 7, List.of());
    PoissonDistribution buyers = new PoissonDistribution(14);
    for (int stock : new int[] {0, 1, 10, 14, 60}) {
      double units = 0;
      for (int n = 0; n < 200; n++) {
        units += Math.min(n, stock) * buyers.probability(n);
      }
      assertThat(sales.takings(1, stock)).isCloseTo(150 * units, within(1e-8));
    }
    assertThat(evaluate(VendingProblem.of("v", ROUTE, sales), 1, 1, 1, 2).getConstraint(0))
        .isZero();
  }

  @Test
  void theBundledProblemsKnowTheirOptimumAndFront() {
    Described one = Described.of(lookUp("Vending"));
    Described two = Described.of(lookUp("VendingFront"));
    Score score = new Score(ExampleRoute.FIVE_MACHINES.route(), 0.5);

    assertThat(one.knownOptimum()).hasValueCloseTo(-0.822376154, within(1e-8));
    assertThat(two.referenceFront().stream().mapToDouble(f -> score.of(-f[0], -f[1])).max())
        .hasValueCloseTo(0.822376154, within(1e-8));
  }

  @Test
  void aFolderTakesItsOptionsFromTheName() {
    String folder = "vending:resources/vending/one-machine";

    assertThat(lookUp(folder + "?alpha=0.2").getNumberOfVariables()).isEqualTo(25);
    assertThat(lookUp(folder + "?objectives=2").getNumberOfObjectives()).isEqualTo(2);
    assertThatThrownBy(() -> lookUp(folder + "?alpha=2")).hasStackTraceContaining("alpha must be");
    assertThatThrownBy(() -> lookUp(folder + "?objectives=3")).hasStackTraceContaining("must be 1");
  }

  private static Problem lookUp(String name) {
    return ProblemFactory.getInstance().getProblem(name);
  }

  private static Solution evaluate(Problem problem, int... products) {
    Solution solution = problem.newSolution();
    EncodingUtils.setInt(solution, products);
    problem.evaluate(solution);
    return solution;
  }
}
