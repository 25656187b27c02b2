package io.ateles.core.constraint;

import io.ateles.core.Point;
import io.ateles.core.State;
import java.util.Arrays;

/** {@link ConstraintHandling#EPSILON}: the epsilon constrained method of Takahama and Sakai. */
final class EpsilonLevel extends FeasibilityRule {
  /** The first level forgives this share of the first population. */
  private static final double FORGIVEN_SHARE = 0.2;

  private final double end;
  private final double power;
  private double firstLevel = -1;
  private double level;

  EpsilonLevel(double end, double power) {
    this.end = end;
    this.power = power;
  }

  @Override
  public void adapt(Point[] incumbents, Point[] challengers, double progress) {
    if (firstLevel < 0) {
      double[] violations =
          Arrays.stream(incumbents)
              .mapToDouble(Point::violation)
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      firstLevel =
          violations.length == 0 ? 0 : violations[(int) (FORGIVEN_SHARE * (violations.length - 1))];
    }
    level = progress < end ? firstLevel * Math.pow(1 - progress / end, power) : 0;
  }

  @Override
  double excess(Point point) {
    return point.violation() <= level ? 0 : point.violation();
  }

  @Override
  public void exchange(State state) {
    firstLevel = state.real("firstLevel", firstLevel);
    level = state.real("level", level);
  }
}
