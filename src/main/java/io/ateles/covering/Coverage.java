package io.ateles.covering;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The exhaustive verifier. It shares no code with the builders. */
final class Coverage {
  private final int[][] byColumn;
  private final int alphabet;
  private final int[] chosen;

  /** For each depth, each row's symbols in the columns chosen so far, as one number. */
  private final int[][] codes;

  private final boolean[] seen;

  private Coverage(List<int[]> rows, int columns, int strength, int alphabet) {
    this.alphabet = alphabet;
    byColumn = new int[columns][rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns; column++) {
        byColumn[column][row] = rows.get(row)[column];
      }
    }
    chosen = new int[strength];
    codes = new int[strength][rows.size()];
    seen = new boolean[(int) Math.pow(alphabet, strength)];
  }

  /** The alphabets of the nested arrays: 2, 3, 5, 9, 17 and so on, ending with this one. */
  static List<Integer> levels(int alphabet) {
    List<Integer> levels = new ArrayList<>();
    for (int level = 2; level < alphabet; level = 2 * level - 1) {
      levels.add(level);
    }
    levels.add(alphabet);
    return levels;
  }

  /** The first combination that no row has, in words. All symbols must be within the alphabet. */
  static Optional<String> firstGap(List<int[]> rows, int columns, int strength, int alphabet) {
    return new Coverage(rows, columns, strength, alphabet).search(0, 0);
  }

  private Optional<String> search(int depth, int from) {
    int[] prefix = codes[depth];
    for (int column = from; column <= byColumn.length - chosen.length + depth; column++) {
      chosen[depth] = column;
      int[] symbols = byColumn[column];
      Optional<String> gap;
      if (depth + 1 == chosen.length) {
        gap = check(prefix, symbols);
      } else {
        Arrays.setAll(codes[depth + 1], row -> (prefix[row] + symbols[row]) * alphabet);
        gap = search(depth + 1, column + 1);
      }
      if (gap.isPresent()) {
        return gap;
      }
    }
    return Optional.empty();
  }

  private Optional<String> check(int[] prefix, int[] symbols) {
    Arrays.fill(seen, false);
    for (int row = 0; row < symbols.length; row++) {
      seen[prefix[row] + symbols[row]] = true;
    }
    for (int code = 0; code < seen.length; code++) {
      if (!seen[code]) {
        return Optional.of(describe(code));
      }
    }
    return Optional.empty();
  }

  private String describe(int code) {
    int[] symbols = new int[chosen.length];
    int rest = code;
    for (int i = symbols.length - 1; i >= 0; i--) {
      symbols[i] = rest % alphabet;
      rest /= alphabet;
    }
    return "no row has the symbols (%s) in columns (%s)"
        .formatted(list(symbols, 0), list(chosen, 1));
  }

  private static String list(int[] values, int offset) {
    return Arrays.stream(values).mapToObj(value -> "" + (value + offset)).collect(joining(", "));
  }
}
