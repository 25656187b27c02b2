package io.ateles.core;

import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * A base for problems written as "minimize f subject to {@code g <= 0} and {@code h = 0}".
 *
 * <p>It is an ordinary framework problem whose constraints hold the violations. Each solution also
 * carries its {@link SignedValues}, which the methods that follow constraint boundaries need.
 *
 * <pre>{@code
 * class Disc extends ConstrainedProblem {
 *   Disc() {
 *     super(Range.real(-2, 2).times(2), 1, 0);
 *   }
 *
 *   protected double evaluate(double[] x, double[] g, double[] h) {
 *     g[0] = x[0] * x[0] + x[1] * x[1] - 1;
 *     return x[0] + x[1];
 *   }
 * }
 * }</pre>
 */
public abstract class ConstrainedProblem extends AbstractProblem implements Described {
  // Arrays, not ranges: Ignite cannot send records to another node.
  private final double[] lowerBounds;
  private final double[] upperBounds;
  private final boolean[] whole;
  private final int inequalities;
  private final double tolerance;

  /** A problem whose equalities hold within {@link SignedValues#DEFAULT_TOLERANCE}. */
  protected ConstrainedProblem(List<Range> ranges, int inequalities, int equalities) {
    this(ranges, inequalities, equalities, SignedValues.DEFAULT_TOLERANCE);
  }

  /** A problem whose equalities hold when {@code |h| <= tolerance}. */
  protected ConstrainedProblem(
      List<Range> ranges, int inequalities, int equalities, double tolerance) {
    super(ranges.size(), 1, inequalities + equalities);
    if (inequalities < 0 || equalities < 0 || !(tolerance >= 0)) {
      throw new IllegalArgumentException(
          "the constraint counts and the tolerance cannot be negative, but got %s inequalities, %s equalities and tolerance %s"
              .formatted(inequalities, equalities, tolerance));
    }
    this.inequalities = inequalities;
    this.tolerance = tolerance;
    lowerBounds = new double[ranges.size()];
    upperBounds = new double[ranges.size()];
    whole = new boolean[ranges.size()];
    for (int i = 0; i < whole.length; i++) {
      RealVariable variable = ranges.get(i).newVariable();
      lowerBounds[i] = variable.getLowerBound();
      upperBounds[i] = variable.getUpperBound();
      whole[i] = ranges.get(i).whole();
    }
  }

  /**
   * Computes one point. It may be called from several threads at once.
   *
   * @param x the variables; integer ones hold whole numbers
   * @param g to be filled with the inequalities, each satisfied at or below zero
   * @param h to be filled with the equalities, each satisfied at zero
   * @return the objective, to be minimized
   */
  protected abstract double evaluate(double[] x, double[] g, double[] h);

  @Override
  public void evaluate(Solution solution) {
    double[] x = new double[numberOfVariables];
    for (int i = 0; i < x.length; i++) {
      double value = ((RealVariable) solution.getVariable(i)).getValue();
      x[i] = whole[i] ? Math.floor(value) : value;
    }
    double[] g = new double[inequalities];
    double[] h = new double[numberOfConstraints - inequalities];
    solution.setObjective(0, evaluate(x, g, h));
    if (numberOfConstraints > 0) {
      new SignedValues(g, h, tolerance).storeIn(solution);
    }
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, 1, numberOfConstraints);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(i, new RealVariable(lowerBounds[i], upperBounds[i]));
    }
    return solution;
  }

  @Override
  public String constraintName(int index) {
    return index < inequalities ? "g" + (index + 1) : "h" + (index - inequalities + 1);
  }
}
