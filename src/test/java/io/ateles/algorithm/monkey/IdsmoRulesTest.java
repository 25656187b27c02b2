package io.ateles.algorithm.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.core.Point;
import io.ateles.testing.ScriptedRng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Solution;

class IdsmoRulesTest {
  /** With r0 = 2 and a spread of 3, two missing products cost 24, times (t/T)^1.5 if dynamic. */
  @ParameterizedTest
  @CsvSource({"STATIC_PENALTY, 0.25, 24", "DYNAMIC_PENALTY, 0.25, 3", "DYNAMIC_ACCEPTANCE, 1, 24"})
  void thePenaltyFollowsEquations5And16(
      ConstraintTreatment treatment, double progress, double penalty) {
    InfeasiblePlans rules = rules(treatment);
    rules.coefficient = 2;
    rules.calibrate(new Point[] {point(1, 0), point(4, 5), point(Double.NaN, 0)});

    assertThat(rules.order(progress).compare(point(0, 2), point(penalty + 1e-9, 0))).isNegative();
    assertThat(rules.order(progress).compare(point(0, 2), point(penalty - 1e-9, 0))).isPositive();
  }

  @Test
  void rejectionRanksEveryFeasiblePlanFirst() {
    assertThat(rules(ConstraintTreatment.REJECT).order(0).compare(point(1e9, 0), point(0, 1)))
        .isNegative();
  }

  @ParameterizedTest
  @CsvSource({
    "STATIC_ACCEPTANCE, 0.9, 0.2",
    "DYNAMIC_ACCEPTANCE, 0, 0.1",
    "DYNAMIC_ACCEPTANCE, 0.75, 0.04"
  })
  void acceptanceFollowsEquations14And15(
      ConstraintTreatment treatment, double progress, double rate) {
    InfeasiblePlans rules = rules(treatment);
    rules.minRate = 0.02;

    assertThat(rules.admits(point(0, 1), point(1, 0), progress, new ScriptedRng(rate - 1e-9)))
        .isTrue();
    assertThat(rules.admits(point(0, 1), point(1, 0), progress, new ScriptedRng(rate + 1e-9)))
        .isFalse();
    assertThat(rules.admits(point(0, 1), point(1, 2), progress, new ScriptedRng())).isTrue();
  }

  @Test
  void theBestFreeMonkeyFoundsAGroupOfItsNearest() {
    Point[] monkeys = {
      point(3, 0, 7, 7, 7),
      point(1, 0, 1, 1, 1),
      point(2, 0, 7, 7, 1),
      point(5, 0, 1, 1, 2),
      point(4, 0, 8, 8, 8)
    };

    assertThat(HammingGroups.divide(monkeys, 2, Point.FEASIBILITY_FIRST))
        .isDeepEqualTo(new int[][] {{1, 3}, {2, 0, 4}});
  }

  @Test
  void annealingAcceptsALossWithItsBoltzmannProbability() {
    double probability = Math.exp(-1);

    assertThat(
            new Annealing()
                .accepts(point(5, 0), point(3, 0), 0, new ScriptedRng(probability - 1e-9)))
        .isTrue();
    assertThat(
            new Annealing()
                .accepts(point(5, 0), point(3, 0), 0, new ScriptedRng(probability + 1e-9)))
        .isFalse();
    assertThat(new Annealing().accepts(point(0, 1), point(3, 0), 0, new ScriptedRng())).isFalse();
  }

  private static InfeasiblePlans rules(ConstraintTreatment treatment) {
    InfeasiblePlans rules = new InfeasiblePlans();
    rules.treatment = treatment;
    return rules;
  }

  private static Point point(double objective, double violation, double... x) {
    Solution solution = new Solution(0, 1, 1);
    solution.setObjective(0, objective);
    solution.setConstraint(0, violation);
    return new Point(x, solution);
  }
}
