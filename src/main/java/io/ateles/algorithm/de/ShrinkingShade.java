package io.ateles.algorithm.de;

import io.ateles.core.Moves;
import io.ateles.core.Point;
import io.ateles.core.State;
import io.ateles.core.constraint.ConstrainedAlgorithm;
import io.ateles.core.constraint.ConstraintHandler;
import io.ateles.core.constraint.ConstraintHandling;
import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * What L-SHADE and jSO share: current-to-pbest/1 mutation with an archive, success-history
 * parameters, and a population that shrinks linearly over the budget. Only its public methods are
 * supported.
 */
public abstract class ShrinkingShade extends ConstrainedAlgorithm {
  private static final int FEWEST = 4;

  /** The papers' sizes are meant for up to 100 variables and 10,000 evaluations for each. */
  private static final int MAX_AUTOMATIC_SIZE = 1800;

  private static final int MIN_GENERATIONS = 20;
  private static final long EVALUATIONS_PER_VARIABLE = 10_000;

  private int populationSize;
  private int finalPopulationSize = FEWEST;
  private int memorySize;
  private double archiveRate;
  private double eliteShare;

  private final ParentArchive archive = new ParentArchive();
  private SuccessMemory memory = new SuccessMemory(0, 0, 0);
  private int nextSlot;
  private int firstSize;

  private Point[] population = {};

  ShrinkingShade(
      Problem problem, String name, int memorySize, double archiveRate, double eliteShare) {
    super(problem, name, ConstraintHandling.FEASIBILITY);
    this.memorySize = memorySize;
    this.archiveRate = archiveRate;
    this.eliteShare = eliteShare;
  }

  /** The paper's first population size. */
  abstract double paperSize(int variables);

  abstract SuccessMemory firstMemory(int size);

  /** Stores a generation's successes in a slot. */
  abstract void learn(SuccessMemory memory, int slot);

  double limitScale(double scale, double progress) {
    return scale;
  }

  double limitRate(double rate, double progress) {
    return rate;
  }

  /** The factor of the step toward the guide. */
  double pull(double scale, double progress) {
    return scale;
  }

  /** The share of the population that may guide a trial. */
  double guideShare(double progress) {
    return eliteShare;
  }

  /** The index of a parent's guide; the first {@code elite} points are the best. */
  int drawGuide(int parent, int elite, double progress) {
    return random.nextInt(elite);
  }

  static int elite(int size, double share) {
    return (int) Math.max(2, Math.round(size * share));
  }

  @Override
  protected void checkSettings() {
    if (populationSize > 0 && populationSize < finalPopulationSize) {
      throw unsuitable(
          "populationSize is %s; set it to finalPopulationSize (%s) or more, or to 0 for the automatic size"
              .formatted(populationSize, finalPopulationSize));
    }
  }

  @Override
  protected void start() {
    firstSize = populationSize > 0 ? populationSize : automaticSize();
    population = firstGeneration(firstSize);
    memory = firstMemory(memorySize);
  }

  private int automaticSize() {
    long most = Math.min(MAX_AUTOMATIC_SIZE, remaining() / MIN_GENERATIONS);
    return (int) Math.max(finalPopulationSize, Math.min(most, Math.round(paperSize(space.size()))));
  }

  @Override
  protected void iterate() {
    int size = population.length;
    double progress = progress();
    int elite = elite(size, guideShare(progress));
    Selection.bestFirst(population, elite, handler());
    double[] scales = new double[size];
    double[] rates = new double[size];
    double[][] trials = new double[size][];
    for (int i = 0; i < size; i++) {
      int slot = random.nextInt(memory.size());
      rates[i] = limitRate(memory.drawRate(slot, random), progress);
      scales[i] = limitScale(memory.drawScale(slot, random), progress);
      trials[i] = trial(i, elite, scales[i], rates[i], progress);
    }
    select(challenge(population, trials), scales, rates);
    shrink();
  }

