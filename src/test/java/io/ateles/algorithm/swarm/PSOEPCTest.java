package io.ateles.algorithm.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.SearchSpace;
import io.ateles.testing.SeededRuns;
import io.ateles.testing.Spy;
import io.ateles.testing.ToyProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.moeaframework.core.Solution;

class PSOEPCTest {
  /** Without pulls, only inertia and the bounds act. */
  @Test
  void anAgentThatLeavesTheBoxStopsHalfwayAndTurnsBackAtHalfSpeed() {
    List<Double> path =
        paths("mutationRate=0", "inertia=1", "cognitiveWeight=0", "socialWeight=0").get(0);
    double speed = path.get(1) - path.get(0);
    int turns = 0;
    for (int t = 2; t < path.size(); t++) {
      double expected = path.get(t - 1) + speed;
      if (Math.abs(expected) > 100) {
        expected = (path.get(t - 1) + Math.copySign(100, expected)) / 2;
        speed /= -2;
        turns++;
      }
      assertThat(path.get(t)).isCloseTo(expected, within(1e-9));
    }
    assertThat(turns).isPositive();
  }

  @Test
  void noStepIsLongerThanHalfTheRange() {
    for (List<Double> path :
        paths("mutationRate=0", "inertia=1", "socialWeight=4", "cognitiveWeight=4")) {
      for (int t = 1; t < path.size(); t++) {
        assertThat(Math.abs(path.get(t) - path.get(t - 1))).isLessThan(100 + 1e-9);
      }
    }
  }

  @Test
  void aMutationStartsFromAnotherAgentsBest() {
    List<List<Double>> paths = paths("mutationRate=1", "minScale=0", "maxScale=0");
    assertThat(paths.get(0).get(1))
        .isIn(paths.get(1).get(0), paths.get(2).get(0), paths.get(3).get(0));
  }

  /** The positions of four agents on a line, by agent. They start near its middle. */
  private static List<List<Double>> paths(String... settings) {
    Spy spy = new Spy(SeededRuns.problem("ShiftedSphere_1"));
    PSOEPC swarm = (PSOEPC) SeededRuns.create("PSOEPC", spy, 1, 400, settings);
    swarm.setPopulationSize(4);
    SearchSpace space = new SearchSpace(spy);
    swarm.setInitialSolutions(
        IntStream.range(0, 4).mapToObj(i -> space.toSolution(new double[] {i / 1e6})).toList());
    SeededRuns.finish(swarm);
    List<Solution> calls = spy.calls();
    List<List<Double>> paths = new ArrayList<>();
    List<Solution> first =
        calls.subList(0, 4).stream()
            .sorted(Comparator.comparingDouble(solution -> solution.getObjective(0)))
            .toList();
    for (int agent = 0; agent < 4; agent++) {
      paths.add(new ArrayList<>(List.of(ToyProblem.values(first.get(agent))[0])));
    }
    for (int call = 4; call < calls.size(); call++) {
      paths.get(call % 4).add(ToyProblem.values(calls.get(call))[0]);
    }
    return paths;
  }
}
