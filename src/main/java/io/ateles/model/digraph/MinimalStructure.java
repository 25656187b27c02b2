package io.ateles.model.digraph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The chains, ears and bounds of a minimal strong digraph. None of the bounds holds for other
 * digraphs.
 *
 * <p>M. Arcos-Argudo, J. Lacalle and L. M. Pozo-Coronado (2024), "Cyclic Structure, Vertex Degree
 * and Number of Linear Vertices in Minimal Strong Digraphs", Mathematics 12, 3657.
 */
public final class MinimalStructure {
  /** The polynomial takes some n^3 additions of long numbers. */
  static final int MAX_POLYNOMIAL = 150;

  private final Digraph graph;
  private final int linear;

  /**
   * A maximal path of linear vertices (Definitions 1 and 2).
   *
   * @param external whether the digraph stays strong without it
   */
  public record Chain(List<Integer> vertices, boolean external) {}

  /** One of the paper's results, which says that {@code lesser <= greater}. */
  public record Bound(String source, String statement, int lesser, int greater) {
    public boolean holds() {
      return lesser <= greater;
    }
  }

  /** Refuses a digraph that is not minimal strong or has one vertex. */
  public MinimalStructure(Digraph graph) {
    if (!appliesTo(graph)) {
      throw new IllegalArgumentException(
          "the bounds hold only for a minimal strong digraph of two or more vertices");
    }
    this.graph = graph;
    linear = (int) IntStream.range(0, graph.vertices()).filter(graph::isLinear).count();
  }

  public static boolean appliesTo(Digraph graph) {
    return graph.vertices() > 1 && Verdict.of(graph) instanceof Verdict.Minimal;
  }

  /** The paper's lambda. */
  public int linearVertices() {
    return linear;
  }

  /** No cycle is longer than min(2 lambda, 2n - m): Corollary 3 and Proposition 3. */
  public int cycleBound() {
    return Math.min(2 * linear, 2 * graph.vertices() - graph.arcs());
  }

  /** A bare cycle is one chain, which is not external. */
  public List<Chain> chains() {
    Kernel kernel = new Kernel(graph);
    if (linear == graph.vertices()) {
      return List.of(new Chain(Arrays.stream(kernel.expand(0)).boxed().toList(), false));
    }
    BitSet bridges = StrongBridges.of(kernel.graph);
    return IntStream.range(0, kernel.graph.arcs())
        .filter(arc -> kernel.length(arc) > 1)
        .mapToObj(
            arc ->
                new Chain(
                    Arrays.stream(kernel.expand(arc)).skip(1).boxed().toList(), !bridges.get(arc)))
        .toList();
  }

  /**
   * An ear decomposition that starts with the given cycle (Proposition 4). Each ear is listed with
   * both ends, which lie on earlier ears; the inside of the last is an external chain.
   */
  public List<List<Integer>> ears(int[] cycle) {
    graph.requireCycle(cycle);
    int[] towardsCycle = graph.in.tree(arc -> true, cycle);
    List<List<Integer>> ears = new ArrayList<>();
    ears.add(
        IntStream.rangeClosed(0, cycle.length).mapToObj(i -> cycle[i % cycle.length]).toList());
    BitSet covered = new BitSet();
    Arrays.stream(cycle).forEach(covered::set);
    int[] queue = Arrays.copyOf(cycle, graph.vertices());
    int size = cycle.length;
    for (int i = 0; i < size; i++) {
      for (int slot = graph.out.start[queue[i]]; slot < graph.out.start[queue[i] + 1]; slot++) {
        List<Integer> ear = new ArrayList<>(List.of(queue[i]));
        int vertex = graph.out.neighbour(slot);
        for (; !covered.get(vertex); vertex = graph.head(towardsCycle[vertex])) {
          covered.set(vertex);
          queue[size++] = vertex;
          ear.add(vertex);
        }
        if (ear.size() > 1) {
          ear.add(vertex);
          ears.add(List.copyOf(ear));
        }
      }
    }
    return ears;
  }

  /** The paper's inequalities, with the values of this digraph and one of its cycles. */
  public List<Bound> bounds(int[] cycle) {
    graph.requireCycle(cycle);
    int length = cycle.length;
    int maxDegree =
        IntStream.range(0, graph.vertices())
            .map(v -> Math.max(graph.in.degree(v), graph.out.degree(v)))
            .max()
            .orElse(0);
    int entering = Arrays.stream(cycle).map(graph.in::degree).sum() - length;
    int leaving = Arrays.stream(cycle).map(graph.out::degree).sum() - length;
    int outside = linear - (int) Arrays.stream(cycle).filter(graph::isLinear).count();
    int busiest =
        Arrays.stream(cycle).map(v -> graph.in.degree(v) + graph.out.degree(v)).max().orElse(0);
    return List.of(
        new Bound("Section 2", "m <= 2(n - 1)", graph.arcs(), 2 * (graph.vertices() - 1)),
        new Bound("Proposition 2", "largest in- or out-degree <= lambda", maxDegree, linear),
        new Bound(
            "Corollary 1",
            "in- or out-degree of the cycle <= linear vertices off it",
            Math.max(entering, leaving),
            outside),
        new Bound("Corollary 2", "floor((q + 1) / 2) <= lambda", (length + 1) / 2, linear),
        new Bound("Corollary 3", "q <= 2 lambda", length, 2 * linear),
        new Bound(
            "Corollary 4",
            "floor((q + largest degree on the cycle) / 2) - 1 <= lambda",
            (length + busiest) / 2 - 1,
            linear),
        new Bound("Proposition 3", "q <= 2n - m", length, 2 * graph.vertices() - graph.arcs()));
  }

  /**
   * The coefficients 1, k1, ..., kn of the adjacency matrix's characteristic polynomial, exactly,
   * by the Faddeev-LeVerrier recurrence. At most 150 vertices.
   */
  public List<BigInteger> coefficients() {
    int size = graph.vertices();
    if (size > MAX_POLYNOMIAL) {
      throw new IllegalArgumentException(
          "the polynomial is computed for at most %s vertices, not %s"
              .formatted(MAX_POLYNOMIAL, size));
    }
    List<BigInteger> coefficients = new ArrayList<>(List.of(BigInteger.ONE));
    BigInteger[][] matrix = zeros(size);
    for (int i = 1; i <= size; i++) {
      for (int vertex = 0; vertex < size; vertex++) {
        matrix[vertex][vertex] = matrix[vertex][vertex].add(coefficients.get(i - 1));
      }
      BigInteger[][] product = zeros(size);
      BigInteger trace = BigInteger.ZERO;
      for (int arc = 0; arc < graph.arcs(); arc++) {
        BigInteger[] row = product[graph.tail(arc)];
        BigInteger[] added = matrix[graph.head(arc)];
        Arrays.setAll(row, column -> row[column].add(added[column]));
        trace = trace.add(added[graph.tail(arc)]);
      }
      coefficients.add(trace.divide(BigInteger.valueOf(-i)));
      matrix = product;
    }
    return coefficients;
  }

  /** The binomial coefficient that bounds the magnitude of k_i (Proposition 7). */
  public BigInteger coefficientBound(int i) {
    BigInteger bound = BigInteger.ONE;
    for (long j = 1; j <= i; j++) {
      bound =
          bound
              .multiply(BigInteger.valueOf(graph.vertices() + 1 - j))
              .divide(BigInteger.valueOf(j));
    }
    return bound;
  }

  private static BigInteger[][] zeros(int size) {
    BigInteger[][] matrix = new BigInteger[size][size];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
    return matrix;
  }
}
