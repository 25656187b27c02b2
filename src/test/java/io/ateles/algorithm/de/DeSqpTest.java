package io.ateles.algorithm.de;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.algorithm.de.Effort.Part;
import io.ateles.benchmark.cec2006.Cec2006;
import io.ateles.core.Described;
import io.ateles.core.Rng;
import io.ateles.core.SignedValues;
import io.ateles.model.formula.FormulaProblem;
import io.ateles.table.Source;
import io.ateles.testing.Checkpoints;
import io.ateles.testing.NamedRun;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Constraint;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.problem.ProblemWrapper;

class DeSqpTest {
  /** The ways in which a problem may report its constraints. */
  enum Report {
    SIGNED,
    VIOLATIONS,
    NEGATIVE_VIOLATIONS,
    FRAMEWORK_HELPERS;

    Problem of(Problem problem) {
      return this == SIGNED
          ? problem
          : new ProblemWrapper(problem) {
            @Override
            public void evaluate(Solution solution) {
              super.evaluate(solution);
              SignedValues signed = SignedValues.of(solution);
              solution.clearAttributes();
              for (int j = 0; j < getNumberOfConstraints(); j++) {
                solution.setConstraint(j, constraint(signed, j));
              }
            }
          };
    }

    private double constraint(SignedValues signed, int j) {
      if (this != FRAMEWORK_HELPERS) {
        return (this == VIOLATIONS ? 1 : -1) * signed.violation(j);
      }
      return signed.isEquality(j)
          ? Constraint.equal(signed.value(j), 0, signed.tolerance())
          : Constraint.lessThanOrEqual(signed.value(j), 0);
    }
  }

  private static Problem formulas(String statements) {
    return FormulaProblem.read("test", Source.ofText("test", statements.replace(';', '\n')));
  }

  private static DeSqp algorithm(Problem problem, int seed, int budget) {
    DeSqp algorithm = new DeSqp(problem);
    algorithm.setSeed(seed);
    algorithm.setMaxEvaluations(budget);
    return algorithm;
  }

  private static void assertReaches(Problem problem, double target, int budget) {
    for (int seed = 1; seed <= 3; seed++) {
      DeSqp algorithm = algorithm(problem, seed, budget);
      Solution best;
      do {
        algorithm.step();
        best = algorithm.getResult().get(0);
      } while (!algorithm.isTerminated()
          && (best.violatesConstraints() || best.getObjective(0) > target));
      assertThat(best.violatesConstraints()).as("infeasible, seed " + seed).isFalse();
      assertThat(best.getObjective(0)).as("seed " + seed).isLessThanOrEqualTo(target);
    }
  }

