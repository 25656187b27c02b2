package io.ateles.algorithm.descent;

import org.apache.commons.math3.linear.RealVector;

/**
 * The formulas for the next conjugate direction, numbered as in Wang et al. (2024).
 *
 * @param g the new gradient
 * @param y the change of the gradient over the last step
 * @param d the last direction
 * @param s the last step
 */
record Conjugacy(RealVector g, RealVector y, RealVector d, RealVector s) {
  // The paper leaves these three open.
  private static final double REGULARIZATION = 1e-3;
  private static final double MHSCG_LAMBDA = 2;
  private static final double DK_ETA = 0.5;

  RealVector direction(NMHSDY.Variant variant) {
    return switch (variant) {
      case NMHSDY -> descentDirection();
      case REGULARIZED -> regularized().descentDirection();
      case MHSCG -> twoTermDirection(mhscg());
      case DK -> twoTermDirection(daiKou());
      case HSDY -> twoTermDirection(Math.max(0, Math.min(daiYuan(), hestenesStiefel())));
    };
  }

  /** Eq. 3. */
  private RealVector twoTermDirection(double beta) {
    return g.combine(-1, beta, d);
  }

  /** Eq. 8, whose slope is minus the squared gradient whatever the line search did. */
  private RealVector descentDirection() {
    double beta = hybrid();
    return g.combine(-(1 + beta * g.dotProduct(d) / g.dotProduct(g)), beta, d);
  }

  /** Eqs. 18 to 20 are Eqs. 7 and 8 with a shifted y, and with the step for the direction. */
  private Conjugacy regularized() {
    return new Conjugacy(g, y.combine(1, REGULARIZATION, s), s, s);
  }

  /** Eq. 7. */
  double hybrid() {
    return Math.max(0, Math.min(daiYuan(), hestenesStiefel() * theta()));
  }

  double daiYuan() {
    return g.dotProduct(g) / y.dotProduct(d);
  }

  double hestenesStiefel() {
    return g.dotProduct(y) / y.dotProduct(d);
  }

  /** Eq. 6. */
  double theta() {
    double slope = g.dotProduct(d);
    return 1 - slope * slope / (g.dotProduct(g) * d.dotProduct(d));
  }

  private double mhscg() {
    double theta = theta();
    double ratio = y.getNorm() * theta / y.dotProduct(d);
    return Math.max(0, hestenesStiefel() * theta - MHSCG_LAMBDA * ratio * ratio * g.dotProduct(d));
  }

  /** With tau = y's / s's, which cancels the last term in the paper's bracket. */
  private double daiKou() {
    double correction = y.dotProduct(y) / y.dotProduct(s) * g.dotProduct(s) / y.dotProduct(d);
    return Math.max(hestenesStiefel() - correction, DK_ETA * g.dotProduct(d) / d.dotProduct(d));
  }
}
