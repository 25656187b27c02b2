package io.ateles.algorithm.de;

import io.ateles.core.Point;
import java.util.Comparator;

/** Finds the best few of a population in linear time, where a sort would cost more than a trial. */
final class Selection {
  private Selection() {}

  /**
   * Moves the best {@code count} points to the front, in no particular order (Hoare's selection).
   */
  static void bestFirst(Point[] points, int count, Comparator<Point> order) {
    int from = 0;
    int to = points.length - 1;
    while (from < count && count <= to) {
      Point pivot = points[count];
      int left = from;
      int right = to;
      while (left <= right) {
        while (order.compare(points[left], pivot) < 0) {
          left++;
        }
        while (order.compare(pivot, points[right]) < 0) {
          right--;
        }
        if (left <= right) {
          Point held = points[left];
          points[left++] = points[right];
          points[right--] = held;
        }
      }
      if (count <= right) {
        to = right;
      } else {
        from = left;
      }
    }
  }
}
