package io.ateles.core;

import org.moeaframework.core.Solution;

/**
 * A problem that knows the gradient of its objective. Supported for users.
 *
 * <p>Extend {@link SmoothProblem}, or implement this on a problem of your own and end its {@code
 * newSolution()} with {@code return offerGradient(solution)}. The framework hands algorithms a
 * wrapped problem, and only what the solutions carry gets through.
 */
public interface Differentiable {
  /**
   * The partial derivatives of the objective as it is stored, one for each variable. It may be
   * called from several threads at once, and must not change {@code x}.
   */
  double[] gradient(double[] x);

  /** Makes a new solution carry this gradient through wrappers, and returns it. */
  default Solution offerGradient(Solution solution) {
    return Structures.attach(solution, this);
  }
}
