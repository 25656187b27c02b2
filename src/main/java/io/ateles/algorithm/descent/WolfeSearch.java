package io.ateles.algorithm.descent;

import io.ateles.core.Point;
import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * Finds a step that meets the two Wolfe conditions, on a path that slides along the bounds. A point
 * whose value or gradient is not finite counts as too far.
 *
 * @param values evaluates a point
 * @param gradients adds the gradient to a point, or gives null if it is not finite
 * @param sigma1 the share of the linear decrease that a step must achieve
 * @param sigma2 the share of the slope that may remain after it
 * @param trustSlopes whether the slope alone may accept a step that the values cannot resolve
 */
record WolfeSearch(
    Function<double[], Point> values,
    Function<Point, @Nullable Iterate> gradients,
    double sigma1,
    double sigma2,
    Refinement refinement,
    boolean trustSlopes) {

  private static final int MAX_TRIALS = 50;

  /** Values that agree to this relative difference are equal but for rounding. */
  private static final double ROUNDING = 1e-12;

  /** Where values are level, the uphill slope that may be accepted, as a share of the first. */
  private static final double MAX_OVERSHOOT = 0.6;

  /** An accepted step: where it ends, and its length in units of the direction. */
  record Step(Iterate end, double length) {}

  /** What is known about one step length. */
  record Trial(double length, double value, double slope) {}

  /** How to choose the next step length. */
  enum Refinement {
    /** Doubles, then bisects. */
    BISECTION(2) {
      @Override
      double share(Trial tooShort, Trial tooLong) {
        return 0.5;
      }
    },
    /** Quadruples, then takes the lowest point of a parabola, kept away from both ends. */
    INTERPOLATION(4) {
      @Override
      double share(Trial tooShort, Trial tooLong) {
        double linear = tooShort.slope() * (tooLong.length() - tooShort.length());
        double quadratic = tooLong.value() - tooShort.value() - linear;
        return quadratic > 0 ? Math.max(0.1, Math.min(0.9, -linear / (2 * quadratic))) : 0.5;
      }
    };

    private final double growth;

    Refinement(double growth) {
      this.growth = growth;
    }

    /** The next trial's place in the bracket, from 0 to 1. */
    abstract double share(Trial tooShort, Trial tooLong);

    double next(Trial tooShort, @Nullable Trial tooLong) {
      return tooLong == null
          ? growth * tooShort.length()
          : tooShort.length() + share(tooShort, tooLong) * (tooLong.length() - tooShort.length());
    }
  }

  /** The step, or null if none was found or the direction is not downhill. */
  @Nullable Step search(Iterate from, RealVector direction, double firstLength) {
    double firstSlope = from.slope(direction);
    if (!(firstSlope < 0)) {
      return null;
    }
    Trial tooShort = new Trial(0, from.value(), firstSlope);
    Trial tooLong = null;
    Point point = from.point();
    double length = firstLength;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double[] x = from.moved(direction, length);
      if (tooLong != null && Arrays.equals(x, from.point().x())) {
        return null;
      }
      // Long steps all end in one corner of the bounds.
      point = Arrays.equals(x, point.x()) ? point : values.apply(x);
      boolean level = trustSlopes && isLevel(from.value(), point.objective());
      Iterate end = level || decreasesEnough(from, point) ? gradients.apply(point) : null;
      double slope = end == null ? Double.NaN : end.slope(direction);
      if (end == null || (level && slope > -MAX_OVERSHOOT * firstSlope)) {
        tooLong = new Trial(length, point.objective(), slope);
      } else if (slope < sigma2 * firstSlope) {
        tooShort = new Trial(length, point.objective(), slope);
      } else {
        return new Step(end, length);
      }
      length = refinement.next(tooShort, tooLong);
    }
    return null;
  }

  private boolean decreasesEnough(Iterate from, Point point) {
    double linear = from.linearChange(point.x());
    return linear <= 0 && point.objective() <= from.value() + sigma1 * linear;
  }

  static boolean isLevel(double before, double after) {
    return Math.abs(after - before) <= ROUNDING * Math.abs(before);
  }
}
