package io.ateles.model.digraph;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.model.digraph.MinimalStructure.Bound;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

/**
 * Grows every minimal strong digraph of up to 8 vertices from a smaller one and an ear (Proposition
 * 4).
 */
class CensusTest {
  private static final int LARGEST = 8;

  /**
   * The least adjacency matrix over the numberings that sort the vertices by colour, and how many
   * give it.
   */
  private static final class Form {
    private final Digraph graph;
    private final int[] colours;
    private final int[] sorted;
    private long matrix = Long.MAX_VALUE;
    private int symmetries;

    Form(Digraph graph) {
      this.graph = graph;
      colours = new int[graph.vertices()];
      for (int round = 0; round < 3; round++) {
        int[] before = colours.clone();
        for (int arc = 0; arc < graph.arcs(); arc++) {
          colours[graph.tail(arc)] += 31 * before[graph.head(arc)] + 7;
          colours[graph.head(arc)] += 1009 * before[graph.tail(arc)] + 101;
        }
      }
      sorted = Arrays.stream(colours).sorted().toArray();
      number(new int[colours.length], 0, 0);
    }

    private void number(int[] places, int vertex, int used) {
      if (vertex == places.length) {
        long bits = 0;
        for (int arc = 0; arc < graph.arcs(); arc++) {
          bits |= 1L << (LARGEST * places[graph.tail(arc)] + places[graph.head(arc)]);
        }
        symmetries = bits < matrix ? 1 : symmetries + (bits == matrix ? 1 : 0);
        matrix = Math.min(matrix, bits);
        return;
      }
      for (int place = 0; place < places.length; place++) {
        if ((used >> place & 1) == 0 && sorted[place] == colours[vertex]) {
          places[vertex] = place;
          number(places, vertex + 1, used | 1 << place);
        }
      }
    }
  }

  private static Digraph withEar(Digraph graph, int from, int to, int vertices) {
    int[] inner = IntStream.range(graph.vertices(), vertices).toArray();
    int[] tails = Arrays.copyOf(graph.out.near, graph.arcs() + inner.length + 1);
    int[] heads = Arrays.copyOf(graph.out.far, tails.length);
    tails[graph.arcs()] = from;
    System.arraycopy(inner, 0, tails, graph.arcs() + 1, inner.length);
    System.arraycopy(inner, 0, heads, graph.arcs(), inner.length);
    heads[heads.length - 1] = to;
    return new Digraph(new String[vertices], tails, heads, new double[tails.length]);
  }

  @Test
  void theCountsAreThoseOfTheOeisAndNoBoundFails() {
    List<Digraph> smaller =
        new ArrayList<>(List.of(new Digraph(new String[1], new int[0], new int[0], new double[0])));
    List<Integer> unlabelled = new ArrayList<>();
    List<Long> labelled = new ArrayList<>();
    for (int vertices = 2; vertices <= LARGEST; vertices++) {
      Map<Long, Form> forms = new TreeMap<>();
      for (Digraph graph : smaller) {
        for (int ends = 0; ends < graph.vertices() * graph.vertices(); ends++) {
          Digraph grown =
              withEar(graph, ends / graph.vertices(), ends % graph.vertices(), vertices);
          if (Verdict.of(grown) instanceof Verdict.Minimal) {
            Form form = new Form(grown);
            forms.put(form.matrix, form);
          }
        }
      }
      long numberings = CombinatoricsUtils.factorial(vertices);
      unlabelled.add(forms.size());
      labelled.add(forms.values().stream().mapToLong(form -> numberings / form.symmetries).sum());
      forms.values().forEach(form -> smaller.add(form.graph));
    }

    assertThat(unlabelled).as("A130756").containsExactly(1, 2, 5, 15, 63, 288, 1526);
    assertThat(labelled)
        .as("A130768")
        .containsExactly(1L, 5L, 58L, 1069L, 27816L, 943669L, 39757264L);
    checkBounds(smaller.stream().filter(graph -> graph.vertices() == LARGEST).toList());
  }

  private static void checkBounds(List<Digraph> graphs) {
    int[] largest = new int[LARGEST + 1];
    int attained = 0;
    int sharperByLambda = 0;
    for (Digraph graph : graphs) {
      MinimalStructure structure = new MinimalStructure(graph);
      Kernel kernel = new Kernel(graph);
      int[] cycle = kernel.expand(new CycleEnumeration(kernel).advance(0).orElseThrow());
      List<BigInteger> coefficients = structure.coefficients();
      Arrays.setAll(largest, i -> Math.max(largest[i], coefficients.get(i).abs().intValueExact()));
      attained += cycle.length == 2 * LARGEST - graph.arcs() ? 1 : 0;
      sharperByLambda += structure.cycleBound() < 2 * LARGEST - graph.arcs() ? 1 : 0;

      assertThat(structure.bounds(cycle)).allMatch(Bound::holds);
    }
    assertThat(largest).containsExactly(1, 0, 7, 6, 15, 8, 10, 4, 1);
    assertThat(attained).isEqualTo(917);
    assertThat(sharperByLambda).isEqualTo(1);
  }
}
