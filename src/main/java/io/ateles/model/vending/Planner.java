package io.ateles.model.vending;

import io.ateles.core.InfeasibleException;
import io.ateles.report.Numbers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.Solution;

/** Plans a route exactly, or as well as time allows and with a bound on what could be better. */
public final class Planner {
  private static final double PROVED = 2 * ScoreSearch.TOLERANCE;

  private final Route route;
  private final Goal goal;
  private final Plan best;
  private final double bound;
  private final List<Zone> bottlenecks;

  /** Searches until the optimum is proved or the time is up, reporting the time taken. */
  public Planner(Route route, Goal goal, Duration time, LongConsumer elapsedMillis) {
    this.route = route;
    this.goal = goal;
    Effort effort = Effort.within(time, elapsedMillis);
    if (goal instanceof Score score) {
      ScoreSearch search = new ScoreSearch(route, score);
      best = search.solve(effort);
      bound = search.bound();
      bottlenecks = search.bottlenecks(best.cycle(), effort);
    } else {
      SalesSearch search = new SalesSearch(route, (ExpectedSales) goal);
      best = search.solve(effort);
      bound = search.bound();
      bottlenecks = List.of();
    }
  }

  /**
   * The best plan, as close to today's layout as it can be for nothing.
   *
   * @param minGain under {@link ExpectedSales}, a change must add more than this to be made
   */
  public Outcome best(double minGain) {
    if (!(minGain >= 0)) {
      throw new IllegalArgumentException("--min-gain must not be negative, but is " + minGain);
    }
    List<int[]> layouts = new ArrayList<>();
    double cycle = best.cycle();
    int first = 0;
    for (Zone zone : route.zones()) {
      FewerChanges fewer = new FewerChanges(zone);
      int[] layout = best.layout(layouts.size());
      layouts.add(
          goal instanceof ExpectedSales sales
              ? fewer.withoutIdleChanges(layout, takings(zone, first, sales), minGain)
              : fewer.withoutIdleChanges(layout, valueIfLasting(zone, cycle), 0));
      first += zone.products().size();
    }
    Plan plan = new Plan(route, layouts);
    String verdict = "Solved exactly: no plan is better.";
    if (!reachesBound(best)) {
      verdict = "Time ran out before a proof; --seconds gives more. " + gap(plan);
    } else if (!reachesBound(plan)) {
      verdict =
          "Solved exactly, then spared changes worth %s or less each (--min-gain); the optimum is %s higher."
              .formatted(
                  Numbers.format(minGain), Numbers.significant(bound - goal.of(plan.stock()), 2));
    }
    return new Outcome(plan, goal, bound, verdict, bottlenecks);
  }

  /**
   * The plan that an algorithm found for {@link VendingProblem#of} this route and goal.
   *
   * @throws InfeasibleException if it leaves a required product without a column
   */
  public Outcome judge(NondominatedPopulation result, String algorithm) {
    Solution solution = result.get(0);
    if (solution.violatesConstraints()) {
      throw new InfeasibleException(
          "the best plan of %s leaves %s without a column; raise --evaluations, or leave out --algorithm"
              .formatted(algorithm, Numbers.count((long) solution.getConstraint(0), "product")));
    }
    Plan found = VendingProblem.decode(route, solution);
    List<int[]> layouts =
        IntStream.range(0, route.zones().size())
            .mapToObj(z -> new FewerChanges(route.zones().get(z)).aligned(found.layout(z)))
            .toList();
    Plan plan = new Plan(route, layouts);
    String verdict =
        "Found by %s. %s"
            .formatted(algorithm, reachesBound(plan) ? "No plan is better." : gap(plan));
    return new Outcome(
        plan, goal, bound, verdict, plan.cycle() == best.cycle() ? bottlenecks : List.of());
  }

  private boolean reachesBound(Plan plan) {
    return bound - goal.of(plan.stock()) <= PROVED * (goal instanceof Score ? 1 : bound);
  }

  private String gap(Plan plan) {
    return "No plan exceeds %s, so this one is within %s%% of the best."
        .formatted(
            Numbers.significant(bound, 9),
            Numbers.significant(100 * (bound - goal.of(plan.stock())) / bound, 3));
  }

  private static ToDoubleFunction<int[]> takings(Zone zone, int first, ExpectedSales sales) {
    List<Claim> claims = SalesSearch.claims(zone, first, sales);
    return layout -> Claim.total(claims, zone.stock(layout));
  }

  private static ToDoubleFunction<int[]> valueIfLasting(Zone zone, double cycle) {
    return layout ->
        IntStream.of(zone.stock(layout)).allMatch(stock -> stock > 0) && zone.cycle(layout) >= cycle
            ? zone.value(layout)
            : Double.NEGATIVE_INFINITY;
  }
}
