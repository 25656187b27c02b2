package io.ateles.model.slotting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The items, how often each is picked, how often two are ordered together, and their groups. Items
 * are numbered from 0 by falling picks, and by name among equals.
 */
public final class Demand {
  static final int MAX_ITEMS = 200_000;
  static final int MAX_GROUP = 10_000;
  static final int MAX_LINES = 20_000_000;

  /** Pairs counted order by order, which sets the time to build. */
  static final long MAX_PAIRINGS = 2_000_000_000;

  /** Different pairs, which take 16 bytes each. */
  static final int MAX_PAIRS = 50_000_000;

  static final int NO_GROUP = -1;

  final int[] picks;

  /** For each item, those ordered with it, and in {@link #together} how often. */
  final int[][] partners;

  final int[][] together;
  final int[] groupOf;
  final int[][] groups;
  final long totalTogether;

  private final String[] names;
  private final int orders;
  private final long totalPicks;

  private Demand(String[] names, int[][] itemsOf, int[] groupOf) {
    this.names = names;
    this.groupOf = groupOf;
    orders = itemsOf.length;
    int[][] ordersOf = invert(itemsOf, names.length);
    picks = Arrays.stream(ordersOf).mapToInt(own -> own.length).toArray();
    totalPicks = IntStream.of(picks).asLongStream().sum();
    totalTogether =
        Arrays.stream(itemsOf).mapToLong(own -> own.length * (own.length - 1L) / 2).sum();
    refuseIf(totalTogether > MAX_PAIRINGS, MAX_PAIRINGS + " pairs of order lines");
    partners = new int[names.length][];
    together = new int[names.length][];
    countPairs(itemsOf, ordersOf);
    int[][] groupsOf =
        IntStream.of(groupOf)
            .mapToObj(group -> group == NO_GROUP ? new int[0] : new int[] {group})
            .toArray(int[][]::new);
    groups = invert(groupsOf, IntStream.of(groupOf).max().orElse(NO_GROUP) + 1);
    if (Arrays.stream(groups).anyMatch(members -> members.length > MAX_GROUP)) {
      throw new IllegalArgumentException("a group has more than " + MAX_GROUP + " items; split it");
    }
  }

  /** For each value, the rows that hold it. */
  private static int[][] invert(int[][] rows, int values) {
    int[] count = new int[values];
    Arrays.stream(rows).flatMapToInt(Arrays::stream).forEach(value -> count[value]++);
    int[][] inverse = new int[values][];
    Arrays.setAll(inverse, value -> new int[count[value]]);
    for (int row = rows.length - 1; row >= 0; row--) {
      for (int value : rows[row]) {
        inverse[value][--count[value]] = row;
      }
    }
    return inverse;
  }

  private void countPairs(int[][] itemsOf, int[][] ordersOf) {
    int[] count = new int[names.length];
    int[] met = new int[names.length];
    long entries = 0;
    for (int item = 0; item < names.length; item++) {
      int size = 0;
      for (int order : ordersOf[item]) {
        for (int other : itemsOf[order]) {
          if (other != item && count[other]++ == 0) {
            met[size++] = other;
          }
        }
      }
      entries += size;
      refuseIf(entries > 2L * MAX_PAIRS, MAX_PAIRS + " different pairs of items");
      partners[item] = Arrays.copyOf(met, size);
      Arrays.sort(partners[item]);
      together[item] = new int[size];
      for (int i = 0; i < size; i++) {
        together[item][i] = count[partners[item][i]];
        count[partners[item][i]] = 0;
      }
    }
  }

  private static void refuseIf(boolean tooMany, String limit) {
    if (tooMany) {
      throw new IllegalArgumentException(
          "the orders hold more than " + limit + "; take a shorter period, or slot zone by zone");
    }
  }

  public int items() {
    return names.length;
  }

  public String name(int item) {
    return names[item];
  }

  /** The number of orders that hold the item. */
  public int picks(int item) {
    return picks[item];
  }

  public long totalPicks() {
    return totalPicks;
  }

  public int orders() {
    return orders;
  }

  /** A for the first 20% of the items, B for the next 30%, and C for the rest. */
  public char itemClass(int item) {
    return 5L * item < items() ? 'A' : 2L * item < items() ? 'B' : 'C';
  }

  /** Collects order lines and groups, in any order. */
  public static final class Builder {
    private final Map<String, Integer> items = new LinkedHashMap<>();
    private final Map<String, Integer> orders = new HashMap<>();
    private final Map<String, Integer> groups = new HashMap<>();
    private final Map<Integer, Integer> groupOf = new HashMap<>();
    private long[] lines = new long[1024];
    private int size;

    public Builder() {}

    /** An item listed twice in one order is picked once. */
    public Builder line(String order, String item) {
      refuseIf(size == MAX_LINES, MAX_LINES + " lines");
      if (size == lines.length) {
        lines = Arrays.copyOf(lines, Math.min(2 * size, MAX_LINES));
      }
      lines[size++] = (long) number(orders, order) << 32 | itemNumber(item);
      return this;
    }

    /** An item that needs a place even if nobody ordered it. */
    public Builder item(String item) {
      itemNumber(item);
      return this;
    }

    /** Puts an item in a group that should stand together, in place of any earlier one. */
    public Builder group(String item, String group) {
      groupOf.put(itemNumber(item), number(groups, group));
      return this;
    }

    boolean has(String item) {
      return items.containsKey(item);
    }

    private int itemNumber(String item) {
      int number = number(items, item);
      refuseIf(number >= MAX_ITEMS, MAX_ITEMS + " items");
      return number;
    }

    private static int number(Map<String, Integer> numbers, String name) {
      return numbers.computeIfAbsent(name, unused -> numbers.size());
    }

    public Demand build() {
      if (size == 0) {
        throw new IllegalArgumentException(
            "there is no order line, so there is nothing to slot by");
      }
      Arrays.sort(lines, 0, size);
      int[] picks = new int[items.size()];
      List<int[]> itemsOf = new ArrayList<>();
      int[] order = new int[items.size()];
      int filled = 0;
      for (int i = 0; i < size; i++) {
        if (i == 0 || lines[i] != lines[i - 1]) {
          order[filled++] = (int) lines[i];
          picks[(int) lines[i]]++;
        }
        if (i + 1 == size || lines[i + 1] >>> 32 != lines[i] >>> 32) {
          itemsOf.add(Arrays.copyOf(order, filled));
          filled = 0;
        }
      }
      return ranked(picks, itemsOf);
    }

    private Demand ranked(int[] picks, List<int[]> itemsOf) {
      String[] names = items.keySet().toArray(String[]::new);
      Arrays.sort(
          names,
          Comparator.<String>comparingInt(name -> -picks[number(items, name)])
              .thenComparing(Comparator.naturalOrder()));
      int[] rank = new int[names.length];
      int[] group = new int[names.length];
      for (int item = 0; item < names.length; item++) {
        int number = number(items, names[item]);
        rank[number] = item;
        group[item] = groupOf.getOrDefault(number, NO_GROUP);
      }
      itemsOf.forEach(order -> Arrays.setAll(order, i -> rank[order[i]]));
      return new Demand(names, itemsOf.toArray(int[][]::new), group);
    }
  }
}
