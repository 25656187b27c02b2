package io.ateles.benchmark.equations;

import io.ateles.core.ConstrainedProblem;
import io.ateles.core.Range;
import java.util.OptionalDouble;

/**
 * Brings the tip of a planar arm with three joints to (10, 10) with the least rotation (Eq. 25).
 * The angles are in degrees, from 0 to 180, and the lengths in centimetres.
 */
public final class RobotArm extends ConstrainedProblem {
  /** How Eq. 25 is read. */
  public enum Reading {
    /** In degrees, and with the signs that put the starting pose at (20, 20). */
    CORRECTED,
    /** With the printed signs and degrees taken for radians, which gives the paper's result. */
    PRINTED
  }

  private static final double UPPER_ARM = 16.5;
  private static final double FOREARM = 7.9;
  private static final double HAND = 5.3;
  private static final double BASE_HEIGHT = 7.4;
  private static final double TARGET = 10;
  private static final double MISS_WEIGHT = 10_000;
  private static final double[] START = {150, 132.7026, 127.0177};

  private final String name;
  private final Reading reading;

  public RobotArm(String name, Reading reading) {
    super(Range.real(0, 180).times(START.length), 0, 0);
    this.name = name;
    this.reading = reading;
  }

  @Override
  protected double evaluate(double[] angles, double[] g, double[] h) {
    double[] tip = tip(angles);
    double cost = MISS_WEIGHT * (Math.pow(tip[0] - TARGET, 2) + Math.pow(tip[1] - TARGET, 2));
    for (int i = 0; i < START.length; i++) {
      cost += Math.abs(angles[i] - START[i]);
    }
    return cost;
  }

  double[] tip(double[] angles) {
    double unit = reading == Reading.CORRECTED ? Math.PI / 180 : 1;
    double sign = reading == Reading.CORRECTED ? 1 : -1;
    double a = unit * angles[0];
    double b = a + unit * angles[1];
    double c = b + unit * angles[2];
    return new double[] {
      UPPER_ARM * Math.sin(a) - FOREARM * Math.sin(b) + HAND * Math.sin(c),
      BASE_HEIGHT - UPPER_ARM * Math.cos(a) + sign * (FOREARM * Math.cos(b) - HAND * Math.cos(c))
    };
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String variableName(int index) {
    return "ABC".substring(index, index + 1);
  }

  /** The best value that a global search and a local polish have found. */
  @Override
  public OptionalDouble knownOptimum() {
    return reading == Reading.CORRECTED ? OptionalDouble.of(73.561967345) : OptionalDouble.empty();
  }
}
