package io.ateles.algorithm.de;

import io.ateles.algorithm.de.Effort.Part;
import io.ateles.algorithm.de.StartPicker.Start;
import io.ateles.algorithm.de.sqp.LocalSearch;
import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Point;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;

/**
 * DE-SQP, for one objective over real and integer variables, with or without constraints. It needs
 * no tuning.
 *
 * <p>It shares the budget between adaptive differential evolution with restarts and sequential
 * quadratic programming on finite differences, and gives more to whichever is making progress.
 * Newton steps repair violated constraints. It uses a problem's {@link io.ateles.core.SignedValues}
 * where there are any, and the violations otherwise.
 *
 * <p>The combination is ours, not a paper's. Its parts follow Tanabe and Fukunaga (2014), Takahama
 * and Sakai (2006), Powell (1978), and Goldfarb and Idnani (1983).
 */
public final class DeSqp extends AtelesAlgorithm {
  private static final int FIRST_SAMPLE = 10;

  /** Most smooth problems are solved before evolution, which starts this far in debt, begins. */
  private static final int HEAD_START_PER_VARIABLE = 400;

  /** After this many iterations a local search takes turns with evolution. */
  private static final int LONG_SEARCH = 100;

  private boolean localSearch = true;

  private final StartPicker starts;
  private final Evolution evolution;
  private final LocalSearch local;
  private final Effort effort = new Effort();
  private Part part = Part.POLISH;

  /** The best point when the current part took its turn. */
  private @Nullable Point rival;

  private long owedToEvolution;

  /** The last best point, and the population's last leader, that need no more polish. */
  private double[] polishedBest = {};

  private double[] polishedLeader = {};

  public DeSqp(Problem problem) {
    super(problem, "DE-SQP", Capabilities.of(VariableKind.REAL, VariableKind.INTEGER));
    starts = new StartPicker(space, random);
    evolution = new Evolution(space, this::evaluateBatch, random, starts);
    local = new LocalSearch(space, this::evaluateBatch, random);
  }

  @Override
  protected void start() {
    int size = starts.hasChoice() ? Math.max(FIRST_SAMPLE, givenPoints().size()) : 1;
    evolution.seed(initialPopulation(size));
    polishedLeader = evolution.leader().x();
    effort.charge(
        Part.EVOLVE, Math.min((double) HEAD_START_PER_VARIABLE * space.size(), remaining() / 2.0));
    if (!starts.hasChoice()) {
      finish("every variable is fixed");
    }
  }

  @Override
  protected void iterate() {
    long before = evaluations();
    if (local.isRunning() && owedToEvolution > 0) {
      evolution.step(best(), remaining());
      owedToEvolution -= evaluations() - before;
      effort.charge(Part.EVOLVE, (double) (evaluations() - before));
      return;
    }
    if (local.isRunning()) {
      local.step(Objects.requireNonNull(rival), remaining());
      owedToEvolution += local.iterations() > LONG_SEARCH ? evaluations() - before : 0;
    } else {
      rival = best();
      part = effort.next(this::hasWork);
      takeTurn();
    }
    effort.charge(part, (double) (evaluations() - before));
    if (!local.isRunning()) {
      endTurn(Objects.requireNonNull(rival));
    }
  }

  private boolean hasWork(Part candidate) {
    return localSearch && (candidate != Part.POLISH || isBestNew() || isLeaderNew());
  }

  private boolean isBestNew() {
    return !Arrays.equals(best().x(), polishedBest);
  }

  private boolean isLeaderNew() {
    return !Arrays.equals(evolution.leader().x(), polishedLeader);
  }

  private void takeTurn() {
    switch (part) {
      case POLISH -> polish();
      case RESTART -> search(starts.anywhere());
      case HOP -> search(starts.hop(best().x()));
      case TWEAK -> search(starts.tweak(best().x()));
      case EVOLVE -> evolution.step(best(), remaining());
    }
  }

  private void polish() {
    Point from = isBestNew() ? best() : evolution.leader();
    double[] x = starts.rounded(from.x());
    local.begin(Arrays.equals(x, from.x()) ? from : evaluate(x), starts.variables(), isBestNew());
    if (Arrays.equals(from.x(), evolution.leader().x())) {
      polishedLeader = from.x();
    }
  }

  private void search(Start start) {
    local.begin(evaluate(start.x()), start.variables(), false);
  }

  private void endTurn(Point earlier) {
    boolean progress = isProgress(earlier, best());
    if (progress) {
      effort.reward(part);
    }
    boolean complete = part == Part.POLISH || part == Part.RESTART;
    boolean wasPolished = Arrays.equals(earlier.x(), polishedBest);

    if (progress ? complete && starts.movesAll() : wasPolished || part == Part.POLISH) {
      polishedBest = best().x();
    }
  }

  private static boolean isProgress(Point from, Point to) {
    return from.feasible()
        ? to.objective() < from.objective() - LocalSearch.TRIFLE * Math.abs(from.objective())
        : to.violation() < 0.99 * from.violation();
  }

  @Override
  protected List<Point> population() {
    return evolution.population();
  }

  @Override
  protected void exchange(State state) {
    evolution.exchange(state.section("evolution"));
    local.exchange(state.section("local"));
    effort.exchange(state);
    part = state.choice("part", part);
    rival = state.optionalPoint("rival", rival);
    owedToEvolution = state.wide("owedToEvolution", owedToEvolution);
    polishedBest = state.reals("polishedBest", polishedBest);
    polishedLeader = state.reals("polishedLeader", polishedLeader);
  }

  public boolean isLocalSearch() {
    return localSearch;
  }

  /** Whether SQP runs. Default true; false leaves evolution and repair, to show what SQP adds. */
  @Property
  public void setLocalSearch(boolean localSearch) {
    this.localSearch = localSearch;
  }
}
