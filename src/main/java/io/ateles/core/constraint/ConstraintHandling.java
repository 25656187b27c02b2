package io.ateles.core.constraint;

/**
 * The values of the {@code constraintHandler} property. A handler only steers the search: the
 * result is the best feasible point evaluated under all of them.
 */
public enum ConstraintHandling {
  /** The lower total violation wins, then the lower objective (Deb 2000). */
  FEASIBILITY,
  /** Fewer broken constraints win, then as {@link #FEASIBILITY} (Liao et al. 2023). */
  COUNT_FIRST,
  /** A penalty with a fixed coefficient. */
  STATIC,
  /** A penalty whose coefficient is (t / 2) squared in generation t (Joines and Houck 1994). */
  DYNAMIC,
  /** An adaptive penalty on values scaled to the population's range (Tessema and Yen 2009). */
  NORMALIZED,
  /**
   * An adaptive penalty that weighs each constraint by the population's mean violation of it
   * (Barbosa and Lemonge 2002).
   */
  BALANCED,
  /** The equivalent penalty coefficient (Takahama and Sakai 2019). */
  EPC,
  /**
   * As {@link #FEASIBILITY}, but violations below a shrinking level count as none (Takahama and
   * Sakai 2005).
   */
  EPSILON
}
