package io.ateles.testing;

import io.ateles.core.Point;
import org.moeaframework.core.Solution;

/** Evaluated points made up for the tests of rules. */
public final class Points {
  private Points() {}

  /** A point with these values, wherever it lies. */
  public static Point valued(double objective, double... violations) {
    return at(new double[0], objective, violations);
  }

  public static Point at(double[] x, double objective, double... violations) {
    Solution solution = new Solution(0, 1, violations.length);
    solution.setObjective(0, objective);
    solution.setConstraints(violations);
    return new Point(x, solution);
  }
}
