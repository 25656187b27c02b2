package io.ateles.algorithm.descent;

import io.ateles.algorithm.descent.WolfeSearch.Refinement;
import io.ateles.algorithm.descent.WolfeSearch.Step;
import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Differentiable;
import io.ateles.core.Point;
import io.ateles.core.StartingGuess;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * What the descent methods share: the start, the gradients, the line search and the stopping tests.
 *
 * <p>A run starts from the best of the user's solutions, else from the problem's own start, else
 * from a random point. Steps slide along the bounds, and the gradient test ignores a variable that
 * a bound holds back.
 */
public abstract class DescentMethod extends AtelesAlgorithm {
  private double tolerance = 1e-6;
  private int maxIterations = 5000;
  private double sigma1;
  private double sigma2;
  private boolean ownGradient = true;

  private @Nullable ArrayObjective onArrays;
  private @Nullable Iterate current;
  private int iterations;
  private long gradients;

  DescentMethod(Problem problem, String name, double sigma1, double sigma2) {
    super(problem, name, Capabilities.of(VariableKind.REAL).withoutConstraints());
    this.sigma1 = sigma1;
    this.sigma2 = sigma2;
    space
        .structure(StartingGuess.class)
        .ifPresent(
            guess -> setInitialization(size -> new Solution[] {space.toSolution(startOf(guess))}));
  }

  private double[] startOf(StartingGuess guess) {
    double[] x = guess.startingGuess();
    Arrays.setAll(x, i -> space.clamp(i, x[i]));
    return x;
  }

  /**
   * Runs to the end without building a framework solution for each trial, which is much faster on a
   * large, cheap objective. It is internal: afterwards the run has no useful result, population or
   * checkpoint.
   *
   * @param objective the problem's objective at its first argument; it adds the gradient to the
   *     second
   * @return the last iterate, or the start if the budget allowed none
   */
  public final double[] minimizeOnArrays(ToDoubleBiFunction<double[], double[]> objective) {
    onArrays = new ArrayObjective(objective);
    while (!isTerminated()) {
      step();
    }
    return current == null ? ownStart() : current.point().x();
  }

  private double[] ownStart() {
    return space
        .structure(StartingGuess.class)
        .map(this::startOf)
        .orElseGet(() -> space.random(random));
  }

  /** Evaluates a point within the bounds. */
  final Point trial(double[] x) {
    ArrayObjective objective = onArrays;
    if (objective == null) {
      return evaluate(x);
    }
    charge(1);
    return objective.at(x);
  }

  /** Takes one step, and ends in {@link #stepTo} or {@link #stall} unless it changes its plan. */
  abstract void descend(Iterate from);

  /** The gradient that the method follows; by default the ordinary one. */
  double[] derivatives(Point point) {
    if (onArrays != null && ownGradient) {
      return onArrays.gradient(point);
    }
    return offeredGradient()
        .map(offered -> checked(offered.gradient(point.x())))
        .orElseGet(() -> differences().central(point));
  }

  private double[] checked(double[] gradient) {
    if (gradient.length != space.size()) {
      throw unsuitable(
          "its gradient has %s entries; return one for each of the %s variables"
              .formatted(gradient.length, space.size()));
    }
    // The problem may reuse its array.
    return gradient.clone();
  }

  final Differences differences() {
    return new Differences(space, this::evaluateBatch);
  }

  private Optional<Differentiable> offeredGradient() {
    if (!ownGradient) {
      return Optional.empty();
    }
    return problem instanceof Differentiable unwrapped
        ? Optional.of(unwrapped)
        : space.structure(Differentiable.class);
  }

  @Override
  protected final void start() {
    // A time limit holds only once the problem itself has been called.
    boolean needsSolution = onArrays == null || getMaxTime() >= 0 || !givenPoints().isEmpty();
    standOn(withGradient(needsSolution ? initialPopulation(1)[0] : trial(ownStart())));
  }

  @Override
  protected final void iterate() {
    if (current == null) {
      standOn(withGradient(evaluate(space.random(random))));
    } else {
      descend(current);
    }
  }

  /** The point with its gradient, or null if either is not finite. */
  final @Nullable Iterate withGradient(Point point) {
    if (point.failed()) {
      return null;
    }
    double[] derivatives = derivatives(point);
    gradients++;
    for (double derivative : derivatives) {
      if (!Double.isFinite(derivative)) {
        return null;
      }
    }
    return new Iterate(space, point, derivatives);
  }

