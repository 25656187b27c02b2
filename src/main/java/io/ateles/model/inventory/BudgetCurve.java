package io.ateles.model.inventory;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The optimal cost from the least budget that has a plan to where more stops helping. */
final class BudgetCurve {
  private static final int MAX_STEPS = 32;
  private static final int MIN_STEPS = 6;

  /** Items times points, so that a large inventory's chart costs little more than its plan. */
  private static final int WORK = 400_000;

  /** At a low service level the curve starts so high that it would flatten the rest. */
  private static final double TALLEST = 20;

  private final double[] budgets;
  private final double[] costs;

  private BudgetCurve(double[] budgets, double[] costs) {
    this.budgets = budgets;
    this.costs = costs;
  }

  static BudgetCurve of(Plan plan) {
    Inventory inventory = plan.inventory();
    double least = inventory.spend(inventory.leastQuantities());
    // An item that is free to hold would take any budget, so the curve needs an end of its own.
    double far = Double.isFinite(inventory.budget()) ? 3 * inventory.budget() : inventory.budget();
    ExactSolver solver = new ExactSolver(inventory);
    solver.roughCost(far);
    double enough = solver.spend();
    double end = Math.max(enough, least) * 1.05;
    int steps = Math.max(MIN_STEPS, Math.min(MAX_STEPS, WORK / inventory.size()));
    // The curve bends most at its start.
    double[] budgets =
        DoubleStream.concat(
                IntStream.rangeClosed(0, steps)
                    .mapToDouble(k -> least + (end - least) * k * k / (steps * steps)),
                DoubleStream.of(Math.max(least, Math.min(enough, inventory.budget()))))
            .sorted()
            .distinct()
            .toArray();
    double[] costs = new double[budgets.length];
    for (int k = budgets.length - 1; k >= 0; k--) {
      costs[k] = solver.roughCost(budgets[k]);
    }
    int first = 0;
    while (first < costs.length - 2 && costs[first] > TALLEST * plan.cost()) {
      first++;
    }
    return new BudgetCurve(
        Arrays.copyOfRange(budgets, first, budgets.length),
        Arrays.copyOfRange(costs, first, costs.length));
  }

  double[] budgets() {
    return budgets;
  }

  double[] costs() {
    return costs;
  }
}
