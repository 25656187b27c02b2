package io.ateles.core;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;

/**
 * An evaluated point. Its arrays are shared, not copied, and must not be changed.
 *
 * <p>If the problem gave NaN or an infinity anywhere, the point has {@link #failed}: its objectives
 * and violations all read as positive infinity, so every comparison ranks it last.
 */
public final class Point {
  /** Best first: the lower total violation, then the lower (first) objective. */
  public static final Comparator<Point> FEASIBILITY_FIRST =
      (a, b) -> a.beats(b) ? -1 : b.beats(a) ? 1 : 0;

  private final double[] x;
  private final Solution solution;
  private final double[] objectives;
  private final double[] violations;
  private final double violation;

  /** Reads the values of the solution that was evaluated at {@code x}. */
  public Point(double[] x, Solution solution) {
    this.x = x;
    this.solution = solution;
    objectives = solution.getObjectives();
    violations = solution.getConstraints();
    double total = 0;
    for (int i = 0; i < violations.length; i++) {
      violations[i] = Math.abs(violations[i]);
      total += violations[i];
    }
    boolean finite = Double.isFinite(total);
    for (double objective : objectives) {
      finite &= Double.isFinite(objective);
    }
    if (!finite) {
      Arrays.fill(objectives, Double.POSITIVE_INFINITY);
      Arrays.fill(violations, Double.POSITIVE_INFINITY);
    }
    violation = finite ? total : Double.POSITIVE_INFINITY;
  }

  /**
   * The coordinates as the algorithm gave them, within the bounds; integers are not yet rounded.
   */
  public double[] x() {
    return x;
  }

  /** A new array of the rounded coordinates. */
  public int[] ints() {
    return SearchSpace.toInts(x);
  }

  public double objective() {
    return objectives[0];
  }

  public double[] objectives() {
    return objectives;
  }

  /** The sum of the violations. */
  public double violation() {
    return violation;
  }

  /** Each constraint's violation, never negative. */
  public double[] violations() {
    return violations;
  }

  public boolean feasible() {
    return violation == 0;
  }

  public boolean failed() {
    return violation == Double.POSITIVE_INFINITY;
  }

  /** The signed constraint values, if the problem gives them. */
  public @Nullable SignedValues signed() {
    return SignedValues.of(solution);
  }

  /** Whether this point is strictly better under {@link #FEASIBILITY_FIRST}. */
  public boolean beats(Point other) {
    return violation < other.violation
        || (violation == other.violation && objectives[0] < other.objectives[0]);
  }

  /** The solution as the problem left it. */
  Solution solution() {
    return solution;
  }

  /** A copy for the user, with its attributes. A failed point's constraints say infeasible. */
  Solution toResult() {
    Solution copy = solution.copy();
    copy.addAttributes(solution.getAttributes());
    if (failed()) {
      copy.setObjectives(objectives);
      copy.setConstraints(violations);
    }
    return copy;
  }
}