  /** A Wolfe step that makes progress, or null. */
  final @Nullable Step search(
      Iterate from,
      RealVector direction,
      double firstLength,
      Refinement refinement,
      boolean trustSlopes) {
    Step step =
        new WolfeSearch(this::trial, this::withGradient, sigma1, sigma2, refinement, trustSlopes)
            .search(from, direction, firstLength);
    if (step == null || step.end().value() < from.value()) {
      return step;
    }
    // Differences of level values are mostly rounding, and following them would never end.
    boolean believable =
        offeredGradient().isPresent()
            || step.end().gradient().getNorm() < from.gradient().getNorm();
    return trustSlopes && believable ? step : null;
  }

  /** Completes an iteration. */
  final void stepTo(Iterate next) {
    iterations++;
    standOn(next);
  }

  /** Makes this the current point and tests it; after null, the run tries a random point. */
  final void standOn(@Nullable Iterate next) {
    current = next;
    if (getGradientNorm() <= tolerance) {
      stop("converged");
    } else if (iterations >= maxIterations) {
      stop("maxIterations is reached");
    }
  }

  final void stall() {
    stop(
        "stalled, as no step lowers the objective"
            + (iterations == 0 && offeredGradient().isPresent()
                ? "; if the problem's gradient may be wrong, set ownGradient=false"
                : ""));
  }

  final void stop(String reason) {
    finish(
        String.format(
            Locale.ROOT,
            "%s (iterations %d, gradient norm %.1e)",
            reason,
            iterations,
            getGradientNorm()));
  }

  @Override
  protected final List<Point> population() {
    return current == null ? List.of() : List.of(current.point());
  }

  @Override
  protected void exchange(State state) {
    iterations = state.integer("iterations", iterations);
    gradients = state.wide("gradients", gradients);
    Point point = state.optionalPoint("point", current == null ? null : current.point());
    double[] gradient =
        state.reals("gradient", current == null ? new double[0] : current.fullGradient().toArray());
    current = point == null ? null : new Iterate(space, point, gradient);
  }

  @Override
  protected void checkSettings() {
    if (sigma1 >= sigma2) {
      throw new IllegalArgumentException(
          "%s cannot take sigma1=%s with sigma2=%s: sigma1 must be the smaller"
              .formatted(getName(), sigma1, sigma2));
    }
  }

  /** The steps taken so far. */
  public final int getNumberOfIterations() {
    return iterations;
  }

  /** The gradients taken so far. Those that the problem supplies cost no evaluation. */
  public final long getNumberOfGradients() {
    return gradients;
  }

  /** The Euclidean norm of the projected gradient at the current point; NaN if there is none. */
  public final double getGradientNorm() {
    return current == null ? Double.NaN : current.gradient().getNorm();
  }

  public final double getTolerance() {
    return tolerance;
  }

  /** The gradient norm at which the run has converged: 1e-6 by default, at least 0. */
  @Property
  public final void setTolerance(double tolerance) {
    Validate.that("tolerance", tolerance).isGreaterThanOrEqualTo(0.0);
    this.tolerance = tolerance;
  }

  public final int getMaxIterations() {
    return maxIterations;
  }

  /** The most steps to take: 5,000 by default, at least 1. */
  @Property
  public final void setMaxIterations(int maxIterations) {
    Validate.that("maxIterations", maxIterations).isGreaterThan(0);
    this.maxIterations = maxIterations;
  }

  public final double getSigma1() {
    return sigma1;
  }

  /**
   * The share of the linear decrease that a step must achieve, between 0 and sigma2: by default
   * 1e-4 for QBFGS and 0.2 for NMHSDY.
   */
  @Property
  public final void setSigma1(double sigma1) {
    Validate.that("sigma1", sigma1).isStrictlyBetween(0.0, 1.0);
    this.sigma1 = sigma1;
  }

  public final double getSigma2() {
    return sigma2;
  }

  /**
   * The share of the slope that may remain after a step, between sigma1 and 1: by default 0.9 for
   * QBFGS and 0.85 for NMHSDY.
   */
  @Property
  public final void setSigma2(double sigma2) {
    Validate.that("sigma2", sigma2).isStrictlyBetween(0.0, 1.0);
    this.sigma2 = sigma2;
  }

  public final boolean isOwnGradient() {
    return ownGradient;
  }

  /**
   * Whether ordinary gradients come from a {@link Differentiable} problem, true by default. Turn it
   * off for central differences, as when a wrapper changes the objective.
   */
  @Property
  public final void setOwnGradient(boolean ownGradient) {
    this.ownGradient = ownGradient;
  }
}
