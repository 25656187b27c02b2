package io.ateles.algorithm.monkey;

import io.ateles.core.SearchSpace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The sets of variables that may exchange values: those with equal bounds. In a vending problem
 * they are the columns of one zone of one machine; a permutation is a single zone.
 */
final class Zones {
  private Zones() {}

  /** Leaves out fixed variables. */
  static int[][] of(SearchSpace space) {
    Map<List<Double>, List<Integer>> byBounds = new LinkedHashMap<>();
    for (int i = 0; i < space.size(); i++) {
      if (space.width(i) > 0) {
        byBounds
            .computeIfAbsent(List.of(space.lower(i), space.upper(i)), bounds -> new ArrayList<>())
            .add(i);
      }
    }
    return byBounds.values().stream()
        .map(zone -> zone.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }
}
