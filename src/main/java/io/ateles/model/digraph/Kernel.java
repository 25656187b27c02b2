package io.ateles.model.digraph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A digraph reduced to what its cycles depend on. Arcs between strong components are dropped, and
 * each chain of linear vertices becomes one arc, weighted by the number of arcs that it stands for.
 */
final class Kernel {
  final Digraph graph;

  /** No cycle is longer: in one component, each vertex is left once, at best by its longest arc. */
  final int bound;

  private final Digraph cyclic;

  /** For each arc of the kernel, the first of the arcs that it stands for. */
  private final int[] firstArcs;

  Kernel(Digraph whole) {
    int[] component = DepthFirst.components(whole);
    cyclic = whole.keeping(arc -> component[whole.tail(arc)] == component[whole.head(arc)]);
    boolean[] branches = new boolean[whole.vertices()];
    for (int vertex = 0; vertex < branches.length; vertex++) {
      branches[component[vertex]] |= cyclic.out.degree(vertex) > 1;
    }
    // A component that is a bare cycle keeps one vertex, with a loop.
    int[] kept =
        IntStream.range(0, whole.vertices())
            .filter(
                vertex ->
                    cyclic.isLinear(vertex)
                        ? component[vertex] == vertex && !branches[vertex]
                        : cyclic.out.degree(vertex) > 0)
            .toArray();
    int[] number = new int[whole.vertices()];
    Arrays.fill(number, Incidence.NONE);
    for (int i = 0; i < kept.length; i++) {
      number[kept[i]] = i;
    }
    firstArcs =
        IntStream.range(0, cyclic.arcs())
            .filter(arc -> number[cyclic.tail(arc)] != Incidence.NONE)
            .toArray();
    int[] heads = new int[firstArcs.length];
    double[] lengths = new double[firstArcs.length];
    for (int arc = 0; arc < heads.length; arc++) {
      int vertex = cyclic.head(firstArcs[arc]);
      for (lengths[arc] = 1; number[vertex] == Incidence.NONE; lengths[arc]++) {
        vertex = successor(vertex);
      }
      heads[arc] = number[vertex];
    }
    graph =
        new Digraph(
            Arrays.stream(kept).mapToObj(whole::name).toArray(String[]::new),
            Arrays.stream(firstArcs).map(arc -> number[cyclic.tail(arc)]).toArray(),
            heads,
            lengths);
    int[] totals = new int[whole.vertices()];
    for (int i = 0; i < kept.length; i++) {
      totals[component[kept[i]]] += longestFrom(i);
    }
    bound = Arrays.stream(totals).max().orElse(0);
  }

  private int successor(int linear) {
    return cyclic.out.neighbour(cyclic.out.start[linear]);
  }

  int length(int arc) {
    return (int) graph.weight(arc);
  }

  int length(int[] arcs) {
    return Arrays.stream(arcs).map(this::length).sum();
  }

  private int longestFrom(int vertex) {
    return Arrays.stream(graph.out.arcs, graph.out.start[vertex], graph.out.start[vertex + 1])
        .map(this::length)
        .max()
        .orElse(0);
  }

  /** The whole digraph's vertices along these arcs, each with its tail and without its head. */
  int[] expand(int... arcs) {
    int[] vertices = new int[length(arcs)];
    int size = 0;
    for (int arc : arcs) {
      vertices[size++] = cyclic.tail(firstArcs[arc]);
      int vertex = cyclic.head(firstArcs[arc]);
      for (int step = 1; step < length(arc); step++) {
        vertices[size++] = vertex;
        vertex = successor(vertex);
      }
    }
    return vertices;
  }
}
