package io.ateles.algorithm.sequence;

import io.ateles.algorithm.sequence.Individual.Trial;
import io.ateles.core.Assigning;
import io.ateles.core.Capabilities;
import io.ateles.core.Point;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * Simulated annealing over swaps, for any problem with one permutation. On a slotting problem it
 * evaluates incrementally and tries the places that the model suggests.
 *
 * <p>It needs no temperature in the problem's units. The temperature follows the share of worsening
 * swaps that are accepted, and that share's target falls geometrically over the budget or time. The
 * search begins at the better of the identity and the user's best solution, or a random one.
 *
 * <p>This method is ours, and belongs to no paper.
 */
public final class SwapAnnealing extends MoveSearch {
  /** The target at the end of the run, as a share of the first. */
  private static final double FINAL_SHARE = 0.01;

  /** How fast the temperature corrects itself, in logarithms per accepted swap. */
  private static final double GAIN = 0.05;

  private double acceptance;
  private boolean guided;

  private @Nullable Individual current;
  private double temperature;

  public SwapAnnealing(Problem problem) {
    this(problem, "SwapAnnealing", 0.3, true);
  }

  private SwapAnnealing(Problem problem, String name, double acceptance, boolean guided) {
    super(problem, name, Capabilities.of(VariableKind.PERMUTATION));
    this.acceptance = acceptance;
    this.guided = guided;
  }

  /** The baseline that tries uniformly random swaps and keeps those that are no worse. */
  public static SwapAnnealing hillClimber(Problem problem) {
    return new SwapAnnealing(problem, "SwapClimber", 0, false);
  }

  @Override
  protected void start() {
    evaluate(IntStream.range(0, space.size()).toArray());
    initialPopulation(1);
    current = new Individual(this, best());
    if (space.size() < 2) {
      finish("there is only one permutation");
    }
  }

  @Override
  void search() {
    Individual current = Objects.requireNonNull(this.current);
    Assigning guide = guided ? shortcut(Assigning.class).orElse(null) : null;
    double target = 0;
    for (int i = 0; i < stepLength(); i++) {
      if (i % 256 == 0) {
        target = acceptance * Math.pow(FINAL_SHARE, progress());
      }
      int gene = random.nextInt(space.size());
      int other =
          guide == null ? gene : current.geneOf(guide.suggestPlace(gene, current.values(), random));
      if (other == gene) {
        other = random.nextIntExcept(space.size(), gene);
      }
      Trial trial = current.bestOf(List.of(current.swap(gene, other)));
      if (accepts(trial.score(), current.score(), target)) {
        current.apply(trial);
      }
    }
  }

  private boolean accepts(Score trial, Score held, double target) {
    if (!held.beats(trial)) {
      return true;
    }
    if (target == 0 || trial.violation() > held.violation()) {
      return false;
    }
    if (temperature == 0) {
      temperature = (trial.cost() - held.cost()) * 1e-3;
    }
    boolean accepted = trial.replaces(held, temperature, random);
    temperature *= Math.exp(GAIN * (target - (accepted ? 1 : 0)));
    return accepted;
  }

  @Override
  void exchangeSearch(State state) {
    Point point = state.optionalPoint("current", current == null ? null : current.toPoint(space));
    if (state.isRestoring() && point != null) {
      current = new Individual(this, point);
    }
    temperature = state.real("temperature", temperature);
  }

  public double getAcceptance() {
    return acceptance;
  }

  /**
   * The share of worsening swaps to accept at first, from 0 to 0.9; 0.3 by default, and 0 for the
   * hill climber.
   */
  @Property
  public void setAcceptance(double acceptance) {
    Validate.that("acceptance", acceptance).isBetween(0.0, 0.9);
    this.acceptance = acceptance;
  }

  public boolean isGuided() {
    return guided;
  }

  /**
   * Whether to try the places that a model suggests; true by default, and false for the hill
   * climber.
   */
  @Property
  public void setGuided(boolean guided) {
    this.guided = guided;
  }
}
