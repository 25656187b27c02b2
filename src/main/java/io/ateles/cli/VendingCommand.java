package io.ateles.cli;

import io.ateles.model.vending.Capacities;
import io.ateles.model.vending.ExampleRoute;
import io.ateles.model.vending.ExpectedSales;
import io.ateles.model.vending.Goal;
import io.ateles.model.vending.LoggedRoute;
import io.ateles.model.vending.Outcome;
import io.ateles.model.vending.Planner;
import io.ateles.model.vending.Route;
import io.ateles.model.vending.RouteFiles;
import io.ateles.model.vending.SalesLog;
import io.ateles.model.vending.Score;
import io.ateles.model.vending.VendingProblem;
import io.ateles.table.OutputFolder;
import io.ateles.table.Source;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Algorithm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "vending",
    description = "Chooses the product for each column of a route of vending machines.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  java -jar ateles.jar vending five-machines --out plan",
      "  java -jar ateles.jar vending my-route --alpha 0.8",
      "  java -jar ateles.jar vending --sales log.csv --capacity 10 --objective sales --days 14"
    })
final class VendingCommand implements Callable<Integer> {
  /** The paper's budget. */
  private static final int EVALUATIONS = 380_000;

  private static final int ASSUMED_CAPACITY = 10;
  private static final int MAX_SECONDS = 86_400;

