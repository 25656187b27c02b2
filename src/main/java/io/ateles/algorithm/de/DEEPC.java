package io.ateles.algorithm.de;

import io.ateles.core.Moves;
import io.ateles.core.Point;
import io.ateles.core.State;
import io.ateles.core.constraint.ConstrainedAlgorithm;
import io.ateles.core.constraint.ConstraintHandling;
import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * DE/rand/1/bin under the equivalent penalty coefficient, for one objective over real and integer
 * variables: T. Takahama and S. Sakai, "An equivalent penalty coefficient method: an adaptive
 * penalty approach for population-based constrained optimization", CEC 2019.
 *
 * <p>Differences from the paper: we know it only as the PSOEPC paper cites it, so the settings are
 * ours. The population size, the range of the scale factor and the repair at the bounds are those
 * of PSOEPC.
 */
public final class DEEPC extends ConstrainedAlgorithm {
  private int populationSize = 50;
  private double minScale = 0.4;
  private double maxScale = 0.9;
  private double crossoverRate = 0.9;

  private Point[] population = {};

  public DEEPC(Problem problem) {
    super(problem, "DEEPC", ConstraintHandling.EPC);
  }

  @Override
  protected void checkSettings() {
    Validate.that("minScale", minScale).isLessThanOrEqualTo("maxScale", maxScale);
  }

  @Override
  protected void start() {
    population = firstGeneration(populationSize);
  }

  @Override
  protected void iterate() {
    double[][] candidates = new double[population.length][];
    Arrays.setAll(candidates, this::trial);
    Point[] trials = challenge(population, candidates);
    for (int i = 0; i < trials.length; i++) {
      if (!handler().prefers(population[i], trials[i])) {
        population[i] = trials[i];
      }
    }
  }

  private double[] trial(int i) {
    int[] others = Moves.threeOthers(population.length, i, random);
    double scale = random.nextDouble(minScale, maxScale);
    double[] parent = population[i].x();
    Mutant mutant =
        Mutant.around(
            population[others[0]].x(), scale, population[others[1]].x(), population[others[2]].x());
    return Moves.halfwayBack(space, mutant.cross(parent, crossoverRate, random), parent);
  }

  @Override
  protected List<Point> population() {
    return List.of(population);
  }

  @Override
  protected void exchange(State state) {
    super.exchange(state);
    population = state.points("population", population);
  }

  public int getPopulationSize() {
    return populationSize;
  }

  /** The number of points. Default 50; 4 or more. */
  @Property
  public void setPopulationSize(int populationSize) {
    Validate.that("populationSize", populationSize).isBetween(4, MAX_POPULATION);
    this.populationSize = populationSize;
  }

  public double getMinScale() {
    return minScale;
  }

  /** The least scale factor; each trial draws its own. Default 0.4; 0 to the greatest. */
  @Property
  public void setMinScale(double minScale) {
    Validate.that("minScale", minScale).isBetween(0, 2);
    this.minScale = minScale;
  }

  public double getMaxScale() {
    return maxScale;
  }

  /** The greatest scale factor. Default 0.9; from the least to 2. */
  @Property
  public void setMaxScale(double maxScale) {
    Validate.that("maxScale", maxScale).isBetween(0, 2);
    this.maxScale = maxScale;
  }

  public double getCrossoverRate() {
    return crossoverRate;
  }

  /** The chance that a coordinate comes from the mutant. Default 0.9; 0 to 1. */
  @Property
  public void setCrossoverRate(double crossoverRate) {
    Validate.that("crossoverRate", crossoverRate).isProbability();
    this.crossoverRate = crossoverRate;
  }
}
