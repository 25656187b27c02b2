package io.ateles.benchmark.equations;

import io.ateles.core.ConstrainedProblem;
import io.ateles.core.Range;
import java.util.OptionalDouble;

/** Places the interior nodes of a quadrature rule. Their order does not matter. */
public final class QuadratureNodes extends ConstrainedProblem {
  /** The paper does not say; its baselines' scores fit this number. */
  public static final int USUAL_NODES = 100;

  /** What the nodes are judged by. */
  public enum Score {
    /** The distance of Eq. 5 from the exact integral (Eq. 6). */
    ERROR,
    /** The score of Section 2.2, which needs no exact value. */
    SPREAD
  }

  private final String name;
  private final Integral integral;
  private final Score score;

  public QuadratureNodes(String name, Integral integral, Score score, int nodes) {
    super(Range.real(0, integral.end()).times(nodes), 0, 0);
    this.name = name;
    this.integral = integral;
    this.score = score;
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    return score == Score.ERROR
        ? Math.abs(integral.estimate(x) - integral.exact())
        : integral.spread(x);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public OptionalDouble knownOptimum() {
    return score == Score.ERROR ? OptionalDouble.of(0) : OptionalDouble.empty();
  }
}
