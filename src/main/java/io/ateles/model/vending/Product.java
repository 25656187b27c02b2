package io.ateles.model.vending;

/**
 * A product as one zone of one machine sells it.
 *
 * @param demand units a day
 */
record Product(String name, double demand, double price) {
  /** How long a stock lasts: for ever without demand. */
  double days(int stock) {
    return demand == 0 ? Double.POSITIVE_INFINITY : stock / demand;
  }

  /** The least stock, at least 1, for which {@link #days} reaches the cycle. */
  int need(double cycle) {
    int stock = Math.max(1, (int) Math.min(Zone.MAX_CAPACITY + 1, cycle * demand - 1));
    while (stock <= Zone.MAX_CAPACITY && days(stock) < cycle) {
      stock++;
    }
    return stock;
  }
}
