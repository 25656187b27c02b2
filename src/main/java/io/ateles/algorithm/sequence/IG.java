package io.ateles.algorithm.sequence;

import io.ateles.core.Capabilities;
import io.ateles.core.Point;
import io.ateles.core.Sequencing;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * Iterated greedy for flow shops, and for any other problem with one permutation. It removes a few
 * jobs, puts each back in its best place, moves single jobs while that helps, and accepts the
 * result by the Metropolis rule.
 *
 * <p>On a flow shop it starts from the NEH construction and scores positions by the model's fast
 * formulas; each counts as one evaluation. Elsewhere it starts at random and calls the problem.
 *
 * <p>Reference: R. Ruiz and T. Stützle, "A Simple and Effective Iterated Greedy Algorithm for the
 * Permutation Flowshop Scheduling Problem", European Journal of Operational Research 177,
 * 2033-2049, 2007. This is our variant of that scheme.
 *
 * <p>Differences from the paper:
 *
 * <ul>
 *   <li>The number of removed jobs is random, and they come in short runs ({@code runLength}).
 *   <li>The local search visits only the jobs beside a change ({@code focused}).
 *   <li>With several factories it minimizes a soft maximum of their makespans ({@code softness}),
 *       and also exchanges jobs between them. The result is still the best true makespan.
 *   <li>The run ends early if it reaches a flow shop's lower bound.
 * </ul>
 */
public final class IG extends MoveSearch {
  private int removals = 8;
  private int runLength = 3;
  private double temperature = 1;
  private double softness = 0.2;
  private boolean focused = true;

  private @Nullable Arrangement candidate;
  private final JobQueue unsettled;
  private final int jobs;
  private int[] current = new int[0];
  private Score currentScore = Score.WORST;

  public IG(Problem problem) {
    super(problem, "IG", Capabilities.of(VariableKind.PERMUTATION));
    jobs = shortcut(Sequencing.class).map(Sequencing::jobs).orElse(space.size());
    unsettled = new JobQueue(jobs);
  }

  private Arrangement prepare() {
    Optional<Sequencing> shop = shortcut(Sequencing.class);
    Arrangement prepared =
        shop.isPresent()
            ? new LineArrangement(this, shop.get(), unsettled, softness)
            : new PlainArrangement(this, unsettled);
    candidate = prepared;
    return prepared;
  }

  @Override
  protected void start() {
    Arrangement first = prepare();
    if (first instanceof LineArrangement lines) {
      begin(lines.plan());
    } else {
      Point point = initialPopulation(1)[0];
      first.decode(point.ints(), Score.of(point));
    }
    unsettleAll();
    if (space.size() < 2) {
      finish("there is only one permutation");
    }
  }

  @Override
  void search() {
    Arrangement candidate = Objects.requireNonNull(this.candidate);
    long end = spent() + stepLength();
    while (spent() < end) {
      if (!candidate.isComplete()) {
        candidate.placeNext();
      } else if (!unsettled.isEmpty()) {
        if (candidate.improve(unsettled.remove()) && !focused) {
          unsettleAll();
        }
      } else {
        accept(candidate);
        destroy(candidate);
      }
    }
    if (current.length == 0 && !candidate.isComplete()) {
      call(List.of(candidate.encode()));
    }
  }

  private void accept(Arrangement candidate) {
    Score score = candidate.score();
    if (score.replaces(currentScore, temperature * candidate.costScale() / 10, random)) {
      current = candidate.encode();
      currentScore = score;
    } else {
      candidate.decode(current, currentScore);
    }
  }

  private void destroy(Arrangement candidate) {
    for (int left = 1 + random.nextInt(removals); left > 0; ) {
      int length = 1 + random.nextInt(Math.min(left, runLength));
      candidate.withdraw(random.nextInt(jobs), length);
      left -= length;
    }
    if (!focused) {
      unsettleAll();
    }
  }

  private void unsettleAll() {
    for (int job : random.permutation(jobs)) {
      unsettled.add(job);
    }
  }

  @Override
  void exchangeSearch(State state) {
    (candidate == null ? prepare() : candidate).exchange(state.section("candidate"));
    unsettled.exchange(state, "unsettled");
    current = state.integers("current", current);
    currentScore = currentScore.exchange(state, "currentScore");
  }

  public int getRemovals() {
    return removals;
  }

  /** The most jobs that a destruction removes, from 1 to 100,000; 8 by default. */
  @Property
  public void setRemovals(int removals) {
    Validate.that("removals", removals).isBetween(1, 100_000);
    this.removals = removals;
  }

  public int getRunLength() {
    return runLength;
  }

  /** The most adjacent jobs that are removed together, from 1 upwards; 3 by default. */
  @Property
  public void setRunLength(int runLength) {
    Validate.that("runLength", runLength).isGreaterThanOrEqualTo(1);
    this.runLength = runLength;
  }

  public double getTemperature() {
    return temperature;
  }

  /**
   * The constant temperature, from 0 upwards; 1 by default. Its unit is a tenth of the mean
   * operation time per factory, or on other problems a tenth of the objective per element.
   */
  @Property
  public void setTemperature(double temperature) {
    Validate.that("temperature", temperature).isGreaterThanOrEqualTo(0.0);
    this.temperature = temperature;
  }

  public double getSoftness() {
    return softness;
  }

  /**
   * How far below the makespan a factory still counts, as a share of a machine's mean load; above
   * 0, 0.2 by default.
   */
  @Property
  public void setSoftness(double softness) {
    Validate.that("softness", softness).isGreaterThan(0.0);
    this.softness = softness;
  }

  public boolean isFocused() {
    return focused;
  }

  /**
   * Whether the local search visits only the jobs beside a change; true by default, false for all
   * jobs.
   */
  @Property
  public void setFocused(boolean focused) {
    this.focused = focused;
  }
}
