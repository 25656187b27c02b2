package io.ateles.algorithm.descent;

import io.ateles.algorithm.descent.WolfeSearch.Refinement;
import io.ateles.algorithm.descent.WolfeSearch.Step;
import io.ateles.core.Point;
import io.ateles.core.State;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;

/**
 * A hybrid conjugate gradient method for large smooth problems; it keeps only a few vectors. It
 * uses the gradient of a {@link io.ateles.core.Differentiable} problem, and central differences on
 * any other.
 *
 * <p>S. Wang, X. Wang, Y. Tian and L. Pang (2024), "A New Hybrid Descent Algorithm for Large-Scale
 * Nonconvex Optimization and Application to Some Image Restoration Problems", Mathematics 12, 3088.
 *
 * <p>Differences from the paper:
 *
 * <ul>
 *   <li>The paper gives no procedure for the line search. Ours starts from the last step's length
 *       and interpolates.
 *   <li>The search restarts along the gradient when a formula breaks down or the line search fails.
 *   <li>Only the gradient test ends a run by default; see {@link #setStoppingRule}.
 *   <li>Steps stay within the bounds, and the search restarts when it meets or leaves one.
 * </ul>
 */
public final class NMHSDY extends DescentMethod {
  /** The formula for the direction. */
  public enum Variant {
    /** Algorithm 1. */
    NMHSDY("NMHSDY"),
    /** Algorithm 1 with Eqs. 18 to 20, for which the paper proves convergence. */
    REGULARIZED("NMHSDY"),
    /** The modified Hestenes-Stiefel rival. */
    MHSCG("MHSCG"),
    /** Dai and Kou's truncated formula, DK+. */
    DK("DK-Plus"),
    /** Dai and Yuan's hybrid. */
    HSDY("HSDY");

    private final String catalogueName;

    Variant(String catalogueName) {
      this.catalogueName = catalogueName;
    }
  }

  /** What ends a run, besides the gradient test and the limits. */
  public enum StoppingRule {
    /** Nothing else. */
    GRADIENT,
    /** Section 4.1: a step changes the objective by at most 1e-5 of itself. It stops early. */
    HIMMELBLAU,
    /** Section 4.3: the change and the gradient are both below 1e-3 of the objective. */
    IMAGE;

    boolean isMet(double before, double after, double gradientNorm) {
      double size = Math.abs(before);
      double change = Math.abs(after - before);
      return switch (this) {
        case GRADIENT -> false;
        case HIMMELBLAU -> change <= 1e-5 * (size > 1e-5 ? size : 1);
        case IMAGE -> change < 1e-3 * size && gradientNorm < 1e-3 * (1 + Math.abs(after));
      };
    }
  }

  private static final double POWELL_THRESHOLD = 0.2;

  private Variant variant;
  private boolean acceleration;
  private boolean powellRestart;
  private StoppingRule stoppingRule = StoppingRule.GRADIENT;

  /** Null stands for steepest descent. */
  private @Nullable RealVector conjugate;

  private double lastDistance = 1;

  public NMHSDY(Problem problem) {
    this(problem, Variant.NMHSDY);
  }

  /** A variant as the paper runs it: the three rivals have no acceleration. */
  public NMHSDY(Problem problem, Variant variant) {
    super(problem, variant.catalogueName, 0.2, 0.85);
    this.variant = variant;
    acceleration = variant == Variant.NMHSDY || variant == Variant.REGULARIZED;
  }

  @Override
  void descend(Iterate from) {
    RealVector direction = conjugate == null ? from.gradient().mapMultiply(-1) : conjugate;
    Step step =
        search(from, direction, lastDistance / direction.getNorm(), Refinement.INTERPOLATION, true);
    if (step == null) {
      if (conjugate == null) {
        stall();
      }
      conjugate = null;
      return;
    }
    Iterate to = acceleration ? accelerated(from, direction, step) : step.end();
    RealVector move = to.x().subtract(from.x());
    lastDistance = move.getNorm();
    conjugate = nextDirection(from, to, direction, move);
    stepTo(to);
    if (stoppingRule.isMet(from.value(), to.value(), getGradientNorm())) {
      stop("the objective has settled");
    }
  }

  /** Andrei's acceleration: moves to where the slope would be zero if it changed linearly. */
  private Iterate accelerated(Iterate from, RealVector direction, Step step) {
    Iterate end = step.end();
    double before = from.slope(direction);
    double after = end.slope(direction);
    if (after <= before || after == 0) {
      return end;
    }
    Point point = trial(from.moved(direction, step.length() * before / (before - after)));
    boolean worse =
        point.objective() > end.value() && !WolfeSearch.isLevel(end.value(), point.objective());
    Iterate better = worse ? null : withGradient(point);
    return better == null ? end : better;
  }

  private @Nullable RealVector nextDirection(
      Iterate from, Iterate to, RealVector direction, RealVector move) {
    RealVector g = to.gradient();
    RealVector y = g.subtract(from.gradient());
    boolean jammed =
        powellRestart
            && Math.abs(g.dotProduct(from.gradient())) > POWELL_THRESHOLD * g.dotProduct(g);
    if (jammed || !to.holdsTheSameAs(from) || y.dotProduct(direction) <= 0) {
      return null;
    }
    RealVector next = new Conjugacy(g, y, direction, move).direction(variant);
    return to.slope(next) < 0 ? next : null;
  }

  @Override
  protected void exchange(State state) {
    super.exchange(state);
    lastDistance = state.real("lastDistance", lastDistance);
    double[] direction =
        state.reals("direction", conjugate == null ? new double[0] : conjugate.toArray());
    conjugate = direction.length == 0 ? null : new ArrayRealVector(direction, false);
  }

  public Variant getVariant() {
    return variant;
  }

  /** The formula for the direction: NMHSDY by default, REGULARIZED, MHSCG, DK or HSDY. */
  @Property
  public void setVariant(Variant variant) {
    this.variant = variant;
  }

  public boolean isAcceleration() {
    return acceleration;
  }

  /** Whether each step is rescaled at the cost of one more point; by default only in NMHSDY. */
  @Property
  public void setAcceleration(boolean acceleration) {
    this.acceleration = acceleration;
  }

  public boolean isPowellRestart() {
    return powellRestart;
  }

  /**
   * Whether to restart when successive gradients are far from orthogonal. The paper does not, so it
   * is false by default; it often saves most of the iterations.
   */
  @Property
  public void setPowellRestart(boolean powellRestart) {
    this.powellRestart = powellRestart;
  }

  public StoppingRule getStoppingRule() {
    return stoppingRule;
  }

  /** GRADIENT by default; the paper's experiments use HIMMELBLAU and IMAGE. */
  @Property
  public void setStoppingRule(StoppingRule stoppingRule) {
    this.stoppingRule = stoppingRule;
  }
}
