package io.ateles.cli;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.InfeasibleException;
import io.ateles.model.regression.DirectFit;
import io.ateles.model.regression.FitData;
import io.ateles.model.regression.FitReport;
import io.ateles.model.regression.HoldOut;
import io.ateles.model.regression.PartiallyLinearProblem;
import io.ateles.table.Numbers;
import io.ateles.table.OutputFolder;
import io.ateles.table.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.EncodingUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "fit",
    description = {
      "Fits a response by linear columns and a smooth curve, under linear constraints.",
      "The fit is exact; --algorithm ADMM runs that method and compares it."
    },
    footer = {
      "",
      "Example:",
      "  java -jar ateles.jar fit resources/regression/synthetic-wages.csv --response wage --log \\",
      "      --smooth experience --constraints resources/regression/wage-constraints.csv"
    })
final class FitCommand implements Callable<Integer> {
  private static final int EVALUATIONS = 20_000;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A table with one row for each observation.")
  private Path file;

  @Option(
      names = "--response",
      required = true,
      paramLabel = "COLUMN",
      description = "What to predict.")
  private String response;

  @Option(
      names = "--smooth",
      required = true,
      paramLabel = "COLUMN",
      description = "The column whose effect is a curve.")
  private String smooth;

  @Option(
      names = "--linear",
      split = ",",
      paramLabel = "COLUMN",
      showDefaultValue = Visibility.NEVER,
      description = "The linear columns; by default all others. Text becomes categories.")
  private List<String> linear = new ArrayList<>();

  @Option(
      names = "--ignore",
      split = ",",
      paramLabel = "COLUMN",
      showDefaultValue = Visibility.NEVER,
      description = "Columns to leave out.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--categories",
      split = ",",
      paramLabel = "COLUMN",
      showDefaultValue = Visibility.NEVER,
      description = "Linear columns whose numbers are codes.")
  private List<String> categories = new ArrayList<>();

  @Option(names = "--log", description = "Fit the natural logarithm of the response.")
  private boolean logarithm;

  @Option(
      names = "--knots",
      paramLabel = "N",
      description = "The curve's interior knots; more let it bend more.")
  private int knots = FitData.USUAL_KNOTS;

  @Option(
      names = "--constraints",
      paramLabel = "FILE",
      description = "One equation a row: a column for each coefficient in it, and rhs.")
  private @Nullable Path constraintFile;

  @Option(
      names = "--holdout",
      paramLabel = "SHARE",
      description = "The share of rows on which a second fit is tested; 0 for none.")
  private double holdOutShare = 0.25;

  @Option(names = "--predict", paramLabel = "FILE", description = "New rows, for predictions.csv.")
  private @Nullable Path newRowFile;

  @Mixin private SearchOptions search;
  @Mixin private TableOptions tables;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    search.refuseWithoutAlgorithm();
    if (holdOutShare < 0 || holdOutShare >= 1) {
      throw new IllegalArgumentException(
          "--holdout must be from 0 to below 1, such as 0.25, not " + holdOutShare);
    }
    Source source = tables.source(file);
    Source constraints = constraintFile == null ? null : tables.source(constraintFile);
    Source newRows = newRowFile == null ? null : tables.source(newRowFile);
    OutputFolder folder =
        output.open(
            Stream.of(source, constraints, newRows)
                .filter(Objects::nonNull)
                .toArray(Source[]::new));
    FitData.Roles roles =
        new FitData.Roles(response, smooth, linear, ignored, categories, logarithm, knots);
    FitReport report = fit(FitData.read(source, roles, constraints));
    if (newRows == null) {
      folder.remove("predictions.csv");
    } else {
      folder.add("predictions.csv", report.predictions(newRows));
    }
    tables.refuseUnusedColumns();

    PrintWriter out = spec.commandLine().getOut();
    report.summary().forEach(out::println);
    folder
        .add("coefficients.csv", report.coefficients())
        .add("curve.csv", report.curve())
        .add("residuals.csv", report.residuals())
        .add("report.html", report.html());
    OutputOptions.commit(folder, out);
    return ExitStatus.DONE;
  }

  private FitReport fit(FitData data) {
    DirectFit exact = new DirectFit(data.model());
    HoldOut holdOut = holdOutShare == 0 ? null : HoldOut.of(data, holdOutShare, search.seed());
    String name = search.algorithm();
    if (name == null) {
      return new FitReport(data, exact, exact.coefficients(), "Solved exactly.", holdOut);
    }
    Algorithm algorithm =
        search.search(new PartiallyLinearProblem(file.toString(), data.model()), name, EVALUATIONS);
    Solution best = algorithm.getResult().get(0);
    if (!best.isFeasible()) {
      throw new InfeasibleException(
          name + " did not meet the constraints; without --algorithm the fit is exact");
    }
    double[] found = EncodingUtils.getReal(best);
    String method =
        "%s: %s. No coefficient is more than %s from the exact fit."
            .formatted(
                name,
                algorithm instanceof AtelesAlgorithm own
                    ? own.getStopReason()
                    : "the budget is spent",
                Numbers.significant(MathArrays.distanceInf(found, exact.coefficients()), 2));
    return new FitReport(data, exact, found, method, holdOut);
  }
}
