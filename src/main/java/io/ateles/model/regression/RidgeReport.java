package io.ateles.model.regression;

import io.ateles.model.regression.RidgeComparison.Model;
import io.ateles.model.regression.RidgeComparison.Score;
import io.ateles.report.Axis;
import io.ateles.report.Cell;
import io.ateles.report.Numbers;
import io.ateles.report.Report;
import io.ateles.report.ReportTable;
import io.ateles.report.XyChart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** The summary and the page of a {@link RidgeComparison}. */
public final class RidgeReport {
  private static final int LAYERS_DRAWN = 12;
  private static final int CURVES_DRAWN = 8;
  private static final int RESPONSES_DRAWN = 10;
  private static final int TERMS_LISTED = 15;

  private final RidgeComparison result;
  private final List<String> responses;
  private final List<String> terms;
  private final double[] inflation;

  public RidgeReport(RidgeComparison result) {
    this.result = result;
    responses = result.data.responseNames;
    terms = result.basis.terms();
    inflation = result.worstInflation();
  }

  public List<String> summary() {
    List<String> lines = new ArrayList<>(List.of(description(), heldOutRemark()));
    for (int r = 0; r < responses.size(); r++) {
      List<Score> scores = result.scores(r);
      lines.add(responses.get(r) + ", lambda " + lambdas(r));
      lines.add(line("RMS", Verdict.of(scores, ResidualSummary::rms)));
      lines.add(line("99.7th percentile", Verdict.of(scores, ResidualSummary::percentile)));
      lines.add(line("maximum", Verdict.of(scores, ResidualSummary::max)));
    }
    lines.add(inflationRemark());
    lines.addAll(warnings());
    return lines;
  }

  private static String line(String measure, Verdict verdict) {
    return "  %-18s ridge %-8s least squares %-8s %s"
        .formatted(measure, brief(verdict.ridge()), brief(verdict.ols()), wins(verdict))
        .stripTrailing();
  }

  private static String wins(Verdict verdict) {
    return verdict.layers() == 1
        ? ""
        : "ridge is lower on %s of %s layers".formatted(verdict.wins(), verdict.layers());
  }

  private static String brief(double value) {
    return Numbers.significant(value, 3);
  }

  private String description() {
    return "%s in %s, fitted %swith %s"
        .formatted(
            Numbers.count(result.data.lines.length, "row"),
            Numbers.count(result.data.rowsByLayer().size(), "layer"),
            result.options.pooled() ? "together " : "",
            Numbers.count(terms.size(), "term"));
  }

  private String heldOutRemark() {
    String held =
        result.hasCheck()
            ? "Residuals are those of " + result.scored.sourceName
            : "Each residual comes from a fit that left its %s out"
                .formatted(result.options.pooled() ? "layer" : "row");
    return held
        + (result.scored.rowsByLayer().size() > 1 ? "; figures are means over layers." : ".");
  }

  private List<Model> modelsOf(int response) {
    return result.models.stream().filter(model -> model.response() == response).toList();
  }

  private String lambdas(int response) {
    double[] chosen = modelsOf(response).stream().mapToDouble(Model::lambda).sorted().toArray();
    double last = chosen[chosen.length - 1];
    return chosen[0] == last ? brief(last) : "from " + brief(chosen[0]) + " to " + brief(last);
  }

  private List<String> termsWith(DoublePredicate factor) {
    return IntStream.range(0, terms.size())
        .filter(j -> factor.test(inflation[j]))
        .mapToObj(terms::get)
        .toList();
  }

