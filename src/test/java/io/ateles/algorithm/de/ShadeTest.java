package io.ateles.algorithm.de;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.testing.Points;
import io.ateles.testing.ScriptedRng;
import io.ateles.testing.SeededRuns;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Problem;

class ShadeTest {
  private final Problem problem = SeededRuns.problem("ShiftedSphere_10");

  @Test
  void crossoverTakesDrawsBelowTheRateAndOneCoordinateForSure() {
    double[] parent = {1, 2, 3, 4};
    Mutant mutant =
        new Mutant(
            parent,
            0.5,
            new double[] {3, 4, 5, 6},
            0.25,
            new double[] {9, 9, 9, 9},
            new double[] {1, 1, 1, 1});
    assertThat(mutant.cross(parent, 0.5, new ScriptedRng(0.99, 0.49, 0.5, 0.51, 0.9)))
        .containsExactly(4, 2, 3, 7);
  }

  @Test
  void lShadeStoresLehmerMeans() {
    SuccessMemory memory = new SuccessMemory(2, 0.5, 0.5);
    memory.record(0.25, 0.25, 2);
    memory.record(1, 0.5, 1);
    new LShade(problem).learn(memory, 0);
    assertThat(List.of(memory.scale(0), memory.rate(0))).containsExactly(0.75, 0.375);
  }

  @Test
  void successesAtRateZeroMakeASlotTerminal() {
    SuccessMemory memory = new SuccessMemory(1, 0.5, 0.5);
    memory.record(0.5, 0, 1);
    new LShade(problem).learn(memory, 0);
    assertThat(memory.drawRate(0, new ScriptedRng())).isZero();
  }

  @Test
  void aScaleIsRedrawnUntilPositiveAndCutAtOne() {
    assertThat(new SuccessMemory(1, 0.5, 0.5).drawScale(0, new ScriptedRng(0.01, 0.99)))
        .isEqualTo(1);
  }

  @Test
  void jsoAveragesWithTheOldValuesAndKeepsItsLastSlot() {
    Jso jso = new Jso(problem);
    SuccessMemory memory = jso.firstMemory(2);
    memory.record(0.5, 0.2, 1);
    jso.learn(memory, 0);
    jso.learn(memory, 1);
    assertThat(new double[] {memory.scale(0), memory.rate(0), memory.scale(1), memory.rate(1)})
        .containsExactly(new double[] {0.4, 0.5, 0.9, 0.9}, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({
    "0.19, 0.7, 0.7, 0.7",
    "0.2, 0.7, 0.7, 0.8",
    "0.25, 0.7, 0.6, 0.8",
    "0.4, 0.7, 0.6, 1.2",
    "0.5, 0.7, 0, 1.2",
    "0.6, 1, 0, 1.2"
  })
  void jsoFollowsItsSchedules(double progress, double mostScale, double leastRate, double pull) {
    Jso jso = new Jso(problem);
    assertThat(
            List.of(jso.limitScale(1, progress), jso.limitRate(0, progress), jso.pull(1, progress)))
        .containsExactly(mostScale, leastRate, pull);
  }

  @ParameterizedTest
  @CsvSource({
    "L-SHADE, 10, 100000, 180",
    "jSO, 10, 100000, 182",
    "jSO, 1, 100000, 25",
    "L-SHADE, 10, 1000, 50",
    "L-SHADE, 101, 1000000, 1800",
    "jSO, 10, 30, 4"
  })
  void theFirstSizeIsThePapersWithinItsCaps(String name, int variables, int budget, int size) {
    AtelesAlgorithm search =
        SeededRuns.create(name, SeededRuns.problem("ShiftedSphere_" + variables), 1, budget);
    search.step();
    assertThat(search.getPopulation()).hasSize(size);
  }

  @Test
  void thePopulationShrinksLinearlyAndKeepsItsBest() {
    AtelesAlgorithm search = SeededRuns.create("L-SHADE", problem, 1, 4000);
    search.run(2000);
    assertThat(search.getPopulation())
        .hasSize((int) Math.round(180 - 176 * search.getNumberOfEvaluations() / 4000.0));
    assertThat(search.getPopulation().asList())
        .map(solution -> solution.getObjective(0))
        .contains(search.getResult().get(0).getObjective(0));
  }

  @Test
  void aFullArchiveReplacesARandomMember() {
    ParentArchive archive = new ParentArchive();
    Point[] population = {Points.valued(0), Points.valued(0)};
    Rng random = new ScriptedRng(0, 0, 0.5);
    for (double x = 1; x <= 3; x++) {
      archive.add(new double[] {x}, 2, random);
    }
    assertThat(archive.drawWith(population, 0, 1, random)).containsExactly(3);
    assertThat(archive.drawWith(population, 0, 1, random)).containsExactly(2);
  }

  @Property(tries = 200, seed = "1")
  void selectionPutsTheBestFirst(
      @ForAll @Size(min = 1, max = 30) List<@IntRange(max = 9) Integer> values,
      @ForAll @IntRange(max = 30) int wanted) {
    int count = Math.min(wanted, values.size());
    Point[] points = values.stream().map(value -> Points.valued(value)).toArray(Point[]::new);
    Selection.bestFirst(points, count, Point.FEASIBILITY_FIRST);
    List<Integer> after = Arrays.stream(points).map(point -> (int) point.objective()).toList();
    assertThat(after).containsExactlyInAnyOrderElementsOf(values);
    assertThat(after.subList(0, count))
        .containsExactlyInAnyOrderElementsOf(values.stream().sorted().limit(count).toList());
  }
}
