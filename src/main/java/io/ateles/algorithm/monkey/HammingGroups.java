package io.ateles.algorithm.monkey;

import io.ateles.core.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Divides a troop into groups of similar plans. */
final class HammingGroups {
  private HammingGroups() {}

  /**
   * The best monkey that has no group yet founds the next one, and takes the free monkeys nearest
   * to it in Hamming distance. Sizes differ by one at most; each group lists its founder first.
   */
  static int[][] divide(Point[] monkeys, int count, Comparator<Point> order) {
    List<Integer> free = new ArrayList<>(IntStream.range(0, monkeys.length).boxed().toList());
    int[][] groups = new int[count][];
    int[] distances = new int[monkeys.length];
    for (int group = 0; group < count; group++) {
      free.sort(Comparator.comparing(i -> monkeys[i], order));
      double[] founder = monkeys[free.get(0)].x();
      free.forEach(i -> distances[i] = distance(founder, monkeys[i].x()));
      free.sort(Comparator.comparingInt(i -> distances[i]));
      List<Integer> members = free.subList(0, free.size() / (count - group));
      groups[group] = members.stream().mapToInt(Integer::intValue).toArray();
      members.clear();
    }
    return groups;
  }

  private static int distance(double[] first, double[] second) {
    int different = 0;
    for (int i = 0; i < first.length; i++) {
      different += first[i] == second[i] ? 0 : 1;
    }
    return different;
  }
}
