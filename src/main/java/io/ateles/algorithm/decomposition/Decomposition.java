package io.ateles.algorithm.decomposition;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Moves;
import io.ateles.core.Point;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import io.ateles.covering.ArrayBuilder;
import io.ateles.covering.ArrayFile;
import io.ateles.covering.ArrayTables;
import io.ateles.covering.CoveringArray;
import io.ateles.covering.Weights;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;
import org.moeaframework.util.weights.WeightGenerator;

/**
 * What the MOEA/D variants share: one subproblem per weight vector, each holding one point, and the
 * rule by which a child takes their places. Only its properties are supported for users.
 */
public abstract class Decomposition extends AtelesAlgorithm {
  /** A subproblem and two mates. */
  private static final int FEWEST_SUBPROBLEMS = 3;

  private WeightKind weightKind = WeightKind.ACA;
  private int alphabet = 9;
  private int strength = 2;
  private @Nullable String arrayFile;
  private int populationSize;
  private int neighborhoodSize = 20;
  private double delta = 0.9;
  private int eta = 2;
  private double mutationRate;
  private double mutationIndex = 20;

  private @Nullable CoveringArray loadedArray;
  private Neighborhoods neighborhoods = new Neighborhoods(new double[0][], 1);
  double[][] weights = {};
  Point[] members = {};
  double[] ideal = {};

  /** Each member's score on its own subproblem; NaN until it is needed. */
  private double[] scores = {};

  Decomposition(Problem problem, String name) {
    super(
        problem,
        name,
        Capabilities.of(VariableKind.REAL, VariableKind.INTEGER).withSeveralObjectives());
    mutationRate = 1.0 / space.size();
  }

  /** A feasible point's values on the subproblems; lower is better. */
  interface Scorer {
    /** The value, or any number above {@code limit} if the value is above it. */
    double on(int subproblem, double limit);
  }

  abstract Scorer scorer(Point point);

  /** Sets up the subproblems and their first points. */
  final void populate() {
    weights = weightGenerator().generate().toArray(double[][]::new);
    members = initialPopulation(weights.length);
    ideal = new double[problem.getNumberOfObjectives()];
    Arrays.fill(ideal, Double.POSITIVE_INFINITY);
    link();
  }

  private void link() {
    neighborhoods = new Neighborhoods(weights, neighborhoodSize);
    scores = new double[weights.length];
    forgetScores();
  }

  private WeightGenerator weightGenerator() {
    int objectives = problem.getNumberOfObjectives();
    long seed = random.nextLong();
    WeightGenerator generator =
        switch (weightKind) {
          case ACA, CA -> array().weights();
          case RANDOM -> Weights.random(objectives, wantedSize(), seed);
          case LATTICE -> Weights.lattice(objectives, wantedSize());
          case ENERGY -> Weights.energy(objectives, wantedSize());
        };
    return populationSize == 0 ? generator : Weights.resized(generator, populationSize, seed);
  }

  private int wantedSize() {
    return populationSize == 0 ? array().weights().size() : populationSize;
  }

  private CoveringArray array() {
    int objectives = problem.getNumberOfObjectives();
    if (arrayFile == null) {
      return weightKind == WeightKind.CA
          ? ArrayTables.plain(objectives, strength, alphabet)
          : ArrayTables.augmented(objectives, strength, alphabet);
    }
    if (loadedArray == null) {
      loadedArray = ArrayFile.read(Path.of(arrayFile), strength);
    }
    if (loadedArray.columns() < objectives) {
      throw unsuitable(
          "it has %s objectives, and %s only %s columns; give a wider array"
              .formatted(objectives, arrayFile, loadedArray.columns()));
    }
    return loadedArray.firstColumns(objectives);
  }

  @Override
  protected final void checkSettings() {
    int objectives = problem.getNumberOfObjectives();
    boolean fromArray = weightKind == WeightKind.ACA || weightKind == WeightKind.CA;
    if (!fromArray && arrayFile != null) {
      throw unsuitable("weights=" + weightKind + " does not use arrayFile; leave out one of them");
    }
    if (!fromArray && populationSize > 0) {
      return;
    }
    if (strength > objectives) {
      throw unsuitable("strength 3 needs three or more objectives; set strength=2");
    }
    if (arrayFile == null && objectives > ArrayBuilder.MAX_COLUMNS) {
      throw unsuitable(
          "our arrays stop at %s objectives; give an arrayFile, or set weights=energy and a populationSize"
              .formatted(ArrayBuilder.MAX_COLUMNS));
    }
    // Only these can be bad or too long, so the others wait until the run starts.
    if ((arrayFile != null || strength == 3) && array().size() > Weights.MAX_COUNT) {
      throw unsuitable(
          "the array has more than %s rows; use a smaller alphabet or strength"
              .formatted(Weights.MAX_COUNT));
    }
  }

  /** The subproblem, then the others that it mates with and offers its child to. */
  final int[] pool(int subproblem) {
    return neighborhoods.pool(subproblem, delta, random);
  }

  /** The points of two different subproblems of the pool, other than its first. */
  final double[][] mates(int[] pool) {
    int first = random.nextIntExcept(pool.length, 0);
    int second = Moves.another(pool.length, 0, first, random);
    return new double[][] {members[pool[first]].x(), members[pool[second]].x()};
  }

