package io.ateles.model.slotting;

import io.ateles.core.Described;
import io.ateles.core.Structures;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.problem.AbstractProblem;

/**
 * Gives each item at most one picking location, and each location at most one item, to minimize the
 * {@link Cost}.
 *
 * <p>The one variable is a permutation. Its indices are the items by falling picks, and its values
 * the usable locations by rising distance from the depot. A value past the last location leaves the
 * item unassigned, and an index past the last item leaves the location empty. The identity is the
 * sort by frequency.
 */
public final class SlottingProblem extends AbstractProblem implements Described {
  private final String name;
  private final Warehouse warehouse;

  public SlottingProblem(String name, Demand demand, Layout layout, Weights weights) {
    super(1, 1);
    this.name = name;
    warehouse = new Warehouse(demand, layout, weights);
  }

  @Override
  public String getName() {
    return name;
  }

  public Demand demand() {
    return warehouse.demand;
  }

  public Layout layout() {
    return warehouse.layout;
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(1, 1);
    solution.setVariable(0, new Permutation(warehouse.places()));
    return Structures.attach(solution, warehouse);
  }

  @Override
  public void evaluate(Solution solution) {
    solution.setObjective(0, warehouse.track(places(solution)).cost());
  }

  private static int[] places(Solution solution) {
    return ((Permutation) solution.getVariable(0)).toArray();
  }

  /** The slotting that a solution stands for. */
  public Slotting slotting(Solution solution) {
    return Slotting.ofPlaces(warehouse, places(solution));
  }

  /** The slotting that puts these items at these locations, and leaves the others unassigned. */
  public Slotting slotting(Map<String, String> locationOfItem) {
    return Slotting.ofNames(warehouse, locationOfItem);
  }

  /** The most picked item nearest to the depot, and so on. */
  public Slotting sortedByFrequency() {
    return Slotting.ofPlaces(warehouse, IntStream.range(0, warehouse.places()).toArray());
  }

  /**
   * A solution to start from. Items in buffers, and unassigned items while there is room, get the
   * nearest free locations.
   */
  public Solution solution(Slotting slotting) {
    Solution solution = newSolution();
    ((Permutation) solution.getVariable(0)).fromArray(slotting.places());
    return solution;
  }

  /**
   * No solution costs less. Without groups and pairs to weigh, the sort by frequency attains it.
   */
  public double lowerBound() {
    return CostBound.of(warehouse);
  }

  @Override
  public Optional<String> preferredAlgorithm() {
    return Optional.of("SwapAnnealing");
  }

  @Override
  public String variableName(int index) {
    return "places";
  }

  @Override
  public String objectiveName(int index) {
    return "cost";
  }
}
