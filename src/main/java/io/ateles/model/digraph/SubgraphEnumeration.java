package io.ateles.model.digraph;

import java.util.BitSet;
import java.util.Optional;

/** Branch and bound over the arcs: each is dropped, if the digraph can spare it, and then kept. */
final class SubgraphEnumeration {
  private final Digraph graph;
  private final StrongSubset subset;

  /** The arcs by their tails, so that a vertex is settled before the next. */
  private final int[] order;

  /** The arcs that the present branch has decided to keep. */
  private final BitSet fixed;

  private final BitSet bridges;
  private int depth;
  private boolean finished;

  SubgraphEnumeration(Digraph graph, BitSet bridges) {
    this.graph = graph;
    this.bridges = bridges;
    subset = new StrongSubset(graph);
    order = graph.out.arcs;
    fixed = (BitSet) bridges.clone();
  }

  boolean isFinished() {
    return finished;
  }

  /** The fixed arcs, plus the lightest way out of each vertex that has none; or likewise in. */
  double bound() {
    subset.work += 2L * graph.arcs();
    return graph.vertices() == 1 ? 0 : Math.max(bound(subset.out), bound(subset.in));
  }

  private double bound(StrongSubset.Side side) {
    double total = 0;
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      double lightest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < side.keptAt(vertex); i++) {
        int arc = side.arc(vertex, i);
        if (fixed.get(arc)) {
          total += graph.weight(arc);
          lightest = 0;
        } else if (side.all.far[arc] != vertex) {
          lightest = Math.min(lightest, graph.weight(arc));
        }
      }
      total += lightest;
    }
    return total;
  }

  /** Goes on for one turn, and returns the lightest set met that beats the given weight. */
  Optional<BitSet> advance(double toBeat) {
    Optional<BitSet> found = Optional.empty();
    double best = toBeat;
    for (long end = subset.work + Solver.TURN; subset.work < end && !finished; ) {
      if (!Answer.isBelow(bound(), best)) {
        backtrack();
      } else if (depth == order.length) {
        found = Optional.of(subset.snapshot());
        best = bound();
      } else {
        int arc = order[depth++];
        fixed.set(arc, bridges.get(arc) || !subset.tryRemove(arc));
      }
    }
    return found;
  }

  /** Returns to the last arc that was dropped, and keeps it instead. */
  private void backtrack() {
    while (depth > 0 && subset.contains(order[depth - 1])) {
      depth--;
      fixed.set(order[depth], bridges.get(order[depth]));
    }
    finished = depth == 0;
    if (!finished) {
      subset.set(order[depth - 1], true);
      fixed.set(order[depth - 1]);
    }
  }
}
