package io.ateles.model.digraph;

import io.ateles.core.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Known and random digraphs, whose vertices are named 1 to n. */
public final class Digraphs {
  /** The names that {@link #named} takes. */
  public static final String NAMES =
      "K4, Petersen, Dodecahedron, Cycle_N, Tree_N, Ears_N or Hamiltonian_N";

  /** Each ear is tested on the whole digraph, so the time grows with the square of the size. */
  private static final int MAX_EAR_VERTICES = 5000;

  private static final int MAX_EAR_LENGTH = 3;
  private static final int EAR_ATTEMPTS = 10;
  private static final int EXTRA_ARCS = 2;
  private static final Pattern SIZED = Pattern.compile("([a-z]+)_(\\d{1,9})");

  private Digraphs() {}

  /** One of {@link #NAMES}, in any case; N is the number of vertices. */
  public static Digraph named(String name, long seed) {
    String lower = name.toLowerCase(Locale.ROOT);
    Matcher sized = SIZED.matcher(lower);
    int size = sized.matches() ? Integer.parseInt(sized.group(2)) : 0;
    return switch (sized.matches() ? sized.group(1) + "_N" : lower) {
      case "k4" -> twoWay(4, List.of(0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3));
      case "petersen" -> generalizedPetersen(5);
      case "dodecahedron" -> generalizedPetersen(10);
      case "cycle_N" -> cycle(size);
      case "tree_N" -> doubledTree(size, seed);
      case "ears_N" -> randomEars(size, seed);
      case "hamiltonian_N" -> hamiltonian(size, seed);
      default ->
          throw new IllegalArgumentException(
              "there is no example '%s'; there are %s".formatted(name, NAMES));
    };
  }

  public static Digraph cycle(int vertices) {
    List<Integer> ends = new ArrayList<>();
    for (int vertex = 0; vertex < checked(vertices, Digraph.MAX_VERTICES); vertex++) {
      ends.addAll(List.of(vertex, (vertex + 1) % vertices));
    }
    return oneWay(vertices, ends);
  }

  /** A random tree with both directions of each edge: minimal, with the most arcs possible. */
  public static Digraph doubledTree(int vertices, long seed) {
    Rng random = new Rng(seed);
    List<Integer> ends = new ArrayList<>();
    for (int vertex = 1; vertex < checked(vertices, Digraph.MAX_VERTICES); vertex++) {
      ends.addAll(List.of(random.nextInt(vertex), vertex));
    }
    return twoWay(vertices, ends);
  }

  /** A minimal strong digraph of up to 5,000 vertices, grown by random ears that keep it so. */
  public static Digraph randomEars(int vertices, long seed) {
    Rng random = new Rng(seed);
    List<Integer> ends = new ArrayList<>();
    int size = 1;
    while (size < checked(vertices, MAX_EAR_VERTICES)) {
      int grown = Math.min(vertices, size + 1 + random.nextInt(MAX_EAR_LENGTH));
      int from = random.nextInt(size);
      ends.add(from);
      for (int vertex = size; vertex < grown; vertex++) {
        ends.addAll(List.of(vertex, vertex));
      }
      ends.add(from);
      boolean minimal = false;
      for (int attempt = 0; !minimal; attempt++) {
        // An ear that ends where it began always keeps the digraph minimal.
        ends.set(ends.size() - 1, attempt < EAR_ATTEMPTS ? random.nextInt(size) : from);
        minimal = Verdict.of(oneWay(grown, ends)) instanceof Verdict.Minimal;
      }
      size = grown;
    }
    return oneWay(vertices, ends);
  }

  /**
   * A hidden cycle through all vertices, and two random arcs from each, which may repeat others. So
   * the longest cycle and the sparsest strong subgraph both have n arcs.
   */
  public static Digraph hamiltonian(int vertices, long seed) {
    Rng random = new Rng(seed);
    int[] tour = random.permutation(checked(vertices, Digraph.MAX_VERTICES));
    List<Integer> ends = new ArrayList<>();
    for (int arc : random.permutation((1 + EXTRA_ARCS) * vertices)) {
      int tail = tour[arc % vertices];
      ends.addAll(
          List.of(
              tail,
              arc < vertices ? tour[(arc + 1) % vertices] : random.nextIntExcept(vertices, tail)));
    }
    return oneWay(vertices, ends);
  }

  /** An outer ring, spokes, and an inner ring that joins every second vertex. */
  private static Digraph generalizedPetersen(int ring) {
    List<Integer> ends = new ArrayList<>();
    for (int i = 0; i < ring; i++) {
      ends.addAll(List.of(i, (i + 1) % ring, i, ring + i, ring + i, ring + (i + 2) % ring));
    }
    return twoWay(2 * ring, ends);
  }

  private static Digraph twoWay(int vertices, List<Integer> ends) {
    List<Integer> both = new ArrayList<>();
    for (int i = 0; i < ends.size(); i += 2) {
      both.addAll(List.of(ends.get(i), ends.get(i + 1), ends.get(i + 1), ends.get(i)));
    }
    return oneWay(vertices, both);
  }

  /** The ends are tail, head, tail, head and so on. */
  private static Digraph oneWay(int vertices, List<Integer> ends) {
    String[] names = new String[vertices];
    Arrays.setAll(names, vertex -> Integer.toString(vertex + 1));
    int[] tails = new int[ends.size() / 2];
    int[] heads = new int[tails.length];
    double[] weights = new double[tails.length];
    Arrays.setAll(tails, arc -> ends.get(2 * arc));
    Arrays.setAll(heads, arc -> ends.get(2 * arc + 1));
    Arrays.fill(weights, 1);
    return new Digraph(names, tails, heads, weights);
  }

  private static int checked(int vertices, int most) {
    if (vertices < 2 || vertices > most) {
      throw new IllegalArgumentException(
          "the number of vertices must be from 2 to %s, not %s".formatted(most, vertices));
    }
    return vertices;
  }
}
