package io.ateles.model.flowshop;

import io.ateles.core.Described;
import io.ateles.core.Structures;
import java.util.Optional;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.problem.AbstractProblem;

/**
 * Shares a shop's jobs among identical factories and orders them, to minimize the makespan.
 *
 * <p>The one variable is a permutation of jobs + factories - 1 values. It lists the factories' jobs
 * one factory after another, and the values that are not jobs separate the factories.
 */
public final class FlowShopProblem extends AbstractProblem implements Described {
  static final int MAX_FACTORIES = 1000;

  private final String name;
  private final FlowShop shop;
  private final Factories factories;

  public FlowShopProblem(String name, FlowShop shop, int factories) {
    super(1, 1);
    if (factories < 1 || factories > MAX_FACTORIES) {
      throw new IllegalArgumentException(
          "the number of factories must be from 1 to %s, not %s"
              .formatted(MAX_FACTORIES, factories));
    }
    this.name = name;
    this.shop = shop;
    this.factories = new Factories(shop, factories);
  }

  @Override
  public String getName() {
    return name;
  }

  public FlowShop shop() {
    return shop;
  }

  public int factories() {
    return factories.lines();
  }

  /** No schedule is shorter. With setups the bound is loose. */
  public double lowerBound() {
    return shop.time(factories.lowerBound());
  }

  /** A proven optimum, if the shop has at most 10 jobs. */
  public Optional<Schedule> solveExactly() {
    return shop.jobs() > Enumeration.MAX_JOBS
        ? Optional.empty()
        : Optional.of(new Schedule(shop, new Enumeration(shop).best(factories())));
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(1, 1);
    solution.setVariable(0, new Permutation(shop.jobs() + factories() - 1));
    return Structures.attach(solution, factories);
  }

  @Override
  public void evaluate(Solution solution) {
    solution.setObjective(0, schedule(solution).makespan());
  }

  /** The timetable that a solution stands for. */
  public Schedule schedule(Solution solution) {
    return new Schedule(shop, factories.split(((Permutation) solution.getVariable(0)).toArray()));
  }

  @Override
  public Optional<String> preferredAlgorithm() {
    return Optional.of("IG");
  }

  @Override
  public String variableName(int index) {
    return "sequence";
  }

  @Override
  public String objectiveName(int index) {
    return "makespan";
  }
}
