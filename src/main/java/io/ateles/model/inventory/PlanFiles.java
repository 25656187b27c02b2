package io.ateles.model.inventory;

import io.ateles.report.Axis;
import io.ateles.report.Cell;
import io.ateles.report.Numbers;
import io.ateles.report.Report;
import io.ateles.report.ReportTable;
import io.ateles.report.XyChart;
import io.ateles.table.Csv;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** A plan as a table, as a page and in a few words. */
public final class PlanFiles {
  private static final int MAX_ROWS = 2_000;

  private final Plan plan;
  private final Inventory inventory;
  private final String method;

  /** The method is the name of what found the plan. */
  public PlanFiles(Plan plan, String method) {
    this.plan = plan;
    inventory = plan.inventory();
    this.method = method;
  }

  /** One row for each item. The quantity keeps all its digits, since rounding may break a limit. */
  public Csv table() {
    Csv csv =
        new Csv(
            "item",
            "quantity",
            "cost",
            "cost_ordering",
            "cost_holding",
            "cost_shortage",
            "service_level",
            "fill_rate",
            "spend",
            "space",
            "description");
    for (int i = 0; i < inventory.size(); i++) {
      Item item = inventory.item(i);
      double q = plan.quantity(i);
      csv.row(
          item.code(),
          q,
          item.cost(q),
          item.ordering(q),
          item.holding(q),
          item.shortage(q),
          item.serviceLevel(q),
          item.fillRate(q),
          item.price() * q,
          item.space() * q,
          item.description());
    }
    return csv;
  }

  /** The cost, its distance from the optimum, and the use of each limit. */
  public List<String> summary(String period) {
    return List.of(
        "%s, %s: expected cost %s a %s"
            .formatted(
                Numbers.count(inventory.size(), "item"),
                method,
                Numbers.significant(plan.cost(), 10),
                period),
        quality(),
        "Budget: "
            + use(plan.spend(), inventory.budget())
            + "; "
            + worth(plan.budgetPrice(), inventory.budget()),
        "Capacity: "
            + use(plan.space(), inventory.capacity())
            + "; "
            + worth(plan.capacityPrice(), inventory.capacity()),
        "Service level: at least %s for every item; %s"
            .formatted(lowestService(2), serviceEffect()));
  }

  /** The page. Its unit of time is the period, such as "week". */
  public String report(String input, String period, Notes notes) {
    Report report =
        new Report("Order plan")
            .subtitle(input + ", " + Numbers.count(inventory.size(), "item") + ", " + method)
            .tile(
                "Expected cost a " + period,
                money(plan.cost()),
                plan.isOptimal() ? "optimal" : "gap " + gap())
            .tile("Purchases", money(plan.spend()), limitNote(inventory.budget()))
            .tile("Mean space", money(plan.space()), limitNote(inventory.capacity()))
            .tile(
                "Lowest service level",
                lowestService(1),
                "at least " + Numbers.format(100 * inventory.service()) + "% asked")
            .paragraph(
                "%s. Of the cost, %s is for ordering, %s for holding and %s for shortages."
                    .formatted(
                        quality(),
                        money(sum(Item::ordering)),
                        money(sum(Item::holding)),
                        money(sum(Item::shortage))));
    notes.warnings().forEach(report::warning);
    addLimits(report, period);
    addList(report, "Assumed values", notes.assumed());
    addList(report, "How demand was estimated", notes.method());
    addList(report, "Left out", notes.leftOut());
    report.section("Items");
    if (inventory.size() > MAX_ROWS) {
      report.notice(
          "These are the first " + Numbers.whole(MAX_ROWS) + " items; plan.csv has them all.");
    }
    return report
        .paragraph(
            "The service level is the chance of no stock-out in a %s; the fill rate is the share of demand that is met. Costs are for one %s. A marked standard deviation is over twice its mean."
                .formatted(period, period))
        .table(items())
        .html();
  }