  final double[] mutate(double[] x) {
    return Variations.mutate(x, space, mutationRate, mutationIndex, random);
  }

  final void lowerIdeal(Point point) {
    boolean moved = false;
    double[] objectives = point.objectives();
    for (int k = 0; k < ideal.length; k++) {
      if (objectives[k] < ideal[k]) {
        ideal[k] = objectives[k];
        moved = true;
      }
    }
    if (moved) {
      forgetScores();
    }
  }

  final void forgetScores() {
    Arrays.fill(scores, Double.NaN);
  }

  /** Offers the child to the pool in random order, until it has taken {@code eta} places. */
  final void offer(Point child, int[] pool) {
    Scorer childScores = scorer(child);
    int taken = 0;
    for (int left = pool.length; left > 0 && taken < eta; left--) {
      int drawn = random.nextInt(left);
      int subproblem = pool[drawn];
      pool[drawn] = pool[left - 1];
      Point member = members[subproblem];
      boolean wins =
          (child.feasible() && member.feasible())
              ? childScores.on(subproblem, score(subproblem)) <= score(subproblem)
              : child.violation() < member.violation();
      if (wins) {
        members[subproblem] = child;
        scores[subproblem] = Double.NaN;
        taken++;
      }
    }
  }

  private double score(int subproblem) {
    if (Double.isNaN(scores[subproblem])) {
      scores[subproblem] = scorer(members[subproblem]).on(subproblem, Double.POSITIVE_INFINITY);
    }
    return scores[subproblem];
  }

  @Override
  protected final List<Point> population() {
    return List.of(members);
  }

  /** The weights are stored, so a run resumes alike even if the tables change. */
  @Override
  protected void exchange(State state) {
    weights = state.reals("weights", weights);
    members = state.points("members", members);
    ideal = state.reals("ideal", ideal);
    if (state.isRestoring()) {
      link();
    }
  }

  public WeightKind getWeights() {
    return weightKind;
  }

  /** Where the weights come from: aca (the default), ca, random, lattice or energy. */
  @Property
  public void setWeights(WeightKind weights) {
    Validate.that("weights", weights).isNotNull();
    weightKind = weights;
  }

  public int getAlphabet() {
    return alphabet;
  }

  /** The array's number of symbols, from 2 to 17; 9 by default. An array file has its own. */
  @Property
  public void setAlphabet(int alphabet) {
    Validate.that("alphabet", alphabet).isBetween(2, ArrayBuilder.MAX_ALPHABET);
    this.alphabet = alphabet;
  }

  public int getStrength() {
    return strength;
  }

  /** How many columns of the array show every combination: 2 (the default) or 3. */
  @Property
  public void setStrength(int strength) {
    Validate.that("strength", strength).isBetween(2, 3);
    this.strength = strength;
    loadedArray = null;
  }

  public @Nullable String getArrayFile() {
    return arrayFile;
  }

  /** A covering array to use instead of ours, with at least one column per objective. */
  @Property
  public void setArrayFile(String arrayFile) {
    this.arrayFile = arrayFile;
    loadedArray = null;
  }

  public int getPopulationSize() {
    return populationSize;
  }

  /**
   * The number of subproblems, from 3 to 10,000. The default, 0, is one per distinct row of the
   * array. A smaller number keeps a well-spread subset of the rows, which no longer covers; a
   * larger one keeps all and adds well-separated random weights.
   */
  @Property
  public void setPopulationSize(int populationSize) {
    if (populationSize != 0) {
      Validate.that("populationSize", populationSize)
          .isBetween(FEWEST_SUBPROBLEMS, Weights.MAX_COUNT);
    }
    this.populationSize = populationSize;
  }

  public int getNeighborhoodSize() {
    return neighborhoodSize;
  }

  /** Subproblems in a neighbourhood, 3 or more; 20 by default. It is cut to the population. */
  @Property
  public void setNeighborhoodSize(int neighborhoodSize) {
    Validate.that("neighborhoodSize", neighborhoodSize).isGreaterThanOrEqualTo(FEWEST_SUBPROBLEMS);
    this.neighborhoodSize = neighborhoodSize;
  }

  public double getDelta() {
    return delta;
  }

  /** The probability of mating within the neighbourhood; 0.9 by default. */
  @Property
  public void setDelta(double delta) {
    Validate.that("delta", delta).isProbability();
    this.delta = delta;
  }

  public int getEta() {
    return eta;
  }

  /** The most places that one child may take, 1 or more; 2 by default. */
  @Property
  public void setEta(int eta) {
    Validate.that("eta", eta).isGreaterThan(0);
    this.eta = eta;
  }

  public double getMutationRate() {
    return mutationRate;
  }

  /** The probability of mutating each variable; by default one over their number. */
  @Property("pm.rate")
  public void setMutationRate(double mutationRate) {
    Validate.that("pm.rate", mutationRate).isProbability();
    this.mutationRate = mutationRate;
  }

  public double getMutationIndex() {
    return mutationIndex;
  }

  /** Above 0, and the larger, the shorter a mutation's step; 20 by default. */
  @Property("pm.distributionIndex")
  public void setMutationIndex(double mutationIndex) {
    Validate.that("pm.distributionIndex", mutationIndex).isGreaterThan(0.0);
    this.mutationIndex = mutationIndex;
  }
}