  private String inflationRemark() {
    return "VIF is above 10 for %s and above 5 for %s of the %s."
        .formatted(
            termsWith(factor -> factor > Collinearity.HIGH).size(),
            termsWith(factor -> factor > Collinearity.MODERATE).size(),
            Numbers.count(terms.size(), "term"));
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!result.data.textColumns.isEmpty()) {
      warnings.add("Left out as text: " + Sheet.quoted(result.data.textColumns) + ".");
    }
    if (result.basis instanceof WaferBasis && WaferMap.isOffCentre(result.data.inputs)) {
      warnings.add(
          "The marks do not surround wafer_x = wafer_y = 0. Measure from the wafer's centre, or the terms repeat each other more than they need to.");
    }
    List<String> dependent = termsWith(Double::isInfinite);
    if (!dependent.isEmpty()) {
      warnings.add(
          "The design is rank-deficient: the data cannot tell %s apart. Least squares takes the smallest coefficients that fit; add rows or drop terms to read them one by one."
              .formatted(Sheet.quoted(dependent)));
    }
    List<String> constant = new ArrayList<>(termsWith(Double::isNaN));
    if (!result.basis.hasIntercept()) {
      constant.remove(terms.get(0));
    }
    if (!constant.isEmpty()) {
      warnings.add(
          "The design is rank-deficient: there is no variation in %s, so the data say nothing of %s effect."
              .formatted(Sheet.quoted(constant), constant.size() == 1 ? "its" : "their"));
    }
    return warnings;
  }

  public String html() {
    Report page =
        new Report("Ridge against least squares")
            .subtitle(result.data.sourceName + ": " + description());
    int drawn = Math.min(RESPONSES_DRAWN, responses.size());
    for (int r = 0; r < drawn; r++) {
      Verdict verdict = Verdict.of(result.scores(r), ResidualSummary::percentile);
      page.tile(responses.get(r) + ", ridge", brief(verdict.ridge()), "99.7th percentile residual")
          .tile(responses.get(r) + ", least squares", brief(verdict.ols()), wins(verdict));
    }
    page.paragraph(heldOutRemark());
    warnings().forEach(page::warning);
    if (result.basis instanceof WaferBasis) {
      addMaps(page);
    }
    for (int r = 0; r < drawn; r++) {
      addResponse(page, r);
    }
    addInflation(page);
    return page.html();
  }

  private void addMaps(Report page) {
    page.section("Wafer maps");
    List<Map.Entry<String, int[]>> layers = List.copyOf(result.scored.rowsByLayer().entrySet());
    for (int k = 0; k < Math.min(LAYERS_DRAWN, layers.size()); k++) {
      int[] rows = layers.get(k).getValue();
      double[][] measured = Vectors.pick(result.scored.responses, rows);
      List<WaferMap.Field> fields =
          List.of(
              new WaferMap.Field(
                  "Measured", Vectors.column(measured, 0), Vectors.column(measured, 1)),
              field("Residual of ridge", result.ridgeResiduals, rows),
              field("Residual of least squares", result.olsResiduals, rows));
      WaferMap map = new WaferMap(Vectors.pick(result.scored.inputs, rows));
      page.collapsible(
          "Layer " + layers.get(k).getKey(),
          k == 0,
          part ->
              part.figure(
                  map.draw(fields),
                  "Each line points from its mark along the error, all on one scale. Red lines are cut short."));
    }
    if (layers.size() > LAYERS_DRAWN) {
      page.paragraph("The other layers are in residuals.csv.");
    }
  }

  private static WaferMap.Field field(String title, double[][] residuals, int[] rows) {
    return new WaferMap.Field(
        title, Vectors.pick(residuals[0], rows), Vectors.pick(residuals[1], rows));
  }

  private void addResponse(Report page, int response) {
    ReportTable table =
        new ReportTable(
                "Layer", "OLS RMS", "Ridge RMS", "OLS 99.7%", "Ridge 99.7%", "OLS max", "Ridge max")
            .limit(100, "The others are in summary.csv.");
    for (Score score : result.scores(response)) {
      List<Object> cells = new ArrayList<>(List.of(score.layer()));
      cells.addAll(pair(score.ols().rms(), score.ridge().rms()));
      cells.addAll(pair(score.ols().percentile(), score.ridge().percentile()));
      cells.addAll(pair(score.ols().max(), score.ridge().max()));
      table.row(cells);
    }
    double[] measured = Vectors.column(result.scored.responses, response);
    double[] residuals = result.ridgeResiduals[response];
    XyChart scatter =
        new XyChart("Predicted by ridge", "Held-out residual")
            .size(450, 320)
            .points("Rows", Vectors.minus(measured, residuals), residuals, 2);
    page.section(responses.get(response))
        .table(table)
        .sideBySide(
            pair ->
                pair.figure(validationChart(response), "Lambda is " + lambdas(response) + ".")
                    .figure(scatter, "A pattern here means that the terms miss something."));
  }

  /** Two figures, the lower one tinted unless they read the same. */
  private static List<Object> pair(double ols, double ridge) {
    if (brief(ols).equals(brief(ridge))) {
      return List.of(brief(ols), brief(ridge));
    }
    return List.of(
        ols < ridge ? Cell.good(brief(ols)) : brief(ols),
        ridge < ols ? Cell.good(brief(ridge)) : brief(ridge));
  }

  private XyChart validationChart(int response) {
    XyChart chart = new XyChart(Axis.log("Lambda"), Axis.log("Cross-validated RMS")).size(450, 320);
    for (Model model : modelsOf(response).stream().limit(CURVES_DRAWN).toList()) {
      chart.line(
          model.layer(),
          CrossValidation.grid(),
          model.curve().stream().mapToDouble(v -> v).toArray());
    }
    return chart;
  }

  private void addInflation(Report page) {
    ReportTable table =
        new ReportTable("Term", "Largest VIF").limit(TERMS_LISTED, "The others are in vif.csv.");
    Arrays.stream(Vectors.indices(terms.size(), j -> !Double.isNaN(inflation[j])))
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -inflation[j]))
        .forEach(
            j ->
                table.row(
                    terms.get(j),
                    inflation[j] > Collinearity.HIGH
                        ? Cell.bad(brief(inflation[j]))
                        : brief(inflation[j])));
    page.section("Collinearity")
        .paragraph(
            inflationRemark()
                + " A term's variance inflation factor is how many times the other terms enlarge the variance of its least-squares coefficient.")
        .table(table);
  }
}
