package io.ateles.algorithm.monkey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Point;
import io.ateles.core.constraint.ConstraintHandler;
import io.ateles.testing.Checkpoints;
import io.ateles.testing.Points;
import io.ateles.testing.ScriptedRng;
import io.ateles.testing.SeededRuns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Problem;

class SMOTest {
  private static final ConstraintHandler LOWEST =
      new ConstraintHandler() {
        @Override
        public int compare(Point a, Point b) {
          return Point.FEASIBILITY_FIRST.compare(a, b);
        }

        @Override
        public double gain(Point winner, Point loser) {
          return loser.objective() - winner.objective();
        }
      };

  @Test
  void theOrthogonalDesignGivesThePapersTable1() {
    double[] worst = {1, 3, 0, 8, 7, 4, 2, 6, 3};
    double[] leader = {5, 4, 6, 1, 6, 0, 9, 3, 2};
    assertThat(OrthogonalDesign.between(worst, leader))
        .isDeepEqualTo(
            new double[][] {
              {1, 3, 0, 1, 6, 0, 2, 3, 2},
              {1, 3, 3, 4.5, 6.5, 2, 5.5, 4.5, 2.5},
              {1, 3, 6, 8, 7, 4, 9, 6, 3},
              {3, 3.5, 0, 1, 6.5, 2, 9, 6, 3},
              {3, 3.5, 3, 4.5, 7, 4, 2, 3, 2},
              {3, 3.5, 6, 8, 6, 0, 5.5, 4.5, 2.5},
              {5, 4, 0, 1, 7, 4, 5.5, 4.5, 2.5},
              {5, 4, 3, 4.5, 6, 0, 9, 6, 3},
              {5, 4, 6, 8, 6.5, 2, 2, 3, 2}
            });
  }

  @Test
  void twoVariablesGiveTheFullGrid() {
    assertThat(
            Arrays.stream(OrthogonalDesign.between(new double[] {0, 2}, new double[] {2, 0}))
                .map(x -> 3 * x[0] + x[1]))
        .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0);
  }

  @Test
  void oppositionFollowsEquation11() {
    Hull hull = new Hull(List.of(Points.at(new double[] {6}, 0), Points.at(new double[] {2}, 0)));
    assertThat(hull.oppose(0, 3, new ScriptedRng(0.75))).isEqualTo(0.75 * (6 + 2) - 3);
    assertThat(hull.draw(0, new ScriptedRng(0.25))).isEqualTo(3);
    assertThat(List.of(hull.contains(0, 2), hull.contains(0, 6.1))).containsExactly(true, false);
  }

  @Test
  void aStalledTroopSplitsUpToItsLimitAndThenMerges() {
    Troop troop = troop(1, 2, 3, 4, 5, 6, 7);
    List<Integer> groups = new ArrayList<>();
    for (int generation = 0; generation < 6; generation++) {
      troop.electLeaders(LOWEST);
      troop.splitIfStalled(1, 3, LOWEST);
      groups.add(troop.groups());
    }
    assertThat(groups).containsExactly(1, 2, 2, 3, 3, 1);
  }

  @Test
  void groupsAreConsecutiveAndLedByTheirBest() {
    Troop troop = troop(5, 1, 4, 3, 7, 2, 6);
    for (int split = 0; split < 2; split++) {
      troop.electLeaders(LOWEST);
      troop.splitIfStalled(0, 3, LOWEST);
    }
    assertThat(IntStream.range(0, 7).map(troop::groupOf)).containsExactly(0, 0, 1, 1, 2, 2, 2);
    assertThat(IntStream.range(0, 3).mapToDouble(group -> troop.localLeader(group).objective()))
        .containsExactly(1.0, 3.0, 2.0);
    assertThat(troop.worstOf(2, LOWEST)).isEqualTo(4);
    assertThat(troop.companion(2, new ScriptedRng(0))).containsExactly(3);
  }

  @Test
  void aRedrawnGroupKeepsTheGlobalLeader() {
    Troop troop = troop(1, 2);
    troop.restart(0, new Point[] {Points.valued(9), Points.valued(8)}, LOWEST);
    troop.electLeaders(LOWEST);
    assertThat(List.of(troop.localLeader(0).objective(), troop.globalLeader().objective()))
        .containsExactly(8.0, 1.0);
  }

  @Test
  void fitterMonkeysMoveMoreOften() {
    Troop troop = troop(1, -1, Double.NaN);
    assertThat(troop.moveChances(false, LOWEST))
        .containsExactly(new double[] {0.325, 1, 0.1}, within(1e-15));
    assertThat(troop.moveChances(true, LOWEST))
        .containsExactly(new double[] {0.7, 1, 0.4}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SMO", "SMO3", "CSMO3"})
  void aRunOfManySplitsAndRedrawsResumesExactly(String name) throws Exception {
    Problem problem = SeededRuns.problem("ShiftedRastrigin_5");
    String[] restless = {"populationSize=11", "globalLeaderLimit=1", "localLeaderLimit=2"};
    AtelesAlgorithm unbroken = SeededRuns.create(name, problem, 1, 4000, restless);
    unbroken.run(2000);
    AtelesAlgorithm resumed =
        Checkpoints.load(
            SeededRuns.create(name, problem, 1, 4000, restless), Checkpoints.save(unbroken));
    SeededRuns.finish(unbroken);
    SeededRuns.finish(resumed);
    assertThat(Checkpoints.save(resumed)).isEqualTo(Checkpoints.save(unbroken));
  }

  /** Each monkey stands at its own objective value. */
  private static Troop troop(double... objectives) {
    Troop troop = new Troop();
    troop.gather(
        Arrays.stream(objectives)
            .mapToObj(f -> Points.at(new double[] {f}, f))
            .toArray(Point[]::new),
        LOWEST);
    return troop;
  }
}
