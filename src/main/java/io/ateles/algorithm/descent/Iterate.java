package io.ateles.algorithm.descent;

import io.ateles.core.Point;
import io.ateles.core.SearchSpace;
import java.util.BitSet;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * A point with its gradient, seen from inside the bounds. A variable is <em>held</em> while it lies
 * on a bound that the way downhill would cross.
 */
final class Iterate {
  private final SearchSpace space;
  private final Point point;
  private final RealVector fullGradient;
  private final BitSet held = new BitSet();
  private final RealVector gradient;

  Iterate(SearchSpace space, Point point, double[] derivatives) {
    this.space = space;
    this.point = point;
    fullGradient = new ArrayRealVector(derivatives, false);
    for (int i = 0; i < derivatives.length; i++) {
      if (leavesBounds(i, -derivatives[i])) {
        held.set(i);
      }
    }
    gradient = withoutHeld(fullGradient);
  }

  Point point() {
    return point;
  }

  double value() {
    return point.objective();
  }

  RealVector x() {
    return new ArrayRealVector(point.x(), false);
  }

  /** The projected gradient: zero for the held variables. */
  RealVector gradient() {
    return gradient;
  }

  RealVector fullGradient() {
    return fullGradient;
  }

  boolean holdsTheSameAs(Iterate other) {
    return held.equals(other.held);
  }

  /** The vector with zeros for the held variables; itself if there are none. */
  RealVector withoutHeld(RealVector vector) {
    if (held.isEmpty()) {
      return vector;
    }
    RealVector free = vector.copy();
    held.stream().forEach(i -> free.setEntry(i, 0));
    return free;
  }

  /** The derivative along a direction, of the path that slides along the bounds. */
  double slope(RealVector direction) {
    double slope = 0;
    for (int i = 0; i < space.size(); i++) {
      double move = direction.getEntry(i);
      if (!leavesBounds(i, move)) {
        slope += move * fullGradient.getEntry(i);
      }
    }
    return slope;
  }

  /** The point of that path after a step of the given length. */
  double[] moved(RealVector direction, double length) {
    double[] x = point.x().clone();
    for (int i = 0; i < x.length; i++) {
      x[i] = space.clamp(i, x[i] + length * direction.getEntry(i));
    }
    return x;
  }

  /** The change of the objective on the way to {@code x}, were it linear. */
  double linearChange(double[] x) {
    double change = 0;
    for (int i = 0; i < x.length; i++) {
      change += fullGradient.getEntry(i) * (x[i] - point.x()[i]);
    }
    return change;
  }

  private boolean leavesBounds(int i, double move) {
    double x = point.x()[i];
    return (x <= space.lower(i) && move < 0) || (x >= space.upper(i) && move > 0);
  }
}
