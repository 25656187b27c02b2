package io.ateles.algorithm.de;

import io.ateles.algorithm.de.sqp.NewtonRepair;
import io.ateles.algorithm.de.sqp.Probes;
import io.ateles.core.Moves;
import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;
import io.ateles.core.State;
import java.util.Arrays;
import java.util.List;

/**
 * The global part of DE-SQP: epochs of L-SHADE, each twice as long as the last and from a new
 * population, with Newton repair of some infeasible trials.
 */
final class Evolution {
  private static final long FIRST_EPOCH_PER_VARIABLE = 4000;
  private static final int EVALUATIONS_PER_MEMBER = 400;
  private static final int MEMBERS_PER_VARIABLE = 10;
  private static final int FEWEST_GENERATIONS = 60;
  private static final int SMALLEST_START = 24;
  private static final int LARGEST_START = 1000;
  private static final int FINAL_SIZE = 6;
  private static final int MEMORY_SIZE = 6;
  private static final double ARCHIVE_RATE = 2;
  private static final double ELITE_SHARE = 0.11;

  /** An epoch that is still infeasible after this share of it seeks the least violation. */
  private static final double LATE = 0.6;

  /** Repair may spend this share of an epoch's evaluations. */
  private static final double REPAIR_SHARE = 0.25;

  private final SearchSpace space;
  private final Probes probes;
  private final Rng random;
  private final StartPicker starts;
  private final ParentArchive archive = new ParentArchive();
  private final ScaledEpsilon ranking = new ScaledEpsilon();
  private SuccessMemory memory = new SuccessMemory(0, 0, 0);
  private int nextSlot;

  /** Best first. Before the first epoch, the points that it is to take in. */
  private Point[] population = {};

  private int epochs;
  private int firstSize;
  private long length;
  private long spent;
  private long spentOnRepair;
  private long remainingAtStart;

  Evolution(SearchSpace space, Probes probes, Rng random, StartPicker starts) {
    this.space = space;
    this.probes = probes;
    this.random = random;
    this.starts = starts;
  }

  void seed(Point[] points) {
    population = points.clone();
    Arrays.sort(population, Point.FEASIBILITY_FIRST);
  }

  List<Point> population() {
    return List.of(population);
  }

  Point leader() {
    return population[0];
  }

  /** One generation, or the start of an epoch. */
  void step(Point best, long remaining) {
    if (epochs == 0 || spent >= length || isSpent(best)) {
      beginEpoch(remaining);
      return;
    }
    double progress = Math.max(spent / (double) length, 1 - remaining / (double) remainingAtStart);
    ranking.tighten(progress);
    if (!best.feasible() && progress > LATE) {
      ranking.dropUnits();
    }
    breed();
    Arrays.sort(population, ranking);
    int size = (int) Math.round(firstSize + (FINAL_SIZE - firstSize) * Math.max(0, progress));
    population = Arrays.copyOf(population, Math.min(size, population.length));
    archive.shrink(archiveCapacity(), random);
  }

  /** Whether the population has closed in on one value, or on a place far worse than the best. */
  private boolean isSpent(Point best) {
    Point first = population[0];
    Point last = population[population.length - 1];
    if (first.failed() || last.failed() || first.feasible() != last.feasible()) {
      return false;
    }
    if (!first.feasible()) {
      return Math.abs(last.violation() - first.violation()) <= 1e-12 * first.violation()
          && Math.abs(last.objective() - first.objective()) <= 1e-12 * Math.abs(first.objective());
    }
    double spread = last.objective() - first.objective();
    return spread
        <= Math.max(4 * Math.ulp(first.objective()), 1e-4 * (first.objective() - best.objective()));
  }

