package io.ateles.model.vending;

import io.ateles.report.Numbers;
import io.ateles.table.Csv;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A finished plan, how good it is, and the files that show it. */
public final class Outcome {
  private final Plan plan;
  private final Goal goal;
  private final double bound;
  private final String verdict;
  private final List<Zone> bottlenecks;
  private final List<Stocked> products;
  private final Map<String, List<Stocked>> machines;
  private final boolean knowsToday;

  Outcome(Plan plan, Goal goal, double bound, String verdict, List<Zone> bottlenecks) {
    this.plan = plan;
    this.goal = goal;
    this.bound = bound;
    this.verdict = verdict;
    this.bottlenecks = bottlenecks;
    products = Stocked.of(plan);
    machines =
        products.stream()
            .collect(
                Collectors.groupingBy(
                    stocked -> stocked.zone().machine(), LinkedHashMap::new, Collectors.toList()));
    knowsToday = plan.route().knowsToday();
  }

  /** The plan's score or expected sales. */
  public double objective() {
    return goal.of(plan.stock());
  }

  /** No plan's objective is higher. */
  public double bound() {
    return Math.max(bound, objective());
  }

  /** A few lines for a terminal. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(List.of("Planned " + size() + "."));
    if (goal instanceof ExpectedSales sales) {
      lines.add(
          "Expected sales %s per visit, %s; %s dropped."
              .formatted(
                  Numbers.fixed(objective(), 2),
                  every(sales.days()),
                  Numbers.count(dropped().size(), "product")));
    } else {
      lines.add(
          "Score %s: cycle %s, stock value %s."
              .formatted(Numbers.fixed(objective(), 9), days(plan.cycle()), money(plan.value())));
    }
    lines.add(verdict);
    prediction().ifPresent(lines::add);
    if (knowsToday && goal instanceof Score) {
      lines.add(
          "The score values stock, sold or not. For takings, use --objective sales --days D.");
    }
    return lines;
  }

  /** One row for each column. The file can serve as the {@code columns.csv} of a later run. */
  public Csv planCsv() {
    Csv csv =
        new Csv(
            "machine", "column", "product", "zone", "capacity", "demand", "price", "days_of_stock");
    for (Placement placement : placements()) {
      Stocked stocked = placement.stocked();
      csv.row(
          placement.machine(),
          placement.column().name(),
          placement.product(),
          stocked.zone().name(),
          placement.column().capacity(),
          stocked.product().demand(),
          stocked.product().price(),
          Double.isFinite(stocked.days()) ? stocked.days() : Double.NaN);
    }
    return csv;
  }

  /** The columns whose product changes, if today's layout is known. */
  public Optional<Csv> changesCsv() {
    Csv csv = new Csv("machine", "column", "from", "to");
    changes()
        .forEach(c -> csv.row(c.machine(), c.column().name(), c.column().today(), c.product()));
    return knowsToday ? Optional.of(csv) : Optional.empty();
  }

  /** The report, as one HTML page. */
  public String html() {
    return new PlanReport(this).html();
  }

  Plan plan() {
    return plan;
  }

  Goal goal() {
    return goal;
  }

  String verdict() {
    return verdict;
  }

  /** The zones proved unable to last longer than the plan's cycle. */
  List<Zone> bottlenecks() {
    return bottlenecks;
  }

  List<Stocked> products() {
    return products;
  }

  Map<String, List<Stocked>> machines() {
    return machines;
  }

  boolean knowsToday() {
    return knowsToday;
  }

  List<Stocked> dropped() {
    return products.stream().filter(Stocked::isDropped).toList();
  }

  List<Placement> changes() {
    return placements().stream().filter(p -> knowsToday && p.differsFromToday()).toList();
  }

  String size() {
    return Numbers.count(machines.size(), "machine")
        + " with "
        + Numbers.count(plan.route().columns().size(), "column")
        + " and "
        + Numbers.count(
            products.stream().map(p -> p.product().name()).distinct().count(), "product");
  }

  /** The plan against today's layout, if that is known. */
  Optional<String> prediction() {
    if (!knowsToday) {
      return Optional.empty();
    }
    Plan today = plan.route().today();
    String changes = Numbers.count(changes().size(), "change");
    if (goal instanceof ExpectedSales) {
      double before = goal.of(today.stock());
      double gain = objective() - before;
      String share = before > 0 ? " (" + Numbers.percent(gain / before, 1) + ")" : "";
      return Optional.of(
          "Prediction, not a measurement: a gain of %s%s per visit over today's %s, from %s."
              .formatted(Numbers.fixed(gain, 2), share, Numbers.fixed(before, 2), changes));
    }
    long missing = products.stream().filter(stocked -> stocked.stockToday() == 0).count();
    return Optional.of(
        "Prediction, not a measurement: %s from today's layout (cycle %s, stock value %s%s)."
            .formatted(
                changes,
                days(today.cycle()),
                money(today.value()),
                missing == 0 ? "" : ", lacking " + Numbers.count(missing, "product")));
  }

  static String days(double days) {
    return Double.isFinite(days) ? Numbers.fixed(days, 2) + " days" : "unlimited";
  }

  static String every(double days) {
    return days == 1 ? "every day" : "every " + Numbers.format(days) + " days";
  }

  static String money(double amount) {
    return Numbers.fixed(amount, amount == Math.rint(amount) ? 0 : 2);
  }

  private List<Placement> placements() {
    return machines.values().stream().flatMap(machine -> Placement.of(machine).stream()).toList();
  }
}