  private static double success(Problem problem) {
    return Described.of(problem).knownOptimum().orElseThrow() + 1e-4;
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 7, 9, 10, 11, 14, 15, 16, 18, 19, 21, 23})
  void smoothProblemsTakeFewEvaluations(int number) {
    assertReaches(Cec2006.problem(number), success(Cec2006.problem(number)), 2000);
  }

  @ParameterizedTest
  @EnumSource(Report.class)
  void everyFormOfConstraintLeadsToTheOptimum(Report report) {
    for (int number : new int[] {5, 7, 10, 15, 17, 23}) {
      assertReaches(report.of(Cec2006.problem(number)), success(Cec2006.problem(number)), 40_000);
    }
  }

  @Test
  void theDiscretePressureVesselIsSolved() {
    assertReaches(NamedRun.problem("PressureVesselDiscrete"), 6059.714336, 20_000);
  }

  @Test
  void aRuggedFunctionIsSolved() {
    assertReaches(NamedRun.problem("ShiftedRastrigin_5"), 1e-8, 30_000);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scaled variables | 3.00001 | var a in [0, 1]; var b in [0, 1e9]; var c in [0, 1e3]; minimize 1e6*a + 1e-7*b + 10*c; a*b*c >= 1
          scaled functions | -1.41421e-12 | var x, y in [-9, 9]; minimize 1e-12*(x + y); 1e9*(x^2 + y^2) <= 1e9; 1e-9*x <= 1e-9
          large offsets | 100000002.00001 | var x, y in [1e6, 1e6 + 9]; minimize 1e8 + (x - 1e6)^2 + (y - 1e6)^2; x + y >= 2e6 + 2
          generous bounds | 3.34315 | var x, y in [-1e8, 1e8]; minimize (x - 2)^2 + (y - 2)^2; x^2 + y^2 <= 1
          many decades | 1e-8 | var x, y in [1e-9, 1e6]; minimize (log10(x) + 5)^2 + (log10(y) - 3)^2
          NaN at the optimum | 0.5001 | var x, y, z in [-5, 5]; minimize sqrt(x - 1) + y^2 + z^2; y + z >= 1
          mostly NaN | -1.41421 | var x, y in [-30, 30]; minimize x + y + 0*sqrt(9 - x^2 - y^2); x^2 + y^2 <= 1
          steps | 7.00001 | var x, y, z in [0, 20]; minimize ceil(x) + ceil(y) + (z - x)^2; x + y >= 6.5
          a jump at the optimum | 1.00001 | var x, y in [0, 9]; minimize (x - 4)^2 + (y - x)^2 + if(x < 3, 0, 5)
          rounded values | 2.0001 | var x, y in [-9, 9]; minimize round(1e4*(x^2 + y^2))/1e4; x + y >= 2
          kinks | 1.0001 | var x, y, z in [-5, 5]; minimize max(abs(x), abs(y), abs(z)); x + y + z = 3
          redundant constraints | 0.33334 | var x, y, z in [-9, 9]; minimize x^2 + y^2 + z^2; x + y + z = 1; 3*(x + y + z) = 3; x = y; 2*x + z = 1; 0*x <= 1
          an equality as two inequalities | 3.00001 | var x, y, z in [-9, 9]; minimize x^2 + y^2 + z^2; 3 <= x + y + z <= 3
          a narrow equality | -1.41421 | tolerance 1e-10; var x, y in [-9, 9]; minimize x + y; x^2 + y^2 = 1
          wide integers | 0.18001 | int m, n in [0, 1000000]; var x in [0, 99]; minimize (m - 1234.3)^2 + (n - 70000.7)^2; 100*x = m
          switches | 110.0001 | int a, b in [0, 1]; var x, y in [0, 99]; minimize 60*a + 70*b + x + 0.8*y; x <= 99*a; y <= 99*b; x + y >= 50
          """)
  void awkwardProblemsAreSolved(String what, double target, String statements) {
    assertReaches(formulas(statements), target, 10_000);
    assertReaches(Report.VIOLATIONS.of(formulas(statements)), target, 20_000);
  }

  @Test
  void noiseDoesNotDerailIt() {
    Rng noise = new Rng(1);
    Problem noisy =
        new ProblemWrapper(formulas("var x, y in [-9, 9]; minimize x^2 + y^2; x + y >= 2")) {
          @Override
          public void evaluate(Solution solution) {
            super.evaluate(solution);
            solution.setObjective(0, solution.getObjective(0) + 0.01 * noise.nextGaussian());
          }
        };

    assertThat(NamedRun.of("DE-SQP", noisy, "maxEvaluations=4000").x())
        .containsExactly(new double[] {1, 1}, within(0.15));
  }

  @Test
  void inconsistentConstraintsGiveTheLeastViolation() {
    Problem problem = formulas("var x, y in [-9, 9]; minimize x; x^2 + y^2 <= 1; x >= 3");
    Solution best =
        NamedRun.of("DE-SQP", problem, "maxEvaluations=5000").algorithm().getResult().get(0);

    assertThat(best.getSumOfConstraintViolations()).isCloseTo(2, within(0.01));
  }

  @Test
  void manyVariablesAreSolvedInFewGradients() {
    assertReaches(NamedRun.problem("EqualitySphere_100"), 1, 3000);
  }

  @Test
  void aBudgetThatEndsInsideASearchStillLeavesAFeasiblePoint() {
    for (int budget = 40; budget <= 60; budget += 5) {
      assertReaches(Cec2006.problem(5), Double.MAX_VALUE, budget);
    }
  }

  @Test
  void wildValuesNeitherBreakNorHangIt() {
    String[] terms = {
      "x",
      "y",
      "n",
      "1/x",
      "exp(90*y)",
      "1e300*x*y",
      "1e-310*y",
      "floor(x)",
      "log(y)",
      "0",
      "tan(1e9*x)",
      "abs(x - y)",
      "sqrt(n - x)"
    };
    String[] ranges = {"[-9, 9]", "[0, 1e-300]", "[-1e300, 1e300]", "[1, 1 + 4e-16]", "[0, 0]"};
    Rng random = new Rng(1);
    for (int seed = 0; seed < 150; seed++) {
      Object[] parts =
          IntStream.range(0, 8)
              .mapToObj(k -> k < 2 ? ranges : terms)
              .map(choices -> choices[random.nextInt(choices.length)])
              .toArray();
      String text =
          "var x in %s; var y in %s; int n in [0, 3]; minimize %s + %s; %s <= %s; %s = %s"
              .formatted(parts);
      DeSqp algorithm = algorithm(Report.values()[seed % 2].of(formulas(text)), seed, 400);
      algorithm.run(400);

      assertThat(algorithm.getNumberOfEvaluations()).as(text).isEqualTo(400);
    }
  }

  @Test
  void aRunResumedAfterEveryStepEndsLikeAnUnbrokenOne() throws Exception {
    Problem problem = Report.FRAMEWORK_HELPERS.of(Cec2006.problem(17));
    DeSqp unbroken = algorithm(problem, 1, 2500);
    unbroken.run(2500);
    DeSqp resumed = algorithm(problem, 1, 2500);
    for (resumed.step(); !resumed.isTerminated(); resumed.step()) {
      resumed = Checkpoints.load(algorithm(problem, 1, 2500), Checkpoints.save(resumed));
    }

    assertThat(EncodingUtils.getReal(resumed.getResult().get(0)))
        .isEqualTo(EncodingUtils.getReal(unbroken.getResult().get(0)));
    assertThat(EncodingUtils.getReal(resumed.getPopulation().get(0)))
        .isEqualTo(EncodingUtils.getReal(unbroken.getPopulation().get(0)));
  }

  @Test
  void evolutionAndRepairAloneReachEqualities() {
    NamedRun run = NamedRun.of("DE-SQP", "CEC2006_G05", "localSearch=false", "maxEvaluations=5000");

    assertThat(run.algorithm().getResult().get(0).violatesConstraints()).isFalse();
  }

  @Test
  void effortGoesToThePartThatMakesProgress() {
    assertThat(turnsOfHopping(false)).isBetween(75, 85);
    assertThat(turnsOfHopping(true)).isGreaterThan(300);
  }

  private static int turnsOfHopping(boolean succeeds) {
    Effort effort = new Effort();
    int hops = 0;
    for (int turn = 0; turn < 1000; turn++) {
      Part part = effort.next(any -> true);
      effort.charge(part, 100);
      hops += part == Part.HOP ? 1 : 0;
      if (part == Part.HOP && succeeds) {
        effort.reward(part);
      }
    }
    return hops;
  }
}
