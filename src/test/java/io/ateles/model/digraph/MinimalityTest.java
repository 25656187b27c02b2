package io.ateles.model.digraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.model.digraph.MinimalStructure.Bound;
import io.ateles.model.digraph.MinimalStructure.Chain;
import io.ateles.table.Source;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinimalityTest {
  /** OEIS A130768. */
  @ParameterizedTest
  @CsvSource({"2, 1", "3, 5", "4, 58", "5, 1069"})
  void labelledCountsAreTheKnownOnes(int vertices, int expected) {
    String[] names =
        IntStream.range(0, vertices).mapToObj(Integer::toString).toArray(String[]::new);
    int accepted = 0;
    for (int mask = 0; mask < 1 << (vertices * (vertices - 1)); mask++) {
      int[] tails = new int[Integer.bitCount(mask)];
      int[] heads = new int[tails.length];
      for (int rest = mask, arc = 0; rest != 0; rest &= rest - 1, arc++) {
        int pair = Integer.numberOfTrailingZeros(rest);
        tails[arc] = pair % vertices;
        heads[arc] = (tails[arc] + 1 + pair / vertices) % vertices;
      }
      accepted +=
          Verdict.of(new Digraph(names, tails, heads, new double[tails.length]))
                  instanceof Verdict.Minimal
              ? 1
              : 0;
    }

    assertThat(accepted).isEqualTo(expected);
  }

  @Property(seed = "7", tries = 300)
  void verdictsAndBridgesAgreeWithJGraphT(@ForAll long seed) {
    Digraph graph = Oracle.random(seed, 16);
    Verdict verdict = Verdict.of(graph);
    if (verdict instanceof Verdict.Unreachable pair) {
      assertThat(
              BFSShortestPath.findPathBetween(
                  Oracle.copy(graph, arc -> true), pair.from(), pair.to()))
          .isNull();
      return;
    }
    BitSet bridges = new BitSet();
    IntStream.range(0, graph.arcs())
        .filter(lost -> !Oracle.isStrong(Oracle.copy(graph, arc -> arc != lost)))
        .forEach(bridges::set);

    assertThat(Oracle.isStrong(Oracle.copy(graph, arc -> true))).isTrue();
    assertThat(StrongBridges.of(graph)).isEqualTo(bridges);
    assertThat(verdict instanceof Verdict.Minimal).isEqualTo(bridges.cardinality() == graph.arcs());
    if (verdict instanceof Verdict.Removable spare) {
      assertThat(spare.detour())
          .startsWith(graph.tail(spare.arc()))
          .endsWith(graph.head(spare.arc()));
      graph
          .keeping(arc -> arc != spare.arc())
          .requirePath(spare.detour().stream().mapToInt(Integer::intValue).toArray());
    }
  }

  @Test
  void all374SmallDigraphsHaveTheirListedStructure() {
    Map<Integer, Integer> meetingTheBound = new TreeMap<>();
    List<String> lines = Source.of(Path.of("src/test/resources/digraph/msd_n2_to_n7.csv")).lines();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      Digraph graph =
          DigraphFile.read(Source.ofText("arcs", cells[4].replace(' ', '\n').replace('>', ' ')));
      MinimalStructure structure = new MinimalStructure(graph);
      Answer answer = new CycleSolver(graph, 1).solve(() -> false);

      assertThat(structure.linearVertices()).isEqualTo(Integer.parseInt(cells[2]));
      assertThat(answer.value()).as(line).isEqualTo(Integer.parseInt(cells[3]));
      checkChains(graph, structure);
      checkCycles(graph, structure);
      meetingTheBound.merge(
          graph.vertices(),
          answer.value() == 2 * graph.vertices() - graph.arcs() ? 1 : 0,
          Integer::sum);
    }
    assertThat(lines).hasSize(375);
    assertThat(meetingTheBound.values()).containsExactly(1, 2, 5, 14, 54, 209);
  }

  private static void checkChains(Digraph graph, MinimalStructure structure) {
    List<Integer> onChains = new ArrayList<>();
    for (Chain chain : structure.chains()) {
      onChains.addAll(chain.vertices());
      Graph<Integer, DefaultEdge> rest = Oracle.copy(graph, arc -> true);
      rest.removeAllVertices(chain.vertices());
      Digraph contracted =
          Transformations.contractChain(
              graph, chain.vertices().stream().mapToInt(Integer::intValue).toArray());

      assertThat(chain.external()).isEqualTo(Oracle.isStrong(rest));
      assertThat(Verdict.of(contracted)).isInstanceOf(Verdict.Minimal.class);
    }
    assertThat(onChains).doesNotHaveDuplicates().hasSize(structure.linearVertices());
  }

  private static void checkCycles(Digraph graph, MinimalStructure structure) {
    for (int[] cycle : Oracle.cycles(graph)) {
      Digraph contracted = Transformations.contractCycle(graph, cycle);
      List<List<Integer>> ears = structure.ears(cycle);

      assertThat(structure.bounds(cycle)).allMatch(Bound::holds);
      assertThat(Verdict.of(contracted)).isInstanceOf(Verdict.Minimal.class);
      assertThat(contracted.arcs()).isEqualTo(graph.arcs() - cycle.length);
      assertThat(ears).hasSize(graph.arcs() - graph.vertices() + 1);
      assertThat(ears.stream().mapToInt(ear -> ear.size() - 1).sum()).isEqualTo(graph.arcs());
    }
  }

  @Test
  void thePolynomialIsExact() {
    MinimalStructure path =
        new MinimalStructure(
            DigraphFile.read(Source.ofText("path", "a b\nb a\nb c\nc b\nc d\nd c")));

    assertThat(path.coefficients())
        .extracting(BigInteger::intValue)
        .containsExactly(1, 0, -3, 0, 1);
    assertThat(new MinimalStructure(Digraphs.cycle(100)).coefficientBound(50))
        .hasToString("100891344545564193334812497256");
  }

  @Test
  void theBoundsAreRefusedForOtherDigraphs() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new MinimalStructure(Digraphs.named("K4", 1)));
  }

  @Test
  void deepDigraphsDoNotOverflowTheStack() {
    int size = 25_000;
    Digraph.Builder path = new Digraph.Builder();
    for (int i = 1; i < size; i++) {
      path.arc("v" + i, "v" + (i + 1)).arc("v" + (i + 1), "v" + i);
    }
    Digraph graph = path.build();
    LongestCycleProblem problem = new LongestCycleProblem("path", graph);

    assertThat(new MinimalStructure(graph).chains()).hasSize(2).allMatch(Chain::external);
    assertThat(new CycleSolver(graph, 1).solve(() -> false).value()).isEqualTo(2);
    assertThat(problem.cycle(problem.newSolution())).hasSize(2);
  }
}
