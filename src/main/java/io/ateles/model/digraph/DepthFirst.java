package io.ateles.model.digraph;

import java.util.Arrays;

/** A depth-first forest over all vertices, tried as roots from 0 upwards. */
final class DepthFirst {
  /** The vertices as they were entered, and each vertex's place in that order. */
  final int[] entered;

  final int[] rank;

  /** The vertices as they were left. */
  final int[] left;

  /** {@link Incidence#NONE} for a root. */
  final int[] parent;

  DepthFirst(Incidence arcs) {
    int size = arcs.vertices();
    entered = new int[size];
    left = new int[size];
    parent = new int[size];
    rank = new int[size];
    Arrays.fill(rank, Incidence.NONE);
    Arrays.fill(parent, Incidence.NONE);
    int[] slot = arcs.start.clone();
    int enteredCount = 0;
    int leftCount = 0;
    for (int root = 0; root < size; root++) {
      int vertex = rank[root] == Incidence.NONE ? root : Incidence.NONE;
      while (vertex != Incidence.NONE) {
        if (rank[vertex] == Incidence.NONE) {
          rank[vertex] = enteredCount;
          entered[enteredCount++] = vertex;
        }
        if (slot[vertex] == arcs.start[vertex + 1]) {
          left[leftCount++] = vertex;
          vertex = parent[vertex];
        } else {
          int next = arcs.neighbour(slot[vertex]++);
          if (rank[next] == Incidence.NONE) {
            parent[next] = vertex;
            vertex = next;
          }
        }
      }
    }
  }

  /** Names each vertex's strong component by one of its vertices (Kosaraju's method). */
  static int[] components(Digraph graph) {
    int[] left = new DepthFirst(graph.out).left;
    int[] component = new int[graph.vertices()];
    Arrays.fill(component, Incidence.NONE);
    int[] stack = new int[graph.vertices()];
    for (int i = left.length - 1; i >= 0; i--) {
      int size = 0;
      if (component[left[i]] == Incidence.NONE) {
        component[left[i]] = left[i];
        stack[size++] = left[i];
      }
      while (size > 0) {
        int vertex = stack[--size];
        for (int slot = graph.in.start[vertex]; slot < graph.in.start[vertex + 1]; slot++) {
          int tail = graph.in.neighbour(slot);
          if (component[tail] == Incidence.NONE) {
            component[tail] = left[i];
            stack[size++] = tail;
          }
        }
      }
    }
    return component;
  }
}