  enum Objective {
    SCORE,
    SALES
  }

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = {
        "Holds columns.csv (machine,column,zone,capacity) and products.csv"
            + " (machine,product,zone,demand,price). Or a synthetic example: one-machine,"
            + " five-machines or twenty-machines."
      })
  private @Nullable Path folder;

  @Option(
      names = "--sales",
      paramLabel = "FILE",
      description = "A sales log (machine,column,product,date,quantity,price) in place of FOLDER.")
  private @Nullable Path sales;

  @Option(
      names = "--columns",
      paramLabel = "FILE",
      description = "With --sales: capacities, and perhaps zones, laid out as columns.csv.")
  private @Nullable Path columns;

  @Option(
      names = "--capacity",
      paramLabel = "N",
      description = "With --sales: the capacity of columns that no file lists.")
  private @Nullable Integer capacity;

  @Option(
      names = "--window",
      paramLabel = "DAYS",
      description = "With --sales: how many of the log's last days show the demand.")
  private int window = 90;

  @Option(
      names = "--until",
      paramLabel = "YYYY-MM-DD",
      converter = DayConverter.class,
      description = "With --sales: ignore sales after this day.")
  private @Nullable LocalDate until;

  @Option(
      names = "--zones",
      paramLabel = "tray|machine",
      description = "With --sales: how far a product may move, where no file names zones.")
  private LoggedRoute.Zoning zoning = LoggedRoute.Zoning.TRAY;

  @Option(
      names = "--objective",
      paramLabel = "score|sales",
      description = "score: refill cycle and stock value. sales: takings between visits.")
  private Objective objective = Objective.SCORE;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The weight of the cycle in the score, from 0 to 1.")
  private double alpha = Score.DEFAULT_ALPHA;

  @Option(
      names = "--days",
      paramLabel = "D",
      description = "The days between visits, for --objective sales.")
  private @Nullable Double days;

  @Option(
      names = "--keep",
      paramLabel = "PRODUCT",
      showDefaultValue = Visibility.NEVER,
      description = "A product that --objective sales must not drop; may be repeated.")
  private List<String> keep = new ArrayList<>();

  @Option(
      names = "--min-gain",
      paramLabel = "AMOUNT",
      description = "With --objective sales: change a column only for more than this per visit.")
  private double minGain = 0.01;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "When the exact search stops and states its bound.")
  private double seconds = 30;

  @Mixin private SearchOptions search;
  @Mixin private TableOptions tables;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    refuseIdleOptions();
    Source source = tables.source(Objects.requireNonNull(sales == null ? folder : sales));
    Source columnsFile = columns == null ? null : tables.source(columns);
    OutputFolder files =
        columnsFile == null ? output.open(source) : output.open(source, columnsFile);
    Route route = sales == null ? readFolder(source) : readLog(source, columnsFile, files);
    tables.refuseUnusedColumns();
    Outcome outcome =
        plan(route, days == null ? new Score(route, alpha) : new ExpectedSales(route, days, keep));

    files.add("plan.csv", outcome.planCsv()).add("report.html", outcome.html());
    outcome
        .changesCsv()
        .ifPresentOrElse(csv -> files.add("changes.csv", csv), () -> files.remove("changes.csv"));
    PrintWriter out = spec.commandLine().getOut();
    outcome.summary().forEach(out::println);
    route.notes().forEach(note -> out.println("Note: " + note));
    OutputOptions.commit(files, out);
    return ExitStatus.DONE;
  }

  private Route readFolder(Source source) {
    for (ExampleRoute example : ExampleRoute.values()) {
      if (example.folder().equals(source.name()) && !Files.exists(Path.of(source.name()))) {
        return example.route().noting("This is a synthetic example.");
      }
    }
    if (source.path().filter(Files::isRegularFile).isPresent()) {
      throw source.error(
          "expected a folder with columns.csv and products.csv; give a sales log as --sales FILE");
    }
    return RouteFiles.read(source);
  }

  private Route readLog(Source source, @Nullable Source columnsFile, OutputFolder files) {
    boolean assumed = columnsFile == null && capacity == null;
    if (assumed && objective == Objective.SALES) {
      throw new IllegalArgumentException(
          "a sales log gives no capacities; add --capacity N or --columns FILE");
    }
    Capacities capacities =
        new Capacities(columnsFile, assumed ? Integer.valueOf(ASSUMED_CAPACITY) : capacity);
    SalesLog log;
    try (Progress progress = new Progress("Reading", -1)) {
      log = SalesLog.read(source, until == null ? LocalDate.MAX : until, progress::update);
    }
    LoggedRoute logged = new LoggedRoute(log, capacities, zoning, window);
    files.add("demand.csv", logged.demand());
    // With equal columns the best score's layout is the same at any capacity; only its days differ.
    return assumed
        ? logged
            .route()
            .noting(
                "Every column is assumed to hold %s; --capacity N or --columns FILE corrects that."
                    .formatted(ASSUMED_CAPACITY))
        : logged.route();
  }

  private Outcome plan(Route route, Goal goal) {
    String name = search.algorithm();
    Algorithm algorithm =
        name == null
            ? null
            : search.search(VendingProblem.of("vending", route, goal), name, EVALUATIONS);
    Duration time = Duration.ofNanos((long) (seconds * 1e9));
    Planner planner;
    try (Progress progress = new Progress("Solving", time.toMillis())) {
      planner = new Planner(route, goal, time, progress::update);
    }
    return algorithm == null
        ? planner.best(minGain)
        : planner.judge(algorithm.getResult(), Objects.requireNonNull(name));
  }

  private void refuseIdleOptions() {
    if ((folder == null) == (sales == null)) {
      throw new IllegalArgumentException(
          "give either a FOLDER or --sales FILE; 'vending five-machines' plans an example");
    }
    if (sales == null) {
      refuse("needs --sales", "--columns", "--capacity", "--window", "--until", "--zones");
    }
    if (objective == Objective.SCORE) {
      refuse("needs --objective sales", "--days", "--keep", "--min-gain");
    } else if (days == null) {
      throw new IllegalArgumentException(
          "--objective sales needs --days D, the days between visits");
    } else {
      refuse("has no part in --objective sales", "--alpha");
    }
    if (search.algorithm() != null) {
      refuse("has no part in a run with --algorithm", "--min-gain");
    }
    search.refuseWithoutAlgorithm();
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new IllegalArgumentException(
          "--seconds must be above 0 and at most " + MAX_SECONDS + ", not " + seconds);
    }
  }

  private void refuse(String why, String... options) {
    Stream.of(options)
        .filter(spec.commandLine().getParseResult()::hasMatchedOption)
        .findFirst()
        .ifPresent(
            option -> {
              throw new IllegalArgumentException(option + " " + why);
            });
  }
}
