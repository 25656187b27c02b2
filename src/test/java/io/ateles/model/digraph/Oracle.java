package io.ateles.model.digraph;

import io.ateles.core.Rng;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.cycle.JohnsonSimpleCycles;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** Slow, plain answers from JGraphT, and the random digraphs to put to it. */
final class Oracle {
  private Oracle() {}

  /** It may have loops and repeated arcs, and weights from 0 to 9. */
  static Digraph random(long seed, int mostVertices) {
    Rng random = new Rng(seed);
    int vertices = 1 + random.nextInt(mostVertices);
    Digraph.Builder builder = new Digraph.Builder();
    boolean weighted = random.chance(0.5);
    IntStream.range(0, vertices).forEach(vertex -> builder.vertex("v" + vertex));
    if (random.chance(0.8)) {
      Digraph strong = Digraphs.randomEars(Math.max(2, vertices), seed);
      for (int arc = 0; arc < strong.arcs(); arc++) {
        builder.arc(
            "v" + strong.tail(arc), "v" + strong.head(arc), weighted ? random.nextInt(10) : 1);
      }
    }
    for (int extra = random.nextInt(vertices + 2); extra > 0; extra--) {
      builder.arc(
          "v" + random.nextInt(vertices),
          "v" + random.nextInt(vertices),
          weighted ? random.nextInt(10) : 1);
    }
    return builder.build();
  }

  static Graph<Integer, DefaultEdge> copy(Digraph graph, IntPredicate arcs) {
    Graph<Integer, DefaultEdge> copy = new DefaultDirectedGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.vertices()).forEach(copy::addVertex);
    IntStream.range(0, graph.arcs())
        .filter(arcs)
        .forEach(arc -> copy.addEdge(graph.tail(arc), graph.head(arc)));
    return copy;
  }

  static boolean isStrong(Graph<Integer, DefaultEdge> graph) {
    return new KosarajuStrongConnectivityInspector<>(graph).isStronglyConnected();
  }

  static List<int[]> cycles(Digraph graph) {
    return new JohnsonSimpleCycles<>(copy(graph, arc -> true))
        .findSimpleCycles().stream()
            .map(cycle -> cycle.stream().mapToInt(Integer::intValue).toArray())
            .toList();
  }
}
