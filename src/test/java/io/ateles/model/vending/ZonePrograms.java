package io.ateles.model.vending;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** The highest value of each zone at one cycle, by our search and by ojAlgo's integer solver. */
public final class ZonePrograms {
  static {
    // ojAlgo prints a notice about unknown hardware unless this is set.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final List<Zone> zones;
  private final double cycle;

  /**
   * A solver's answer.
   *
   * @param value negative infinity if no layout was found
   */
  public record Answer(double value, boolean proved) {}

  ZonePrograms(Route route, double cycle) {
    this.zones = route.zones();
    this.cycle = cycle;
  }

  /** The programs at the cycle of the route's best plan, which any exact method has to solve. */
  public static ZonePrograms atOptimum(Route route) {
    Score score = new Score(route, Score.DEFAULT_ALPHA);
    return new ZonePrograms(route, new ScoreSearch(route, score).solve(Effort.unlimited()).cycle());
  }

  public int size() {
    return zones.size();
  }

  public Answer ours(int index) {
    ZoneCurve curve = new ZoneCurve(zones.get(index));
    curve.refine(cycle, Effort.unlimited());
    double value = curve.best(cycle).map(layout -> layout.value).orElse(Double.NEGATIVE_INFINITY);
    return new Answer(value, curve.bound(cycle) <= value + 1e-6);
  }

  /** One integer for each size of column and product, on one thread. */
  public Answer ojAlgo(int index, Duration limit) {
    Zone zone = zones.get(index);
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.time_abort = limit.toMillis();
    model.options.time_suffice = limit.toMillis();
    model.options.integer(
        IntegerStrategy.DEFAULT.withParallelism(() -> 1).withGapTolerance(NumberContext.of(7, 8)));
    Map<Integer, Integer> counts = new TreeMap<>();
    zone.columns().forEach(column -> counts.merge(column.capacity(), 1, Integer::sum));
    List<Expression> stocks =
        zone.products().stream().map(p -> model.addExpression().lower(p.need(cycle))).toList();
    counts.forEach(
        (size, count) -> {
          Expression used = model.addExpression().level(count);
          for (int p = 0; p < stocks.size(); p++) {
            double value = size * zone.products().get(p).price();
            Variable columns = model.addVariable().integer().lower(0).upper(count).weight(value);
            used.set(columns, 1);
            stocks.get(p).set(columns, size);
          }
        });
    long start = System.nanoTime();
    Optimisation.Result result = model.maximise();
    boolean inTime = System.nanoTime() - start < limit.toNanos();
    return result.getState().isFeasible()
        ? new Answer(result.getValue(), inTime && result.getState().isOptimal())
        : new Answer(Double.NEGATIVE_INFINITY, inTime);
  }
}
