package io.ateles.cli;

import io.ateles.cli.TimeOption.Found;
import io.ateles.model.flowshop.FlowShopFiles;
import io.ateles.model.flowshop.FlowShopProblem;
import io.ateles.model.flowshop.Schedule;
import io.ateles.model.flowshop.ScheduleReport;
import io.ateles.table.OutputFolder;
import io.ateles.table.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Schedules a flow shop. */
@Command(
    name = "flowshop",
    description = {
      "Schedules jobs through machines without buffers, in one or several factories.",
      "It minimizes the makespan and writes schedule.csv and report.html. Up to 10 jobs are solved exactly. Otherwise IG searches for 5 ms per job and machine, at most a minute."
    },
    footer = {
      "%nExample:",
      "  java -jar ateles.jar flowshop resources/flowshop/paint-shop --factories 2 --seconds 2"
    })
final class FlowshopCommand implements Callable<Integer> {
  private static final long MILLIS_PER_OPERATION = 5;
  private static final long MAX_USUAL_MILLIS = 60_000;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A table of jobs with a column of times per machine, or with job,machine,time; a Taillard, Naderi-Ruiz or JSON file; or a folder with jobs.csv and setups.csv.")
  private Path file;

  @Option(
      names = "--factories",
      paramLabel = "N",
      description = "Identical factories; by default the file's number, or 1.")
  private @Nullable Integer factories;

  @Option(
      names = "--setups",
      paramLabel = "FILE",
      description = "A table with machine,from,to,time.")
  private @Nullable Path setups;

  @Option(
      names = "--machines",
      paramLabel = "NAME",
      split = ",",
      showDefaultValue = Visibility.NEVER,
      description =
          "A table's machines in the order of the route; by default all, in the table's order.")
  private List<String> machines = new ArrayList<>();

  @Option(
      names = "--rows",
      paramLabel = "KIND",
      description = "jobs or machines: the rows of a Taillard file with as many of each.")
  private @Nullable String rows;

  @Option(
      names = "--instance",
      paramLabel = "N",
      description = "Which instance of a Taillard file that holds several.")
  private @Nullable Integer instance;

  @Mixin private TimeOption time;
  @Mixin private SearchOptions search;
  @Mixin private OutputOptions output;
  @Mixin private TableOptions tables;

  @Override
  public Integer call() {
    Source source = tables.source(file);
    Source setupSource = setups == null ? null : tables.source(setups);
    List<String> route = machines.stream().map(String::strip).toList();
    List<String> notes = new ArrayList<>();
    FlowShopProblem problem =
        FlowShopFiles.read(
            "flowshop:" + file,
            source,
            new FlowShopFiles.Options(setupSource, factories, rows, instance, route),
            notes::add);
    tables.refuseUnusedColumns();
    OutputFolder files = output.open(source, setupSource == null ? source : setupSource);
    ScheduleReport report = solve(problem, notes);
    files.add("schedule.csv", report.table()).add("report.html", report.html());
    PrintWriter out = spec.commandLine().getOut();
    report.summary().forEach(out::println);
    OutputOptions.commit(files, out);
    return ExitStatus.DONE;
  }

  private ScheduleReport solve(FlowShopProblem problem, List<String> notes) {
    long operations = (long) problem.shop().jobs() * problem.shop().machines();
    long millis = time.millis(Math.min(MAX_USUAL_MILLIS, MILLIS_PER_OPERATION * operations));
    Optional<Schedule> exact =
        search.algorithm() == null ? problem.solveExactly() : Optional.empty();
    if (exact.isPresent()) {
      return new ScheduleReport(exact.get(), exact.get().makespan(), "enumeration", notes);
    }
    Found found =
        time.search(search, problem, problem.preferredAlgorithm().orElseThrow(), millis, List.of());
    return new ScheduleReport(
        problem.schedule(found.solution()), problem.lowerBound(), found.method(), notes);
  }
}
