package io.ateles.core.constraint;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Point;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.util.validate.Validate;

/**
 * The base of the population methods for real and integer variables whose constraint handling can
 * be swapped. The handler is built from its properties when the search starts. The protected
 * members are internal.
 */
public abstract class ConstrainedAlgorithm extends AtelesAlgorithm {
  /** Far above real use; it turns a mistyped size into an error instead of a full heap. */
  protected static final int MAX_POPULATION = 1_000_000;

  private ConstraintHandling constraintHandler;
  private double penaltyCoefficient = 1e5;
  private double penaltyExponent = 1;
  private double epcSmoothing = 0.8;
  private double epcMinPriority = 0.9;
  private double epsilonEnd = 0.2;
  private double epsilonPower = 5;
  private @Nullable ConstraintHandler handler;

  protected ConstrainedAlgorithm(Problem problem, String name, ConstraintHandling handling) {
    super(problem, name, Capabilities.of(VariableKind.REAL, VariableKind.INTEGER));
    constraintHandler = handling;
  }

  protected final ConstraintHandler handler() {
    if (handler == null) {
      handler = newHandler();
    }
    return handler;
  }

  private ConstraintHandler newHandler() {
    int constraints = problem.getNumberOfConstraints();
    return switch (constraints == 0 ? ConstraintHandling.FEASIBILITY : constraintHandler) {
      case FEASIBILITY -> new FeasibilityRule();
      case COUNT_FIRST -> new CountFirstRule();
      case STATIC -> new StaticPenalty(penaltyCoefficient, penaltyExponent);
      case DYNAMIC -> new DynamicPenalty(penaltyExponent);
      case NORMALIZED -> new NormalizedPenalty(constraints);
      case BALANCED -> new BalancedPenalty(constraints);
      case EPC -> new EquivalentPenalty(epcSmoothing, epcMinPriority);
      case EPSILON -> new EpsilonLevel(epsilonEnd, epsilonPower);
    };
  }

  /** An {@link #initialPopulation} that the handler has seen. */
  protected final Point[] firstGeneration(int size) {
    Point[] points = initialPopulation(size);
    handler().adapt(points, points, progress());
    return points;
  }

  /**
   * Evaluates one challenger for each incumbent as a batch, and lets the handler learn from them.
   */
  protected final Point[] challenge(Point[] incumbents, double[][] candidates) {
    Point[] challengers = evaluateBatch(candidates);
    handler().adapt(incumbents, challengers, progress());
    return challengers;
  }

  /** Saves or restores the handler; a subclass adds its own fields. */
  @Override
  protected void exchange(State state) {
    handler().exchange(state.section("handler"));
  }

  public ConstraintHandling getConstraintHandler() {
    return constraintHandler;
  }

  /** How points are ranked during the search. The default is that of the algorithm's paper. */
  @Property
  public void setConstraintHandler(ConstraintHandling constraintHandler) {
    this.constraintHandler = constraintHandler;
  }

  public double getPenaltyCoefficient() {
    return penaltyCoefficient;
  }

  /** The static penalty's coefficient. Default 100,000; above 0. */
  @Property
  public void setPenaltyCoefficient(double penaltyCoefficient) {
    Validate.that("penaltyCoefficient", penaltyCoefficient).isGreaterThan(0);
    this.penaltyCoefficient = penaltyCoefficient;
  }

  public double getPenaltyExponent() {
    return penaltyExponent;
  }

  /**
   * The power of each violation in the static and dynamic penalties. Default 1, but 2 in AMODE;
   * above 0.
   */
  @Property
  public void setPenaltyExponent(double penaltyExponent) {
    Validate.that("penaltyExponent", penaltyExponent).isGreaterThan(0);
    this.penaltyExponent = penaltyExponent;
  }

  public double getEpcSmoothing() {
    return epcSmoothing;
  }

  /** The weight of the newest coefficient in EPC's moving average. Default 0.8; 0.01 to 1. */
  @Property
  public void setEpcSmoothing(double epcSmoothing) {
    Validate.that("epcSmoothing", epcSmoothing).isBetween(0.01, 1);
    this.epcSmoothing = epcSmoothing;
  }

  public double getEpcMinPriority() {
    return epcMinPriority;
  }

  /** The lowest quantile of the tying coefficients that EPC takes. Default 0.9; 0 to 1. */
  @Property
  public void setEpcMinPriority(double epcMinPriority) {
    Validate.that("epcMinPriority", epcMinPriority).isProbability();
    this.epcMinPriority = epcMinPriority;
  }

  public double getEpsilonEnd() {
    return epsilonEnd;
  }

  /** The share of the run after which the epsilon level is 0. Default 0.2; 0 to 1. */
  @Property
  public void setEpsilonEnd(double epsilonEnd) {
    Validate.that("epsilonEnd", epsilonEnd).isProbability();
    this.epsilonEnd = epsilonEnd;
  }

  public double getEpsilonPower() {
    return epsilonPower;
  }

  /** The power with which the epsilon level falls. Default 5; 0 or more. */
  @Property
  public void setEpsilonPower(double epsilonPower) {
    Validate.that("epsilonPower", epsilonPower).isGreaterThanOrEqualTo(0);
    this.epsilonPower = epsilonPower;
  }
}
