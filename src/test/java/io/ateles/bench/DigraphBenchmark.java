package io.ateles.bench;

import io.ateles.core.Rng;
import io.ateles.model.digraph.Answer;
import io.ateles.model.digraph.CycleSolver;
import io.ateles.model.digraph.Digraph;
import io.ateles.model.digraph.Digraphs;
import io.ateles.model.digraph.LongestCycleProblem;
import io.ateles.model.digraph.Solver;
import io.ateles.model.digraph.SparsestSubgraphProblem;
import io.ateles.model.digraph.SubgraphSolver;
import io.ateles.model.digraph.Transformations;
import io.ateles.model.digraph.Verdict;
import io.ateles.testing.NamedRun;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.cycle.JohnsonSimpleCycles;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.moeaframework.core.Problem;

/**
 * The minimality test and the exact cycle search beside JGraphT; the solvers beside a general
 * search.
 */
public final class DigraphBenchmark {
  private static final int MILLIS = 500;

  private DigraphBenchmark() {}

  public static void main(String[] args) {
    Digraph tree = Digraphs.doubledTree(2000, 1);
    Graph<Integer, DefaultEdge> treeCopy = copy(tree);
    double[] times = Measure.medianSeconds(1, () -> Verdict.of(tree), () -> searchPerArc(treeCopy));
    Measure.print(
        "minimality, Tree_2000: %.4f s; JGraphT, a search per arc: %.3f s", times[0], times[1]);
    Digraph large = Digraphs.doubledTree(200_000, 1);
    Graph<Integer, DefaultEdge> largeCopy = copy(large);
    times =
        Measure.medianSeconds(
            3,
            () -> Verdict.of(large),
            () -> new GabowStrongConnectivityInspector<>(largeCopy).isStronglyConnected());
    Measure.print(
        "minimality, Tree_200000: %.3f s; JGraphT, strong connectivity alone: %.3f s",
        times[0], times[1]);

    Digraph ears = Digraphs.randomEars(120, 1);
    Graph<Integer, DefaultEdge> earsCopy = copy(ears);
    int[] longest = new int[2];
    times =
        Measure.medianSeconds(
            1,
            () -> longest[0] = (int) new CycleSolver(ears, 1).solve(() -> false).value(),
            () ->
                new JohnsonSimpleCycles<>(earsCopy)
                    .findSimpleCycles(cycle -> longest[1] = Math.max(longest[1], cycle.size())));
    Measure.print(
        "proved longest cycle, Ears_120: %d in %.4f s; JGraphT, all cycles: %d in %.4f s",
        longest[0], times[0], longest[1], times[1]);

    for (int size : new int[] {50, 200, 1000}) {
      Digraph graph = Digraphs.hamiltonian(size, 1);
      Digraph minimal = Transformations.subdivide(graph);
      compare(
          "cycle, subdivided Hamiltonian_" + size,
          () -> new CycleSolver(minimal, 1),
          new LongestCycleProblem("cycle", minimal));
      compare(
          "sparsest, Hamiltonian_" + size,
          () -> new SubgraphSolver(graph, 1),
          new SparsestSubgraphProblem("sparsest", graph));
    }
    Digraph weighted = weighted(Digraphs.hamiltonian(200, 1));
    compare(
        "sparsest, weighted Hamiltonian_200",
        () -> new SubgraphSolver(weighted, 1),
        new SparsestSubgraphProblem("weighted", weighted));
  }

  private static void compare(String label, Supplier<Solver> solver, Problem problem) {
    long end = System.nanoTime() + MILLIS * 1_000_000L;
    Answer answer = solver.get().solve(() -> System.nanoTime() - end > 0);
    StringBuilder rivals = new StringBuilder();
    for (String rival : List.of("SwapClimber", "IG")) {
      double value = NamedRun.of(rival, problem, "maxEvaluations=-1", "maxTime=" + MILLIS).value();
      rivals.append("; ").append(rival).append(' ').append(Math.round(Math.abs(value)));
    }
    Measure.print(
        "%s: %.0f (bound %.0f, proof %s)%s",
        label, answer.value(), answer.bound(), answer.proof(), rivals);
  }

  /** Whole weights from 1 to 100. */
  private static Digraph weighted(Digraph graph) {
    Rng random = new Rng(1);
    Digraph.Builder builder = new Digraph.Builder();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      builder.arc(
          graph.name(graph.tail(arc)), graph.name(graph.head(arc)), 1 + random.nextInt(100));
    }
    return builder.build();
  }

  private static Graph<Integer, DefaultEdge> copy(Digraph graph) {
    Graph<Integer, DefaultEdge> copy = new DefaultDirectedGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.vertices()).forEach(copy::addVertex);
    IntStream.range(0, graph.arcs()).forEach(arc -> copy.addEdge(graph.tail(arc), graph.head(arc)));
    return copy;
  }

  private static void searchPerArc(Graph<Integer, DefaultEdge> graph) {
    for (DefaultEdge arc : List.copyOf(graph.edgeSet())) {
      int tail = graph.getEdgeSource(arc);
      int head = graph.getEdgeTarget(arc);
      graph.removeEdge(arc);
      if (BFSShortestPath.findPathBetween(graph, tail, head) != null) {
        throw new IllegalStateException("a doubled tree has no removable arc");
      }
      graph.addEdge(tail, head);
    }
  }
}
