package io.ateles.model.digraph;

import io.ateles.core.Rng;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the lightest set of arcs that keeps a digraph strong. It starts by dropping the heaviest
 * arcs first. A move adds a few arcs, each leaving the tail of an arc that the one before competes
 * with, and drops what has become spare at their ends; it stands unless the weight has grown.
 */
public final class SubgraphSolver extends Solver {
  private static final int MAX_ADDED = 6;

  /** At a vertex with more kept arcs, only so many are tried in a move. */
  private static final int MAX_TRIED = 4;

  private final Digraph graph;
  private final Rng random;
  private final StrongSubset subset;
  private final SubgraphEnumeration enumeration;
  private final int[] heaviestFirst;
  private final double bound;
  private double weight;
  private long pruningWork;

  /** Refuses a digraph that is not strong or has more than 200,000 arcs. */
  public SubgraphSolver(Digraph graph, long seed) {
    SparsestSubgraphProblem.requireSuitable(graph);
    this.graph = graph;
    random = new Rng(seed);
    subset = new StrongSubset(graph);
    enumeration = new SubgraphEnumeration(graph, StrongBridges.of(graph));
    bound = enumeration.bound();
    heaviestFirst =
        IntStream.of(random.permutation(graph.arcs()))
            .boxed()
            .sorted(Comparator.comparingDouble(arc -> -graph.weight(arc)))
            .mapToInt(Integer::intValue)
            .toArray();
    subset.prune(heaviestFirst);
    weight = StrongSubset.weight(graph, subset.snapshot());
  }

  /** The best subgraph found, which is minimal strong. */
  public Digraph subgraph() {
    return graph.keeping(subset::contains);
  }

  @Override
  public Answer answer() {
    return Answer.of(weight, bound, enumeration.isFinished());
  }

  @Override
  void takeTurn() {
    // A turn outlasts the pruning that ends it, however large the digraph.
    for (long end = subset.work + Math.max(TURN, pruningWork); subset.work < end; ) {
      move();
    }
    if (graph.arcs() <= MAX_ENUMERATED) {
      enumeration.advance(StrongSubset.weight(graph, subset.snapshot())).ifPresent(this::adopt);
    }
    long before = subset.work;
    subset.prune(heaviestFirst);
    pruningWork = subset.work - before;
    weight = StrongSubset.weight(graph, subset.snapshot());
  }

  private void adopt(BitSet arcs) {
    for (int arc = 0; arc < graph.arcs(); arc++) {
      subset.set(arc, arcs.get(arc));
    }
  }

  private void move() {
    subset.work += MAX_ADDED;
    List<Integer> added =
        random.chance(0.5) ? addChain(subset.out, subset.in) : addChain(subset.in, subset.out);
    List<Integer> rivals = new ArrayList<>();
    for (int arc : added) {
      addRivals(subset.out, graph.tail(arc), rivals);
      addRivals(subset.in, graph.head(arc), rivals);
    }
    rivals.removeAll(added);
    List<Integer> dropped = new ArrayList<>();
    for (int index : random.permutation(rivals.size())) {
      if (subset.tryRemove(rivals.get(index))) {
        dropped.add(rivals.get(index));
      }
    }
    if (!dropped.isEmpty()) {
      added.removeIf(subset::tryRemove);
    }
    if (dropped.isEmpty() || weight(added) > weight(dropped)) {
      dropped.forEach(arc -> subset.set(arc, true));
      added.forEach(arc -> subset.set(arc, false));
    }
  }

  /**
   * An alternating path: a new arc, back along a kept arc with the same far end, a new arc, and so
   * on.
   */
  private List<Integer> addChain(StrongSubset.Side forward, StrongSubset.Side backward) {
    List<Integer> added = new ArrayList<>();
    int vertex = random.nextInt(graph.vertices());
    int rival = random.nextInt(graph.vertices());
    // Arcs can be saved where a vertex keeps several.
    int start = forward.keptAt(rival) > forward.keptAt(vertex) ? rival : vertex;
    vertex = start;
    for (int left = 1 + random.nextInt(MAX_ADDED); left > 0; left--) {
      int kept = forward.keptAt(vertex);
      int spare = forward.all.degree(vertex) - kept;
      if (spare == 0) {
        break;
      }
      int one = forward.arc(vertex, kept + random.nextInt(spare));
      int other = forward.arc(vertex, kept + random.nextInt(spare));
      int arc = graph.weight(other) < graph.weight(one) ? other : one;
      int end = forward.all.far[arc];
      vertex = backward.all.far[backward.arc(end, random.nextInt(backward.keptAt(end)))];
      subset.set(arc, true);
      added.add(arc);
      if (vertex == start) {
        break;
      }
    }
    return added;
  }

  private void addRivals(StrongSubset.Side side, int vertex, List<Integer> rivals) {
    int kept = side.keptAt(vertex);
    int first = random.nextInt(kept);
    for (int i = 0; i < Math.min(kept, MAX_TRIED); i++) {
      rivals.add(side.arc(vertex, (first + i) % kept));
    }
  }

  private double weight(List<Integer> arcs) {
    double total = 0;
    for (int arc : arcs) {
      total += graph.weight(arc);
    }
    return total;
  }
}
