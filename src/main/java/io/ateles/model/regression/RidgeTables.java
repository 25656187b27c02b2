package io.ateles.model.regression;

import io.ateles.model.regression.RidgeComparison.Model;
import io.ateles.model.regression.RidgeComparison.Score;
import io.ateles.table.Csv;
import io.ateles.table.OutputFolder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The CSV files of a {@link RidgeComparison}. */
public final class RidgeTables {
  private final RidgeComparison result;
  private final List<String> responses;
  private final List<String> terms;

  public RidgeTables(RidgeComparison result) {
    this.result = result;
    responses = result.data.responseNames;
    terms = result.basis.terms();
  }

  public void addTo(OutputFolder folder) {
    folder
        .add("summary.csv", summary())
        .add("coefficients.csv", coefficients())
        .add("residuals.csv", residuals())
        .add("validation.csv", validation())
        .add("vif.csv", varianceInflation())
        .add("correlation.csv", correlations());
  }

  private Csv summary() {
    Csv csv =
        new Csv(
            "layer",
            "response",
            "ols_rms",
            "ridge_rms",
            "ols_p997",
            "ridge_p997",
            "ols_max",
            "ridge_max");
    for (int r = 0; r < responses.size(); r++) {
      for (Score score : result.scores(r)) {
        ResidualSummary ols = score.ols();
        ResidualSummary ridge = score.ridge();
        csv.row(
            score.layer(),
            responses.get(r),
            ols.rms(),
            ridge.rms(),
            ols.percentile(),
            ridge.percentile(),
            ols.max(),
            ridge.max());
      }
    }
    return csv;
  }

  private Csv coefficients() {
    Csv csv = new Csv("layer", "response", "lambda", "term", "ridge", "ols");
    List<String> names = Coefficients.names(result.basis);
    for (Model model : result.models) {
      double[] ridge = Coefficients.inDataUnits(result.basis, model.ridge());
      double[] ols = Coefficients.inDataUnits(result.basis, model.ols());
      for (int j = 0; j < ridge.length; j++) {
        csv.row(
            model.layer(),
            responses.get(model.response()),
            model.lambda(),
            names.get(j),
            ridge[j],
            ols[j]);
      }
    }
    return csv;
  }

  private Csv residuals() {
    Csv csv =
        new Csv(
            "line",
            "layer",
            "response",
            "measured",
            "ridge_prediction",
            "ridge_residual",
            "ols_residual");
    Measurements scored = result.scored;
    for (int i = 0; i < scored.lines.length; i++) {
      for (int r = 0; r < responses.size(); r++) {
        double measured = scored.responses[i][r];
        double residual = result.ridgeResiduals[r][i];
        csv.row(
            scored.lines[i],
            scored.layers.get(i),
            responses.get(r),
            measured,
            measured - residual,
            residual,
            result.olsResiduals[r][i]);
      }
    }
    return csv;
  }

  private Csv validation() {
    Csv csv = new Csv("layer", "response", "lambda", "rms");
    double[] grid = CrossValidation.grid();
    for (Model model : result.models) {
      String response = responses.get(model.response());
      csv.row(model.layer(), response, 0, model.olsError());
      for (int k = 0; k < grid.length; k++) {
        csv.row(model.layer(), response, grid[k], model.curve().get(k));
      }
    }
    return csv;
  }

  private Csv varianceInflation() {
    Csv csv = new Csv("layer", "term", "vif");
    result.varianceInflation.forEach(
        (layer, factors) -> {
          for (int j = 0; j < factors.length; j++) {
            csv.row(layer, terms.get(j), factors[j]);
          }
        });
    return csv;
  }

  private Csv correlations() {
    List<String> headings = new ArrayList<>(List.of("term"));
    headings.addAll(terms);
    Csv csv = new Csv(headings);
    double[][] correlations = result.correlations();
    for (int j = 0; j < correlations.length; j++) {
      List<Object> cells = new ArrayList<>(List.of(terms.get(j)));
      Arrays.stream(correlations[j]).forEach(cells::add);
      csv.row(cells);
    }
    return csv;
  }
}
