package io.ateles.model.digraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An unchanging directed graph with named vertices and weighted arcs. Loops and repeats may occur.
 */
public final class Digraph {
  static final int MAX_VERTICES = 1_000_000;
  static final int MAX_ARCS = 3_000_000;
  static final double MAX_WEIGHT = 1e15;

  /** The arcs by their tails, and by their heads. */
  final Incidence out;

  final Incidence in;

  private final String[] names;
  private final double[] weights;

  Digraph(String[] names, int[] tails, int[] heads, double[] weights) {
    this.names = names;
    this.weights = weights;
    out = new Incidence(names.length, tails, heads);
    in = new Incidence(names.length, heads, tails);
  }

  /** Collects arcs; vertices are numbered as they first appear. */
  public static final class Builder {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private int[] tails = new int[16];
    private int[] heads = new int[16];
    private double[] weights = new double[16];
    private int arcs;

    /** Starts without vertices. */
    public Builder() {}

    /** The number of the vertex, which is added if it is new. */
    public int vertex(String name) {
      Integer known = numbers.putIfAbsent(name, names.size());
      if (known != null) {
        return known;
      }
      if (names.size() == MAX_VERTICES) {
        throw new IllegalArgumentException(
            "a digraph may have at most " + MAX_VERTICES + " vertices");
      }
      names.add(name);
      return names.size() - 1;
    }

    /** Adds a vertex of its own, with primes after the name if that is taken. */
    String freshVertex(String wanted) {
      String name = wanted;
      while (numbers.containsKey(name)) {
        name += "'";
      }
      vertex(name);
      return name;
    }

    /** Adds an arc of weight 1. */
    public Builder arc(String tail, String head) {
      return arc(tail, head, 1);
    }

    /** Adds an arc with a weight from 0 to 1e15. */
    public Builder arc(String tail, String head, double weight) {
      if (!(weight >= 0 && weight <= MAX_WEIGHT)) {
        throw new IllegalArgumentException("a weight must be from 0 to 1e15, not " + weight);
      }
      if (arcs == MAX_ARCS) {
        throw new IllegalArgumentException("a digraph may have at most " + MAX_ARCS + " arcs");
      }
      if (arcs == tails.length) {
        tails = Arrays.copyOf(tails, 2 * arcs);
        heads = Arrays.copyOf(heads, 2 * arcs);
        weights = Arrays.copyOf(weights, 2 * arcs);
      }
      tails[arcs] = vertex(tail);
      heads[arcs] = vertex(head);
      weights[arcs++] = weight;
      return this;
    }

    public Digraph build() {
      if (names.isEmpty()) {
        throw new IllegalArgumentException("a digraph needs a vertex");
      }
      return new Digraph(
          names.toArray(String[]::new),
          Arrays.copyOf(tails, arcs),
          Arrays.copyOf(heads, arcs),
          Arrays.copyOf(weights, arcs));
    }
  }

  public int vertices() {
    return names.length;
  }

  public int arcs() {
    return weights.length;
  }

  public String name(int vertex) {
    return names[vertex];
  }

  public int tail(int arc) {
    return in.far[arc];
  }

  public int head(int arc) {
    return out.far[arc];
  }

  public double weight(int arc) {
    return weights[arc];
  }

  /** Whether any weight differs from 1. */
  public boolean isWeighted() {
    return Arrays.stream(weights).anyMatch(weight -> weight != 1);
  }

  /** Whether the vertex has one arc in and one out. */
  public boolean isLinear(int vertex) {
    return out.degree(vertex) == 1 && in.degree(vertex) == 1;
  }

  /** The same vertices with some of the arcs, numbered anew in the same order. */
  public Digraph keeping(IntPredicate arcs) {
    int[] kept = IntStream.range(0, arcs()).filter(arcs).toArray();
    return new Digraph(
        names,
        Arrays.stream(kept).map(this::tail).toArray(),
        Arrays.stream(kept).map(this::head).toArray(),
        Arrays.stream(kept).mapToDouble(this::weight).toArray());
  }

  /**
   * The vertices of a path, from their names.
   *
   * @throws IllegalArgumentException if a name is unknown or repeated, or an arc is missing
   */
  public int[] path(List<String> vertexNames) {
    Map<String, Integer> numbers = new HashMap<>();
    for (int vertex = 0; vertex < names.length; vertex++) {
      numbers.put(names[vertex], vertex);
    }
    int[] path = new int[vertexNames.size()];
    for (int i = 0; i < path.length; i++) {
      Integer number = numbers.get(vertexNames.get(i));
      if (number == null) {
        throw new IllegalArgumentException(
            "the digraph has no vertex '" + vertexNames.get(i) + "'");
      }
      path[i] = number;
    }
    requirePath(path);
    return path;
  }

  void requirePath(int[] path) {
    if (path.length == 0 || Arrays.stream(path).distinct().count() < path.length) {
      throw new IllegalArgumentException("list one or more vertices, each only once");
    }
    for (int i = 1; i < path.length; i++) {
      requireArc(path[i - 1], path[i]);
    }
  }

  /** Refuses vertices that are not a cycle in this order. */
  public void requireCycle(int[] cycle) {
    requirePath(cycle);
    requireArc(cycle[cycle.length - 1], cycle[0]);
  }

  private void requireArc(int tail, int head) {
    if (!hasArc(tail, head)) {
      throw new IllegalArgumentException(
          "the digraph has no arc from '%s' to '%s'".formatted(names[tail], names[head]));
    }
  }

  public boolean hasArc(int tail, int head) {
    return IntStream.range(out.start[tail], out.start[tail + 1])
        .anyMatch(i -> out.neighbour(i) == head);
  }
}
