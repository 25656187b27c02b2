package io.ateles.model.inventory;

import io.ateles.core.Described;
import io.ateles.core.InfeasibleException;
import io.ateles.core.Range;
import io.ateles.core.SignedValues;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * An {@link Inventory} for any algorithm: one variable for each item, and one constraint for each
 * limit that is given. The service level is the variables' lower bound. Their upper bound is the
 * item's optimum without limits, or what the limits leave for it, which cuts off no optimal plan.
 */
public final class InventoryProblem extends AbstractProblem implements Described {
  /** Cost grows without end as the service level nears 1, so the trade-off stops here. */
  private static final double TOP_SERVICE = 0.999;

  private static final int FRONT_POINTS = 100;

  /** The framework's operators divide by a variable's range. */
  private static final double LEAST_RANGE = 1e-9;

  private final String name;
  private final Inventory inventory;
  private final double[] lower;
  private final double[] upper;

  private InventoryProblem(String name, Inventory inventory, int objectives) {
    super(
        inventory.size(),
        objectives,
        (hasBudget(inventory) ? 1 : 0) + (Double.isFinite(inventory.capacity()) ? 1 : 0));
    this.name = name;
    this.inventory = inventory;
    upper = new ExactSolver(inventory).greatestQuantities();
    lower = inventory.leastQuantities();
    double[] top = objectives == 1 ? lower : inventory.withService(topService()).leastQuantities();
    for (int i = 0; i < upper.length; i++) {
      upper[i] = Math.max(upper[i], top[i]);
      upper[i] =
          inventory.wholeUnits()
              ? Math.ceil(upper[i])
              : Math.max(upper[i], lower[i] + LEAST_RANGE * (1 + lower[i]));
    }
  }

  /**
   * Minimizes the expected cost.
   *
   * @throws InfeasibleException if no plan exists
   */
  public static InventoryProblem cost(String name, Inventory inventory) {
    return new InventoryProblem(name, inventory, 1);
  }

  /** Minimizes the expected cost, and maximizes the service level of the item served worst. */
  public static InventoryProblem costAndService(String name, Inventory inventory) {
    return new InventoryProblem(name, inventory, 2);
  }

  private static boolean hasBudget(Inventory inventory) {
    return Double.isFinite(inventory.budget());
  }

  private double topService() {
    return Math.max(
        inventory.service(), Math.min(TOP_SERVICE, Feasibility.highestService(inventory)));
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(i, new Range(lower[i], upper[i], inventory.wholeUnits()).newVariable());
    }
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    double[] quantities = quantities(solution);
    solution.setObjective(0, inventory.cost(quantities));
    if (numberOfObjectives > 1) {
      solution.setObjective(1, -inventory.lowestService(quantities));
    }
    double[] g = new double[numberOfConstraints];
    for (int k = 0; k < g.length; k++) {
      g[k] =
          isBudget(k)
              ? inventory.spend(quantities) - inventory.budget()
              : inventory.space(quantities) - inventory.capacity();
    }
    if (g.length > 0) {
      new SignedValues(g, new double[0], 0).storeIn(solution);
    }
  }

  /** A feasible solution as a plan, with its gap to the bound of the solver's own plan. */
  public Plan plan(Solution solution, Plan solved) {
    double[] quantities = quantities(solution);
    if (!inventory.fits(quantities)) {
      throw new IllegalArgumentException("the solution breaks a limit, so it is not a plan");
    }
    return solved.with(quantities, solved.bound());
  }

  private double[] quantities(Solution solution) {
    double[] quantities = new double[numberOfVariables];
    for (int i = 0; i < quantities.length; i++) {
      double value = ((RealVariable) solution.getVariable(i)).getValue();
      quantities[i] = inventory.wholeUnits() ? Math.floor(value) : value;
    }
    return quantities;
  }

  private boolean isBudget(int constraint) {
    return constraint == 0 && hasBudget(inventory);
  }

  @Override
  public String variableName(int index) {
    return inventory.item(index).code();
  }

  @Override
  public String objectiveName(int index) {
    return index == 0 ? "cost" : "service";
  }

  @Override
  public String constraintName(int index) {
    return isBudget(index) ? "budget" : "capacity";
  }

  @Override
  public boolean isMaximized(int objective) {
    return objective == 1;
  }

  @Override
  public OptionalDouble knownOptimum() {
    return numberOfObjectives == 1
        ? OptionalDouble.of(inventory.solve().cost())
        : OptionalDouble.empty();
  }

  /** The optimum at evenly spaced service levels. In whole units the front is not known. */
  @Override
  public List<double[]> referenceFront() {
    if (numberOfObjectives == 1 || inventory.wholeUnits()) {
      return List.of();
    }
    Plan cheapest = inventory.solve();
    double from = cheapest.lowestService();
    double span = topService() - from;
    List<double[]> front = new ArrayList<>();
    front.add(new double[] {cheapest.cost(), -from});
    for (int k = 1; k < FRONT_POINTS && span > 1e-6; k++) {
      double level = Math.min(from + span * k / (FRONT_POINTS - 1), from + span);
      Plan plan = inventory.withService(level).solve();
      front.add(new double[] {plan.cost(), -plan.lowestService()});
    }
    return front;
  }
}
