package io.ateles.model.digraph;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.model.digraph.Answer.Proof;
import io.ateles.testing.NamedRun;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.EncodingUtils;

class SolverTest {
  @ParameterizedTest
  @CsvSource({
    "K4, 16, 24, 12, 8, 8, BOUND",
    "Petersen, 40, 60, 30, 20, 18, ENUMERATION",
    "Dodecahedron, 80, 120, 60, 40, 40, BOUND"
  })
  void subdividedGraphsHaveTheirKnownCycles(
      String name, int vertices, int arcs, int linear, int bound, int length, Proof proof) {
    Digraph graph = Transformations.subdivide(Digraphs.named(name, 1));
    MinimalStructure structure = new MinimalStructure(graph);

    assertThat(
            new int[] {
              graph.vertices(), graph.arcs(), structure.linearVertices(), structure.cycleBound()
            })
        .containsExactly(vertices, arcs, linear, bound);
    assertThat(new CycleSolver(graph, 1).solve(() -> false))
        .isEqualTo(new Answer(length, bound, proof));
    assertThat(NamedRun.of("SwapClimber", "LongestCycle_" + name, "maxEvaluations=3000").value())
        .isEqualTo(-length);
  }

  @ParameterizedTest
  @CsvSource({"Petersen, 11, ENUMERATION", "Dodecahedron, 20, BOUND"})
  void twoWayGraphsHaveTheirKnownSubgraphs(String name, int arcs, Proof proof) {
    Answer answer = new SubgraphSolver(Digraphs.named(name, 1), 1).solve(() -> false);

    assertThat(answer.value()).isEqualTo(arcs);
    assertThat(answer.proof()).isEqualTo(proof);
  }

  @Property(seed = "3", tries = 200)
  void theEnumerationAndTheDecoderReachTheLongestCycle(@ForAll long seed) {
    Digraph graph = Oracle.random(seed, 12);
    int[] longest =
        Oracle.cycles(graph).stream().reduce(new int[0], (a, b) -> b.length > a.length ? b : a);
    Kernel kernel = new Kernel(graph);
    int[] enumerated =
        new CycleEnumeration(kernel).advance(0).map(kernel::expand).orElse(new int[0]);
    LongestCycleProblem problem = new LongestCycleProblem("random", graph);
    Solution listedFirst = problem.newSolution();
    EncodingUtils.setPermutation(
        listedFirst.getVariable(0),
        IntStream.concat(Arrays.stream(longest), IntStream.range(0, graph.vertices()))
            .distinct()
            .toArray());

    assertThat(kernel.bound).isGreaterThanOrEqualTo(longest.length);
    for (int[] cycle : new int[][] {enumerated, problem.cycle(listedFirst)}) {
      assertThat(cycle).hasSameSizeAs(longest);
      if (cycle.length > 0) {
        graph.requireCycle(cycle);
      }
    }
  }

  @Property(seed = "4", tries = 25)
  void theLocalSearchReturnsARealCycle(@ForAll long seed) {
    Digraph graph = Oracle.random(seed, 25);
    CycleSolver solver = new CycleSolver(graph, seed);
    Answer answer = solver.solve(() -> false);

    assertThat(solver.cycle())
        .hasSize((int) answer.value())
        .hasSize(Oracle.cycles(graph).stream().mapToInt(cycle -> cycle.length).max().orElse(0));
    if (answer.value() > 0) {
      graph.requireCycle(solver.cycle());
    }
  }

  @Property(seed = "5", tries = 40)
  void theLightestSubgraphIsThatOfBruteForce(@ForAll long seed) {
    Digraph graph = Oracle.random(seed, 5);
    if (graph.arcs() == 0 || Verdict.of(graph) instanceof Verdict.Unreachable) {
      return;
    }
    double lightest = Double.POSITIVE_INFINITY;
    for (long mask = 0; mask < 1L << graph.arcs(); mask++) {
      BitSet arcs = BitSet.valueOf(new long[] {mask});
      if (StrongSubset.weight(graph, arcs) < lightest
          && Oracle.isStrong(Oracle.copy(graph, arcs::get))) {
        lightest = StrongSubset.weight(graph, arcs);
      }
    }
    SubgraphSolver solver = new SubgraphSolver(graph, seed);
    Answer answer = solver.solve(() -> false);
    BitSet enumerated =
        new SubgraphEnumeration(graph, StrongBridges.of(graph)).advance(1e9).orElseThrow();
    SparsestSubgraphProblem problem = new SparsestSubgraphProblem("random", graph);

    assertThat(answer.value())
        .isEqualTo(lightest)
        .isEqualTo(StrongSubset.weight(graph, enumerated))
        .isGreaterThanOrEqualTo(answer.bound());
    assertThat(Verdict.of(solver.subgraph())).isInstanceOf(Verdict.Minimal.class);
    assertThat(Verdict.of(problem.subgraph(problem.newSolution())))
        .isInstanceOf(Verdict.Minimal.class);
  }
}
