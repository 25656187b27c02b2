package io.ateles.model.vending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactSearchTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  /** The optima were proved with an integer-programming solver. */
  @ParameterizedTest
  @CsvSource({
    "ONE_MACHINE, 0.847595754, 24.257426, 89500",
    "FIVE_MACHINES, 0.822376154, 15.243902, 587340",
    "TWENTY_MACHINES, 0.893165673, 14.915254, 2192450"
  })
  void reachesTheKnownOptima(ExampleRoute example, double score, double cycle, double value) {
    Outcome outcome = plan(example.route(), new Score(example.route(), 0.5), AMPLE);

    assertThat(outcome.objective()).isCloseTo(score, within(1e-8));
    assertThat(outcome.plan().cycle()).isCloseTo(cycle, within(1e-6));
    assertThat(outcome.plan().value()).isEqualTo(value);
    assertThat(outcome.verdict()).startsWith("Solved exactly");
  }

  @Test
  void equalsTheBestOfAllPlans() {
    for (int seed = 0; seed < 120; seed++) {
      Route route = RandomRoutes.tiny(seed);
      List<int[]> stocks = allPlans(route).stream().map(Plan::stock).toList();
      List<Goal> goals =
          List.of(
              new Score(route, seed % 5 / 4.0),
              new ExpectedSales(route, 1 + seed % 9, seed % 2 == 0 ? List.of() : List.of("p0")));
      for (Goal goal : goals) {
        double best =
            stocks.stream().filter(s -> allows(goal, s)).mapToDouble(goal::of).max().orElseThrow();
        Outcome outcome = plan(route, goal, AMPLE);

        assertThat(allows(goal, outcome.plan().stock())).isTrue();
        assertThat(outcome.objective()).as("seed %d", seed).isCloseTo(best, within(1e-8));
        assertThat(outcome.bound()).as("seed %d", seed).isCloseTo(best, within(1e-8));
      }
    }
  }

  /** Zones large enough to need branching, searched without a layout to start from. */
  @Test
  void branchAndPriceEqualsAProgramOverAllSubsets() {
    for (int seed = 0; seed < 40; seed++) {
      Route route = RandomRoutes.uneven(1, 10, seed);
      Zone zone = route.zones().get(0);
      List<Claim> covers = new ArrayList<>();
      for (Product product : zone.products()) {
        int need = product.need(zone.longestCycle() * (0.8 + seed % 10 / 50.0));
        covers.add(new Claim(covers.size(), need, need, stock -> -product.price() * stock));
      }
      ExpectedSales sales = new ExpectedSales(route, zone.longestCycle(), List.of());
      for (List<Claim> claims : List.of(covers, SalesSearch.claims(zone, 0, sales))) {
        ZoneTask task = new ZoneTask(zone, claims, 1e6, 0);
        ZoneSearch search = new ZoneSearch(task, Double.NEGATIVE_INFINITY, Effort.unlimited());
        double found =
            search
                .layout()
                .map(l -> Claim.total(claims, zone.stock(l)))
                .orElse(Double.NEGATIVE_INFINITY);

        assertThat(found)
            .as("seed %d", seed)
            .isCloseTo(bestOverSubsets(zone, claims), within(1e-3));
      }
    }
  }

  @Test
  void theFrontHoldsEveryTradeOffAndNothingDominated() {
    for (int seed = 0; seed < 30; seed++) {
      Route route = RandomRoutes.tiny(seed);
      Score score = new Score(route, 0.5);
      List<Plan> front = new ScoreSearch(route, score).front();

      for (Plan plan : allPlans(route)) {
        if (allows(score, plan.stock())) {
          assertThat(front)
              .anyMatch(p -> p.cycle() >= plan.cycle() && p.value() >= plan.value() - 1e-9);
        }
      }
      for (int i = 1; i < front.size(); i++) {
        assertThat(front.get(i).cycle()).isGreaterThan(front.get(i - 1).cycle());
        assertThat(front.get(i).value()).isLessThan(front.get(i - 1).value());
      }
    }
  }

  @Test
  void agreesWithAnIntegerSolver() {
    List<Boolean> feasible = new ArrayList<>();
    for (int seed = 0; seed < 8; seed++) {
      Zone hot = RandomRoutes.drinks(1, seed).zones().get(1);
      Zone zone =
          new Zone(
              "M",
              "hot",
              hot.columns().stream().limit(7).toList(),
              hot.products().stream().limit(3).toList());
      double cycle = zone.longestCycle() * (0.7 + 0.04 * seed);
      ZonePrograms programs = new ZonePrograms(new Route(List.of(zone), List.of()), cycle);
      double expected = programs.ojAlgo(0, AMPLE).value();

      assertThat(programs.ours(0)).isEqualTo(new ZonePrograms.Answer(Math.rint(expected), true));
      feasible.add(expected > 0);
    }
    assertThat(feasible).contains(true, false);
  }

  @Test
  void withoutTimeItGivesAFeasiblePlanAndATrueBound() {
    Route route = ExampleRoute.FIVE_MACHINES.route();
    for (Goal goal : List.of(new Score(route, 0.5), new ExpectedSales(route, 20, List.of()))) {
      Outcome hurried = plan(route, goal, Duration.ZERO);
      double optimum = plan(route, goal, AMPLE).objective();

      assertThat(allows(goal, hurried.plan().stock())).isTrue();
      assertThat(optimum).isStrictlyBetween(hurried.objective(), hurried.bound());
      assertThat(hurried.verdict()).contains("Time ran out", "No plan exceeds");
    }
  }

  @Test
  void aZoneCutShortAtAnyPointKeepsATrueBound() {
    Zone zone = RandomRoutes.uneven(1, 16, 1).zones().get(0);
    double cycle = 0.85 * zone.longestCycle();
    ZoneCurve solved = new ZoneCurve(zone);
    solved.refine(cycle, Effort.unlimited());
    double optimum = solved.best(cycle).orElseThrow().value;

    for (long work = 1; work < 10_000_000; work *= 3) {
      ZoneCurve curve = new ZoneCurve(zone);
      curve.refine(cycle, Effort.limitedTo(work));

      assertThat(curve.bound(cycle)).isGreaterThanOrEqualTo(optimum);
    }
  }

  @Test
  void namesTheZoneThatCannotLastLonger() {
    Route route = ExampleRoute.FIVE_MACHINES.route();

    assertThat(plan(route, new Score(route, 0.5), AMPLE).bottlenecks())
        .extracting(Zone::place)
        .containsExactly("machine M001, zone hot");
    assertThat(plan(route, new Score(route, 0), AMPLE).bottlenecks()).isEmpty();
  }

  private static Outcome plan(Route route, Goal goal, Duration time) {
    return new Planner(route, goal, time, millis -> {}).best(0);
  }

  private static boolean allows(Goal goal, int[] stock) {
    return IntStream.range(0, stock.length).allMatch(p -> stock[p] > 0 || !goal.requires(p));
  }

  private static double bestOverSubsets(Zone zone, List<Claim> claims) {
    int[] stock = new int[1 << zone.columns().size()];
    for (int set = 1; set < stock.length; set++) {
      Coil lowest = zone.columns().get(Integer.numberOfTrailingZeros(set));
      stock[set] = stock[set & (set - 1)] + lowest.capacity();
    }
    double[] best = new double[stock.length];
    for (Claim claim : claims) {
      double[] worth = IntStream.of(stock).mapToDouble(claim::worthOf).toArray();
      for (int set = stock.length - 1; set >= 0; set--) {
        best[set] += worth[0];
        for (int part = set; part > 0; part = (part - 1) & set) {
          best[set] = Math.max(best[set], best[set ^ part] + worth[part]);
        }
      }
    }
    return best[stock.length - 1];
  }

  private static List<Plan> allPlans(Route route) {
    List<Plan> plans = new ArrayList<>();
    for (int[] first : allLayouts(route.zones().get(0))) {
      for (int[] second : allLayouts(route.zones().get(1))) {
        plans.add(new Plan(route, List.of(first, second)));
      }
    }
    return plans;
  }

  private static List<int[]> allLayouts(Zone zone) {
    int base = zone.products().size();
    int columns = zone.columns().size();
    return IntStream.range(0, (int) Math.pow(base, columns))
        .mapToObj(
            n ->
                IntStream.iterate(n, rest -> rest / base)
                    .limit(columns)
                    .map(rest -> rest % base)
                    .toArray())
        .toList();
  }
}
