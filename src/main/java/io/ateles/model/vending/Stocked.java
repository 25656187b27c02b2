package io.ateles.model.vending;

import java.util.ArrayList;
import java.util.List;

/**
 * A product as a plan stocks it.
 *
 * @param number its number across the route
 * @param columns those it is given; none if it is dropped
 * @param stockToday its units in today's layout
 */
record Stocked(Zone zone, Product product, int number, List<Coil> columns, int stockToday) {
  /** All products of a plan, in the order of their numbers. */
  static List<Stocked> of(Plan plan) {
    List<Stocked> all = new ArrayList<>();
    List<Zone> zones = plan.route().zones();
    for (int z = 0; z < zones.size(); z++) {
      Zone zone = zones.get(z);
      int[] today = zone.stock(zone.today());
      int first = all.size();
      for (int p = 0; p < today.length; p++) {
        all.add(new Stocked(zone, zone.products().get(p), first + p, new ArrayList<>(), today[p]));
      }
      int[] layout = plan.layout(z);
      for (int column = 0; column < layout.length; column++) {
        all.get(first + layout[column]).columns.add(zone.columns().get(column));
      }
    }
    return all;
  }

  int stock() {
    return columns.stream().mapToInt(Coil::capacity).sum();
  }

  boolean isDropped() {
    return columns.isEmpty();
  }

  /** The days until it runs out at its mean demand. */
  double days() {
    return product.days(stock());
  }
}
