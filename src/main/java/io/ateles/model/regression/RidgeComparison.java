package io.ateles.model.regression;

import io.ateles.core.Rng;
import io.ateles.table.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * Ridge against least squares on each layer and response, judged on residuals that are held out.
 */
public final class RidgeComparison {
  private static final int LEAST_ROWS = 3;

  /**
   * How to fit.
   *
   * @param lambda the penalty, or null to choose it by cross-validation
   * @param pooled whether one model serves all layers; the folds are then whole layers
   */
  public record Options(@Nullable Double lambda, int folds, boolean pooled, long seed) {
    public Options {
      if (lambda != null && lambda < 0) {
        throw new IllegalArgumentException("lambda must be at least 0, not " + lambda);
      }
      if (folds < 2 || folds > 100) {
        throw new IllegalArgumentException("the folds must be from 2 to 100, not " + folds);
      }
    }
  }

  /**
   * The two fits of one response.
   *
   * @param curve the cross-validated RMS residual at each penalty of the grid
   * @param olsError the same without a penalty
   */
  record Model(
      String layer,
      int response,
      double lambda,
      RidgePath.Fit ridge,
      RidgePath.Fit ols,
      List<Double> curve,
      double olsError) {}

  /** The held-out residuals of one response on one layer. */
  record Score(String layer, int response, ResidualSummary ols, ResidualSummary ridge) {}

  final Measurements data;
  final Basis basis;
  final Options options;

  /** The rows that the residuals belong to: the data's own, or a second measurement. */
  final Measurements scored;

  final List<Model> models = new ArrayList<>();
  final Map<String, double[]> varianceInflation = new LinkedHashMap<>();

  /** By response and scored row. */
  final double[][] ridgeResiduals;

  final double[][] olsResiduals;

  private final double[][] design;
  private final Map<String, int[]> groups;

  /** Checks the input; {@link #run} does the work. */
  public RidgeComparison(
      Measurements data, Basis basis, Options options, @Nullable Measurements check) {
    this.data = data;
    this.basis = basis;
    this.options = options;
    scored = check == null ? data : check;
    design = data.design(basis);
    ridgeResiduals = new double[data.responseNames.size()][scored.lines.length];
    olsResiduals = new double[data.responseNames.size()][scored.lines.length];
    groups = groupsOf(data);
    if (options.pooled() && data.rowsByLayer().size() < 2) {
      throw new IllegalArgumentException(data.sourceName + " has one layer; pooling needs two");
    }
    groups.forEach(
        (layer, rows) -> {
          if (rows.length < LEAST_ROWS) {
            throw Messages.refusal(
                "%s: the layer '%s' has %s of the %s rows that a fit needs; add rows or pool the layers"
                    .formatted(data.sourceName, layer, rows.length, LEAST_ROWS));
          }
        });
    if (!scored.inputNames.equals(data.inputNames)) {
      throw Messages.refusal(
          "%s must have the columns %s"
              .formatted(scored.sourceName, Sheet.quoted(data.inputNames)));
    }
    for (String layer : groupsOf(scored).keySet()) {
      if (!groups.containsKey(layer)) {
        throw Messages.refusal(
            "%s: the layer '%s' was not fitted; the layers are %s"
                .formatted(scored.sourceName, layer, Sheet.quoted(groups.keySet())));
      }
    }
  }

  private Map<String, int[]> groupsOf(Measurements table) {
    return options.pooled()
        ? Map.of(Measurements.ALL, IntStream.range(0, table.lines.length).toArray())
        : table.rowsByLayer();
  }

  /** The number of separate fits. */
  public int steps() {
    return groups.size();
  }

  boolean hasCheck() {
    return !scored.equals(data);
  }

  /** Fits every layer, and tells the listener how many are done. */
  public RidgeComparison run(IntConsumer progress) {
    groups.forEach(
        (layer, rows) -> {
          fit(layer, rows);
          progress.accept(varianceInflation.size());
        });
    if (hasCheck()) {
      scoreOnCheck();
    }
    return this;
  }

  private void fit(String layer, int[] indices) {
    double[][] rows = Vectors.pick(design, indices);
    double[][] responses = Vectors.pick(data.responses, indices);
    Double fixed = options.lambda();
    double[] grid = CrossValidation.grid();
    int olsIndex = grid.length;
    double[] penalties = ArrayUtils.addAll(grid, 0, fixed == null ? 0 : fixed);
    CrossValidation validation =
        new CrossValidation(rows, responses, basis.hasIntercept(), folds(indices), penalties);
    RidgePath path = new RidgePath(rows, responses, basis.hasIntercept());
    for (int r : IntStream.range(0, ridgeResiduals.length).toArray()) {
      double lambda = fixed == null ? validation.bestPenalty(r) : fixed;
      List<Double> curve =
          IntStream.range(0, olsIndex).mapToObj(k -> validation.rms(r, k)).toList();
      models.add(
          new Model(
              layer,
              r,
              lambda,
              path.fit(r, lambda),
              path.fit(r, 0),
              curve,
              validation.rms(r, olsIndex)));
      if (!hasCheck()) {
        double[] ridge =
            fixed == null ? validation.tunedResiduals(r) : validation.residuals(r, olsIndex + 1);
        for (int i = 0; i < indices.length; i++) {
          ridgeResiduals[r][indices[i]] = ridge[i];
          olsResiduals[r][indices[i]] = validation.residuals(r, olsIndex)[i];
        }
      }
    }
    varianceInflation.put(layer, new Collinearity(basis.terms(), rows).varianceInflation());
  }

  private int[] folds(int[] rows) {
    Rng random = new Rng(options.seed());
    if (!options.pooled()) {
      return CrossValidation.deal(rows.length, options.folds(), random);
    }
    List<int[]> layers = List.copyOf(data.rowsByLayer().values());
    int[] foldOfLayer = CrossValidation.deal(layers.size(), options.folds(), random);
    int[] foldOfRow = new int[rows.length];
    for (int layer = 0; layer < foldOfLayer.length; layer++) {
      for (int row : layers.get(layer)) {
        foldOfRow[row] = foldOfLayer[layer];
      }
    }
    return foldOfRow;
  }

  private void scoreOnCheck() {
    double[][] rows = scored.design(basis);
    Map<String, int[]> checked = groupsOf(scored);
    for (Model model : models) {
      int r = model.response();
      for (int i : checked.getOrDefault(model.layer(), new int[0])) {
        ridgeResiduals[r][i] = scored.responses[i][r] - model.ridge().predict(rows[i]);
        olsResiduals[r][i] = scored.responses[i][r] - model.ols().predict(rows[i]);
      }
    }
  }

  /** One score for each layer. */
  List<Score> scores(int response) {
    return scored.rowsByLayer().entrySet().stream()
        .map(
            layer ->
                new Score(
                    layer.getKey(),
                    response,
                    ResidualSummary.of(Vectors.pick(olsResiduals[response], layer.getValue())),
                    ResidualSummary.of(Vectors.pick(ridgeResiduals[response], layer.getValue()))))
        .toList();
  }

  /** Each term's largest factor over the layers; NaN if it is constant in all. */
  double[] worstInflation() {
    double[] worst = new double[design[0].length];
    Arrays.setAll(
        worst,
        j ->
            varianceInflation.values().stream()
                .mapToDouble(factors -> factors[j])
                .filter(factor -> !Double.isNaN(factor))
                .max()
                .orElse(Double.NaN));
    return worst;
  }

  double[][] correlations() {
    return new Collinearity(basis.terms(), design).correlations();
  }
}