  private void beginEpoch(long remaining) {
    long planned = (FIRST_EPOCH_PER_VARIABLE * space.size()) << Math.min(epochs, 10);
    planned = remaining < 2 * planned ? Math.max(1, remaining) : planned;
    int size = firstSize(planned);
    int kept = epochs == 0 ? Math.min(size, population.length) : 0;
    double[][] fresh = new double[size - kept][];
    Arrays.setAll(fresh, i -> space.random(random));
    Point[] members = Arrays.copyOf(population, size);
    System.arraycopy(probes.evaluate(fresh), 0, members, kept, fresh.length);
    population = members;
    ranking.calibrate(population);
    Arrays.sort(population, ranking);
    memory = new SuccessMemory(MEMORY_SIZE, 0.5, 0.5);
    archive.shrink(0, random);
    epochs++;
    firstSize = size;
    length = planned;
    spent = size;
    spentOnRepair = 0;
    remainingAtStart = Math.max(1, remaining);
  }

  /** Grows with the epoch; but in many variables even a short epoch needs a large population. */
  private int firstSize(long planned) {
    long wanted =
        Math.min((long) MEMBERS_PER_VARIABLE * space.size(), planned / FEWEST_GENERATIONS);
    wanted = Math.max(wanted, planned / EVALUATIONS_PER_MEMBER);
    return (int) Math.max(SMALLEST_START, Math.min(LARGEST_START, wanted));
  }

  private void breed() {
    int size = population.length;
    double[] scales = new double[size];
    double[] rates = new double[size];
    double[][] xs = new double[size][];
    for (int i = 0; i < size; i++) {
      int slot = random.nextInt(memory.size());
      rates[i] = memory.drawRate(slot, random);
      scales[i] = memory.drawScale(slot, random);
      xs[i] = trial(i, scales[i], rates[i]);
    }
    Point[] trials = probes.evaluate(xs);
    spent += size;
    repairSome(trials);
    memory.forgetSuccesses();
    for (int i = 0; i < size; i++) {
      int order = ranking.compare(trials[i], population[i]);
      if (order < 0) {
        memory.record(scales[i], rates[i], ranking.gain(trials[i], population[i]));
        archive.add(population[i].x(), archiveCapacity(), random);
      }
      if (order <= 0) {
        population[i] = trials[i];
      }
    }
    if (memory.hasSuccesses()) {
      memory.store(nextSlot, memory.lehmerScale(), memory.lehmerRate());
      nextSlot = (nextSlot + 1) % MEMORY_SIZE;
    }
  }

  private double[] trial(int i, double scale, double rate) {
    double[] parent = population[i].x();
    int elite = ShrinkingShade.elite(population.length, ELITE_SHARE);
    double[] guide = population[random.nextInt(elite)].x();
    int other = random.nextIntExcept(population.length, i);
    double[] minus = archive.drawWith(population, i, other, random);
    Mutant mutant = new Mutant(parent, scale, guide, scale, population[other].x(), minus);
    return Moves.halfwayBack(space, mutant.cross(parent, rate, random), parent);
  }

  /** Repair pays only where the feasible set is too thin for trials to hit it. */
  private void repairSome(Point[] trials) {
    long admitted = Arrays.stream(trials).filter(trial -> ranking.excess(trial) == 0).count();
    int[] reals = admitted < 0.1 * trials.length ? starts.reals() : new int[0];
    Probes counted =
        xs -> {
          spent += xs.length;
          spentOnRepair += xs.length;
          return probes.evaluate(xs);
        };
    for (int k = 0;
        k < trials.length && reals.length > 0 && spentOnRepair < REPAIR_SHARE * spent;
        k++) {
      int i = random.nextInt(trials.length);
      if (ranking.excess(trials[i]) > 0) {
        trials[i] = NewtonRepair.of(trials[i], space, counted, reals);
      }
    }
  }

  private int archiveCapacity() {
    return (int) (ARCHIVE_RATE * population.length);
  }

  void exchange(State state) {
    population = state.points("population", population);
    archive.exchange(state);
    memory.exchange(state);
    ranking.exchange(state);
    nextSlot = state.integer("nextSlot", nextSlot);
    epochs = state.integer("epochs", epochs);
    firstSize = state.integer("firstSize", firstSize);
    length = state.wide("length", length);
    spent = state.wide("spent", spent);
    spentOnRepair = state.wide("spentOnRepair", spentOnRepair);
    remainingAtStart = state.wide("remainingAtStart", remainingAtStart);
  }
}
