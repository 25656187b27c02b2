package io.ateles.model.vending;

import io.ateles.table.NameKey;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.commons.math3.special.Gamma;

/**
 * The takings expected between two visits: the sum over products of {@code price * E[min(stock,
 * N)]}, where N is Poisson with mean {@code demand * days}. A product may go without a column.
 */
public final class ExpectedSales extends Goal {
  private static final int MAX_DAYS = 3_650;

  /** A unit less likely than this to be sold adds nothing. */
  private static final double NEGLIGIBLE = 1e-12;

  private final double days;
  private final boolean[] kept;

  /** By product and stock, up to the stock beyond which nothing more is sold. */
  private final double[][] takings;

  /** Visits are so many days apart, and the products named in {@code keep} must stay on sale. */
  public ExpectedSales(Route route, double days, Collection<String> keep) {
    if (!(days > 0 && days <= MAX_DAYS)) {
      throw new IllegalArgumentException(
          "the days between visits must be above 0 and at most " + MAX_DAYS + ", not " + days);
    }
    List<Product> products = route.products();
    for (String name : keep) {
      if (products.stream().noneMatch(product -> NameKey.same(product.name(), name))) {
        throw new IllegalArgumentException(
            "cannot keep '" + name + "': no machine has a product of that name");
      }
    }
    this.days = days;
    kept = new boolean[products.size()];
    takings = new double[products.size()][];
    int next = 0;
    for (Zone zone : route.zones()) {
      int capacity = zone.capacity();
      int required = 0;
      for (Product product : zone.products()) {
        kept[next] = keep.stream().anyMatch(name -> NameKey.same(product.name(), name));
        required += kept[next] ? 1 : 0;
        takings[next++] = tabulate(product, capacity);
      }
      zone.requireRoomFor(required, "keep fewer products");
    }
  }

  double days() {
    return days;
  }

  @Override
  String name() {
    return "expected_sales";
  }

  @Override
  double of(int[] stock) {
    double sum = 0;
    for (int product = 0; product < stock.length; product++) {
      sum += takings(product, stock[product]);
    }
    return sum;
  }

  @Override
  boolean requires(int product) {
    return kept[product];
  }

  double takings(int product, int stock) {
    return takings[product][Math.min(stock, saturation(product))];
  }

  /** The stock beyond which the product sells no more. */
  int saturation(int product) {
    return takings[product].length - 1;
  }

  /** The chance that a visit finds the product sold out. */
  double chanceOfSellingOut(Product product, int stock) {
    return stock == 0 ? 1 : atLeast(stock, product.demand() * days);
  }

  /** The s-th unit is sold if N is at least s. */
  private double[] tabulate(Product product, int capacity) {
    double mean = product.demand() * days;
    double[] table = new double[(int) Math.min(capacity, mean + 8 * Math.sqrt(mean) + 16) + 1];
    int stock = 1;
    for (; stock < table.length; stock++) {
      double chance = atLeast(stock, mean);
      if (chance < NEGLIGIBLE) {
        break;
      }
      table[stock] = table[stock - 1] + product.price() * chance;
    }
    return Arrays.copyOf(table, stock);
  }

  private static double atLeast(int units, double mean) {
    return units < mean - 10 * Math.sqrt(mean) ? 1 : Gamma.regularizedGammaP(units, mean);
  }
}
