package io.ateles.model.vending;

import java.util.List;
import java.util.stream.IntStream;

/** A layout for each zone of a route. */
final class Plan {
  private final Route route;
  private final List<int[]> layouts;

  Plan(Route route, List<int[]> layouts) {
    this.route = route;
    this.layouts = List.copyOf(layouts);
  }

  Route route() {
    return route;
  }

  int[] layout(int zone) {
    return layouts.get(zone).clone();
  }

  /** The units of each product, numbered across the route. */
  int[] stock() {
    return zones().flatMap(z -> IntStream.of(zone(z).stock(layouts.get(z)))).toArray();
  }

  /** The days until the first product that has a column runs out. */
  double cycle() {
    return zones().mapToDouble(z -> zone(z).cycle(layouts.get(z))).min().orElseThrow();
  }

  /** The price of everything in the full machines. */
  double value() {
    return zones().mapToDouble(z -> zone(z).value(layouts.get(z))).sum();
  }

  private IntStream zones() {
    return IntStream.range(0, layouts.size());
  }

  private Zone zone(int index) {
    return route.zones().get(index);
  }
}
