package io.ateles.model.regression;

import io.ateles.core.ConstrainedProblem;
import io.ateles.core.Range;
import io.ateles.core.Structures;
import io.ateles.model.regression.LinearConstraints.Equation;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.linear.RealVector;
import org.moeaframework.core.Solution;

/** Half the squared error of a partially linear model, as a function of beta and gamma (Eq. 6). */
public final class PartiallyLinearProblem extends ConstrainedProblem {
  /**
   * The equalities' tolerance as a share of the bounds. The usual 1e-4 would let a point that bends
   * the constraints beat the true fit.
   */
  private static final double TOLERANCE = 1e-10;

  private final String name;
  private final PartiallyLinearModel model;
  private final Equation[] constraints;
  private final double optimum;

  /**
   * Wraps the model.
   *
   * @throws IllegalArgumentException naming the columns, if the data do not determine the fit
   */
  public PartiallyLinearProblem(String name, PartiallyLinearModel model) {
    this(name, model, new DirectFit(model).coefficients());
  }

  private PartiallyLinearProblem(String name, PartiallyLinearModel model, double[] exact) {
    super(
        range(exact).times(exact.length),
        0,
        model.constraints.given().size(),
        TOLERANCE * range(exact).upper());
    this.name = name;
    this.model = model;
    constraints =
        model.constraints.given().stream().map(Equation::normalized).toArray(Equation[]::new);
    optimum = model.squaredError(exact) / 2;
  }

  private static Range range(double[] exact) {
    return Vectors.rangeAround(Vectors.of(exact).getLInfNorm());
  }

  PartiallyLinearModel model() {
    return model;
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    RealVector beta = model.beta(x);
    for (int i = 0; i < h.length; i++) {
      h[i] = constraints[i].residual(beta);
    }
    return model.squaredError(x) / 2;
  }

  @Override
  public Solution newSolution() {
    return Structures.attach(super.newSolution(), this);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String variableName(int index) {
    return model.coefficientName(index);
  }

  @Override
  public OptionalDouble knownOptimum() {
    return OptionalDouble.of(optimum);
  }

  @Override
  public Optional<String> preferredAlgorithm() {
    return Optional.of("ADMM");
  }
}
