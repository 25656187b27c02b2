package io.ateles.model.digraph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Whether a digraph is minimal strong: strongly connected, and no longer so without any one arc. A
 * loop or a repeated arc is removable, and a lone vertex is minimal.
 */
public sealed interface Verdict {
  /** It is a minimal strong digraph. */
  record Minimal() implements Verdict {}

  /** It is not strong: no path leads from the first vertex to the second. */
  record Unreachable(int from, int to) implements Verdict {}

  /**
   * It is strong and stays so without this arc.
   *
   * @param detour the vertices of a path from the arc's tail to its head that avoids it
   */
  record Removable(int arc, List<Integer> detour) implements Verdict {}

  /** Tests a digraph in O(m log n) time. */
  static Verdict of(Digraph graph) {
    int[] fromRoot = graph.out.tree(arc -> true, 0);
    int[] toRoot = graph.in.tree(arc -> true, 0);
    BitSet inTrees = new BitSet();
    for (int vertex = 1; vertex < graph.vertices(); vertex++) {
      if (fromRoot[vertex] == Incidence.NONE) {
        return new Unreachable(0, vertex);
      }
      if (toRoot[vertex] == Incidence.NONE) {
        return new Unreachable(vertex, 0);
      }
      inTrees.set(fromRoot[vertex]);
      inTrees.set(toRoot[vertex]);
    }
    // The two trees alone are strong, so more than 2(n - 1) arcs are rejected here.
    int spare = inTrees.nextClearBit(0);
    int removable = spare < graph.arcs() ? spare : StrongBridges.of(graph).nextClearBit(0);
    if (removable == graph.arcs()) {
      return new Minimal();
    }
    int[] towardsHead = graph.in.tree(arc -> arc != removable, graph.head(removable));
    List<Integer> detour = new ArrayList<>();
    int vertex = graph.tail(removable);
    for (; vertex != graph.head(removable); vertex = graph.head(towardsHead[vertex])) {
      detour.add(vertex);
    }
    detour.add(vertex);
    return new Removable(removable, List.copyOf(detour));
  }
}
