package io.ateles.algorithm.decomposition;

import io.ateles.core.Point;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * MOEA/D-DE with weight vectors from an augmented covering array, for two or more objectives over
 * real and integer variables. Under constraints the lower violation wins.
 *
 * <p>C. Cobos, C. Ordoñez, J. Torres-Jimenez, H. Ordoñez and M. Mendoza (2024). Weight vector
 * definition for MOEA/D-based algorithms using augmented covering arrays for many-objective
 * optimization. Mathematics 12, 1680. Algorithm 1, with the settings of Table 8.
 *
 * <p>Differences from the paper: the arrays are our own. Where Algorithm 1 and the framework's
 * MOEA/D, which ran the paper's experiments, disagree on the subproblems, we follow the latter: the
 * Tchebycheff function with the neighbour's weights, not a weighted sum. Reaching {@code eta} ends
 * one child's replacements, not the generation.
 */
public final class MoeadAca extends Decomposition {
  /** As in the framework; a weight of zero would ignore its objective altogether. */
  private static final double LEAST_WEIGHT = 1e-4;

  /** What becomes of a value that differential evolution puts out of bounds. */
  public enum Repair {
    /** It moves to the bound, as in the framework's operator. */
    CLAMP,
    /** It is drawn anew, as the paper's Step 2.3 says. */
    RANDOM
  }

  private double crossoverRate = 1;
  private double stepSize = 0.5;
  private Repair repair = Repair.RANDOM;
  private int batchSize = 1;

  public MoeadAca(Problem problem) {
    super(problem, "MOEAD-ACA");
  }

  @Override
  protected void start() {
    populate();
    population().forEach(this::lowerIdeal);
  }

  @Override
  protected void iterate() {
    int size = Math.min(batchSize, members.length);
    for (int first = 0; first < members.length; first += size) {
      int[][] pools = new int[Math.min(size, members.length - first)][];
      double[][] trials = new double[pools.length][];
      for (int i = 0; i < pools.length; i++) {
        pools[i] = pool(first + i);
        trials[i] = breed(pools[i]);
      }
      Point[] children = evaluateBatch(trials);
      for (int i = 0; i < pools.length; i++) {
        lowerIdeal(children[i]);
        offer(children[i], pools[i]);
      }
    }
  }

  private double[] breed(int[] pool) {
    double[][] mates = mates(pool);
    double[] x =
        Variations.differential(
            members[pool[0]].x(), mates[0], mates[1], stepSize, crossoverRate, random);
    for (int j = 0; repair == Repair.RANDOM && j < x.length; j++) {
      if (space.clamp(j, x[j]) != x[j]) {
        x[j] = space.random(j, random);
      }
    }
    return mutate(x);
  }

  @Override
  Scorer scorer(Point point) {
    return tchebycheff(MathArrays.ebeSubtract(point.objectives(), ideal), weights);
  }

  /** Most children lose, and the objective farthest from the ideal usually shows it at once. */
  static Scorer tchebycheff(double[] gaps, double[][] weights) {
    int widest = new ArrayRealVector(gaps, false).getMaxIndex();
    return (subproblem, limit) -> {
      double[] weight = weights[subproblem];
      double worst = Math.max(weight[widest], LEAST_WEIGHT) * gaps[widest];
      for (int k = 0; k < gaps.length && worst <= limit; k++) {
        double term = Math.max(weight[k], LEAST_WEIGHT) * gaps[k];
        if (term > worst) {
          worst = term;
        }
      }
      return worst;
    };
  }

  public double getCrossoverRate() {
    return crossoverRate;
  }

  /** CR, the probability that differential evolution changes each variable; 1 by default. */
  @Property("de.crossoverRate")
  public void setCrossoverRate(double crossoverRate) {
    Validate.that("de.crossoverRate", crossoverRate).isProbability();
    this.crossoverRate = crossoverRate;
  }

  public double getStepSize() {
    return stepSize;
  }

  /** F, the weight of the mates' difference, above 0; 0.5 by default. */
  @Property("de.stepSize")
  public void setStepSize(double stepSize) {
    Validate.that("de.stepSize", stepSize).isGreaterThan(0.0);
    this.stepSize = stepSize;
  }

  public Repair getRepair() {
    return repair;
  }

  /** How a value gets back within its bounds: random (the default) or clamp. */
  @Property
  public void setRepair(Repair repair) {
    Validate.that("repair", repair).isNotNull();
    this.repair = repair;
  }

  public int getBatchSize() {
    return batchSize;
  }

  /**
   * Children evaluated together, 1 or more. The default, 1, is the paper's method, where each child
   * may be a parent of the next; more lets a distributed problem work in parallel.
   */
  @Property
  public void setBatchSize(int batchSize) {
    Validate.that("batchSize", batchSize).isGreaterThan(0);
    this.batchSize = batchSize;
  }
}
