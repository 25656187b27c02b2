package io.ateles.core.constraint;

import io.ateles.core.Point;
import io.ateles.core.State;

/** {@link ConstraintHandling#DYNAMIC}. */
final class DynamicPenalty extends StaticPenalty {
  private long generation;

  DynamicPenalty(double exponent) {
    super(0.25, exponent);
  }

  @Override
  public void adapt(Point[] incumbents, Point[] challengers, double progress) {
    generation++;
  }

  @Override
  double coefficient() {
    return super.coefficient() * generation * generation;
  }

  @Override
  public void exchange(State state) {
    generation = state.wide("generation", generation);
  }
}
