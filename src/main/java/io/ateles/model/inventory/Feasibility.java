package io.ateles.model.inventory;

import io.ateles.core.InfeasibleException;
import io.ateles.report.Numbers;
import io.ateles.table.Messages;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A plan exists exactly when the least quantities that give the service level fit both limits. */
final class Feasibility {
  /** Service levels are searched, and shown, in steps of 0.0001. */
  private static final int STEPS = 10_000;

  private Feasibility() {}

  /** Refuses an inventory that has no plan, or no best one. */
  static void require(Inventory inventory) {
    double[] least = inventory.leastQuantities();
    if (!inventory.fits(least)) {
      throw new InfeasibleException(explain(inventory, least));
    }
    for (int i = 0; i < least.length; i++) {
      Item item = inventory.item(i);
      if (item.holdingCost() == 0
          && item.gainsFromMore()
          && Double.isInfinite(inventory.affordable(i, inventory.budget(), inventory.capacity()))) {
        throw Messages.refusal(
            "item %s costs nothing to hold and no limit applies to it, so more is always better; give it a holding_cost above 0"
                .formatted(item.code()));
      }
    }
  }

  /** The highest service level that fits, rounded down to four decimals; 0 if none does. */
  static double highestService(Inventory inventory) {
    int fitting = 0;
    int failing = STEPS;
    while (failing - fitting > 1) {
      int middle = (fitting + failing) / 2;
      if (inventory.fits(inventory.withService((double) middle / STEPS).leastQuantities())) {
        fitting = middle;
      } else {
        failing = middle;
      }
    }
    return (double) fitting / STEPS;
  }

  private static String explain(Inventory inventory, double[] least) {
    List<String> shortfalls = new ArrayList<>();
    addShortfall(shortfalls, "budget", inventory.spend(least), inventory.budget());
    addShortfall(shortfalls, "capacity", inventory.space(least), inventory.capacity());
    double highest = highestService(inventory);
    return "at service level %s%s, %s. %s"
        .formatted(
            Numbers.format(inventory.service()),
            inventory.wholeUnits() ? " in whole units" : "",
            String.join(", and ", shortfalls),
            highest > 0
                ? "The highest service level that fits is " + Numbers.format(highest) + "."
                : "No service level fits; raise the limit or plan fewer items.");
  }

  private static void addShortfall(
      List<String> shortfalls, String name, double needed, double limit) {
    if (!Inventory.within(needed, limit)) {
      shortfalls.add(
          "the %s is short by %s (%s needed, %s given)"
              .formatted(
                  name,
                  roundedUp(needed - limit),
                  roundedUp(needed),
                  BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString()));
    }
  }

  /** Up, and without thousands marks, so that the figure can be given as the new limit. */
  private static String roundedUp(double amount) {
    BigDecimal exact = BigDecimal.valueOf(amount * (1 - 1e-15));
    int decimals = Math.max(2, exact.scale() - exact.precision() + 3);
    return exact.setScale(decimals, RoundingMode.CEILING).stripTrailingZeros().toPlainString();
  }
}
