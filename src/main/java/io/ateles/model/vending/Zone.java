package io.ateles.model.vending;

import io.ateles.core.InfeasibleException;
import io.ateles.report.Numbers;
import io.ateles.table.Messages;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Columns of one machine that can hold the same products, such as its cold columns. A layout of a
 * zone is an array that gives each column the index of its product, or {@link #EMPTY}.
 */
record Zone(String machine, String name, List<Coil> columns, List<Product> products) {
  static final int EMPTY = -1;
  static final int MAX_COLUMNS = 500;
  static final int MAX_PRODUCTS = 1_000;
  static final int MAX_CAPACITY = 20_000;

  Zone {
    columns = List.copyOf(columns);
    products = List.copyOf(products);
    String place = place(machine, name);
    if (products.isEmpty()) {
      throw Messages.refusal(
          "%s has %s but no products; add a product for this zone, or remove its columns"
              .formatted(place, Numbers.count(columns.size(), "column")));
    }
    refuseAbove(place, columns.size(), MAX_COLUMNS, "columns");
    refuseAbove(place, products.size(), MAX_PRODUCTS, "products");
    long capacity = columns.stream().mapToLong(Coil::capacity).sum();
    refuseAbove(place, capacity, MAX_CAPACITY, "units of capacity");
  }

  /** Names a zone in a message. */
  static String place(String machine, String zone) {
    return "machine " + machine + ", zone " + zone;
  }

  String place() {
    return place(machine, name);
  }

  /** Refuses a zone in which the products that must have a column cannot all have one. */
  void requireRoomFor(long required, String fix) {
    if (required > columns.size()) {
      throw new InfeasibleException(
          "%s has %s that each need a column, but only %s; %s"
              .formatted(
                  place(),
                  Numbers.count(required, "product"),
                  Numbers.count(columns.size(), "column"),
                  fix));
    }
  }

  int capacity() {
    return columns.stream().mapToInt(Coil::capacity).sum();
  }

  /** The days the zone would last if its capacity could be divided freely. */
  double longestCycle() {
    double demand = products.stream().mapToDouble(Product::demand).sum();
    return demand == 0 ? Double.POSITIVE_INFINITY : capacity() / demand;
  }

  double highestPrice() {
    return products.stream().mapToDouble(Product::price).max().orElseThrow();
  }

  /** The indices of the columns, largest first. */
  List<Integer> largestFirst() {
    return IntStream.range(0, columns.size())
        .boxed()
        .sorted(Comparator.comparingInt(column -> -columns.get(column).capacity()))
        .toList();
  }

  /** Today's layout, in which a column counts as empty if its product is not on the list. */
  int[] today() {
    List<String> names = products.stream().map(Product::name).toList();
    return columns.stream().mapToInt(column -> names.indexOf(column.today())).toArray();
  }

  /** The units of each product in a layout. */
  int[] stock(int[] layout) {
    int[] stock = new int[products.size()];
    for (int column = 0; column < layout.length; column++) {
      if (layout[column] != EMPTY) {
        stock[layout[column]] += columns.get(column).capacity();
      }
    }
    return stock;
  }

  /** The days until the first product that has a column runs out. */
  double cycle(int[] layout) {
    int[] stock = stock(layout);
    return IntStream.range(0, stock.length)
        .filter(product -> stock[product] > 0)
        .mapToDouble(product -> products.get(product).days(stock[product]))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The price of everything in the full zone. */
  double value(int[] layout) {
    int[] stock = stock(layout);
    return IntStream.range(0, stock.length)
        .mapToDouble(product -> stock[product] * products.get(product).price())
        .sum();
  }

  static void refuseAbove(String place, long count, int limit, String what) {
    if (count > limit) {
      throw Messages.refusal(
          "%s has %s %s, but the limit is %s; split the zone"
              .formatted(place, Numbers.whole(count), what, Numbers.whole(limit)));
    }
  }
}
