package io.ateles.model.regression;

import io.ateles.core.ConstrainedProblem;
import io.ateles.core.Range;
import io.ateles.core.Rng;
import io.ateles.core.Structures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.moeaframework.core.Solution;

/**
 * The root mean square residual of a linear model on the rows that score it. {@link Ridge} sees
 * only the rows to fit, which may be others. The variables are in the units of the data.
 */
public final class LeastSquaresProblem extends ConstrainedProblem {
  /** Rows of a design with one response each. */
  static final class Sample {
    final double[][] rows;
    final double[][] responses;

    Sample(double[][] rows, double[][] responses) {
      this.rows = rows;
      this.responses = responses;
    }

    Sample subset(int[] indices) {
      return new Sample(Vectors.pick(rows, indices), Vectors.pick(responses, indices));
    }

    double[] residuals(RidgePath.Fit fit) {
      double[] residuals = new double[rows.length];
      Arrays.setAll(residuals, i -> responses[i][0] - fit.predict(rows[i]));
      return residuals;
    }
  }

  private final String name;
  private final Basis basis;
  private final List<String> variables;
  private final Sample fitting;
  private final Sample scoring;
  private final RidgePath path;

  LeastSquaresProblem(String name, Basis basis, Sample fitting, Sample scoring) {
    this(
        name,
        basis,
        fitting,
        scoring,
        new RidgePath(fitting.rows, fitting.responses, basis.hasIntercept()));
  }

  private LeastSquaresProblem(
      String name, Basis basis, Sample fitting, Sample scoring, RidgePath path) {
    super(ranges(basis, fitting, path.fit(0, 0)), 0, 0);
    this.name = name;
    this.basis = basis;
    this.fitting = fitting;
    this.scoring = scoring;
    this.path = path;
    variables = Coefficients.names(basis);
  }

  /**
   * The first response of a table; a share of its rows only scores, or with share 0 all do both.
   */
  public static LeastSquaresProblem of(String name, Measurements table, double heldOutShare) {
    Basis basis = table.standardBasis();
    Sample all = new Sample(table.design(basis), table.responses);
    int heldOut = (int) Math.ceil(heldOutShare * all.rows.length);
    if (heldOutShare < 0 || all.rows.length - heldOut < 2) {
      throw new IllegalArgumentException(
          "a hold-out share of %s does not leave two of the %s rows to fit; use one from 0 to below 1"
              .formatted(heldOutShare, all.rows.length));
    }
    int[] order = new Rng(1).permutation(all.rows.length);
    Sample fitting = all.subset(Arrays.copyOfRange(order, heldOut, order.length));
    return new LeastSquaresProblem(
        name, basis, fitting, heldOut == 0 ? all : all.subset(Arrays.copyOf(order, heldOut)));
  }

  /** No ridge solution is longer than the least-squares one, so these hold them all. */
  private static List<Range> ranges(Basis basis, Sample fitting, RidgePath.Fit leastSquares) {
    double bound = Vectors.rangeAround(Vectors.of(leastSquares.weights).getNorm()).upper();
    double intercept = Vectors.of(Vectors.column(fitting.responses, 0)).getLInfNorm();
    List<Range> ranges = new ArrayList<>();
    for (int j = 0; j < leastSquares.weights.length; j++) {
      ranges.add(Range.real(-bound / basis.scale(j), bound / basis.scale(j)));
      intercept += bound * (1 + Math.abs(basis.centre(j)) / basis.scale(j));
    }
    if (basis.hasIntercept()) {
      ranges.add(Vectors.rangeAround(intercept));
    }
    return ranges;
  }

  double[] ridge(double lambda) {
    return Coefficients.inDataUnits(basis, path.fit(0, lambda));
  }

  double crossValidatedPenalty(int folds, Rng random) {
    int[] foldOf = CrossValidation.deal(fitting.rows.length, folds, random);
    return new CrossValidation(
            fitting.rows, fitting.responses, basis.hasIntercept(), foldOf, CrossValidation.grid())
        .bestPenalty(0);
  }

  /** The residuals on the scoring rows. */
  public double[] residuals(double[] x) {
    return scoring.residuals(Coefficients.scaled(basis, x));
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    return Vectors.of(residuals(x)).getNorm() / Math.sqrt(scoring.rows.length);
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
    return variables.get(index);
  }

  @Override
  public String objectiveName(int index) {
    return "rms_residual";
  }

  @Override
  public Optional<String> preferredAlgorithm() {
    return Optional.of("Ridge-CV");
  }
}
