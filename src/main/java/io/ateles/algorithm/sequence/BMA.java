package io.ateles.algorithm.sequence;

import io.ateles.core.Assigning;
import io.ateles.core.Capabilities;
import io.ateles.core.Point;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * The bacterial memetic algorithm, for any problem with one permutation. On a slotting problem it
 * evaluates incrementally and its local search knows the item classes.
 *
 * <p>Reference: K. Udvardy, P. Görbe, T. Bódis and J. Botzheim, "Conceptual Framework for Adaptive
 * Bacterial Memetic Algorithm Parameterization in Storage Location Assignment Problem", Mathematics
 * 12, 3688, 2024.
 *
 * <p>Differences from the paper:
 *
 * <ul>
 *   <li>The paper gives no parameter values and only outlines its adaptive rules, so all defaults
 *       and thresholds are ours.
 *   <li>A mutated segment's genes are scattered unless {@code scattered} is false, and the
 *       unmutated segment stays a candidate.
 *   <li>The local search swaps any two genes when one of its two tables is empty.
 *   <li>A gene transfer is kept only if it improves, as in the text but not in Algorithm 5. One
 *       that changes nothing is not evaluated.
 *   <li>One bacterium is eugenic; the paper's experiments have none.
 * </ul>
 */
public final class BMA extends MoveSearch {
  /** How the parameters behave during a run (Section 3 of the paper). */
  public enum Form {
    /** They stay as they are. */
    STATIC,
    /** The local search starts late, and may skip generations. */
    DYNAMIC,
    /** Rules change them when an operator or the whole search gains little. */
    ADAPTIVE
  }

  private final Form form;
  private int populationSize = 10;
  private int eugenic = 1;
  private double improvedShare = 0.3;
  private int clones = 4;
  private int segmentLength = 4;
  private boolean scattered = true;
  private int swapTrials = 20;
  private double searchDelay = 0.05;
  private int searchInterval = 1;
  private int infections = 10;
  private double superiorShare = 0.5;
  private double transferShare = 0.1;
  private double transferStart = 1;
  private boolean swapRepair;

  private final List<Individual> bacteria = new ArrayList<>();
  private final Adaptation adaptation = new Adaptation();
  private int generation;

  /** The static form. */
  public BMA(Problem problem) {
    this(problem, Form.STATIC);
  }

  public BMA(Problem problem, Form form) {
    super(
        problem,
        switch (form) {
          case STATIC -> "BMA";
          case DYNAMIC -> "BMA-Dynamic";
          case ADAPTIVE -> "BMA-Adaptive";
        },
        Capabilities.of(VariableKind.PERMUTATION));
    this.form = form;
  }

  /** Algorithm 2. The eugenic bacterium is the identity. */
  @Override
  protected void start() {
    int sorted = Math.min(eugenic, populationSize);
    int[] identity = IntStream.range(0, space.size()).toArray();
    List<Point> points = new ArrayList<>(List.of(call(Collections.nCopies(sorted, identity))));
    points.addAll(List.of(initialPopulation(populationSize - sorted)));
    populate(points);
    sort();
  }

  private void populate(List<Point> points) {
    bacteria.clear();
    points.forEach(point -> bacteria.add(new Individual(this, point)));
  }

  /** One generation of Algorithms 1 and 6. */
  @Override
  void search() {
    sort();
    Score best = bacteria.get(0).score();
    Assigning classes = shortcut(Assigning.class).orElse(null);
    int improved = countOf(improvedShare, populationSize);
    double byMutation = 0;
    double bySearch = 0;
    for (Individual bacterium : bacteria.subList(0, improved)) {
      Score before = bacterium.score();
      if (adaptation.mutates()) {
        BacterialOperators.mutate(
            bacterium, adaptation.clones(clones), segmentLength, scattered, random);
      }
      Score mutated = bacterium.score();
      if (form != Form.DYNAMIC || (progress() >= searchDelay && generation % searchInterval == 0)) {
        BacterialOperators.searchLocally(
            bacterium, adaptation.swapTrials(swapTrials), classes, random);
      }
      byMutation += Adaptation.gain(before, mutated) / improved;
      bySearch += Adaptation.gain(mutated, bacterium.score()) / improved;
    }
    sort();
    for (int i = 0; i < infections; i++) {
      transferGenes();
      sort();
    }
    generation++;
    if (form == Form.ADAPTIVE) {
      double overall = Adaptation.gain(best, bacteria.get(0).score());
      adaptation.endGeneration(generation, byMutation, bySearch, overall);
    }
  }

  private void transferGenes() {
    int superior = Math.min(countOf(superiorShare, populationSize), populationSize - 1);
    int[] source = bacteria.get(random.nextInt(superior)).values();
    Individual target = bacteria.get(superior + random.nextInt(populationSize - superior));
    int from = random.nextInt(countOf(transferStart, source.length));
    int to = Math.min(source.length, from + countOf(transferShare, source.length));
    BacterialOperators.infect(
        target,
        swapRepair
            ? BacterialOperators.transferBySwapping(source, target.values(), from, to)
            : BacterialOperators.transferByShifting(source, target.values(), from, to));
  }

  private static int countOf(double share, int whole) {
    return Math.max(1, (int) Math.round(share * whole));
  }

