package io.ateles.model.vending;

import io.ateles.core.Described;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * The vending machine column problem of Hasegawa et al. for search algorithms.
 *
 * <p>There is one integer variable per column: the number of its product. Products are numbered
 * across the route, so each zone has a range of its own, and columns with equal bounds can exchange
 * their products. The one constraint counts the required products that have no column. Objectives
 * are maximized, and so stored negated.
 */
public final class VendingProblem extends AbstractProblem implements Described {
  private final String name;
  private final Goal goal;
  private final @Nullable ExampleRoute example;
  private final String[] columnNames;
  private final int[] capacity;
  private final int[] firstProduct;
  private final int[] lastProduct;
  private final int products;

  VendingProblem(
      String name, Route route, Goal goal, int objectives, @Nullable ExampleRoute example) {
    super(route.columns().size(), objectives, 1);
    this.name = name;
    this.goal = goal;
    this.example = example;
    columnNames = new String[numberOfVariables];
    capacity = new int[numberOfVariables];
    firstProduct = new int[numberOfVariables];
    lastProduct = new int[numberOfVariables];
    int variable = 0;
    int first = 0;
    for (Zone zone : route.zones()) {
      for (Coil column : zone.columns()) {
        columnNames[variable] = zone.machine() + "/" + column.name();
        capacity[variable] = column.capacity();
        firstProduct[variable] = first;
        lastProduct[variable++] = first + zone.products().size() - 1;
      }
      first += zone.products().size();
    }
    products = first;
  }

  /** The problem of maximizing one goal. */
  public static VendingProblem of(String name, Route route, Goal goal) {
    return new VendingProblem(name, route, goal, 1, null);
  }

  /** The problem of maximizing both the cycle in days and the value of the stock. */
  public static VendingProblem withTwoObjectives(String name, Route route) {
    Score score = new Score(route, Score.DEFAULT_ALPHA);
    if (Double.isInfinite(score.longestCycle())) {
      throw new IllegalArgumentException(
          "no product has any demand, so there is no cycle to maximize; use one objective");
    }
    return new VendingProblem(name, route, score, 2, null);
  }

  /** The plan that a solution of the route's problem stands for. */
  static Plan decode(Route route, Solution solution) {
    int[] chosen = EncodingUtils.getInt(solution);
    List<int[]> layouts = new ArrayList<>();
    int variable = 0;
    int products = 0;
    for (Zone zone : route.zones()) {
      int first = products;
      int end = variable + zone.columns().size();
      layouts.add(Arrays.stream(chosen, variable, end).map(product -> product - first).toArray());
      variable = end;
      products += zone.products().size();
    }
    return new Plan(route, layouts);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(i, EncodingUtils.newInt(firstProduct[i], lastProduct[i]));
    }
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    int[] stock = new int[products];
    for (int i = 0; i < numberOfVariables; i++) {
      // Rounding in a real-coded operator can land just past the last product.
      int product = (int) ((RealVariable) solution.getVariable(i)).getValue();
      stock[Math.max(firstProduct[i], Math.min(lastProduct[i], product))] += capacity[i];
    }
    int missing = 0;
    for (int product = 0; product < products; product++) {
      missing += stock[product] == 0 && goal.requires(product) ? 1 : 0;
    }
    solution.setConstraint(0, missing);
    if (numberOfObjectives == 2 && goal instanceof Score score) {
      solution.setObjective(0, -score.cycle(stock));
      solution.setObjective(1, -score.value(stock));
    } else {
      solution.setObjective(0, -goal.of(stock));
    }
  }

  @Override
  public String variableName(int index) {
    return columnNames[index];
  }

  @Override
  public String objectiveName(int index) {
    return numberOfObjectives == 1 ? goal.name() : List.of("cycle_days", "stock_value").get(index);
  }

  @Override
  public String constraintName(int index) {
    return "products_without_a_column";
  }

  @Override
  public boolean isMaximized(int objective) {
    return true;
  }

  @Override
  public Optional<String> preferredAlgorithm() {
    return numberOfObjectives == 1 ? Optional.of("IDSMO-LS") : Optional.empty();
  }

  @Override
  public OptionalDouble knownOptimum() {
    return example == null || numberOfObjectives > 1
        ? OptionalDouble.empty()
        : OptionalDouble.of(-example.optimum());
  }

  @Override
  public List<double[]> referenceFront() {
    return example == null || numberOfObjectives == 1
        ? List.of()
        : example.front().stream()
            .map(plan -> new double[] {-plan.cycle(), -plan.value()})
            .toList();
  }
}
