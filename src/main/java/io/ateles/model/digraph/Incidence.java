package io.ateles.model.digraph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The arcs grouped by one of their ends, so that one search serves both directions. */
final class Incidence {
  static final int NONE = -1;

  /** In a tree, the mark of a vertex that the search began at. */
  static final int ROOT = -2;

  /** The arcs of vertex v are in the slots from start[v] to before start[v + 1]. */
  final int[] start;

  final int[] arcs;

  /** For each arc, the end that it is grouped by, and the other. */
  final int[] near;

  final int[] far;

  Incidence(int vertices, int[] near, int[] far) {
    this.near = near;
    this.far = far;
    start = new int[vertices + 1];
    for (int vertex : near) {
      start[vertex + 1]++;
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      start[vertex + 1] += start[vertex];
    }
    arcs = new int[near.length];
    int[] next = start.clone();
    for (int arc = 0; arc < near.length; arc++) {
      arcs[next[near[arc]]++] = arc;
    }
  }

  int vertices() {
    return start.length - 1;
  }

  int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }

  int neighbour(int slot) {
    return far[arcs[slot]];
  }

  /**
   * A breadth-first tree: for each vertex the arc that reached it, {@link #ROOT} or {@link #NONE}.
   */
  int[] tree(IntPredicate usable, int... roots) {
    int[] reachedBy = new int[vertices()];
    Arrays.fill(reachedBy, NONE);
    int[] queue = Arrays.copyOf(roots, vertices());
    for (int root : roots) {
      reachedBy[root] = ROOT;
    }
    int size = roots.length;
    for (int i = 0; i < size; i++) {
      for (int slot = start[queue[i]]; slot < start[queue[i] + 1]; slot++) {
        if (reachedBy[neighbour(slot)] == NONE && usable.test(arcs[slot])) {
          reachedBy[neighbour(slot)] = arcs[slot];
          queue[size++] = neighbour(slot);
        }
      }
    }
    return reachedBy;
  }
}
