package io.ateles.cli;

import io.ateles.model.regression.Basis;
import io.ateles.model.regression.Measurements;
import io.ateles.model.regression.RidgeComparison;
import io.ateles.model.regression.RidgeReport;
import io.ateles.model.regression.RidgeTables;
import io.ateles.table.OutputFolder;
import io.ateles.table.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "overlay",
    description =
        "Compares cross-validated ridge with least squares, on a wafer table or any numeric table.",
    footer = {
      "",
      "Examples:",
      "  java -jar ateles.jar overlay resources/regression/synthetic-wafers.csv --out out",
      "  java -jar ateles.jar overlay resources/regression/synthetic-sensors.csv --response yield"
    })
final class OverlayCommand implements Callable<Integer> {
  private static final int USUAL_WAFER_DEGREE = 5;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description =
          "Columns wafer_x, wafer_y, overlay_x, overlay_y, and optionally layer, field_x, field_y; or any numbers, with --response.")
  private Path file;

  @Option(
      names = "--wafer-degree",
      paramLabel = "N",
      description = "The degree of the polynomial in the wafer position; 5 by default.")
  private @Nullable Integer waferDegree;

  @Option(
      names = "--field-terms",
      paramLabel = "N",
      description =
          "Monomials of the field position: 2 are linear, 5 quadratic, and 9, the default, cubic.")
  private @Nullable Integer fieldTerms;

  @Option(
      names = "--response",
      split = ",",
      paramLabel = "COLUMN",
      showDefaultValue = Visibility.NEVER,
      description = "What to predict, in a table that is not of wafers.")
  private List<String> responses = new ArrayList<>();

  @Option(
      names = "--predictors",
      split = ",",
      paramLabel = "COLUMN",
      showDefaultValue = Visibility.NEVER,
      description = "With --response: what to predict from; by default all other numbers.")
  private List<String> predictors = new ArrayList<>();

  @Option(
      names = "--ignore",
      split = ",",
      paramLabel = "COLUMN",
      showDefaultValue = Visibility.NEVER,
      description = "With --response: columns to leave out.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--layer",
      paramLabel = "COLUMN",
      description = "With --response: a column whose values are fitted separately.")
  private @Nullable String layer;

  @Option(names = "--pool", description = "Fit one model to all layers, and hold out whole layers.")
  private boolean pooled;

  @Option(
      names = "--lambda",
      paramLabel = "X",
      description = "The penalty, in place of the cross-validated one.")
  private @Nullable Double lambda;

  @Option(names = "--folds", paramLabel = "N", description = "The folds of the cross-validation.")
  private int folds = 10;

  @Option(names = "--seed", paramLabel = "N", description = "One seed gives one set of folds.")
  private long seed = 1;

  @Option(
      names = "--check",
      paramLabel = "FILE",
      description = "A second measurement, on which to take the residuals.")
  private @Nullable Path checkFile;

  @Mixin private TableOptions tables;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    refuseMisplacedOptions();
    RidgeComparison.Options options = new RidgeComparison.Options(lambda, folds, pooled, seed);
    Source source = tables.source(file);
    Source checkSource = checkFile == null ? null : tables.source(checkFile);
    OutputFolder folder = output.open(source, checkSource == null ? source : checkSource);
    Measurements data = read(source, predictors, ignored);
    Measurements check =
        checkSource == null ? null : read(checkSource, data.inputNames(), List.of());
    tables.refuseUnusedColumns();
    Basis basis =
        responses.isEmpty()
            ? data.waferBasis(
                Objects.requireNonNullElse(waferDegree, USUAL_WAFER_DEGREE), fieldTerms)
            : data.standardBasis();

    RidgeComparison comparison = new RidgeComparison(data, basis, options, check);
    try (Progress progress = new Progress("Fitting", comparison.steps())) {
      comparison.run(progress::update);
    }

    RidgeReport report = new RidgeReport(comparison);
    PrintWriter out = spec.commandLine().getOut();
    report.summary().forEach(out::println);
    new RidgeTables(comparison).addTo(folder);
    OutputOptions.commit(folder.add("report.html", report.html()), out);
    return ExitStatus.DONE;
  }

  private Measurements read(Source source, List<String> inputs, List<String> leftOut) {
    if (!responses.isEmpty()) {
      return Measurements.ofTable(source, responses, inputs, leftOut, layer);
    }
    try {
      return Measurements.ofWafers(source);
    } catch (IllegalArgumentException e) {
      if (String.valueOf(e.getMessage()).contains("no column for wafer_x")) {
        throw new IllegalArgumentException(
            e.getMessage() + ". A table that is not of wafers needs --response COLUMN", e);
      }
      throw e;
    }
  }

  private void refuseMisplacedOptions() {
    if (responses.isEmpty() && (!predictors.isEmpty() || !ignored.isEmpty() || layer != null)) {
      throw new IllegalArgumentException(
          "--predictors, --ignore and --layer need --response; in a wafer table, name the layer's column with --column layer=HEADING");
    }
    if (!responses.isEmpty() && (waferDegree != null || fieldTerms != null)) {
      throw new IllegalArgumentException(
          "--wafer-degree and --field-terms are for wafer tables; leave out them or --response");
    }
  }
}
