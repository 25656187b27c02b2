package io.ateles.model.digraph;

import io.ateles.core.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Finds a cycle with the most arcs, whatever their weights. The local search frees a stretch of the
 * cycle and joins its ends again by the longest path that one randomized depth-first search meets.
 */
public final class CycleSolver extends Solver {
  /** A vertex with this many arcs in is in no danger of being cut off. */
  private static final int MAX_COUNTED = 16;

  private final Kernel kernel;
  private final Incidence out;
  private final int bound;
  private final Rng random;
  private final CycleEnumeration enumeration;

  /** Arcs of the kernel. No shorter cycle is ever accepted, so it is the best one too. */
  private int[] cycle = new int[0];

  private int length;
  private long work;

  private final boolean[] taken;
  private final int[] order;
  private final int[] slot;
  private final int[] reachedBy;
  private final int[] distance;

  public CycleSolver(Digraph graph, long seed) {
    kernel = new Kernel(graph);
    out = kernel.graph.out;
    bound = bound(graph, kernel);
    random = new Rng(seed);
    enumeration = new CycleEnumeration(kernel);
    taken = new boolean[out.vertices()];
    order = out.arcs.clone();
    slot = new int[taken.length];
    reachedBy = new int[taken.length];
    distance = new int[taken.length];
  }

  static int bound(Digraph graph, Kernel kernel) {
    return MinimalStructure.appliesTo(graph)
        ? Math.min(kernel.bound, new MinimalStructure(graph).cycleBound())
        : kernel.bound;
  }

  /** The vertices of the longest cycle found; empty if the digraph has none. */
  public int[] cycle() {
    return kernel.expand(cycle);
  }

  @Override
  public Answer answer() {
    return Answer.of(length, bound, enumeration.isFinished());
  }

  @Override
  void takeTurn() {
    for (long end = work + TURN; work < end && length < bound; ) {
      move();
    }
    if (length < bound && order.length <= MAX_ENUMERATED) {
      enumeration.advance(length).ifPresent(this::offer);
    }
  }

  private void offer(int[] candidate) {
    int total = kernel.length(candidate);
    if (total >= length) {
      cycle = candidate;
      length = total;
    }
  }

  private void move() {
    work += taken.length;
    Arrays.fill(taken, false);
    // The number of arcs freed is uniform on a logarithmic scale; more than all is a fresh start.
    int freed = (int) Math.pow(cycle.length + 2.0, random.nextDouble());
    if (freed >= cycle.length) {
      int root = random.nextInt(taken.length);
      offer(join(root, root));
      return;
    }
    int first = random.nextInt(cycle.length);
    int[] kept = new int[cycle.length - freed];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = cycle[(first + i) % cycle.length];
      taken[out.near[kept[i]]] = true;
    }
    int[] path = join(out.far[kept[kept.length - 1]], out.near[kept[0]]);
    offer(ArrayUtils.addAll(kept, path));
  }

  /** The arcs of a path through free vertices; there always is one. */
  private int[] join(int from, int to) {
    int last = Incidence.NONE;
    int longest = 0;
    enter(from, Incidence.ROOT, 0);
    int vertex = from;
    while (vertex != from || slot[vertex] < out.start[vertex + 1]) {
      if (slot[vertex] == out.start[vertex + 1]) {
        vertex = out.near[reachedBy[vertex]];
        continue;
      }
      work++;
      int arc = nextArc(vertex);
      int total = distance[vertex] + kernel.length(arc);
      if (out.far[arc] == to && total > longest) {
        longest = total;
        last = arc;
      } else if (!taken[out.far[arc]]) {
        vertex = out.far[arc];
        enter(vertex, arc, total);
      }
    }
    IntStream.Builder backwards = IntStream.builder();
    for (int arc = last; arc != Incidence.ROOT; arc = reachedBy[out.near[arc]]) {
      backwards.add(arc);
    }
    int[] path = backwards.build().toArray();
    ArrayUtils.reverse(path);
    return path;
  }

  private void enter(int vertex, int arc, int total) {
    taken[vertex] = true;
    reachedBy[vertex] = arc;
    distance[vertex] = total;
    slot[vertex] = out.start[vertex];
  }

  /** Of two random untried arcs, the one whose head has fewer other ways in: it is now or never. */
  private int nextArc(int vertex) {
    int untried = out.start[vertex + 1] - slot[vertex];
    int chosen = slot[vertex] + random.nextInt(untried);
    int rival = slot[vertex] + random.nextInt(untried);
    if (rival != chosen
        && freeEntries(out.far[order[rival]]) < freeEntries(out.far[order[chosen]])) {
      chosen = rival;
    }
    ArrayUtils.swap(order, slot[vertex], chosen);
    return order[slot[vertex]++];
  }

  private int freeEntries(int vertex) {
    if (taken[vertex]) {
      return Integer.MAX_VALUE;
    }
    Incidence in = kernel.graph.in;
    int count = 0;
    for (int i = in.start[vertex];
        i < Math.min(in.start[vertex + 1], in.start[vertex] + MAX_COUNTED);
        i++) {
      count += taken[in.neighbour(i)] ? 0 : 1;
    }
    return count;
  }
}
