package io.ateles.model.regression;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Point;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import java.util.List;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * The alternating direction method of multipliers for a partially linear model with linear
 * constraints. It works on the model's matrices, and evaluates one point an iteration.
 *
 * <p>A. Feng, X. Chang, Y. Shang and J. Fan (2022), "Application of the ADMM Algorithm for a
 * High-Dimensional Partially Linear Model", Mathematics 10, 4767.
 *
 * <p>Differences from the paper:
 *
 * <ul>
 *   <li>The matrix to invert is X'X + rho R'R; the paper prints its transposes the other way round.
 *   <li>The paper gives no rho, start or stopping rule. The start is zero, or the user's solution.
 *   <li>The constraints are made orthonormal first; see {@link #setOrthonormalize}.
 *   <li>What it evaluates and returns is the iterate moved onto the constraints, with the best
 *       gamma for it. The iteration itself is not changed by that.
 * </ul>
 */
public final class ADMM extends AtelesAlgorithm {
  private double rhoPerRow = 100;
  private double tolerance = 1e-8;
  private int maxIterations = 20_000;
  private boolean orthonormalize = true;
  private boolean projection;

  private @Nullable AdmmUpdates updates;

  /** Beta and gamma, which unlike an evaluated point may lie outside the bounds. */
  private double[] coefficients = new double[0];

  private double[] multipliers = new double[0];
  private List<Point> current = List.of();
  private int iterations;

  public ADMM(Problem problem) {
    super(
        problem,
        "ADMM",
        Capabilities.of(VariableKind.REAL)
            .needing(
                PartiallyLinearProblem.class,
                "the matrices of a partially linear model, such as PartiallyLinear or plm:FILE"));
  }

  private PartiallyLinearModel model() {
    return space.structure(PartiallyLinearProblem.class).orElseThrow().model();
  }

  @Override
  protected void start() {
    coefficients = givenPoints().isEmpty() ? new double[space.size()] : givenPoints().get(0).x();
    multipliers = new double[model().constraints.given().size()];
    iterate();
  }

  @Override
  protected void iterate() {
    PartiallyLinearModel model = model();
    if (updates == null) {
      updates =
          new AdmmUpdates(
              model,
              orthonormalize ? model.constraints.orthonormal() : model.constraints.given(),
              rhoPerRow * model.y.length,
              projection);
    }
    RealVector gamma = updates.gamma(model.beta(coefficients));
    RealVector beta = updates.beta(gamma, multipliers);
    RealVector next = beta.append(projection ? updates.gamma(beta) : gamma);
    // Unless it is exactly feasible, an early point could gain more from the slack than it lacks.
    RealVector feasible = model.constraints.nearestSolution(beta);
    Point point = evaluate(feasible.append(updates.gamma(feasible)).toArray());

    double change = next.getLInfDistance(Vectors.of(coefficients));
    multipliers = updates.multipliers(beta, multipliers);
    coefficients = next.toArray();
    current = List.of(point);
    iterations++;
    if (Math.max(change, model.constraints.largestResidual(beta)) < tolerance) {
      finish("converged (iterations " + iterations + ")");
    } else if (iterations >= maxIterations) {
      finish("maxIterations is reached; try projection=true or a larger rhoPerRow");
    }
  }

  @Override
  protected List<Point> population() {
    return current;
  }

  @Override
  protected void exchange(State state) {
    coefficients = state.reals("coefficients", coefficients);
    multipliers = state.reals("multipliers", multipliers);
    current = state.points("point", current);
    iterations = state.integer("iterations", iterations);
  }

  public double getRhoPerRow() {
    return rhoPerRow;
  }

  /** The penalty rho over the number of rows, above 0: 100 by default. */
  @Property
  public void setRhoPerRow(double rhoPerRow) {
    Validate.that("rhoPerRow", rhoPerRow).isGreaterThan(0.0);
    this.rhoPerRow = rhoPerRow;
  }

  public double getTolerance() {
    return tolerance;
  }

  /**
   * Converged means no change or constraint residual as large as this, above 0: 1e-8 by default.
   */
  @Property
  public void setTolerance(double tolerance) {
    Validate.that("tolerance", tolerance).isGreaterThan(0.0);
    this.tolerance = tolerance;
  }

  public int getMaxIterations() {
    return maxIterations;
  }

  /** The most iterations: 20,000 by default, at least 1. */
  @Property
  public void setMaxIterations(int maxIterations) {
    Validate.that("maxIterations", maxIterations).isGreaterThan(0);
    this.maxIterations = maxIterations;
  }

  public boolean isOrthonormalize() {
    return orthonormalize;
  }

  /** Whether to make the constraints orthonormal, true by default; the answer is the same. */
  @Property
  public void setOrthonormalize(boolean orthonormalize) {
    this.orthonormalize = orthonormalize;
  }

  public boolean isProjection() {
    return projection;
  }

  /**
   * Whether to project the spline out of the data first. This is our addition, so it is false by
   * default; it saves most iterations where the columns are correlated with the curve.
   */
  @Property
  public void setProjection(boolean projection) {
    this.projection = projection;
  }
}