  private double[] trial(int i, int elite, double scale, double rate, double progress) {
    double[] parent = population[i].x();
    double[] guide = population[drawGuide(i, elite, progress)].x();
    int other = random.nextIntExcept(population.length, i);
    double[] minus = archive.drawWith(population, i, other, random);
    Mutant mutant =
        new Mutant(parent, pull(scale, progress), guide, scale, population[other].x(), minus);
    return Moves.halfwayBack(space, mutant.cross(parent, rate, random), parent);
  }

  private void select(Point[] trials, double[] scales, double[] rates) {
    ConstraintHandler handler = handler();
    int capacity = archiveCapacity();
    memory.forgetSuccesses();
    for (int i = 0; i < trials.length; i++) {
      int order = handler.compare(trials[i], population[i]);
      if (order < 0) {
        memory.record(scales[i], rates[i], handler.gain(trials[i], population[i]));
        archive.add(population[i].x(), capacity, random);
      }
      if (order <= 0) {
        population[i] = trials[i];
      }
    }
    if (memory.hasSuccesses()) {
      learn(memory, nextSlot);
      nextSlot = (nextSlot + 1) % memory.size();
    }
  }

  private void shrink() {
    int planned = (int) Math.round(firstSize + (finalPopulationSize - firstSize) * progress());
    if (planned < population.length) {
      Selection.bestFirst(population, planned, handler());
      population = Arrays.copyOf(population, planned);
      archive.shrink(archiveCapacity(), random);
    }
  }

  private int archiveCapacity() {
    return (int) Math.round(archiveRate * population.length);
  }

  @Override
  protected long horizon() {
    return EVALUATIONS_PER_VARIABLE * space.size();
  }

  @Override
  protected List<Point> population() {
    return List.of(population);
  }

  @Override
  protected void exchange(State state) {
    super.exchange(state);
    population = state.points("population", population);
    firstSize = state.integer("firstSize", firstSize);
    nextSlot = state.integer("nextSlot", nextSlot);
    memory.exchange(state);
    archive.exchange(state);
  }

  public int getPopulationSize() {
    return populationSize;
  }

  /**
   * The first population's size, at least {@code finalPopulationSize}. The default, 0, takes the
   * paper's formula, but at most 1,800 and a twentieth of the budget.
   */
  @Property
  public void setPopulationSize(int populationSize) {
    Validate.that("populationSize", populationSize).isBetween(0, MAX_POPULATION);
    this.populationSize = populationSize;
  }

  public int getFinalPopulationSize() {
    return finalPopulationSize;
  }

  /** The size at the end of the budget. Default 4; 4 or more. */
  @Property
  public void setFinalPopulationSize(int finalPopulationSize) {
    Validate.that("finalPopulationSize", finalPopulationSize).isBetween(FEWEST, MAX_POPULATION);
    this.finalPopulationSize = finalPopulationSize;
  }

  public int getMemorySize() {
    return memorySize;
  }

  /** The slots of the success history. Default 6 in L-SHADE and 5 in jSO; 2 or more. */
  @Property
  public void setMemorySize(int memorySize) {
    Validate.that("memorySize", memorySize).isBetween(2, MAX_POPULATION);
    this.memorySize = memorySize;
  }

  public double getArchiveRate() {
    return archiveRate;
  }

  /** The archive's size over the population's. Default 2.6 in L-SHADE and 1 in jSO; 0 to 100. */
  @Property
  public void setArchiveRate(double archiveRate) {
    Validate.that("archiveRate", archiveRate).isBetween(0, 100);
    this.archiveRate = archiveRate;
  }

  public double getEliteShare() {
    return eliteShare;
  }

  /**
   * The best share p of the population, from which guides are drawn. Default 0.11 in L-SHADE; 0.25
   * in jSO, which halves it over the run; 0 to 1.
   */
  @Property
  public void setEliteShare(double eliteShare) {
    Validate.that("eliteShare", eliteShare).isProbability();
    this.eliteShare = eliteShare;
  }
}
