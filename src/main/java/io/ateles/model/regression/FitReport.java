package io.ateles.model.regression;

import io.ateles.report.Numbers;
import io.ateles.report.Report;
import io.ateles.report.ReportTable;
import io.ateles.report.XyChart;
import io.ateles.table.Csv;
import io.ateles.table.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The summary, tables and page of a fitted partially linear model. */
public final class FitReport {
  private static final int CURVE_STEPS = 100;
  private static final int COEFFICIENTS_PRINTED = 20;

  private final FitData data;
  private final PartiallyLinearModel model;
  private final double[] coefficients;
  private final double[] standardErrors;
  private final double[] residuals;
  private final String method;
  private final @Nullable HoldOut holdOut;

  /**
   * Describes the given coefficients.
   *
   * @param exact supplies the standard errors
   * @param method a sentence on how the coefficients were found
   */
  public FitReport(
      FitData data,
      DirectFit exact,
      double[] coefficients,
      String method,
      @Nullable HoldOut holdOut) {
    this.data = data;
    this.coefficients = coefficients;
    this.method = method;
    this.holdOut = holdOut;
    model = data.model();
    standardErrors = exact.standardErrors();
    residuals = model.residuals(coefficients);
  }

  public List<String> summary() {
    List<String> lines = new ArrayList<>(List.of(description(), method));
    for (int j = 0; j < Math.min(COEFFICIENTS_PRINTED, standardErrors.length); j++) {
      lines.add(
          "  %-24s %12s +- %s"
              .formatted(
                  model.names.get(j), Numbers.format(coefficients[j]), brief(standardErrors[j])));
    }
    if (standardErrors.length > COEFFICIENTS_PRINTED) {
      lines.add("  The other coefficients are in coefficients.csv.");
    }
    lines.addAll(baselineRemark());
    lines.add(
        "Residual sum of squares " + Numbers.significant(model.squaredError(coefficients), 8));
    lines.addAll(constraintRemark());
    if (holdOut != null) {
      lines.add(
          "On %s held out: RMSE %s, median absolute error %s (predicting the mean: %s, %s)"
              .formatted(
                  Numbers.count(holdOut.rows(), "row"),
                  brief(holdOut.model().rms()),
                  brief(holdOut.model().median()),
                  brief(holdOut.baseline().rms()),
                  brief(holdOut.baseline().median())));
    }
    return lines;
  }

  private String description() {
    return "%s from %s and a curve in %s, on %s"
        .formatted(
            data.responseName,
            Numbers.count(model.names.size(), "linear coefficient"),
            model.smoothName,
            Numbers.count(model.y.length, "row"));
  }

  private List<String> constraintRemark() {
    int count = model.constraints.given().size();
    return count == 0
        ? List.of()
        : List.of(
            "%s, the largest residual %s"
                .formatted(
                    Numbers.count(count, "independent constraint"),
                    brief(model.constraints.largestResidual(model.beta(coefficients)))));
  }

  private List<String> baselineRemark() {
    List<String> baselines =
        data.covariates.stream().filter(Covariate::isCategory).map(Covariate::baseline).toList();
    return baselines.isEmpty()
        ? List.of()
        : List.of("Levels are measured against " + Sheet.quoted(baselines));
  }

  private static String brief(double value) {
    return Numbers.significant(value, 3);
  }

  public Csv coefficients() {
    Csv csv = new Csv("coefficient", "value", "standard_error");
    for (int j = 0; j < standardErrors.length; j++) {
      csv.row(model.names.get(j), coefficients[j], standardErrors[j]);
    }
    return csv;
  }

  public Csv curve() {
    Csv csv = new Csv(model.smoothName, "curve");
    Arrays.stream(grid()).forEach(z -> csv.row(z, model.curve(coefficients, z)));
    return csv;
  }

  private double[] grid() {
    return IntStream.rangeClosed(0, CURVE_STEPS)
        .mapToDouble(step -> model.spline.place(step / (double) CURVE_STEPS))
        .toArray();
  }

  public Csv residuals() {
    Csv csv = new Csv("line", "observed", "fitted", "residual");
    for (int i = 0; i < residuals.length; i++) {
      csv.row(data.lines[i], model.y[i], model.y[i] - residuals[i], residuals[i]);
    }
    return csv;
  }

  /** Predictions for the rows of another file, in the unit of the response's column. */
  public Csv predictions(Source source) {
    FitData.NewRows rows = data.readNewRows(source);
    Csv csv = new Csv("line", "prediction", "beyond_curve");
    for (int i = 0; i < rows.lines().length; i++) {
      double z = rows.z()[i];
      double value = model.predict(coefficients, rows.x().get(i), z);
      csv.row(rows.lines()[i], data.logarithm ? Math.exp(value) : value, !model.spline.covers(z));
    }
    return csv;
  }

  public String html() {
    Report page =
        new Report("Partially linear fit")
            .subtitle(data.sourceName + ": " + description())
            .tile("RMSE of the fit", brief(ResidualSummary.of(residuals).rms()), "on all rows");
    if (holdOut != null) {
      page.tile(
              "Hold-out RMSE",
              brief(holdOut.model().rms()),
              "predicting the mean: " + brief(holdOut.baseline().rms()))
          .tile(
              "Hold-out median error",
              brief(holdOut.model().median()),
              "predicting the mean: " + brief(holdOut.baseline().median()))
          .tile("Rows held out", Numbers.whole(holdOut.rows()), "of a second, exact fit");
    }
    page.paragraph(method).section("Curve");
    page.figure(
        curveChart(),
        "Each point is a row's response less its linear part. The curve holds the intercept.");
    addCoefficients(page);
    return page.section("Residuals")
        .figure(
            new XyChart("Fitted " + data.responseName, "Residual")
                .points("Rows", Vectors.minus(model.y, residuals), residuals, 2)
                .horizontalLine(0, ""),
            "A bend or a funnel here means that the model, or its standard errors, do not suit.")
        .html();
  }

  private XyChart curveChart() {
    double[] partial = new double[residuals.length];
    Arrays.setAll(partial, i -> residuals[i] + model.curve(coefficients, model.z[i]));
    double[] grid = grid();
    return new XyChart(model.smoothName, "Effect on " + data.responseName)
        .points("Rows", model.z, partial, 2)
        .line("Curve", grid, Arrays.stream(grid).map(z -> model.curve(coefficients, z)).toArray());
  }

  private void addCoefficients(Report page) {
    ReportTable table =
        new ReportTable("Coefficient", "Value", "Standard error")
            .limit(200, "The others are in coefficients.csv.");
    for (int j = 0; j < standardErrors.length; j++) {
      table.row(model.names.get(j), coefficients[j], standardErrors[j]);
    }
    List<String> remarks = new ArrayList<>(constraintRemark());
    remarks.addAll(baselineRemark());
    page.section("Coefficients").table(table).list(remarks);
  }
}