  private void addLimits(Report report, String period) {
    report
        .section("Limits")
        .table(
            new ReportTable("Limit", "Use", "Effect on the cost of a " + period)
                .row(
                    "Budget",
                    use(plan.spend(), inventory.budget()),
                    worth(plan.budgetPrice(), inventory.budget()))
                .row(
                    "Capacity",
                    use(plan.space(), inventory.capacity()),
                    worth(plan.capacityPrice(), inventory.capacity()))
                .row(
                    "Service level",
                    "at least " + Numbers.format(100 * inventory.service()) + "%",
                    serviceEffect()));
    BudgetCurve curve = BudgetCurve.of(plan);
    XyChart chart =
        new XyChart(Axis.linear("Budget"), Axis.linear("Expected cost a " + period))
            .line("Lowest cost", curve.budgets(), curve.costs())
            .mark(plan.spend(), plan.cost(), "this plan");
    report.figure(
        chart,
        "The lowest cost in fractional units at each budget, under the same capacity and service level. No plan exists below %s."
            .formatted(money(inventory.spend(inventory.leastQuantities()))));
  }

  private ReportTable items() {
    ReportTable table =
        new ReportTable(
                "Item",
                "Quantity",
                "Mean",
                "SD",
                "Ordering",
                "Holding",
                "Shortage",
                "Cost",
                "Service level",
                "Fill rate")
            .limit(MAX_ROWS, "");
    for (int i = 0; i < Math.min(inventory.size(), MAX_ROWS); i++) {
      Item item = inventory.item(i);
      double q = plan.quantity(i);
      table.row(
          (item.code() + " " + item.description()).strip(),
          Cell.strong(Numbers.fixed(q, inventory.wholeUnits() ? 0 : 2)),
          money(item.mean()),
          Notes.isErratic(item) ? Cell.bad(money(item.sd())) : money(item.sd()),
          money(item.ordering(q)),
          money(item.holding(q)),
          money(item.shortage(q)),
          money(item.cost(q)),
          Numbers.percent(item.serviceLevel(q), 1),
          Numbers.percent(item.fillRate(q), 1));
    }
    return table;
  }

  private static void addList(Report report, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      report.section(heading).list(lines);
    }
  }

  private String quality() {
    String rival = inventory.wholeUnits() ? "the bound on whole-unit plans" : "the optimum";
    return plan.isOptimal()
        ? "Optimal: gap 0% to " + rival
        : "Gap %s to %s, %s".formatted(gap(), rival, Numbers.significant(plan.bound(), 10));
  }

  /** Rounded down, so that 99.996% does not promise certainty. */
  private String lowestService(int decimals) {
    double steps = Math.pow(10, 2 + decimals);
    return Numbers.percent(Math.floor(plan.lowestService() * steps + 1e-9) / steps, decimals);
  }

  private String gap() {
    return Numbers.significant(100 * plan.gap(), 3) + "%";
  }

  private String serviceEffect() {
    Prices prices = plan.prices();
    return prices.service() == 0
        ? "does not bind"
        : "binds for %s, and one more percentage point costs about %s"
            .formatted(
                Numbers.count(prices.heldByService(), "item"),
                Numbers.significant(prices.service() / 100, 3));
  }

  private double sum(ToDoubleBiFunction<Item, Double> part) {
    return IntStream.range(0, inventory.size())
        .mapToDouble(i -> part.applyAsDouble(inventory.item(i), plan.quantity(i)))
        .sum();
  }

  private static String use(double used, double limit) {
    return money(used) + (Double.isFinite(limit) ? " of " + money(limit) : "") + " used";
  }

  private static String worth(double price, double limit) {
    if (price > 0) {
      return "binds, and one more unit saves " + Numbers.significant(price, 5);
    }
    return Double.isFinite(limit) ? "does not bind, so more saves nothing" : "no limit was given";
  }

  private static String limitNote(double limit) {
    return Double.isFinite(limit) ? "of " + money(limit) : "no limit";
  }

  private static String money(double amount) {
    return Numbers.fixed(amount, 2);
  }
}
