package io.ateles.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The projective plane over a field. A point is numbered; its vector has 1 as its first non-zero
 * coordinate. Line n holds the points that are orthogonal to point n.
 */
final class ProjectivePlane {
  private final GaloisField field;
  private final int order;
  private final int[][] lines;
  private final int[][] joins;

  ProjectivePlane(GaloisField field) {
    this.field = field;
    order = field.order();
    lines = new int[size()][];
    joins = new int[size()][size()];
    for (int line = 0; line < size(); line++) {
      int[] normal = vector(line);
      lines[line] = IntStream.range(0, size()).filter(point -> dot(normal, point) == 0).toArray();
      for (int first : lines[line]) {
        for (int second : lines[line]) {
          joins[first][second] = line;
        }
      }
    }
  }

  int order() {
    return order;
  }

  int size() {
    return order * order + order + 1;
  }

  /** Points (1, a, b) come first, then (0, 1, b), then (0, 0, 1). */
  int[] vector(int point) {
    if (point < order * order) {
      return new int[] {1, point / order, point % order};
    }
    return point < size() - 1 ? new int[] {0, 1, point % order} : new int[] {0, 0, 1};
  }

  private int point(int x, int y, int z) {
    if (x != 0) {
      return field.divide(y, x) * order + field.divide(z, x);
    }
    return order * order + (y != 0 ? field.divide(z, y) : order);
  }

  int dot(int[] coefficients, int point) {
    int[] vector = vector(point);
    int sum = 0;
    for (int i = 0; i < 3; i++) {
      sum = field.add(sum, field.multiply(coefficients[i], vector[i]));
    }
    return sum;
  }

  /** The points on the line through two different points. */
  int[] line(int first, int second) {
    return lines[joins[first][second]];
  }

  boolean collinear(int first, int second, int third) {
    return first == second || first == third || joins[first][second] == joins[first][third];
  }

  /** The most points with no three on a line, for a field of odd order. */
  int[] conic() {
    return IntStream.rangeClosed(0, order)
        .map(x -> x < order ? point(1, x, field.multiply(x, x)) : size() - 1)
        .toArray();
  }

  /** Every point, in the order of the successive states of a maximal shift register. */
  int[] singerCycle() {
    for (int taps = order * order; ; taps++) {
      int[] feedback = {taps / order / order, taps / order % order, taps % order};
      List<Integer> cycle = new ArrayList<>();
      int[] state = {0, 0, 1};
      do {
        cycle.add(point(state[0], state[1], state[2]));
        int next = 0;
        for (int i = 0; i < 3; i++) {
          next = field.add(next, field.multiply(feedback[i], state[i]));
        }
        state = Arrays.copyOfRange(state, 1, 4);
        state[2] = next;
      } while (state[0] != 0 || state[1] != 0);
      if (cycle.size() == size()) {
        return cycle.stream().mapToInt(Integer::intValue).toArray();
      }
    }
  }
}
