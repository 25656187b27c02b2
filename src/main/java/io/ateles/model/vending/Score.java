package io.ateles.model.vending;

import java.util.List;

/**
 * The objective of Hasegawa et al., with both terms scaled to at most 1: {@code alpha * cycle / Z +
 * (1 - alpha) * value / R}. Z is the cycle that the tightest zone would reach if capacity could be
 * divided freely, and R the value of zones filled with their dearest products.
 */
public final class Score extends Goal {
  /** The paper's weight. */
  public static final double DEFAULT_ALPHA = 0.5;

  private final double alpha;
  private final double longestCycle;
  private final double highestValue;
  private final double[] demand;
  private final double[] price;

  /** Alpha, from 0 to 1, is the weight of the cycle. Every product must get a column. */
  public Score(Route route, double alpha) {
    if (!(alpha >= 0 && alpha <= 1)) {
      throw new IllegalArgumentException(
          "alpha must be from 0 (only stock value counts) to 1 (only the cycle), not " + alpha);
    }
    List<Zone> zones = route.zones();
    for (Zone zone : zones) {
      zone.requireRoomFor(
          zone.products().size(), "remove products, or let the sales objective choose among them");
    }
    this.alpha = alpha;
    longestCycle = zones.stream().mapToDouble(Zone::longestCycle).min().orElseThrow();
    highestValue = zones.stream().mapToDouble(zone -> zone.capacity() * zone.highestPrice()).sum();
    demand = route.products().stream().mapToDouble(Product::demand).toArray();
    price = route.products().stream().mapToDouble(Product::price).toArray();
  }

  double alpha() {
    return alpha;
  }

  /** Z; infinite if nothing has any demand. */
  double longestCycle() {
    return longestCycle;
  }

  @Override
  String name() {
    return "score";
  }

  @Override
  double of(int[] stock) {
    return of(cycle(stock), value(stock));
  }

  /** A term that no plan can change, for want of demand or of prices, counts as 1. */
  double of(double cycle, double value) {
    double cycleShare = Double.isInfinite(longestCycle) ? 1 : cycle / longestCycle;
    double valueShare = highestValue == 0 ? 1 : value / highestValue;
    return alpha * cycleShare + (1 - alpha) * valueShare;
  }

  @Override
  boolean requires(int product) {
    return true;
  }

  /** Products without a column are left out; if that leaves no demand, the cycle is Z. */
  double cycle(int[] stock) {
    double cycle = Double.POSITIVE_INFINITY;
    for (int product = 0; product < stock.length; product++) {
      double days = stock[product] / demand[product];
      if (days < cycle && stock[product] > 0) {
        cycle = days;
      }
    }
    return Double.isInfinite(cycle) ? longestCycle : cycle;
  }

  double value(int[] stock) {
    double value = 0;
    for (int product = 0; product < stock.length; product++) {
      value += stock[product] * price[product];
    }
    return value;
  }
}
