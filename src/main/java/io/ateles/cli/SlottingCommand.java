package io.ateles.cli;

import io.ateles.algorithm.sequence.BMA;
import io.ateles.cli.TimeOption.Found;
import io.ateles.model.slotting.Slotting;
import io.ateles.model.slotting.SlottingFiles;
import io.ateles.model.slotting.SlottingFiles.Contents;
import io.ateles.model.slotting.SlottingProblem;
import io.ateles.model.slotting.SlottingReport;
import io.ateles.model.slotting.Weights;
import io.ateles.table.OutputFolder;
import io.ateles.table.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Slots a warehouse. */
@Command(
    name = "slotting",
    description = {
      "Gives each item a picking location in a warehouse.",
      "Often picked items go near the depot, and items ordered together near each other. The result is never worse than sorting by frequency. It searches for 10 ms per item, from 1 to 30 s, and writes slotting.csv, costs.csv, report.html and, given today's layout, moves.csv."
    },
    footer = {
      "%nExamples:",
      "  java -jar ateles.jar slotting resources/slotting/small-warehouse",
      "  java -jar ateles.jar slotting orders.csv --aisles 12 --bays 40 --levels 2"
    })
final class SlottingCommand implements Callable<Integer> {
  private static final long MILLIS_PER_ITEM = 10;
  private static final long MIN_USUAL_MILLIS = 1000;
  private static final long MAX_USUAL_MILLIS = 30_000;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "ORDERS",
      description =
          "A table of order lines (order,item), or a folder with orders.csv and any of locations.csv, distances.csv, groups.csv and current.csv.")
  private Path orders;

  @Option(
      names = "--locations",
      paramLabel = "FILE",
      description =
          "location,aisle,position or location,x,y, and perhaps buffer. Without it, racks are generated.")
  private @Nullable Path locations;

  @Option(
      names = "--distances",
      paramLabel = "FILE",
      description = "from,to,distance or a square table, over the locations and 'depot'.")
  private @Nullable Path distances;

  @Option(
      names = "--groups",
      paramLabel = "FILE",
      description = "item,group: items to keep together.")
  private @Nullable Path groups;

  @Option(names = "--current", paramLabel = "FILE", description = "item,location: today's layout.")
  private @Nullable Path current;

  @Option(
      names = "--exclude",
      paramLabel = "CODE",
      split = ",",
      showDefaultValue = Visibility.NEVER,
      description = "Codes that are not goods, such as POST,gift_*.")
  private List<String> excluded = new ArrayList<>();

  @Option(
      names = "--weights",
      paramLabel = "W",
      split = ",",
      showDefaultValue = Visibility.NEVER,
      description = "Four weights: depot, unassigned, groups, together; 1,1,1,1 by default.")
  private List<Double> weights = new ArrayList<>();

  @Option(
      names = "--overflow",
      paramLabel = "DISTANCE",
      showDefaultValue = Visibility.NEVER,
      description =
          "How far an item without a location is; by default twice the farthest location.")
  private double overflow;

  @Option(
      names = "--paper-form",
      description = "Multiply the first two parts of the cost, as the paper's Eq. 1 does.")
  private boolean paperForm;

  @Mixin private RackOptions racks;
  @Mixin private TimeOption time;
  @Mixin private SearchOptions search;
  @Mixin private OutputOptions output;
  @Mixin private TableOptions tables;

  @Override
  public Integer call() {
    SlottingFiles given = SlottingFiles.of(tables.source(orders));
    SlottingFiles sources =
        new SlottingFiles(
            given.orders(),
            source(locations, given.locations()),
            source(distances, given.distances()),
            source(groups, given.groups()),
            source(current, given.current()));
    OutputFolder files =
        output.open(
            Stream.of(
                    sources.orders(),
                    sources.locations(),
                    sources.distances(),
                    sources.groups(),
                    sources.current())
                .filter(Objects::nonNull)
                .toArray(Source[]::new));
    Contents input;
    try (Progress progress = new Progress("Reading", -1)) {
      input =
          sources.read(
              "slotting:" + orders,
              racks.geometry(search.seed()),
              Weights.of(weights, overflow, paperForm),
              excluded,
              progress::update);
    }
    tables.refuseUnusedColumns();
    SlottingReport report = solve(input, files);
    files
        .add("slotting.csv", report.table())
        .add("costs.csv", report.costTable())
        .add("report.html", report.html());
    report
        .moveTable()
        .ifPresentOrElse(moves -> files.add("moves.csv", moves), () -> files.remove("moves.csv"));
    PrintWriter out = spec.commandLine().getOut();
    report.summary().forEach(out::println);
    OutputOptions.commit(files, out);
    return ExitStatus.DONE;
  }

  private @Nullable Source source(@Nullable Path path, @Nullable Source fallback) {
    return path == null ? fallback : tables.source(path);
  }

  private SlottingReport solve(Contents input, OutputFolder files) {
    SlottingProblem problem = input.problem();
    double bound = problem.lowerBound();
    long usual = MILLIS_PER_ITEM * problem.demand().items();
    long millis = time.millis(Math.max(MIN_USUAL_MILLIS, Math.min(MAX_USUAL_MILLIS, usual)));
    List<Solution> starts = input.today().map(problem::solution).stream().toList();
    Slotting best = problem.sortedByFrequency();
    String method = "sorting by frequency";
    for (Solution start : starts) {
      if (problem.slotting(start).cost().total() <= best.cost().total()) {
        best = problem.slotting(start);
        method = "keeping today's layout";
      }
    }
    files.remove("adaptations.txt");
    if (search.algorithm() != null || !best.cost().reaches(bound)) {
      Found found =
          time.search(search, problem, problem.preferredAlgorithm().orElseThrow(), millis, starts);
      Slotting searched = problem.slotting(found.solution());
      boolean better = searched.cost().total() < best.cost().total();
      best = better ? searched : best;
      method = better ? found.method() : "%s (not beaten by %s)".formatted(method, found.method());
      if (found.algorithm() instanceof BMA bma && !bma.getAdaptations().isEmpty()) {
        files.add("adaptations.txt", String.join("\n", bma.getAdaptations()) + "\n");
      }
    }
    return new SlottingReport(input, input.today().map(best::closerTo).orElse(best), bound, method);
  }
}