  private void sort() {
    bacteria.sort(Comparator.comparing(Individual::score));
  }

  @Override
  protected List<Point> population() {
    return bacteria.stream().map(bacterium -> bacterium.toPoint(space)).toList();
  }

  @Override
  void exchangeSearch(State state) {
    List<Point> points = state.points("bacteria", population());
    if (state.isRestoring()) {
      populate(points);
    }
    generation = state.integer("generation", generation);
    adaptation.exchange(state.section("adaptation"));
  }

  /** The last thousand changes that the adaptive form made to its parameters, in words. */
  public List<String> getAdaptations() {
    return adaptation.log();
  }

  public int getPopulationSize() {
    return populationSize;
  }

  /** The number of bacteria, from 2 to 100,000; 10 by default. */
  @Property
  public void setPopulationSize(int populationSize) {
    Validate.that("populationSize", populationSize).isBetween(2, 100_000);
    this.populationSize = populationSize;
  }

  public int getEugenic() {
    return eugenic;
  }

  /**
   * How many bacteria start as the identity, which in slotting is the sort by frequency; from 0
   * upwards, 1 by default.
   */
  @Property
  public void setEugenic(int eugenic) {
    Validate.that("eugenic", eugenic).isGreaterThanOrEqualTo(0);
    this.eugenic = eugenic;
  }

  public double getImprovedShare() {
    return improvedShare;
  }

  /**
   * The best share of the bacteria, which gets mutation and local search; from 0 to 1, 0.3 by
   * default.
   */
  @Property
  public void setImprovedShare(double improvedShare) {
    Validate.that("improvedShare", improvedShare).isProbability();
    this.improvedShare = improvedShare;
  }

  public int getClones() {
    return clones;
  }

  /** The clones of a mutation, from 1 to 10,000; 4 by default. */
  @Property
  public void setClones(int clones) {
    Validate.that("clones", clones).isBetween(1, 10_000);
    this.clones = clones;
  }

  public int getSegmentLength() {
    return segmentLength;
  }

  /** The genes that a mutation shuffles at a time, from 2 upwards; 4 by default. */
  @Property
  public void setSegmentLength(int segmentLength) {
    Validate.that("segmentLength", segmentLength).isGreaterThanOrEqualTo(2);
    this.segmentLength = segmentLength;
  }

  public boolean isScattered() {
    return scattered;
  }

  /**
   * Whether a segment's genes are drawn at random; true by default, false for the paper's
   * contiguous segments.
   */
  @Property
  public void setScattered(boolean scattered) {
    this.scattered = scattered;
  }

  public int getSwapTrials() {
    return swapTrials;
  }

  /** The swaps that a local search tries, from 0 to 10,000; 20 by default. */
  @Property
  public void setSwapTrials(int swapTrials) {
    Validate.that("swapTrials", swapTrials).isBetween(0, 10_000);
    this.swapTrials = swapTrials;
  }

  public double getSearchDelay() {
    return searchDelay;
  }

  /**
   * In the dynamic form, the share of the run without local search; from 0 to 1, 0.05 by default.
   */
  @Property
  public void setSearchDelay(double searchDelay) {
    Validate.that("searchDelay", searchDelay).isProbability();
    this.searchDelay = searchDelay;
  }

  public int getSearchInterval() {
    return searchInterval;
  }

  /**
   * In the dynamic form, the local search runs every so many generations; from 1 upwards, 1 by
   * default.
   */
  @Property
  public void setSearchInterval(int searchInterval) {
    Validate.that("searchInterval", searchInterval).isGreaterThanOrEqualTo(1);
    this.searchInterval = searchInterval;
  }

  public int getInfections() {
    return infections;
  }

  /** The gene transfers in a generation, from 0 to 100,000; 10 by default. */
  @Property
  public void setInfections(int infections) {
    Validate.that("infections", infections).isBetween(0, 100_000);
    this.infections = infections;
  }

  public double getSuperiorShare() {
    return superiorShare;
  }

  /** The best share of the bacteria, which gives genes to the rest; from 0 to 1, 0.5 by default. */
  @Property
  public void setSuperiorShare(double superiorShare) {
    Validate.that("superiorShare", superiorShare).isProbability();
    this.superiorShare = superiorShare;
  }

  public double getTransferShare() {
    return transferShare;
  }

  /** The share of the genes that a transfer copies, from 0 to 1; 0.1 by default. */
  @Property
  public void setTransferShare(double transferShare) {
    Validate.that("transferShare", transferShare).isProbability();
    this.transferShare = transferShare;
  }

  public double getTransferStart() {
    return transferStart;
  }

  /**
   * The first share of the genes, in which a transferred segment starts; from 0 to 1, 1 by default.
   */
  @Property
  public void setTransferStart(double transferStart) {
    Validate.that("transferStart", transferStart).isProbability();
    this.transferStart = transferStart;
  }

  public boolean isSwapRepair() {
    return swapRepair;
  }

  /**
   * Whether a transfer repairs by swaps; false by default, for the paper's deleting and shifting.
   */
  @Property
  public void setSwapRepair(boolean swapRepair) {
    this.swapRepair = swapRepair;
  }
}
