package io.ateles.model.inventory;

import io.ateles.core.InfeasibleException;
import io.ateles.table.Source;
import java.util.List;

/**
 * Items and their limits: the problem of Eqs. 3.1 to 3.4. Each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Plan plan = Inventory.read(Source.of(path)).withBudget(35000).withService(0.9).solve();
 * }</pre>
 */
public final class Inventory {
  /** The service level of the paper's instances. */
  public static final double DEFAULT_SERVICE = 0.8;

  public static final int MAX_ITEMS = 1_000_000;

  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** Three units at 0.1 fit a budget of 0.3, though their sum in binary is a hair more. */
  private static final double ROUNDING = 1e-14;

  private final Item[] items;
  private final double budget;
  private final double capacity;
  private final double service;
  private final boolean wholeUnits;

  /** These items at the default service level, with no budget and no capacity. */
  public Inventory(List<Item> items) {
    this(items.toArray(Item[]::new), NO_LIMIT, NO_LIMIT, DEFAULT_SERVICE, false);
    if (items.isEmpty() || items.size() > MAX_ITEMS) {
      throw new IllegalArgumentException(
          "an inventory has from 1 to " + MAX_ITEMS + " items, not " + items.size());
    }
  }

  private Inventory(
      Item[] items, double budget, double capacity, double service, boolean wholeUnits) {
    this.items = items;
    this.budget = budget;
    this.capacity = capacity;
    this.service = service;
    this.wholeUnits = wholeUnits;
  }

  /** Reads an item table that has all its columns. */
  public static Inventory read(Source table) {
    return new Inventory(ItemTable.read(table, Costs.required(true)));
  }

  /** The bundled example of 10, 20 or 50 items. Both its limits bind. */
  public static Inventory example(int items) {
    return switch (items) {
      case 10 -> bundled(items).withBudget(34_912).withCapacity(16_151);
      case 20 -> bundled(items).withBudget(49_223).withCapacity(16_967);
      case 50 -> bundled(items).withBudget(80_432).withCapacity(26_465);
      default ->
          throw new IllegalArgumentException("the examples have 10, 20 or 50 items, not " + items);
    };
  }

  private static Inventory bundled(int items) {
    return read(Source.bundled("inventory/retail-" + items + ".csv"));
  }

  /** Limits the sum of price times quantity. Infinity is no limit. */
  public Inventory withBudget(double limit) {
    return new Inventory(items, checked("budget", limit), capacity, service, wholeUnits);
  }

  /** Limits the sum of volume times half the quantity. Infinity is no limit. */
  public Inventory withCapacity(double limit) {
    return new Inventory(items, budget, checked("capacity", limit), service, wholeUnits);
  }

  /** Sets every item's least chance of covering a period's demand, between 0 and 1. */
  public Inventory withService(double level) {
    if (!(level >= 1e-6 && level <= 1 - 1e-9)) {
      throw new IllegalArgumentException(
          "the service level must be above 0 and below 1, such as 0.95 for 95%, not " + level);
    }
    return new Inventory(items, budget, capacity, level, wholeUnits);
  }

  public Inventory withWholeUnits(boolean whole) {
    return new Inventory(items, budget, capacity, service, whole);
  }

  private static double checked(String name, double limit) {
    if (!(limit >= 0)) {
      throw new IllegalArgumentException("the " + name + " must be 0 or more, not " + limit);
    }
    return limit;
  }

  /**
   * The optimal plan. In whole units it is the best found, and its bound says how good that is.
   *
   * @throws InfeasibleException if the service level alone needs more than a limit allows
   */
  public Plan solve() {
    Plan fractional = new ExactSolver(this).solve(budget);
    return wholeUnits ? new WholeUnits(fractional).solve() : fractional;
  }

  public List<Item> items() {
    return List.of(items);
  }

  public double budget() {
    return budget;
  }

  public double capacity() {
    return capacity;
  }

  public double service() {
    return service;
  }

  public boolean wholeUnits() {
    return wholeUnits;
  }

  int size() {
    return items.length;
  }

  Item item(int index) {
    return items[index];
  }

  double cost(double[] quantities) {
    double sum = 0;
    for (int i = 0; i < items.length; i++) {
      sum += items[i].cost(quantities[i]);
    }
    return sum;
  }

  double spend(double[] quantities) {
    double sum = 0;
    for (int i = 0; i < items.length; i++) {
      sum += items[i].price() * quantities[i];
    }
    return sum;
  }

  double space(double[] quantities) {
    double sum = 0;
    for (int i = 0; i < items.length; i++) {
      sum += items[i].space() * quantities[i];
    }
    return sum;
  }

  double lowestService(double[] quantities) {
    double lowest = 1;
    for (int i = 0; i < items.length; i++) {
      lowest = Math.min(lowest, items[i].serviceLevel(quantities[i]));
    }
    return lowest;
  }

  /** The service level as a lower bound on each quantity. */
  double[] leastQuantities() {
    double z = Normal.quantile(service);
    double[] least = new double[items.length];
    for (int i = 0; i < least.length; i++) {
      least[i] = wholeUnits ? Math.ceil(items[i].leastQuantity(z)) : items[i].leastQuantity(z);
    }
    return least;
  }

  boolean fits(double[] quantities) {
    return fits(spend(quantities), space(quantities));
  }

  boolean fits(double spend, double space) {
    return within(spend, budget) && within(space, capacity);
  }

  static boolean within(double used, double limit) {
    return used <= limit * (1 + ROUNDING);
  }

  /**
   * The most of an item that these amounts of money and space allow; infinite if neither counts.
   */
  double affordable(int index, double money, double space) {
    Item item = items[index];
    return Math.min(
        item.price() > 0 ? money / item.price() : NO_LIMIT,
        item.space() > 0 ? space / item.space() : NO_LIMIT);
  }
}
