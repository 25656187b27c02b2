package io.ateles.study;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.SignedValues;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TerminationCondition;
import org.moeaframework.problem.ProblemWrapper;

/** Stands between an algorithm and its problem for one run, counts, and says when to stop. */
abstract class Meter extends ProblemWrapper implements TerminationCondition {
  final long budget;
  final ResizableDoubleArray curve = new ResizableDoubleArray();

  private final boolean violationsOnly;
  private @Nullable AtelesAlgorithm own;
  private long calls;

  Meter(Problem problem, Pairing pairing) {
    super(problem);
    budget = pairing.evaluations() < 0 ? Long.MAX_VALUE : pairing.evaluations();
    violationsOnly = pairing.flag(Setting.VIOLATIONS_ONLY, false);
  }

  /** The sum of the violations; infinite if one is not a number. */
  static double violation(Solution solution) {
    double total = 0;
    for (int i = 0; i < solution.getNumberOfConstraints(); i++) {
      total += Math.abs(solution.getConstraint(i));
    }
    return Double.isNaN(total) ? Double.POSITIVE_INFINITY : total;
  }

  @Override
  public final void initialize(Algorithm algorithm) {
    own = algorithm instanceof AtelesAlgorithm ateles ? ateles : null;
  }

  @Override
  public final void evaluate(Solution solution) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was interrupted");
    }
    problem.evaluate(solution);
    calls++;
    if (violationsOnly) {
      solution.getAttributes().values().removeIf(SignedValues.class::isInstance);
    }
    observe(solution);
  }

  /** The calls so far, plus the candidates that were scored by a model's fast formulas. */
  final long evaluations() {
    return own == null ? calls : calls + own.getNumberOfShortcutEvaluations();
  }

  final boolean keepsItsBudget() {
    return own != null;
  }

  abstract void observe(Solution solution);

  abstract Outcome outcome(List<Solution> result, double seconds);
}
