package io.ateles.model.vending;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Brings a zone's layout closer to today's, since every change is work for the driver. */
final class FewerChanges {
  private static final double ROUNDING = 1e-13;

  private final Zone zone;
  private final int[] today;

  FewerChanges(Zone zone) {
    this.zone = zone;
    today = zone.today();
  }

  /** The same stocks, with columns of one size exchanged so that most keep their products. */
  int[] aligned(int[] layout) {
    Map<Integer, List<Integer>> bySize = new LinkedHashMap<>();
    for (int column = 0; column < layout.length; column++) {
      int size = zone.columns().get(column).capacity();
      bySize.computeIfAbsent(size, key -> new ArrayList<>()).add(column);
    }
    int[] aligned = new int[layout.length];
    for (List<Integer> columns : bySize.values()) {
      List<Integer> unplaced =
          new ArrayList<>(columns.stream().map(c -> layout[c]).sorted().toList());
      List<Integer> open = new ArrayList<>();
      for (int column : columns) {
        if (unplaced.remove(Integer.valueOf(today[column]))) {
          aligned[column] = today[column];
        } else {
          open.add(column);
        }
      }
      for (int i = 0; i < open.size(); i++) {
        aligned[open.get(i)] = unplaced.get(i);
      }
    }
    return aligned;
  }

  /**
   * Undoes changes, one at a time or all at once, that add no more than {@code minGain} each.
   *
   * @param worth of a layout; negative infinity if it is not allowed
   */
  int[] withoutIdleChanges(int[] layout, ToDoubleFunction<int[]> worth, double minGain) {
    int[] current = aligned(layout);
    while (true) {
      double now = worth.applyAsDouble(current);
      long changes = changes(current);
      int[] best = current;
      double leastLoss = minGain + ROUNDING * now;
      for (int[] candidate : stepsBack(current)) {
        long undone = changes - changes(candidate);
        double loss = (now - worth.applyAsDouble(candidate)) / undone;
        if (undone > 0 && loss <= leastLoss) {
          leastLoss = loss;
          best = candidate;
        }
      }
      if (changes(best) == changes) {
        return current;
      }
      current = aligned(best);
    }
  }

  /** Each changed column put back, alone or by an exchange with another, and all put back. */
  private List<int[]> stepsBack(int[] layout) {
    List<int[]> steps = new ArrayList<>();
    int[] all = layout.clone();
    for (int column = 0; column < layout.length; column++) {
      if (today[column] == Zone.EMPTY || today[column] == layout[column]) {
        continue;
      }
      all[column] = today[column];
      int[] alone = layout.clone();
      alone[column] = today[column];
      steps.add(alone);
      for (int other = 0; other < layout.length; other++) {
        if (layout[other] == today[column] && layout[other] != today[other]) {
          int[] exchanged = alone.clone();
          exchanged[other] = layout[column];
          steps.add(exchanged);
          break;
        }
      }
    }
    steps.add(all);
    return steps;
  }

  private long changes(int[] layout) {
    return IntStream.range(0, layout.length).filter(c -> layout[c] != today[c]).count();
  }
}
