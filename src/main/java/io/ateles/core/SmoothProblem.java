package io.ateles.core;

import java.util.List;
import java.util.Optional;
import org.moeaframework.core.Solution;

/**
 * A base for problems with bounds, one objective and a known gradient. Supported for users.
 *
 * <pre>{@code
 * class Bowl extends SmoothProblem {
 *   Bowl() {
 *     super(Range.real(-5, 5).times(2));
 *   }
 *
 *   protected double evaluate(double[] x, double[] gradient) {
 *     gradient[0] = 2 * x[0];
 *     gradient[1] = 10 * x[1];
 *     return x[0] * x[0] + 5 * x[1] * x[1];
 *   }
 * }
 * }</pre>
 */
public abstract class SmoothProblem extends ConstrainedProblem implements Differentiable {
  protected SmoothProblem(List<Range> ranges) {
    super(ranges, 0, 0);
  }

  /**
   * Computes one point. It may be called from several threads at once.
   *
   * @param x the variables, which must not be changed
   * @param gradient zeros, to be filled with the partial derivatives
   * @return the objective, to be minimized
   */
  protected abstract double evaluate(double[] x, double[] gradient);

  @Override
  protected final double evaluate(double[] x, double[] g, double[] h) {
    return evaluate(x, new double[x.length]);
  }

  @Override
  public final double[] gradient(double[] x) {
    double[] gradient = new double[x.length];
    evaluate(x, gradient);
    return gradient;
  }

  @Override
  public Solution newSolution() {
    return offerGradient(super.newSolution());
  }

  @Override
  public Optional<String> preferredAlgorithm() {
    return Optional.of("NMHSDY");
  }
}
