package io.ateles.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Builds strength-3 arrays from covering perfect hash families (Sherwood, Martirosyan and Colbourn
 * 2006).
 *
 * <p>A block gives each column a point of a projective plane, and has one row per vector: its dot
 * products with those points. It covers three columns exactly if their points are not on a line.
 * Rows that several blocks share are kept once.
 */
final class TripleBlocks {
  private static final int ATTEMPTS_PER_COLUMN = 200;
  private static final int ATTEMPTS_AT_SHARING = 20;

  private final ProjectivePlane plane;
  private final int columns;
  private final Random random;
  private final List<int[]> blocks = new ArrayList<>();

  private TripleBlocks(ProjectivePlane plane, int columns, Random random) {
    this.plane = plane;
    this.columns = columns;
    this.random = random;
  }

  static int[][] build(int columns, int alphabet, Random random) {
    ProjectivePlane plane = new ProjectivePlane(GaloisField.atLeast(alphabet));
    TripleBlocks family = new TripleBlocks(plane, columns, random);
    if (columns <= plane.order() + 1) {
      family.blocks.add(plane.conic());
    } else if (!family.findTwoBlocksThatShareAPlane()) {
      family.extendTwoSequences();
    }
    return family.rows(alphabet);
  }

  /** If two blocks differ only in their last coordinates, they share q squared rows. */
  private boolean findTwoBlocksThatShareAPlane() {
    int order = plane.order();
    for (int i = 0; i < ATTEMPTS_AT_SHARING && columns <= 2 * (order + 1); i++) {
      blocks.addAll(List.of(new int[columns], new int[columns]));
      int placed = 0;
      while (placed < columns && place(placed, placed % (order + 1) * order, order)) {
        placed++;
      }
      if (placed == columns) {
        return true;
      }
      blocks.clear();
    }
    return false;
  }

  /**
   * A Singer cycle and its reverse cover as many columns as the plane has points (Raaphorst, Moura
   * and Stevens 2014). Further columns are searched for, with a new block when none is found.
   */
  private void extendTwoSequences() {
    int[] cycle = plane.singerCycle();
    int size = cycle.length;
    int affine = plane.order() * plane.order();
    // Columns whose points all start with 1 go first: their blocks share the constant rows.
    List<Integer> steps =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparing(i -> Math.max(cycle[i], cycle[size - 1 - i]) >= affine))
            .toList();
    blocks.add(Arrays.copyOf(steps.stream().mapToInt(i -> cycle[i]).toArray(), columns));
    blocks.add(Arrays.copyOf(steps.stream().mapToInt(i -> cycle[size - 1 - i]).toArray(), columns));
    for (int column = size; column < columns; column++) {
      while (!place(column, 0, size)) {
        int[] block = new int[columns];
        Arrays.setAll(block, i -> cycle[i % size]);
        ArrayBuilder.shuffle(block, 0, Math.min(columns, size), random);
        blocks.add(block);
      }
    }
  }

  /** Seeks points for a column, among {@code count} from {@code first}, that cover its triples. */
  private boolean place(int column, int first, int count) {
    for (int attempt = 0; attempt < ATTEMPTS_PER_COLUMN; attempt++) {
      int[] block = blocks.get(attempt % blocks.size());
      if (attempt % (2 * blocks.size() + 1) == 0) {
        blocks.forEach(points -> points[column] = first + random.nextInt(count));
      }
      int[] gaps = gapsByPoint(block, column);
      for (int point = first; point < first + count; point++) {
        if (gaps[point] < gaps[block[column]]) {
          block[column] = point;
        }
      }
      if (gaps[block[column]] == 0) {
        return true;
      }
    }
    return false;
  }

  /** For each point that the block could give the column: the triples left uncovered. */
  private int[] gapsByPoint(int[] block, int column) {
    int[] gaps = new int[plane.size()];
    List<int[]> others = new ArrayList<>(blocks);
    others.remove(block);
    for (int a = 0; a < column; a++) {
      for (int b = 0; b < a; b++) {
        if (covers(others, a, b, column)) {
          continue;
        }
        if (block[a] == block[b]) {
          Arrays.setAll(gaps, point -> gaps[point] + 1);
        } else {
          for (int point : plane.line(block[a], block[b])) {
            gaps[point]++;
          }
        }
      }
    }
    return gaps;
  }

  private boolean covers(List<int[]> family, int a, int b, int c) {
    for (int[] block : family) {
      if (!plane.collinear(block[a], block[b], block[c])) {
        return true;
      }
    }
    return false;
  }

  private int[][] rows(int alphabet) {
    int order = plane.order();
    Set<List<Integer>> rows = new LinkedHashSet<>();
    for (int[] block : blocks) {
      for (int i = 0; i < order * order * order; i++) {
        int[] vector = {i / order / order, i / order % order, i % order};
        rows.add(
            Arrays.stream(block, 0, columns)
                .mapToObj(point -> plane.dot(vector, point) % alphabet)
                .toList());
      }
    }
    return rows.stream()
        .map(row -> row.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }
}
