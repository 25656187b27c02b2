package io.ateles.plugin;

import io.ateles.model.inventory.Costs;
import io.ateles.model.inventory.Inventory;
import io.ateles.model.inventory.InventoryProblem;
import io.ateles.model.inventory.ItemTable;
import java.util.List;
import org.moeaframework.core.Problem;

/** Order quantities under a budget, a capacity and a service level. */
final class InventoryShelf implements Shelf {
  @Override
  public List<ProblemEntry> problems() {
    return List.of(
        example("Inventory", 10),
        example("Inventory_10", 10),
        example("Inventory_20", 20),
        example("Inventory_50", 50),
        ProblemEntry.scalable(
            "InventoryTradeoff",
            "Cost against service level for 10, 20 or 50 retail items",
            10,
            (name, items) -> InventoryProblem.costAndService(name, Inventory.example(items))),
        ProblemEntry.scalable(
            "InventoryWhole",
            "Order quantities of 10, 20 or 50 retail items in whole units",
            10,
            (name, items) ->
                InventoryProblem.cost(name, Inventory.example(items).withWholeUnits(true))),
        ProblemEntry.file(
            "inventory",
            "inventory:FILE?budget=B&capacity=W&service=A",
            "Order quantities for your item table; add objectives=2 for cost against service, or units=whole",
            InventoryShelf::fromFile));
  }

  private static ProblemEntry example(String name, int items) {
    return ProblemEntry.named(
        name,
        "Order quantities of " + items + " retail items under a budget and a capacity",
        asked -> InventoryProblem.cost(asked, Inventory.example(items)));
  }

  private static Problem fromFile(ProblemFile file) {
    String units = file.text("units").orElse("fractional");
    int objectives = file.integer("objectives").orElse(1);
    if (!units.equals("whole") && !units.equals("fractional")) {
      throw new IllegalArgumentException("units must be whole or fractional, not '" + units + "'");
    }
    if (objectives != 1 && objectives != 2) {
      throw new IllegalArgumentException("objectives must be 1 or 2, not " + objectives);
    }
    double capacity = file.number("capacity").orElse(Double.POSITIVE_INFINITY);
    Costs costs = Costs.required(Double.isFinite(capacity));
    Inventory inventory =
        new Inventory(ProblemSources.read(file, table -> ItemTable.read(table, costs)))
            .withBudget(file.number("budget").orElse(Double.POSITIVE_INFINITY))
            .withCapacity(capacity)
            .withService(file.number("service").orElse(Inventory.DEFAULT_SERVICE))
            .withWholeUnits(units.equals("whole"));
    return objectives == 1
        ? InventoryProblem.cost(file.name(), inventory)
        : InventoryProblem.costAndService(file.name(), inventory);
  }
}
