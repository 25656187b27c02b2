package io.ateles.bench;

import io.ateles.model.vending.ExampleRoute;
import io.ateles.model.vending.ExpectedSales;
import io.ateles.model.vending.Goal;
import io.ateles.model.vending.Outcome;
import io.ateles.model.vending.Planner;
import io.ateles.model.vending.RandomRoutes;
import io.ateles.model.vending.Route;
import io.ateles.model.vending.RouteFiles;
import io.ateles.model.vending.Score;
import io.ateles.model.vending.VendingProblem;
import io.ateles.model.vending.ZonePrograms;
import io.ateles.table.Source;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.moeaframework.core.Problem;

/**
 * The vending planner. Arguments choose the parts: {@code routes}, {@code growth}, {@code uneven},
 * {@code peer}.
 */
public final class VendingBenchmark {
  private static final Duration PLANNER_LIMIT = Duration.ofSeconds(30);
  private static final Duration UNEVEN_LIMIT = Duration.ofSeconds(10);
  private static final Duration PEER_LIMIT = Duration.ofSeconds(3);
  private static final Function<Route, Goal> SCORE = route -> new Score(route, Score.DEFAULT_ALPHA);

  private VendingBenchmark() {}

  public static void main(String[] args) {
    List<String> parts =
        args.length == 0 ? List.of("routes", "growth", "uneven", "peer") : List.of(args);
    Measure.print("Heap limit %.0f MB", Measure.heapLimitMegabytes());
    if (parts.contains("routes")) {
      for (ExampleRoute example : ExampleRoute.values()) {
        plan(example.folder(), example.route(), SCORE, PLANNER_LIMIT);
      }
      for (int seed = 1; seed <= 3; seed++) {
        plan("200 machines, seed " + seed, RandomRoutes.drinks(200, seed), SCORE, PLANNER_LIMIT);
      }
      plan("200 machines, sales", RandomRoutes.drinks(200, 1), sales(21), PLANNER_LIMIT);
      plan("2,000 machines", RandomRoutes.drinks(2000, 1), SCORE, PLANNER_LIMIT);
    }
    if (parts.contains("growth")) {
      growth();
    }
    if (parts.contains("uneven")) {
      for (int columns : new int[] {40, 100}) {
        Route route = RandomRoutes.uneven(5, columns, 1);
        plan("5 x " + columns + " uneven", route, SCORE, UNEVEN_LIMIT);
        plan("5 x " + columns + " uneven, sales", route, sales(150), UNEVEN_LIMIT);
      }
    }
    if (parts.contains("peer")) {
      compare(ExampleRoute.ONE_MACHINE);
      compare(ExampleRoute.FIVE_MACHINES);
    }
  }

  private static Function<Route, Goal> sales(int days) {
    return route -> new ExpectedSales(route, days, List.of());
  }

  /** From the text of the files to that of the plan and the report. */
  private static void plan(String name, Route given, Function<Route, Goal> goal, Duration limit) {
    List<String> files = RandomRoutes.files(given);
    long start = System.nanoTime();
    Route route =
        RouteFiles.read(
            Source.ofText("columns", files.get(0)), Source.ofText("products", files.get(1)));
    Outcome outcome = new Planner(route, goal.apply(route), limit, millis -> {}).best(0);
    int characters = outcome.planCsv().toString().length() + outcome.html().length();
    Measure.print(
        "%-24s %6.2f s  objective %.9f  gap %.1e  output %,d kB",
        name,
        (System.nanoTime() - start) / 1e9,
        outcome.objective(),
        1 - outcome.objective() / outcome.bound(),
        characters / 1000);
  }

  private static void growth() {
    String[] algorithms = {"IDSMO", "IDSMO-LS"};
    Growth.print("More machines", n -> problem(RandomRoutes.drinks(n, 1)), 5, algorithms);
    Growth.print("One zone", n -> problem(RandomRoutes.uneven(1, n, 1)), 15, algorithms);
  }

  private static Problem problem(Route route) {
    return VendingProblem.of("vending", route, SCORE.apply(route));
  }

  private static void compare(ExampleRoute example) {
    ZonePrograms programs = ZonePrograms.atOptimum(example.route());
    // Warms the peer up, as finding the cycle has warmed ours.
    programs.ojAlgo(0, PEER_LIMIT);
    for (int zone = 0; zone < programs.size(); zone++) {
      long start = System.nanoTime();
      ZonePrograms.Answer ours = programs.ours(zone);
      long middle = System.nanoTime();
      ZonePrograms.Answer peer = programs.ojAlgo(zone, PEER_LIMIT);
      Measure.print(
          "%s zone %2d: ours %7.1f ms %s; ojAlgo %7.1f ms %s",
          example.folder(),
          zone + 1,
          (middle - start) / 1e6,
          ours,
          (System.nanoTime() - middle) / 1e6,
          peer);
    }
  }
}
