package io.ateles.covering;

import java.util.Arrays;
import java.util.Random;

/**
 * Shortens a block of rows that covers a layer: it deletes the row that is missed least, repairs
 * the coverage by tabu search, and repeats.
 *
 * <p>A repair step takes a missing pair and makes the cheapest change of one cell that covers it,
 * even a harmful one; a short tabu keeps the next steps from undoing it. An item is a symbol in a
 * column, numbered {@code column * alphabet + symbol}.
 */
final class PairSearch {
  private static final int TABU = 2;

  private final int columns;
  private final int alphabet;
  private final Random random;
  private final int[][] items;
  private int size;

  // By pair of items: how many rows cover it, and the XOR of their numbers.
  private final short[] covers;
  private final short[] owners;

  // By cell: the pairs that only it covers, and the step that last changed it.
  private final int[][] loss;
  private final long[][] changed;

  // The missing pairs, each as two items in one int.
  private int[] missing = new int[64];
  private int missingCount;
  private long step = TABU;
  private long work;

  PairSearch(Layer layer, int[][] rows, Random random) {
    this.random = random;
    columns = layer.columns();
    alphabet = layer.alphabet();
    size = rows.length;
    int itemCount = columns * alphabet;
    covers = new short[itemCount * (itemCount - 1) / 2];
    owners = new short[covers.length];
    items = new int[size][columns];
    loss = new int[size][columns];
    changed = new long[size][columns];
    for (int high = 0; high < itemCount; high++) {
      for (int low = 0; low < high; low++) {
        // Two phantom covers keep a pair that is not needed out of every account.
        covers[pair(high, low)] = (short) (layer.needs(high % alphabet, low % alphabet) ? 0 : 2);
      }
    }
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < columns; column++) {
        items[row][column] = column * alphabet + rows[row][column];
      }
      coverRow(row);
    }
  }

  /** The shortest covering block found within about this many elementary operations. */
  int[][] shorten(long budget) {
    int[][] best;
    do {
      best = symbols();
      deleteCheapestRow();
      while (missingCount > 0 && work < budget) {
        repair();
      }
    } while (missingCount == 0);
    return best;
  }

  private int[][] symbols() {
    int[][] rows = new int[size][columns];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < columns; column++) {
        rows[row][column] = items[row][column] - column * alphabet;
      }
    }
    return rows;
  }

  private void deleteCheapestRow() {
    int cheapest = 0;
    long least = Long.MAX_VALUE;
    for (int row = 0; row < size; row++) {
      long total = 0;
      for (int cell : loss[row]) {
        total += cell;
      }
      if (total < least) {
        least = total;
        cheapest = row;
      }
    }
    uncoverRow(cheapest);
    size--;
    if (cheapest < size) {
      // The last row fills the gap. Covering before uncovering leaves no pair missing in between.
      items[cheapest] = items[size];
      coverRow(cheapest);
      uncoverRow(size);
    }
  }

  private void repair() {
    step++;
    int target = missing[random.nextInt(missingCount)];
    int high = target >>> 16;
    int low = target & 0xFFFF;
    int highColumn = high / alphabet;
    int lowColumn = low / alphabet;
    int bestRow = -1;
    int bestItem = 0;
    int bestScore = Integer.MIN_VALUE;
    long oldest = 0;
    for (int row = 0; row < size; row++) {
      boolean hasHigh = items[row][highColumn] == high;
      if (!hasHigh && items[row][lowColumn] != low) {
        continue;
      }
      int item = hasHigh ? low : high;
      int column = hasHigh ? lowColumn : highColumn;
      if (step - changed[row][column] <= TABU) {
        continue;
      }
      int score = gain(row, item) - loss[row][column];
      if (score > bestScore || (score == bestScore && changed[row][column] < oldest)) {
        bestScore = score;
        oldest = changed[row][column];
        bestRow = row;
        bestItem = item;
      }
    }
    work += size + 4L * columns;
    if (bestRow < 0) {
      bestRow = random.nextInt(size);
      bestItem = items[bestRow][highColumn] == high ? low : high;
    }
    set(bestRow, bestItem);
  }

  /** How many missing pairs the row would cover with this item. */
  private int gain(int row, int item) {
    int gain = 0;
    if (missingCount < columns) {
      for (int i = 0; i < missingCount; i++) {
        int high = missing[i] >>> 16;
        int low = missing[i] & 0xFFFF;
        if (high == item || low == item) {
          int other = high + low - item;
          gain += items[row][other / alphabet] == other ? 1 : 0;
        }
      }
    } else {
      int own = item / alphabet;
      for (int column = 0; column < columns; column++) {
        if (column != own && covers[pair(item, items[row][column])] == 0) {
          gain++;
        }
      }
    }
    work += Math.min(missingCount, columns);
    return gain;
  }

  private void set(int row, int item) {
    int column = item / alphabet;
    for (int other = 0; other < columns; other++) {
      if (other != column) {
        uncover(row, column, other);
      }
    }
    items[row][column] = item;
    changed[row][column] = step;
    for (int other = 0; other < columns; other++) {
      if (other != column) {
        cover(row, column, other);
      }
    }
    dropCovered();
  }

  private void dropCovered() {
    int kept = 0;
    for (int i = 0; i < missingCount; i++) {
      if (covers[pair(missing[i] >>> 16, missing[i] & 0xFFFF)] == 0) {
        missing[kept++] = missing[i];
      }
    }
    work += missingCount;
    missingCount = kept;
  }

  private void coverRow(int row) {
    for (int column = 0; column < columns; column++) {
      for (int other = 0; other < column; other++) {
        cover(row, column, other);
      }
    }
  }

  private void uncoverRow(int row) {
    for (int column = 0; column < columns; column++) {
      for (int other = 0; other < column; other++) {
        uncover(row, column, other);
      }
    }
  }

  private void cover(int row, int column, int other) {
    int pair = pair(items[row][column], items[row][other]);
    if (covers[pair] == 0) {
      addLoss(row, column, other, 1);
    } else if (covers[pair] == 1) {
      addLoss(owners[pair], column, other, -1);
    }
    covers[pair]++;
    owners[pair] ^= (short) row;
  }

  private void uncover(int row, int column, int other) {
    int first = items[row][column];
    int second = items[row][other];
    int pair = pair(first, second);
    covers[pair]--;
    owners[pair] ^= (short) row;
    if (covers[pair] == 1) {
      addLoss(owners[pair], column, other, 1);
    } else if (covers[pair] == 0) {
      addLoss(row, column, other, -1);
      if (missingCount == missing.length) {
        missing = Arrays.copyOf(missing, 2 * missingCount);
      }
      missing[missingCount++] = Math.max(first, second) << 16 | Math.min(first, second);
    }
  }

  private void addLoss(int row, int column, int other, int change) {
    loss[row][column] += change;
    loss[row][other] += change;
  }

  private static int pair(int first, int second) {
    int high = Math.max(first, second);
    return ((high * (high - 1)) >> 1) + Math.min(first, second);
  }
}
