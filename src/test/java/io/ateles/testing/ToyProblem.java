package io.ateles.testing;

import io.ateles.core.SearchSpace;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.moeaframework.core.Solution;
import org.moeaframework.core.Variable;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * A small problem as a user of the framework would write it, over any variables. Objective k is the
 * squared distance to a point of its own. The constraint cuts off the first objective's optimum,
 * and reports its violation as a negative number.
 */
public final class ToyProblem extends AbstractProblem {
  private final Supplier<List<Variable>> variables;

  public ToyProblem(Supplier<List<Variable>> variables, int objectives, boolean constrained) {
    super(variables.get().size(), objectives, constrained ? 1 : 0);
    this.variables = variables;
  }

  /** Five reals, one of them fixed. */
  public static List<Variable> reals() {
    return List.of(
        new RealVariable(-5, 5),
        new RealVariable(0, 10),
        new RealVariable(2.5, 2.5),
        new RealVariable(-3, 2),
        new RealVariable(1, 8));
  }

  /** Seven integers in both of the framework's encodings, one of them fixed. */
  public static List<Variable> integers() {
    return List.of(
        EncodingUtils.newInt(-4, 9),
        EncodingUtils.newInt(-4, 9),
        EncodingUtils.newInt(-4, 9),
        EncodingUtils.newInt(3, 3),
        EncodingUtils.newInt(-6, -1),
        EncodingUtils.newBinaryInt(0, 12),
        EncodingUtils.newInt(0, 40));
  }

  public static List<Variable> permutation() {
    return List.of(new Permutation(9));
  }

  @Override
  public void evaluate(Solution solution) {
    double[] x = values(solution);
    for (int k = 0; k < numberOfObjectives; k++) {
      double sum = 0;
      for (int i = 0; i < x.length; i++) {
        sum += (x[i] - (i + k) % x.length) * (x[i] - (i + k) % x.length);
      }
      solution.setObjective(k, sum);
    }
    if (numberOfConstraints > 0) {
      solution.setConstraint(0, Math.min(0, x[0] + x[1] - 4));
    }
  }

  /** The variables as the problem reads them. */
  public static double[] values(Solution solution) {
    if (solution.getVariable(0) instanceof Permutation order) {
      return Arrays.stream(order.toArray()).asDoubleStream().toArray();
    }
    double[] x = new double[solution.getNumberOfVariables()];
    for (int i = 0; i < x.length; i++) {
      x[i] =
          solution.getVariable(i) instanceof RealVariable real && !SearchSpace.isInteger(real)
              ? real.getValue()
              : EncodingUtils.getInt(solution.getVariable(i));
    }
    return x;
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    List<Variable> fresh = variables.get();
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(i, fresh.get(i));
    }
    return solution;
  }
}
