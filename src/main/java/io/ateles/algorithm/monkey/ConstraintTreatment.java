package io.ateles.algorithm.monkey;

/** The five ways of treating infeasible plans that Hasegawa et al. compare in their Section V. */
public enum ConstraintTreatment {
  /** No infeasible candidate replaces a feasible point (compared method 1). */
  REJECT,
  /** A constant penalty, Eq. 16 (compared method 2). */
  STATIC_PENALTY,
  /** A penalty that grows over the run, Eq. 5 (compared method 3). */
  DYNAMIC_PENALTY,
  /**
   * The growing penalty, and infeasible candidates admitted at a fixed rate (proposed method 1).
   */
  STATIC_ACCEPTANCE,
  /** The growing penalty, and a rate that falls over the run, Eq. 15 (proposed method 2). */
  DYNAMIC_ACCEPTANCE
}
