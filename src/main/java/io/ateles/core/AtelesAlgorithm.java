package io.ateles.core;

import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.algorithm.AlgorithmInitializationException;
import org.moeaframework.core.EvolutionaryAlgorithm;
import org.moeaframework.core.Initialization;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Population;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.core.termination.MaxFunctionEvaluations;
import org.moeaframework.util.TypedProperties;

/**
 * The base of every Ateles algorithm. It keeps the budget, the best point, the random generator and
 * the checkpoints, so that a subclass is only its method.
 *
 * <p>A subclass fills in {@link #start}, {@link #iterate}, {@link #population} and {@link
 * #exchange}. It never checks the budget: an evaluation beyond it unwinds the step and ends the
 * run. Its fields must then be fit for another {@link #iterate}, because a finished run can be
 * resumed with a larger budget. The protected members are internal.
 */
public abstract class AtelesAlgorithm extends AbstractAlgorithm
    implements EvolutionaryAlgorithm, Configurable {
  /** What the framework's Executor spends when it is given no limit. */
  private static final int DEFAULT_HORIZON = 25_000;

  /** Ends a search that has stopped producing candidates, which no budget would. */
  private static final int MAX_IDLE_STEPS = 1000;

  protected final SearchSpace space;
  protected final Rng random;

  private final String name;
  private final Capabilities capabilities;
  private final Evaluator evaluator;
  private final StartingPoints startingPoints;
  private int maxEvaluations = -1;
  private double maxTime = -1;
  private long seed = PRNG.getRandom().nextLong();
  private @Nullable String initialSolutionsFile;
  private boolean running;
  private boolean started;
  private int idleSteps;
  private String finishReason = "";
  private String limitReached = "";

  /**
   * Refuses an unsuitable problem.
   *
   * @param name the catalogue name, which checkpoints store
   */
  protected AtelesAlgorithm(Problem problem, String name, Capabilities capabilities) {
    super(problem);
    this.name = name;
    this.capabilities = capabilities;
    try {
      space = new SearchSpace(problem);
    } catch (IllegalArgumentException e) {
      throw unsuitable(e.getMessage());
    }
    String objection = capabilities.objection(problem, space);
    if (objection != null) {
      throw unsuitable(objection);
    }
    random = new Rng(seed);
    evaluator = new Evaluator(problem, space);
    startingPoints = new StartingPoints(space);
  }

  /** Builds the first state. It runs again if the budget cut it short and the run is resumed. */
  protected abstract void start();

  /** The current points; empty before {@link #start} has ended. */
  protected abstract List<Point> population();

  /** Saves or restores every field that the rest of the run depends on. */
  protected abstract void exchange(State state);

  /** Refuses properties that do not fit each other or the problem. It runs before the search. */
  protected void checkSettings() {}

  /** An error that says why this algorithm cannot take the problem; name a fix in the reason. */
  protected final IllegalArgumentException unsuitable(@Nullable String reason) {
    return new IllegalArgumentException(
        name + " cannot solve " + problem.getName() + ": " + reason);
  }

  /** Evaluates a copy of {@code x}, moved inside the bounds. */
  protected final Point evaluate(double[] x) {
    return evaluator.evaluate(x);
  }

  protected final Point evaluate(int[] x) {
    return evaluate(SearchSpace.toDoubles(x));
  }

  /** Evaluates even when the time is up, to record what a step found through shortcuts. */
  protected final Point evaluateLate(int[] x) {
    return evaluator.evaluateLate(SearchSpace.toDoubles(x));
  }

  /** Evaluates several points at once, in parallel if the problem is distributed. */
  protected final Point[] evaluateBatch(double[][] xs) {
    return evaluator.evaluate(xs);
  }

  protected final Point[] evaluateBatch(List<int[]> xs) {
    return evaluateBatch(xs.stream().map(SearchSpace::toDoubles).toArray(double[][]::new));
  }

  /** Pays for candidates that were scored through the problem's structure, without calling it. */
  protected final void charge(long evaluations) {
    evaluator.charge(evaluations);
  }

  /** The best of the user's solutions, then as many random points as are needed, all evaluated. */
  protected final Point[] initialPopulation(int size) {
    return startingPoints.population(size, evaluator, random);
  }

  /** The user's solutions, evaluated, best first. */
  protected final List<Point> givenPoints() {
    return startingPoints.evaluated();
  }

  /** The best point so far under {@link Point#FEASIBILITY_FIRST}. */
  protected final Point best() {
    Point best = evaluator.best();
    if (best == null) {
      throw new IllegalStateException("nothing has been evaluated yet");
    }
    return best;
  }

  protected final long evaluations() {
    return evaluator.count();
  }

  /** Evaluations left; near {@link Long#MAX_VALUE} without a budget. */
  protected final long remaining() {
    return evaluator.remaining();
  }

  /** From 0 to 1: the share used of the budget, else of the time, else of {@link #horizon}. */
  protected final double progress() {
    return evaluator.progress(horizon());
  }

  /** The evaluations that schedules are spread over when the run has no known limit. */
  protected long horizon() {
    return DEFAULT_HORIZON;
  }

  /** Ends the run after this step, for a reason such as "the gradient is zero". */
  protected final void finish(String reason) {
    finishReason = reason;
  }

  @Override
  public final void initialize() {
    validate();
    super.initialize();
    advance();
  }

  @Override
  public final void step() {
    if (terminated && isFinished()) {
      return;
    }
    terminated = false;
    if (initialized) {
      advance();
    } else {
      initialize();
    }
    getExtensions().onStep();
    if (isFinished()) {
      terminate();
    }
  }

  private void advance() {
    if (!running) {
      running = true;
      evaluator.limitTime(maxTime);
      Instrumentation.addCurves(this, evaluator);
    }
    if (isFinished()) {
      return;
    }
    long before = evaluator.count();
    try {
      if (started) {
        iterate();
      } else {
        startingPoints.evaluateGiven(evaluator);
        start();
        started = true;
      }
    } catch (Evaluator.BudgetSpent expected) {
      return;
    }
    idleSteps = evaluator.count() > before ? 0 : idleSteps + 1;
    if (idleSteps >= MAX_IDLE_STEPS) {
      finish("the search has no new point to try");
    }
  }

  private boolean isFinished() {
    return !finishReason.isEmpty() || evaluator.spent();
  }

  /** Spends up to this many more evaluations. They are the budget unless one was set. */
  @Override
  public final void run(int evaluations) {
    if (maxEvaluations >= 0) {
      run(new MaxFunctionEvaluations(evaluations));
      return;
    }
    evaluator.limitEvaluations(evaluator.count() + evaluations);
    try {
      run(new MaxFunctionEvaluations(evaluations));
    } finally {
      evaluator.limitEvaluations(Long.MAX_VALUE);
    }
  }

  /** May be called twice, since a run that spends its budget terminates itself. */
  @Override
  public final void terminate() {
    if (!terminated) {
      Instrumentation.recordFinalState(this);
      if (finishReason.isEmpty() && evaluator.spent()) {
        limitReached = evaluator.remaining() == 0 ? "the budget is spent" : "the time is up";
      }
      super.terminate();
    }
  }

  @Override
  public final void evaluate(Solution solution) {
    evaluator.countCall();
    problem.evaluate(solution);
  }

  /** The calls to the problem, plus {@link #getNumberOfShortcutEvaluations}. */
  @Override
  public final int getNumberOfEvaluations() {
    return (int) Math.min(Integer.MAX_VALUE, evaluator.count());
  }

  /** The candidates scored by a model's own fast formulas, which count against the budget too. */
  public final long getNumberOfShortcutEvaluations() {
    return evaluator.shortcuts();
  }

  /** Why the run ended, in words; empty if it has not, or was stopped from outside. */
  public final String getStopReason() {
    return finishReason.isEmpty() && terminated ? limitReached : finishReason;
  }

  /**
   * The best feasible point evaluated, or else the least violating one. With several objectives,
   * the non-dominated feasible points among the population and the user's solutions.
   */
  @Override
  public final NondominatedPopulation getResult() {
    Point best = evaluator.best();
    if (best == null) {
      return new NondominatedPopulation();
    }
    List<Point> candidates = new ArrayList<>();
    if (problem.getNumberOfObjectives() > 1) {
      candidates.addAll(population());
      candidates.addAll(givenPoints());
      candidates.addAll(startingPoints.initialized());
      candidates.addAll(evaluator.unreturned());
      candidates.removeIf(point -> !point.feasible());
    }
    // For a front, best is only a fallback: it is best in one objective, and may be far off.
    return Fronts.of(candidates.isEmpty() ? List.of(best) : candidates);
  }

  @Override
  public final Population getPopulation() {
    return new Population(population().stream().map(Point::toResult).toList());
  }

  /** Always null: {@link #getResult} holds what is kept. */
  @Override
  public final @Nullable NondominatedPopulation getArchive() {
    return null;
  }

  public final String getName() {
    return name;
  }

  public final Capabilities getCapabilities() {
    return capabilities;
  }

  @Override
  public final void applyConfiguration(TypedProperties properties) {
    Settings.apply(properties, this);
    validate();
  }

  private void validate() {
    Settings.requireFinite(this);
    checkSettings();
  }

  public final int getMaxEvaluations() {
    return maxEvaluations;
  }

  /** The budget of the whole run, evaluations before a checkpoint included; negative for none. */
  @Property
  public final void setMaxEvaluations(int maxEvaluations) {
    this.maxEvaluations = maxEvaluations;
    evaluator.limitEvaluations(maxEvaluations < 0 ? Long.MAX_VALUE : maxEvaluations);
  }

  public final double getMaxTime() {
    return maxTime;
  }

  /** A limit in milliseconds from the first step; negative for none. Timed runs do not repeat. */
  @Property
  public final void setMaxTime(double maxTime) {
    this.maxTime = maxTime;
  }

  public final long getSeed() {
    return seed;
  }

  /** By default the seed is drawn from the framework's {@link PRNG} at construction. */
  @Property
  public final void setSeed(long seed) {
    this.seed = seed;
    random.reseed(seed);
  }

  public final @Nullable String getInitialSolutions() {
    return initialSolutionsFile;
  }

  /** Starts from the last entry of a framework result file, such as Solve writes. */
  @Property
  public final void setInitialSolutions(String resultFile) {
    startingPoints.give(problem, new File(resultFile));
    initialSolutionsFile = resultFile;
  }

  /** Starts from copies of these solutions. They are evaluated first; the result is never worse. */
  public final void setInitialSolutions(Iterable<? extends Solution> solutions) {
    startingPoints.give(solutions);
  }

  /** Draws the first population from a framework initialization instead of uniformly. */
  public final void setInitialization(Initialization initialization) {
    startingPoints.drawFrom(initialization);
  }

  /**
   * Leaves out the extensions' state, which the framework cannot restore beside an Instrumenter.
   */
  @Override
  public final void saveState(ObjectOutputStream stream) throws IOException {
    if (!initialized) {
      throw new AlgorithmInitializationException(this, "algorithm not initialized");
    }
    Map<String, byte[]> fields = new LinkedHashMap<>();
    exchangeRun(new State(fields, false, "", space));
    Checkpoint.write(fields, stream);
  }

  @Override
  public final void loadState(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    assertNotInitialized();
    validate();
    try {
      exchangeRun(new State(Checkpoint.read(stream), true, "", space));
    } catch (RuntimeException e) {
      throw Checkpoint.asRefusal(e);
    }
    initialized = true;
  }

  private void exchangeRun(State state) {
    String writer = state.text("algorithm", name);
    if (!writer.equals(name)) {
      throw Checkpoint.refusal("it was written by " + writer + ", not " + name, null);
    }
    int[] shape = {
      space.fingerprint(), problem.getNumberOfObjectives(), problem.getNumberOfConstraints()
    };
    if (!Arrays.equals(shape, state.integers("problem", shape))) {
      throw Checkpoint.refusal("its problem had other variables, objectives or constraints", null);
    }
    Settings.exchange(state.section("property"), this);
    random.exchange(state);
    evaluator.exchange(state);
    startingPoints.exchange(state);
    idleSteps = state.integer("idleSteps", idleSteps);
    finishReason = state.text("finishReason", finishReason);
    started = state.flag("started", started);
    if (started) {
      exchange(state.section("method"));
    }
  }
}
