package io.ateles.model.regression;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Point;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import io.ateles.table.Numbers;
import java.util.List;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * Ridge regression: least squares plus lambda times the squared coefficients. It works on the
 * problem's design matrix and evaluates only its answer.
 *
 * <p>A. Magklaras, C. Gogos, P. Alefragis and A. Birbas (2024), "Enhancing Parameters Tuning of
 * Overlay Models with Ridge Regression: Addressing Multicollinearity in High-Dimensional Data",
 * Mathematics 12, 3179.
 *
 * <p>Differences from the paper:
 *
 * <ul>
 *   <li>A singular value decomposition replaces the printed inverse, which loses accuracy.
 *   <li>The property is lambda, the square of the paper's alpha.
 *   <li>The paper says nothing of scaling. The penalty is on the coefficients of scaled terms.
 * </ul>
 */
public final class Ridge extends AtelesAlgorithm {
  private double lambda = 1;
  private boolean crossValidation;
  private int folds = CrossValidation.USUAL_FOLDS;

  private List<Point> answer = List.of();

  public Ridge(Problem problem) {
    this(problem, "Ridge");
  }

  private Ridge(Problem problem, String name) {
    super(
        problem,
        name,
        Capabilities.of(VariableKind.REAL)
            .needing(
                LeastSquaresProblem.class,
                "the design matrix of a linear model, such as Overlay or linear:FILE"));
  }

  /** Ridge regression with the penalty chosen by cross-validation. */
  public static Ridge crossValidated(Problem problem) {
    Ridge ridge = new Ridge(problem, "Ridge-CV");
    ridge.crossValidation = true;
    return ridge;
  }

  /** Ordinary least squares; among equal fits, the one with the least coefficients. */
  public static Ridge leastSquares(Problem problem) {
    Ridge ridge = new Ridge(problem, "OLS");
    ridge.lambda = 0;
    return ridge;
  }

  @Override
  protected void start() {
    LeastSquaresProblem model = space.structure(LeastSquaresProblem.class).orElseThrow();
    double penalty = crossValidation ? model.crossValidatedPenalty(folds, random) : lambda;
    answer = List.of(evaluate(model.ridge(penalty)));
    finish("solved with lambda " + Numbers.significant(penalty, 3));
  }

  @Override
  protected void iterate() {
    throw new IllegalStateException("the first step solves the problem");
  }

  @Override
  protected List<Point> population() {
    return answer;
  }

  @Override
  protected void exchange(State state) {
    answer = state.points("answer", answer);
  }

  public double getLambda() {
    return lambda;
  }

  /** The weight of the penalty, at least 0: 1 by default, and 0 for OLS. */
  @Property
  public void setLambda(double lambda) {
    Validate.that("lambda", lambda).isGreaterThanOrEqualTo(0.0);
    this.lambda = lambda;
  }

  public boolean isCrossValidation() {
    return crossValidation;
  }

  /** Whether cross-validation picks the penalty in place of lambda; by default only in Ridge-CV. */
  @Property
  public void setCrossValidation(boolean crossValidation) {
    this.crossValidation = crossValidation;
  }

  public int getFolds() {
    return folds;
  }

  /** The folds of the cross-validation, at least 2: 10 by default. */
  @Property
  public void setFolds(int folds) {
    Validate.that("folds", folds).isGreaterThanOrEqualTo(2);
    this.folds = folds;
  }
}
