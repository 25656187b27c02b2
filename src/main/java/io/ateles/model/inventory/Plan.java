package io.ateles.model.inventory;

/** Order quantities that keep every limit, and how far from optimal they can be. */
public final class Plan {
  /** A gap below this is rounding. */
  private static final double OPTIMAL = 1e-9;

  private final Inventory inventory;
  private final double[] quantities;
  private final double cost;
  private final double bound;
  private final Prices prices;

  Plan(Inventory inventory, double[] quantities, double bound, Prices prices) {
    this.inventory = inventory;
    this.quantities = quantities;
    cost = inventory.cost(quantities);
    this.bound = Math.min(bound, cost);
    this.prices = prices;
  }

  /** Other quantities for the same inventory. */
  Plan with(double[] others, double newBound) {
    return new Plan(inventory, others, newBound, prices);
  }

  public Inventory inventory() {
    return inventory;
  }

  /** The quantities, in the order of the items. */
  public double[] quantities() {
    return quantities.clone();
  }

  /** The expected cost of a period. */
  public double cost() {
    return cost;
  }

  /** A cost that no plan can beat. */
  public double bound() {
    return bound;
  }

  /** How far the cost is above the bound, as a share of the bound. */
  public double gap() {
    return cost == bound ? 0 : (cost - bound) / Math.abs(bound);
  }

  public boolean isOptimal() {
    return gap() <= OPTIMAL;
  }

  /** What is used of the budget. */
  public double spend() {
    return inventory.spend(quantities);
  }

  /** What is used of the capacity. */
  public double space() {
    return inventory.space(quantities);
  }

  /** The service level of the item that is served worst. */
  public double lowestService() {
    return inventory.lowestService(quantities);
  }

  /** What one more unit of budget saves at the fractional optimum; 0 if it does not bind. */
  public double budgetPrice() {
    return prices.budget();
  }

  /** What one more unit of capacity saves at the fractional optimum; 0 if it does not bind. */
  public double capacityPrice() {
    return prices.capacity();
  }

  Prices prices() {
    return prices;
  }

  double quantity(int index) {
    return quantities[index];
  }
}
