package io.ateles.model.inventory;

import java.util.Arrays;
import org.apache.commons.math3.util.OpenIntToDoubleHashMap;

/** One item's sales and returns, summed by period, so that memory does not grow with the rows. */
final class ItemSales {
  /** How many earlier periods with sales are searched for the order that a return cancels. */
  private static final int LOOK_BACK = 12;

  final String code;
  String description = "";
  long rows;
  long returnRows;

  private final OpenIntToDoubleHashMap sold = new OpenIntToDoubleHashMap(2, 0);
  private final OpenIntToDoubleHashMap returned = new OpenIntToDoubleHashMap(2, 0);
  private double revenue;
  private double unitsWithPrice;

  /** Net demand over the periods, and the returned units that no earlier sale accounts for. */
  record Demand(ItemSales sales, double total, double mean, double sd, double unmatched) {}

  ItemSales(String code) {
    this.code = code;
  }

  /** Adds a sale or, with a negative quantity, a return. The price is NaN if it is not known. */
  void add(int period, double quantity, double price) {
    rows++;
    returnRows += quantity < 0 ? 1 : 0;
    OpenIntToDoubleHashMap sums = quantity > 0 ? sold : returned;
    sums.put(period, sums.get(period) + Math.abs(quantity));
    if (quantity > 0 && !Double.isNaN(price)) {
      revenue += quantity * price;
      unitsWithPrice += quantity;
    }
  }

  /** The mean price of the units sold; NaN if none had a price. */
  double sellingPrice() {
    return revenue / unitsWithPrice;
  }

  /** Periods without a sale count as zeros. */
  Demand demand(int periods) {
    int[] salePeriods = sortedKeys(sold);
    double[] net = Arrays.stream(salePeriods).mapToDouble(sold::get).toArray();
    double unmatched = 0;
    for (int period : sortedKeys(returned)) {
      int found = Arrays.binarySearch(salePeriods, period);
      unmatched += takeBack(net, found >= 0 ? found : -found - 2, returned.get(period));
    }
    double total = Arrays.stream(net).sum();
    double mean = total / periods;
    double squares =
        Arrays.stream(net).map(units -> (units - mean) * (units - mean)).sum()
            + (periods - net.length) * mean * mean;
    double sd = Math.sqrt(squares / (periods - 1));
    // A steady 0.1 a week leaves only rounding.
    return new Demand(this, total, mean, sd < 1e-12 * mean ? 0 : sd, unmatched);
  }

  /**
   * Takes a return off the sales that it undoes, not off its own period, where it would add to the
   * variance: off the latest period that sold as much, or else off the latest ones in turn.
   */
  private static double takeBack(double[] net, int latest, double units) {
    for (int i = latest; i >= Math.max(0, latest - LOOK_BACK); i--) {
      if (net[i] >= units) {
        net[i] -= units;
        return 0;
      }
    }
    double left = units;
    for (int i = latest; i >= 0 && left > 0; i--) {
      double taken = Math.min(left, net[i]);
      net[i] -= taken;
      left -= taken;
    }
    return left;
  }

  private static int[] sortedKeys(OpenIntToDoubleHashMap map) {
    int[] keys = new int[map.size()];
    OpenIntToDoubleHashMap.Iterator entries = map.iterator();
    for (int i = 0; i < keys.length; i++) {
      entries.advance();
      keys[i] = entries.key();
    }
    Arrays.sort(keys);
    return keys;
  }
}
