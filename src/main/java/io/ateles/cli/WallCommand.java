package io.ateles.cli;

import io.ateles.model.wall.Objective;
import io.ateles.model.wall.Site;
import io.ateles.model.wall.WallFile;
import io.ateles.model.wall.WallFront;
import io.ateles.model.wall.WallModel;
import io.ateles.model.wall.WallReport;
import io.ateles.table.OutputFolder;
import io.ateles.table.ReadOptions;
import io.ateles.table.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sizes a retaining wall. */
@Command(
    name = "wall",
    description = {
      "Sizes a cantilever retaining wall for least cost or CO2, by exhaustive search.",
      "It writes design.csv, checks.csv, front.csv and report.html. This is preliminary sizing, not a design to a building code."
    },
    footer = {
      "%nExamples:",
      "  java -jar ateles.jar wall --height 5",
      "  java -jar ateles.jar wall resources/wall/site.properties --objective co2"
    })
final class WallCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "Lines of key = value: height, soil, prices, emissions and ranges. What is left out is as in the paper.")
  private @Nullable Path file;

  @Option(
      names = "--height",
      paramLabel = "METRES",
      description = "The free height, in place of the file's.")
  private @Nullable Double height;

  @Option(
      names = "--objective",
      paramLabel = "cost|co2|sum",
      description = "Which design of the front is shown in full.")
  private Objective objective = Objective.COST;

  @Option(
      names = "--model",
      paramLabel = "corrected|published",
      description = "The published model is a benchmark and unsafe to build.")
  private WallModel model = WallModel.CORRECTED;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, if it is not detected.")
  private @Nullable String encoding;

  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    Site site;
    OutputFolder files;
    if (file != null) {
      ReadOptions options = ReadOptions.detect();
      Source source =
          Source.of(file, encoding == null ? options : options.with("encoding", encoding));
      site =
          WallFile.read(
              source, height == null ? OptionalDouble.empty() : OptionalDouble.of(height));
      files = output.open(source);
    } else if (height != null) {
      site = Site.paper(height);
      files = output.open();
    } else {
      throw new IllegalArgumentException(
          "give a FILE, or --height METRES for the paper's soil and prices");
    }
    WallReport report;
    try (Progress progress = new Progress("Searching", 100)) {
      report = new WallReport(WallFront.of(site, model, progress::update), objective);
    }
    files
        .add("design.csv", report.design())
        .add("checks.csv", report.checks())
        .add("front.csv", report.front())
        .add("report.html", report.html());
    PrintWriter out = spec.commandLine().getOut();
    report.summary().forEach(out::println);
    OutputOptions.commit(files, out);
    return ExitStatus.DONE;
  }
}
