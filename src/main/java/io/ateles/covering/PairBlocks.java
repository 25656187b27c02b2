package io.ateles.covering;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;

/** Builds the rows of one strength-2 layer: an algebraic start, then {@link PairSearch}. */
final class PairBlocks {
  private PairBlocks() {}

  static int[][] build(Layer layer, long budget, Random random) {
    GaloisField wide = GaloisField.atLeast(Math.max(layer.alphabet(), layer.columns() - 1));
    GaloisField narrow = GaloisField.atLeast(layer.alphabet());
    // A product has about one and a half times the rows of its first factor, or more.
    boolean bushIsShorter = 2 * wide.order() * wide.order() <= 3 * narrow.order() * narrow.order();
    int[][] start =
        bushIsShorter
            ? bush(wide, layer.columns(), layer.alphabet(), random)
            : product(narrow, layer, budget, random);
    return new PairSearch(layer, start, random).shorten(budget);
  }

  /** The orthogonal array of Bush (1952). Symbols beyond the alphabet become random ones. */
  private static int[][] bush(GaloisField field, int columns, int alphabet, Random random) {
    int order = field.order();
    int[][] rows = new int[order * order][columns];
    for (int row = 0; row < rows.length; row++) {
      int slope = row / order;
      for (int column = 0; column < columns; column++) {
        int symbol =
            column == order ? slope : field.add(field.multiply(slope, column), row % order);
        rows[row][column] = symbol < alphabet ? symbol : random.nextInt(alphabet);
      }
    }
    return rows;
  }

  /**
   * Repeats the columns of Bush's array. Copies of one column then cover only their equal pairs, so
   * a second block covers the rest. Each family of copies takes that block's rows in its own order,
   * which covers other pairs twice and so gives the search room.
   */
  private static int[][] product(GaloisField field, Layer layer, long budget, Random random) {
    int families = field.order() + 1;
    int copies = (layer.columns() + families - 1) / families;
    int[][] between = bush(field, families, layer.alphabet(), random);
    int[][] within =
        build(new Layer(copies, layer.alphabet(), layer.inherited(), true), budget / 10, random);
    int[][] rows = new int[between.length + within.length][layer.columns()];
    for (int family = 0; family < families; family++) {
      Collections.shuffle(Arrays.asList(within), random);
      for (int column = family; column < layer.columns(); column += families) {
        for (int row = 0; row < rows.length; row++) {
          rows[row][column] =
              row < between.length
                  ? between[row][family]
                  : within[row - between.length][column / families];
        }
      }
    }
    return rows;
  }
}
