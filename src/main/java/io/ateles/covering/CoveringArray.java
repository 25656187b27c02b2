package io.ateles.covering;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.moeaframework.util.weights.WeightGenerator;

/**
 * Rows of symbols in which any {@link #strength} columns show every combination of symbols.
 *
 * <p>It is <em>augmented</em>, or nested, if its first rows are a covering array over 2 symbols,
 * more of its first rows one over 3, and so on through 5, 9 and 17 (Cobos et al. 2024). Instances
 * are immutable.
 */
public final class CoveringArray {
  static final int MAX_SYMBOL = 99;

  /** Cells that verifying may read: about ten seconds' worth. */
  private static final double MAX_WORK = 2e10;

  private final int[][] rows;
  private final int strength;
  private final int alphabet;

  /** Takes rows that are known to cover, and keeps them. */
  CoveringArray(int[][] rows, int strength, int alphabet) {
    this.rows = rows;
    this.strength = strength;
    this.alphabet = alphabet;
  }

  /**
   * Verifies rows and copies them. The alphabet runs from 0 to the largest symbol.
   *
   * @throws IllegalArgumentException naming the first missing combination, if there is one
   */
  public static CoveringArray of(int[][] rows, int strength) {
    ArrayBuilder.requireBetween("strength", strength, 2, 3);
    int columns = rows.length == 0 ? 0 : rows[0].length;
    if (columns < strength || Arrays.stream(rows).anyMatch(row -> row.length != columns)) {
      throw new IllegalArgumentException(
          "an array of strength %s needs rows of one length, with at least %1$s symbols"
              .formatted(strength));
    }
    int largest = 1;
    for (int[] row : rows) {
      for (int symbol : row) {
        ArrayBuilder.requireBetween("symbols", symbol, 0, MAX_SYMBOL);
        largest = Math.max(largest, symbol);
      }
    }
    if (CombinatoricsUtils.binomialCoefficientDouble(columns, strength) * rows.length > MAX_WORK) {
      throw new IllegalArgumentException(
          "%s rows of %s columns are too many to verify at strength %s; drop the columns you do not need"
              .formatted(rows.length, columns, strength));
    }
    Optional<String> gap = Coverage.firstGap(List.of(rows), columns, strength, largest + 1);
    if (gap.isPresent()) {
      throw new IllegalArgumentException(
          "not a covering array of strength %s over the symbols 0 to %s: %s; add such a row"
              .formatted(strength, largest, gap.get()));
    }
    return new CoveringArray(rows, strength, largest + 1).firstColumns(columns);
  }

  /** The number of rows. */
  public int size() {
    return rows.length;
  }

  public int columns() {
    return rows[0].length;
  }

  public int strength() {
    return strength;
  }

  /** The number of symbols, which start at 0. */
  public int alphabet() {
    return alphabet;
  }

  /** A copy of the rows. */
  public int[][] rows() {
    return Arrays.stream(rows).map(int[]::clone).toArray(int[][]::new);
  }

  /** The same rows, cut short; coverage and nesting hold. */
  public CoveringArray firstColumns(int count) {
    ArrayBuilder.requireBetween("number of columns", count, strength, columns());
    int[][] cut = Arrays.stream(rows).map(row -> Arrays.copyOf(row, count)).toArray(int[][]::new);
    return new CoveringArray(cut, strength, alphabet);
  }

  /** For each level of nesting, smallest alphabet first: the leading rows that stay within it. */
  public Map<Integer, Integer> levels() {
    Map<Integer, Integer> levels = new LinkedHashMap<>();
    int count = 0;
    for (int level : Coverage.levels(alphabet)) {
      while (count < rows.length && Arrays.stream(rows[count]).allMatch(symbol -> symbol < level)) {
        count++;
      }
      levels.put(level, count);
    }
    return levels;
  }

  /** Why the array is not nested, naming a missing combination; empty if it is nested. */
  public Optional<String> nestingGap() {
    for (Map.Entry<Integer, Integer> level : levels().entrySet()) {
      int symbols = level.getKey();
      List<int[]> leading = List.of(rows).subList(0, level.getValue());
      Optional<String> gap =
          symbols == alphabet
              ? Optional.empty()
              : Coverage.firstGap(leading, columns(), strength, symbols);
      if (gap.isPresent()) {
        return Optional.of(
            "among the %s leading rows over the symbols 0 to %s, %s"
                .formatted(leading.size(), symbols - 1, gap.get()));
      }
    }
    return Optional.empty();
  }

  /** Each row divided by its sum, without rows of zeros and multiples of an earlier row. */
  public WeightGenerator weights() {
    Map<List<Integer>, double[]> distinct = new LinkedHashMap<>();
    for (int[] row : rows) {
      int divisor = Arrays.stream(row).reduce(0, ArithmeticUtils::gcd);
      double sum = Arrays.stream(row).sum();
      if (divisor > 0) {
        distinct.putIfAbsent(
            Arrays.stream(row).mapToObj(symbol -> symbol / divisor).toList(),
            Arrays.stream(row).mapToDouble(symbol -> symbol / sum).toArray());
      }
    }
    return new FixedWeights(List.copyOf(distinct.values()));
  }

  /** The usual notation: ACA or CA, then (rows; strength, columns, alphabet). */
  @Override
  public String toString() {
    return "%s(%s; %s, %s, %s)"
        .formatted(nestingGap().isEmpty() ? "ACA" : "CA", size(), strength, columns(), alphabet);
  }
}
