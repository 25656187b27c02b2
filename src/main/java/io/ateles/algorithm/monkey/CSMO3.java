package io.ateles.algorithm.monkey;

import io.ateles.core.Moves;
import io.ateles.core.Point;
import java.util.Arrays;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * CSMO3, the form of {@link SMO3} for constraints: Section 4 of Liao et al. (2023). It starts from
 * opposed points, keeps no history of leaders, and flies in only some coordinates.
 *
 * <p>Differences from the paper: those of {@link SMO}. The paper gives no values for the swarm
 * weights, "0.4 - cr" or the first opposition's probability; each is a property here. A coordinate
 * that flies out of bounds is drawn from its whole range.
 */
public final class CSMO3 extends SwarmingSmo {
  private double swarmRate = 0.3;
  private double firstOppositionRate = 0.5;

  public CSMO3(Problem problem) {
    super(problem, "CSMO3");
  }

  /** Eq. 17; each point competes with its opposed copy. */
  @Override
  Point[] firstTroop() {
    Point[] points = super.firstTroop();
    double[][] opposed = new double[points.length][space.size()];
    for (int i = 0; i < points.length; i++) {
      double[] x = points[i].x();
      Arrays.setAll(
          opposed[i],
          j -> random.chance(firstOppositionRate) ? Moves.opposite(space, j, x[j]) : x[j]);
    }
    Point[] rivals = challenge(points, opposed);
    Arrays.setAll(points, i -> handler().prefers(rivals[i], points[i]) ? rivals[i] : points[i]);
    return points;
  }

  @Override
  boolean flies() {
    return random.chance(swarmRate);
  }

  @Override
  double bringBack(int j, double value) {
    return space.random(j, random);
  }

  public double getSwarmRate() {
    return swarmRate;
  }

  /**
   * The chance that the local swarm move changes a coordinate, the paper's 0.4 - cr. Default 0.3; 0
   * to 1.
   */
  @Property
  public void setSwarmRate(double swarmRate) {
    Validate.that("swarmRate", swarmRate).isProbability();
    this.swarmRate = swarmRate;
  }

  public double getFirstOppositionRate() {
    return firstOppositionRate;
  }

  /** The chance that a coordinate of the first population is opposed. Default 0.5; 0 to 1. */
  @Property
  public void setFirstOppositionRate(double firstOppositionRate) {
    Validate.that("firstOppositionRate", firstOppositionRate).isProbability();
    this.firstOppositionRate = firstOppositionRate;
  }
}
