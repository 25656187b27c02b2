package io.ateles.model.vending;

import java.util.List;

/**
 * Local search, which gives the exact search a good layout to beat. It moves one column to another
 * product, or exchanges two, while that lowers the stock that claims lack or else raises their
 * worth.
 */
final class Exchanges {
  private final List<Claim> claims;
  private final int[] sizes;
  private final int[] layout;
  private final int[] stock;
  private final double tolerance;

  private Exchanges(Zone zone, List<Claim> claims, int[] start, double tolerance) {
    this.claims = claims;
    this.tolerance = tolerance;
    sizes = zone.columns().stream().mapToInt(Coil::capacity).toArray();
    layout = start.clone();
    stock = zone.stock(start);
  }

  /** Improves a full layout, given claims in the zone's order. They may still not all be met. */
  static int[] improve(
      Zone zone, List<Claim> claims, int[] start, double tolerance, Effort effort) {
    Exchanges search = new Exchanges(zone, claims, start, tolerance);
    boolean improving = true;
    while (improving && !effort.isSpent()) {
      improving = search.sweep();
      effort.spend(10L * start.length * (start.length + claims.size()));
    }
    return search.layout;
  }

  private boolean sweep() {
    boolean improved = false;
    for (int column = 0; column < layout.length; column++) {
      for (int product = 0; product < stock.length; product++) {
        if (transfer(layout[column], product, sizes[column])) {
          layout[column] = product;
          improved = true;
        }
      }
      for (int other = 0; other < column; other++) {
        int from = layout[column];
        if (transfer(from, layout[other], sizes[column] - sizes[other])) {
          layout[column] = layout[other];
          layout[other] = from;
          improved = true;
        }
      }
    }
    return improved;
  }

  /** Moves units from one product to another if that is an improvement. */
  private boolean transfer(int from, int to, int units) {
    if (from == to || units == 0 || stock[from] - units < Math.min(1, claims.get(from).least())) {
      return false;
    }
    long relief = lack(from, 0) + lack(to, 0) - lack(from, -units) - lack(to, units);
    if (relief < 0 || (relief == 0 && gain(from, -units) + gain(to, units) <= tolerance)) {
      return false;
    }
    stock[from] -= units;
    stock[to] += units;
    return true;
  }

  /** Squared, so that a shortage spreads to products that can pass it on. */
  private long lack(int product, int change) {
    long missing = Math.max(0, claims.get(product).least() - stock[product] - change);
    return missing * missing;
  }

  private double gain(int product, int change) {
    return claims.get(product).gain(stock[product], change);
  }
}
