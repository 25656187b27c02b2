package io.ateles.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.lang3.ArrayUtils;

/** Builds covering arrays. One seed and effort give one array, on every machine. */
public final class ArrayBuilder {
  public static final int MAX_COLUMNS = 200;
  public static final int MAX_ALPHABET = 17;
  public static final int MAX_EFFORT = 100_000;

  private static final long OPERATIONS_PER_PAIR = 100_000;

  /** A larger alphabet gets no longer a search than one with this many pairs. */
  private static final int MOST_PAIRS = 81;

  private final long seed;
  private final int effort;

  /**
   * Sets up a builder.
   *
   * @param effort how long to search for a shorter array of strength 2; 1 takes well under a
   *     second, and the time grows in proportion
   */
  public ArrayBuilder(long seed, int effort) {
    requireBetween("effort", effort, 1, MAX_EFFORT);
    this.seed = seed;
    this.effort = effort;
  }

  /** A nested array at strength 2. At strength 3 it is a plain one. */
  public CoveringArray augmented(int columns, int strength, int alphabet) {
    requireBuildable(columns, strength, alphabet);
    return build(columns, strength, strength == 2 ? Coverage.levels(alphabet) : List.of(alphabet));
  }

  /** An array without nesting, which takes fewer rows. */
  public CoveringArray plain(int columns, int strength, int alphabet) {
    requireBuildable(columns, strength, alphabet);
    return build(columns, strength, List.of(alphabet));
  }

  private CoveringArray build(int columns, int strength, List<Integer> alphabets) {
    Random random = new Random(seed);
    List<int[]> rows = new ArrayList<>();
    int inherited = 0;
    for (int alphabet : alphabets) {
      long budget = effort * OPERATIONS_PER_PAIR * Math.min(alphabet * alphabet, MOST_PAIRS);
      int[][] block =
          strength == 2
              ? PairBlocks.build(new Layer(columns, alphabet, inherited, false), budget, random)
              : TripleBlocks.build(columns, alphabet, random);
      relabel(block, inherited, alphabet, random);
      rows.addAll(List.of(block));
      inherited = alphabet;
    }
    return new CoveringArray(rows.toArray(int[][]::new), strength, inherited);
  }

  /**
   * Permutes each column's old symbols, and its new ones. Coverage stays; the constant rows and
   * repeated columns of the constructions, which would give equal weights, go.
   */
  private static void relabel(int[][] block, int inherited, int alphabet, Random random) {
    int[] labels = new int[alphabet];
    Arrays.setAll(labels, symbol -> symbol);
    for (int column = 0; column < block[0].length; column++) {
      shuffle(labels, 0, inherited, random);
      shuffle(labels, inherited, alphabet, random);
      for (int[] row : block) {
        row[column] = labels[row[column]];
      }
    }
  }

  static void shuffle(int[] values, int from, int to, Random random) {
    for (int last = to - 1; last > from; last--) {
      ArrayUtils.swap(values, last, from + random.nextInt(last - from + 1));
    }
  }

  static void requireBuildable(int columns, int strength, int alphabet) {
    requireBetween("strength", strength, 2, 3);
    requireBetween("alphabet", alphabet, 2, MAX_ALPHABET);
    requireBetween("number of objectives at strength " + strength, columns, strength, MAX_COLUMNS);
  }

  static void requireBetween(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "the %s must be from %s to %s, not %s".formatted(name, least, most, value));
    }
  }
}
