package io.ateles.model.digraph;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.lang3.ArrayUtils;

/** A changing set of a strong digraph's arcs that always keeps it strong. It starts with all. */
final class StrongSubset {
  final Side out;
  final Side in;

  /** The arcs that searches have looked at. */
  long work;

  private final Digraph graph;
  private final BitSet kept = new BitSet();
  private long searches;

  /** The arcs by one of their ends, each vertex's kept ones first, and one half of a search. */
  final class Side {
    final Incidence all;
    private final int[] arcs;
    private final int[] slotOf;
    private final int[] keptCount;
    private final long[] seenIn;
    private final int[] queue;
    private int next;
    private int size;

    private Side(Incidence all) {
      this.all = all;
      arcs = all.arcs.clone();
      slotOf = new int[arcs.length];
      for (int slot = 0; slot < arcs.length; slot++) {
        slotOf[arcs[slot]] = slot;
      }
      keptCount = new int[all.vertices()];
      Arrays.setAll(keptCount, all::degree);
      seenIn = new long[keptCount.length];
      queue = new int[keptCount.length];
    }

    int keptAt(int vertex) {
      return keptCount[vertex];
    }

    /** The kept arcs have the indices below {@link #keptAt}. */
    int arc(int vertex, int index) {
      return arcs[all.start[vertex] + index];
    }

    private void set(int arc, boolean keep) {
      int vertex = all.near[arc];
      int border = all.start[vertex] + (keep ? keptCount[vertex]++ : --keptCount[vertex]);
      int displaced = arcs[border];
      ArrayUtils.swap(arcs, slotOf[arc], border);
      ArrayUtils.swap(slotOf, arc, displaced);
    }

    private void begin(int vertex) {
      next = 0;
      size = 1;
      queue[0] = vertex;
      seenIn[vertex] = searches;
    }

    /** Expands one vertex, and says whether that met the other half. */
    private boolean meets(Side other) {
      int vertex = queue[next++];
      for (int i = 0; i < keptCount[vertex]; i++) {
        work++;
        int neighbour = all.far[arc(vertex, i)];
        if (other.seenIn[neighbour] == searches) {
          return true;
        }
        if (seenIn[neighbour] != searches) {
          seenIn[neighbour] = searches;
          queue[size++] = neighbour;
        }
      }
      return false;
    }
  }

  StrongSubset(Digraph graph) {
    this.graph = graph;
    out = new Side(graph.out);
    in = new Side(graph.in);
    kept.set(0, graph.arcs());
  }

  boolean contains(int arc) {
    return kept.get(arc);
  }

  BitSet snapshot() {
    return (BitSet) kept.clone();
  }

  /** Adds or removes without a test: the caller knows that the set stays strong. */
  void set(int arc, boolean keep) {
    if (kept.get(arc) != keep) {
      kept.set(arc, keep);
      out.set(arc, keep);
      in.set(arc, keep);
    }
  }

  /** Removes the arc if it is kept and its tail reaches its head without it. */
  boolean tryRemove(int arc) {
    work++;
    int tail = graph.tail(arc);
    int head = graph.head(arc);
    if (!kept.get(arc) || (tail != head && (out.keptAt(tail) == 1 || in.keptAt(head) == 1))) {
      return false;
    }
    set(arc, false);
    boolean removable = tail == head || reaches(tail, head);
    set(arc, !removable);
    return removable;
  }

  /** Searches from both ends, so that a small side of a cut ends the search early. */
  private boolean reaches(int from, int to) {
    searches++;
    out.begin(from);
    in.begin(to);
    while (out.next < out.size && in.next < in.size) {
      if (out.size <= in.size ? out.meets(in) : in.meets(out)) {
        return true;
      }
    }
    return false;
  }

  /** Tries each arc in turn. If all are listed, what is left is minimal. */
  void prune(int[] order) {
    for (int arc : order) {
      tryRemove(arc);
    }
  }

  static double weight(Digraph graph, BitSet arcs) {
    return arcs.stream().mapToDouble(graph::weight).sum();
  }
}
