package io.ateles.algorithm.descent;

import io.ateles.algorithm.descent.WolfeSearch.Refinement;
import io.ateles.algorithm.descent.WolfeSearch.Step;
import io.ateles.core.Point;
import io.ateles.core.State;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * The modified q-BFGS method: a local quasi-Newton search that needs only function values.
 *
 * <p>K. K. Lai, S. K. Mishra, R. Sharma, M. Sharma and B. Ram (2023), "A Modified q-BFGS Algorithm
 * for Unconstrained Optimization", Mathematics 11, 1420.
 *
 * <p>Differences from the paper:
 *
 * <ul>
 *   <li>The q-gradient is not zero at the minimum, so near it the line search fails. The run then
 *       goes on with ordinary gradients; see {@link #setFallback}.
 *   <li>The paper gives no procedure for the line search. Ours tries 1, then halves or doubles.
 *   <li>The inverse matrix is updated, which is equivalent and saves solving Eq. 3.
 *   <li>Near zero, and where qx would cross a bound, a derivative is an ordinary difference.
 *   <li>Steps stay within the bounds.
 * </ul>
 */
public final class QBFGS extends DescentMethod {
  /** The paper's method and its two baselines. */
  public enum Variant {
    /** Algorithm 1: q-gradients, and an update that also uses function values. */
    MODIFIED("QBFGS"),
    /** q-BFGS: q-gradients with the usual update (Eq. 4). */
    PLAIN("QBFGS-Plain"),
    /** Ordinary gradients with the usual update. */
    BFGS("BFGS");

    private final String catalogueName;

    Variant(String catalogueName) {
      this.catalogueName = catalogueName;
    }
  }

  /** The matrix then takes 32 MB. */
  private static final int MAX_VARIABLES = 2000;

  /** The epsilon and the exponent of Eq. 17. */
  private static final double LEAST_CURVATURE = 1e-6;

  private static final double CURVATURE_EXPONENT = 0.01;

  private Variant variant;
  private double q = 0.9999999;
  private boolean fallback = true;

  /** Null stands for the identity. */
  private @Nullable RealMatrix inverseHessian;

  private boolean fellBack;

  public QBFGS(Problem problem) {
    this(problem, Variant.MODIFIED);
  }

  public QBFGS(Problem problem, Variant variant) {
    super(problem, variant.catalogueName, 1e-4, 0.9);
    this.variant = variant;
    if (space.size() > MAX_VARIABLES) {
      throw unsuitable(
          "its dense matrix allows %s variables, and the problem has %s; try NMHSDY"
              .formatted(MAX_VARIABLES, space.size()));
    }
  }

  @Override
  void descend(Iterate from) {
    RealVector direction = from.withoutHeld(matrix().operate(from.gradient())).mapMultiply(-1);
    Step step = search(from, direction, 1, Refinement.BISECTION, !usesQGradient());
    if (step != null) {
      update(from, step.end());
      stepTo(step.end());
    } else if (fallback && usesQGradient()) {
      fellBack = true;
      Iterate again = withGradient(from.point());
      standOn(again == null ? from : again);
    } else {
      stall();
    }
  }

  /** Eqs. 14, 17 and 18. */
  private void update(Iterate from, Iterate to) {
    RealVector delta = to.x().subtract(from.x());
    RealVector lambda = from.withoutHeld(to.fullGradient().subtract(from.fullGradient()));
    double least = 0;
    if (variant == Variant.MODIFIED) {
      double square = delta.dotProduct(delta);
      double mu =
          2 * (from.value() - to.value())
              + to.fullGradient().add(from.fullGradient()).dotProduct(delta);
      lambda = lambda.combine(1, mu / square, delta);
      least = LEAST_CURVATURE * Math.pow(from.gradient().getNorm(), CURVATURE_EXPONENT) * square;
    }
    double curvature = delta.dotProduct(lambda);
    if (curvature > least) {
      inverseHessian = secantUpdate(matrix(), delta, lambda);
    }
  }

  /** The BFGS update of an inverse matrix, after which it maps {@code y} to {@code s}. */
  static RealMatrix secantUpdate(RealMatrix inverse, RealVector s, RealVector y) {
    double rho = 1 / s.dotProduct(y);
    RealVector image = inverse.operate(y);
    RealVector half = s.combine(rho * (1 + rho * y.dotProduct(image)) / 2, -rho, image);
    return inverse.add(s.outerProduct(half).add(half.outerProduct(s)));
  }

  private RealMatrix matrix() {
    return inverseHessian == null
        ? MatrixUtils.createRealIdentityMatrix(space.size())
        : inverseHessian;
  }

  private boolean usesQGradient() {
    return variant != Variant.BFGS && !fellBack;
  }

  @Override
  double[] derivatives(Point point) {
    return usesQGradient() ? differences().jackson(point, q) : super.derivatives(point);
  }

  @Override
  protected void exchange(State state) {
    super.exchange(state);
    fellBack = state.flag("fellBack", fellBack);
    inverseHessian =
        MatrixUtils.createRealMatrix(state.reals("inverseHessian", matrix().getData()));
  }

  public Variant getVariant() {
    return variant;
  }

  /** The gradient and the update to use: MODIFIED by default, PLAIN or BFGS. */
  @Property
  public void setVariant(Variant variant) {
    this.variant = variant;
  }

  public double getQ() {
    return q;
  }

  /** The factor of the q-derivative, between 0 and 1: 0.9999999 by default. Smaller ones stall. */
  @Property
  public void setQ(double q) {
    Validate.that("q", q).isStrictlyBetween(0.0, 1.0);
    this.q = q;
  }

  public boolean isFallback() {
    return fallback;
  }

  /**
   * Whether the first failed line search switches to ordinary gradients, true by default. This is
   * our addition; without it the run ends there.
   */
  @Property
  public void setFallback(boolean fallback) {
    this.fallback = fallback;
  }
}
