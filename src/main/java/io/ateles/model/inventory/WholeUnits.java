package io.ateles.model.inventory;

import io.ateles.table.Messages;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Turns the fractional optimum into whole units. Its prices give each item a best whole quantity,
 * and with them a bound on every whole plan. Rounding down and refilling gives a first plan, which
 * {@link NearbySearch} improves.
 */
final class WholeUnits {
  /** Above this, doubles no longer tell all whole numbers apart. */
  private static final double MAX_QUANTITY = 1e15;

  /** Keeps the refill short where a dear item's rounding leaves room for many cheap units. */
  private static final int MAX_REFILLS = 2_000_000;

  private final Plan fractional;
  private final Inventory inventory;

  WholeUnits(Plan fractional) {
    this.fractional = fractional;
    inventory = fractional.inventory();
  }

  Plan solve() {
    double[] down = new double[inventory.size()];
    double[] priced = new double[down.length];
    for (int i = 0; i < down.length; i++) {
      Item item = inventory.item(i);
      down[i] = Math.floor(fractional.quantity(i));
      if (down[i] > MAX_QUANTITY) {
        throw Messages.refusal(
            "item " + item.code() + " needs more than 1e15 units; count it in larger ones");
      }
      priced[i] = down[i] + (saving(i, down[i]) > fractional.prices().charge(item) ? 1 : 0);
    }
    Plan first = fractional.with(refill(down), fractional.prices().bound(inventory, priced));
    return first.isOptimal() ? first : new NearbySearch(first, priced).improve();
  }

  private double saving(int index, double quantity) {
    return inventory.item(index).cost(quantity) - inventory.item(index).cost(quantity + 1);
  }

  private record Unit(int index, double merit) {}

  /** Adds units while they fit, first those that save most for what they take. */
  private double[] refill(double[] start) {
    double[] quantities = start.clone();
    double spend = inventory.spend(quantities);
    double space = inventory.space(quantities);
    PriorityQueue<Unit> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Unit::merit).reversed().thenComparingInt(Unit::index));
    IntStream.range(0, quantities.length).forEach(i -> offer(queue, i, quantities[i]));
    for (int refills = 0; refills < MAX_REFILLS && !queue.isEmpty(); refills++) {
      int i = queue.remove().index();
      Item item = inventory.item(i);
      if (inventory.fits(spend + item.price(), space + item.space())) {
        spend += item.price();
        space += item.space();
        offer(queue, i, ++quantities[i]);
      }
    }
    // The running sums drift; where that matters, some of the refill must go again.
    for (int i = 0; !inventory.fits(quantities); i++) {
      quantities[i] = start[i];
    }
    return quantities;
  }

  private void offer(PriorityQueue<Unit> queue, int index, double quantity) {
    double saving = saving(index, quantity);
    if (saving > 0) {
      queue.add(new Unit(index, saving / fractional.prices().charge(inventory.item(index))));
    }
  }
}
