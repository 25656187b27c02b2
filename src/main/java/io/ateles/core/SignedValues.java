package io.ateles.core;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;

/**
 * A point's constraints with their signs: inequalities {@code g <= 0}, then equalities {@code h =
 * 0}.
 *
 * <p>The framework keeps only violations, which say nothing of slack. These values ride on the
 * solution as an attribute, so they pass through wrappers and come back from other threads and
 * machines.
 */
public final class SignedValues implements Serializable {
  /** The equality tolerance of the CEC2006 benchmark (Liang et al. 2006). */
  public static final double DEFAULT_TOLERANCE = 1e-4;

  private static final long serialVersionUID = 1L;
  private static final String ATTRIBUTE = "ateles.signedValues";

  private final double[] inequalities;
  private final double[] equalities;
  private final double tolerance;

  /** Keeps the two arrays without copying them. */
  public SignedValues(double[] inequalities, double[] equalities, double tolerance) {
    this.inequalities = inequalities;
    this.equalities = equalities;
    this.tolerance = tolerance;
  }

  /** The values that the problem left on an evaluated solution, or null if it gives none. */
  public static @Nullable SignedValues of(Solution solution) {
    return solution.getAttribute(ATTRIBUTE) instanceof SignedValues values ? values : null;
  }

  /** Sets the solution's constraints to the violations, and attaches these values to it. */
  public void storeIn(Solution solution) {
    for (int i = 0; i < size(); i++) {
      solution.setConstraint(i, violation(i));
    }
    solution.setAttribute(ATTRIBUTE, this);
  }

  public int size() {
    return inequalities.length + equalities.length;
  }

  public int inequalityCount() {
    return inequalities.length;
  }

  public boolean isEquality(int constraint) {
    return constraint >= inequalities.length;
  }

  /** The value of g or h; constraints are numbered with the inequalities first. */
  public double value(int constraint) {
    return isEquality(constraint)
        ? equalities[constraint - inequalities.length]
        : inequalities[constraint];
  }

  /** How far inside its limit the constraint is; negative when it is broken. */
  public double slack(int constraint) {
    return isEquality(constraint) ? tolerance - Math.abs(value(constraint)) : -value(constraint);
  }

  /** {@code max(0, g)}, or the part of {@code |h|} beyond the tolerance. */
  public double violation(int constraint) {
    return Math.max(0, -slack(constraint));
  }

  public double tolerance() {
    return tolerance;
  }

  double[] inequalities() {
    return inequalities;
  }

  double[] equalities() {
    return equalities;
  }
}
