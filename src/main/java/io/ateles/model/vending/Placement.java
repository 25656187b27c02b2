package io.ateles.model.vending;

import java.util.Comparator;
import java.util.List;

/** A column and what a plan puts in it. */
record Placement(Coil column, Stocked stocked) {
  /** The columns of one machine's products, in the machine's order. */
  static List<Placement> of(List<Stocked> products) {
    return products.stream()
        .flatMap(stocked -> stocked.columns().stream().map(c -> new Placement(c, stocked)))
        .sorted(Comparator.comparingInt(placement -> placement.column.position()))
        .toList();
  }

  String machine() {
    return stocked.zone().machine();
  }

  String product() {
    return stocked.product().name();
  }

  boolean differsFromToday() {
    return !product().equals(column.today());
  }
}
