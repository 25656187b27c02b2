package io.ateles.algorithm.swarm;

/**
 * How {@link GWO}, {@link WOA} and {@link SCA} treat integer variables: the 18 schemes of
 * Lemus-Romani et al. (2023, Table 2), or plain rounding.
 *
 * <p>S1 to V4 keep one transfer function. QL1 to QL5 (Q-learning) and SA1 to SA5 (SARSA) choose one
 * of those eight in each iteration. Their digit names the reward for improving the best value f: 1,
 * with -1 for failing to; 1; W / f; the root of f; and W f.
 */
public enum Scheme {
  S1,
  S2,
  S3,
  S4,
  V1,
  V2,
  V3,
  V4,
  QL1,
  QL2,
  QL3,
  QL4,
  QL5,
  SA1,
  SA2,
  SA3,
  SA4,
  SA5,
  /** Not of the paper: integers move as real variables do, and are rounded to be evaluated. */
  ROUND;

  /** Keeps every reward finite, even for a best value of zero. */
  private static final double MAX_SCALE = 1e100;

  boolean learns() {
    return compareTo(QL1) >= 0 && this != ROUND;
  }

  boolean isSarsa() {
    return compareTo(SA1) >= 0 && this != ROUND;
  }

  /** Of a scheme that keeps one function. */
  Transfer transfer() {
    return Transfer.valueOf(name());
  }

  /** Eqs. 43 to 47. They assume a positive objective, so its magnitude stands in for it. */
  double reward(boolean improved, double best, double weight) {
    if (!improved) {
      return this == QL1 || this == SA1 ? -1 : 0;
    }
    double scale = Math.min(MAX_SCALE, Math.max(1 / MAX_SCALE, Math.abs(best)));
    return switch (this) {
      case QL3, SA3 -> weight / scale;
      case QL4, SA4 -> Math.sqrt(scale);
      case QL5, SA5 -> weight * scale;
      default -> 1;
    };
  }
}
