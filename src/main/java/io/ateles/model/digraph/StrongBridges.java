package io.ateles.model.digraph;

import static io.ateles.model.digraph.Incidence.NONE;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The arcs that a strong digraph cannot lose, in O(m log n) time.
 *
 * <p>Such an arc lies on every path from vertex 0 to its head, or on every path from its tail to
 * vertex 0. Both are read off dominator trees, which Lengauer and Tarjan's method builds.
 */
final class StrongBridges {
  private final Incidence backward;
  private final DepthFirst search;

  /** The rank of each vertex's semidominator. */
  private final int[] semi;

  /** The forest of finished vertices, and the vertex of least semi on each compressed path. */
  private final int[] ancestor;

  private final int[] label;
  private final int[] stack;

  private StrongBridges(Incidence forward, Incidence backward) {
    this.backward = backward;
    search = new DepthFirst(forward);
    semi = search.rank.clone();
    ancestor = filled(semi.length);
    label = new int[semi.length];
    Arrays.setAll(label, vertex -> vertex);
    stack = new int[semi.length];
  }

  /** The digraph must be strong. */
  static BitSet of(Digraph graph) {
    BitSet bridges = new BitSet();
    new StrongBridges(graph.out, graph.in).mark(bridges);
    new StrongBridges(graph.in, graph.out).mark(bridges);
    return bridges;
  }

  /** An arc is on every path to its head if all other arcs there come from below that head. */
  private void mark(BitSet bridges) {
    int[] dominator = dominators();
    int count = dominator.length;
    int[] size = new int[count];
    Arrays.fill(size, 1);
    for (int i = count - 1; i > 0; i--) {
      size[dominator[search.entered[i]]] += size[search.entered[i]];
    }
    // Each subtree of the dominator tree gets the places from first to before first + size.
    int[] first = new int[count];
    int[] used = new int[count];
    for (int i = 1; i < count; i++) {
      int vertex = search.entered[i];
      first[vertex] = first[dominator[vertex]] + 1 + used[dominator[vertex]];
      used[dominator[vertex]] += size[vertex];
    }
    for (int vertex = 1; vertex < count; vertex++) {
      int entries = 0;
      int entry = NONE;
      for (int slot = backward.start[vertex]; slot < backward.start[vertex + 1]; slot++) {
        int offset = first[backward.neighbour(slot)] - first[vertex];
        if (offset < 0 || offset >= size[vertex]) {
          entries++;
          entry = backward.arcs[slot];
        }
      }
      if (entries == 1) {
        bridges.set(entry);
      }
    }
  }

  private int[] dominators() {
    int count = semi.length;
    int[] dominator = new int[count];
    int[] bucket = filled(count);
    int[] nextInBucket = new int[count];
    for (int i = count - 1; i > 0; i--) {
      int vertex = search.entered[i];
      for (int slot = backward.start[vertex]; slot < backward.start[vertex + 1]; slot++) {
        semi[vertex] = Math.min(semi[vertex], semi[lowest(backward.neighbour(slot))]);
      }
      int semidominator = search.entered[semi[vertex]];
      nextInBucket[vertex] = bucket[semidominator];
      bucket[semidominator] = vertex;
      int parent = search.parent[vertex];
      ancestor[vertex] = parent;
      for (int waiting = bucket[parent]; waiting != NONE; waiting = nextInBucket[waiting]) {
        int lowest = lowest(waiting);
        dominator[waiting] = semi[lowest] < semi[waiting] ? lowest : parent;
      }
      bucket[parent] = NONE;
    }
    for (int i = 1; i < count; i++) {
      int vertex = search.entered[i];
      if (dominator[vertex] != search.entered[semi[vertex]]) {
        dominator[vertex] = dominator[dominator[vertex]];
      }
    }
    return dominator;
  }

  /** The vertex of least semi on the path up the forest, which is compressed on the way. */
  private int lowest(int vertex) {
    int depth = 0;
    for (int at = vertex;
        ancestor[at] != NONE && ancestor[ancestor[at]] != NONE;
        at = ancestor[at]) {
      stack[depth++] = at;
    }
    while (depth > 0) {
      int at = stack[--depth];
      if (semi[label[ancestor[at]]] < semi[label[at]]) {
        label[at] = label[ancestor[at]];
      }
      ancestor[at] = ancestor[ancestor[at]];
    }
    return label[vertex];
  }

  private static int[] filled(int size) {
    int[] values = new int[size];
    Arrays.fill(values, NONE);
    return values;
  }
}
