package io.ateles.model.digraph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/** The paper's constructions. A contracted vertex takes the name of the first vertex listed. */
public final class Transformations {
  private Transformations() {}

  /** Merges a cycle into one vertex, without its arcs and chords. Minimality is kept. */
  public static Digraph contractCycle(Digraph graph, int[] cycle) {
    graph.requireCycle(cycle);
    return merge(graph, cycle);
  }

  /** Merges a path of linear vertices into one. Minimality is kept (Proposition 5). */
  public static Digraph contractChain(Digraph graph, int[] chain) {
    graph.requirePath(chain);
    for (int vertex : chain) {
      if (!graph.isLinear(vertex)) {
        throw new IllegalArgumentException(
            "'%s' is not a linear vertex, so it is on no chain".formatted(graph.name(vertex)));
      }
    }
    return merge(graph, chain);
  }

  private static Digraph merge(Digraph graph, int[] vertices) {
    BitSet merged = new BitSet();
    Arrays.stream(vertices).forEach(merged::set);
    Digraph.Builder result =
        withVertices(graph, vertex -> vertex == vertices[0] || !merged.get(vertex));
    for (int arc = 0; arc < graph.arcs(); arc++) {
      int tail = merged.get(graph.tail(arc)) ? vertices[0] : graph.tail(arc);
      int head = merged.get(graph.head(arc)) ? vertices[0] : graph.head(arc);
      if (tail != vertices[0] || head != vertices[0]) {
        result.arc(graph.name(tail), graph.name(head), graph.weight(arc));
      }
    }
    return result.build();
  }

  /**
   * Puts a new vertex, named TAIL-HEAD, on every arc, and drops the weights (Eqs. 13 and 14). A
   * strong digraph becomes minimal, and each cycle doubles in length.
   */
  public static Digraph subdivide(Digraph graph) {
    Digraph.Builder result = withVertices(graph, vertex -> true);
    Map<String, Integer> uses = new HashMap<>();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      String tail = graph.name(graph.tail(arc));
      String head = graph.name(graph.head(arc));
      int use = uses.merge(tail + "-" + head, 1, Integer::sum);
      String middle = result.freshVertex(tail + "-" + head + (use == 1 ? "" : "." + use));
      result.arc(tail, middle).arc(middle, head);
    }
    return result.build();
  }

  private static Digraph.Builder withVertices(Digraph graph, IntPredicate kept) {
    Digraph.Builder result = new Digraph.Builder();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      if (kept.test(vertex)) {
        result.vertex(graph.name(vertex));
      }
    }
    return result;
  }
}
