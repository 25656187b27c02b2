package io.ateles.model.inventory;

/**
 * The limits' shadow prices at the fractional optimum: how fast its cost moves with each.
 *
 * @param heldByService how many items are at the least quantity that the service level allows
 */
record Prices(double budget, double capacity, double service, int heldByService) {
  /** What a unit of an item takes from the two limits. */
  double charge(Item item) {
    return budget * item.price() + capacity * item.space();
  }

  /** The worth of unused money and space. A limit that was not given has no price. */
  double worth(double money, double space) {
    return (budget == 0 ? 0 : budget * money) + (capacity == 0 ? 0 : capacity * space);
  }

  /** The dual's value: a bound on every plan, if each quantity is the best at these prices. */
  double bound(Inventory inventory, double[] quantities) {
    return inventory.cost(quantities)
        - worth(
            inventory.budget() - inventory.spend(quantities),
            inventory.capacity() - inventory.space(quantities));
  }
}
