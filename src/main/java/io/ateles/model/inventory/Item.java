package io.ateles.model.inventory;

import io.ateles.table.Messages;

/** One item's demand and costs, and its term of the objective (Eq. 3.1). */
// Not a record, because problems hold items and Ignite cannot send records.
public final class Item {
  /** The largest value that any of an item's numbers may have. */
  public static final double MAX_VALUE = 1e12;

  /** An item in demand cannot be ordered in lots of 0: it would need endless orders. */
  private static final double LEAST_SHARE_OF_MEAN = 1e-6;

  private final String code;
  private final String description;
  private final double mean;
  private final double sd;
  private final double price;
  private final double volume;
  private final double orderCost;
  private final double holdingCost;
  private final double shortageCost;

  /**
   * Creates an item. Every number is from 0 to {@link #MAX_VALUE}.
   *
   * @param description may be empty
   * @param mean the mean demand in a period
   * @param sd the standard deviation of that demand
   * @param price what a unit takes from the budget
   * @param volume the space that a unit takes
   * @param orderCost the cost of placing an order
   * @param holdingCost the cost of holding a unit for a period
   * @param shortageCost the cost of a unit of demand that is not met
   */
  public Item(
      String code,
      String description,
      double mean,
      double sd,
      double price,
      double volume,
      double orderCost,
      double holdingCost,
      double shortageCost) {
    this.code = code;
    this.description = description;
    this.mean = checked(code, "mean", mean);
    this.sd = checked(code, "sd", sd);
    this.price = checked(code, "price", price);
    this.volume = checked(code, "volume", volume);
    this.orderCost = checked(code, "order_cost", orderCost);
    this.holdingCost = checked(code, "holding_cost", holdingCost);
    this.shortageCost = checked(code, "shortage_cost", shortageCost);
  }

  private static double checked(String code, String name, double value) {
    if (!(value >= 0 && value <= MAX_VALUE)) {
      throw Messages.refusal(
          "item %s: %s must be from 0 to 1e12, not %s".formatted(code, name, value));
    }
    return value;
  }

  public String code() {
    return code;
  }

  public String description() {
    return description;
  }

  public double mean() {
    return mean;
  }

  public double sd() {
    return sd;
  }

  public double price() {
    return price;
  }

  public double volume() {
    return volume;
  }

  public double orderCost() {
    return orderCost;
  }

  public double holdingCost() {
    return holdingCost;
  }

  public double shortageCost() {
    return shortageCost;
  }

  /** The expected cost of a period when the item is ordered in this quantity. */
  public double cost(double quantity) {
    return ordering(quantity) + holding(quantity) + shortage(quantity);
  }

  /** The chance that the quantity covers a period's demand (Eq. 3.4). */
  public double serviceLevel(double quantity) {
    if (sd == 0) {
      return quantity >= mean ? 1 : 0;
    }
    return Normal.tail((mean - quantity) / sd);
  }

  /** The expected share of a period's demand that the quantity meets. */
  public double fillRate(double quantity) {
    return mean == 0 ? 1 : Math.max(0, 1 - unitsShort(quantity) / mean);
  }

  double ordering(double quantity) {
    return orderCost * mean == 0 ? 0 : orderCost * mean / quantity;
  }

  double holding(double quantity) {
    return holdingCost * quantity / 2;
  }

  double shortage(double quantity) {
    return shortageCost * unitsShort(quantity);
  }

  /** What a unit of quantity takes from the capacity: on average half is in stock (Eq. 3.3). */
  double space() {
    return volume / 2;
  }

  /** Whether each further unit saves on orders or shortages. */
  boolean gainsFromMore() {
    return orderCost * mean > 0 || shortageCost * sd > 0;
  }

  /** The least quantity that lies z standard deviations above the mean, whatever the rounding. */
  double leastQuantity(double z) {
    double safetyStock = z * sd;
    double quantity = safetyStock == 0 ? mean : Math.nextUp(mean + safetyStock + 1e-14 * sd);
    return Math.max(quantity, LEAST_SHARE_OF_MEAN * mean);
  }

  private double unitsShort(double quantity) {
    double z = (quantity - mean) / sd;
    return Double.isFinite(z) ? sd * Normal.loss(z) : Math.max(0, mean - quantity);
  }
}
