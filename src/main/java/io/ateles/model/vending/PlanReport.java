package io.ateles.model.vending;

import io.ateles.report.BarChart;
import io.ateles.report.Cell;
import io.ateles.report.Numbers;
import io.ateles.report.Palette;
import io.ateles.report.Report;
import io.ateles.report.ReportTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** The page that shows a plan. */
final class PlanReport {
  private static final int MOST_DRAWN = 250;
  private static final int MOST_OPEN = 10;
  private static final int SHORTEST_LISTED = 10;

  /** Longer bars are cut at this multiple of the cycle, so that the short ones can be compared. */
  private static final int LONGEST_BAR = 5;

  private final Outcome outcome;
  private final Report page = new Report("Vending plan");

  /** The days between visits: given, or else until the first product runs out. */
  private final double cycle;

  PlanReport(Outcome outcome) {
    this.outcome = outcome;
    cycle = outcome.goal() instanceof ExpectedSales sales ? sales.days() : outcome.plan().cycle();
  }

  String html() {
    page.subtitle(outcome.size());
    keyFigures();
    page.notice(outcome.verdict());
    outcome.prediction().ifPresent(page::warning);
    limits();
    if (outcome.knowsToday()) {
      changes();
    }
    if (!outcome.dropped().isEmpty()) {
      dropped();
    }
    machines();
    page.section("Assumptions").list(assumptions());
    return page.html();
  }

  private void keyFigures() {
    Plan plan = outcome.plan();
    if (outcome.goal() instanceof Score score) {
      page.tile("Refill cycle", Outcome.days(cycle), "until a product runs out");
      page.tile("Score", Numbers.fixed(outcome.objective(), 6), "alpha " + score.alpha());
    } else {
      String visits = "per visit, " + Outcome.every(cycle);
      page.tile("Expected sales", Numbers.fixed(outcome.objective(), 2), visits);
      page.tile("Products dropped", Numbers.whole(outcome.dropped().size()));
    }
    page.tile("Stock value", Outcome.money(plan.value()), "when all columns are full");
    if (outcome.knowsToday()) {
      page.tile("Columns changed", Numbers.whole(outcome.changes().size()));
    }
  }

  private void limits() {
    page.section("What limits the cycle");
    List<Stocked> shortest = byDays(outcome.products()).stream().limit(SHORTEST_LISTED).toList();
    Stocked first = shortest.get(0);
    if (Double.isInfinite(first.days())) {
      page.paragraph("Nothing: no stocked product has any demand.");
      return;
    }
    page.paragraph(
        "%s in %s runs out first, after %s. %s"
            .formatted(
                first.product().name(), first.zone().place(), Outcome.days(first.days()), why()));
    List<String> headings =
        new ArrayList<>(List.of("Machine", "Zone", "Product", "Stock", "Demand a day", "Days"));
    if (outcome.goal() instanceof ExpectedSales) {
      headings.add("Sold out at a visit");
    }
    ReportTable table = new ReportTable(headings);
    for (Stocked stocked : shortest) {
      String days = Numbers.fixed(stocked.days(), 2);
      List<Object> row = new ArrayList<>(named(stocked));
      row.add(stocked.stock());
      row.add(Numbers.fixed(stocked.product().demand(), 2));
      row.add(isCritical(stocked) ? Cell.bad(days) : days);
      if (outcome.goal() instanceof ExpectedSales sales) {
        row.add(Numbers.percent(sales.chanceOfSellingOut(stocked.product(), stocked.stock()), 0));
      }
      table.row(row);
    }
    page.table(table);
  }

  private String why() {
    if (outcome.goal() instanceof ExpectedSales) {
      return "Sales are lost wherever a product is likely to be sold out before a visit.";
    }
    if (outcome.bottlenecks().isEmpty()) {
      return "A higher alpha may give a longer cycle, at the cost of stock value.";
    }
    return "No layout lasts longer in %s. A longer cycle needs more capacity or fewer products there."
        .formatted(Names.some(outcome.bottlenecks().stream().map(Zone::place).toList()));
  }

  private void changes() {
    page.section("Changes from today");
    if (outcome.changes().isEmpty()) {
      page.paragraph("None: keep today's layout.");
      return;
    }
    ReportTable table =
        new ReportTable("Machine", "Column", "Today", "Plan")
            .limit(200, "changes.csv has them all.");
    for (Placement change : outcome.changes()) {
      String today = change.column().today();
      table.row(
          change.machine(),
          change.column().name(),
          today.isEmpty() ? Cell.muted("empty or unknown") : today,
          change.product());
    }
    page.table(table);
  }

  private void dropped() {
    ReportTable table = new ReportTable("Machine", "Zone", "Product", "Demand a day", "Price");
    for (Stocked stocked : outcome.dropped()) {
      List<Object> row = new ArrayList<>(named(stocked));
      row.add(Numbers.fixed(stocked.product().demand(), 3));
      row.add(Numbers.fixed(stocked.product().price(), 2));
      table.row(row);
    }
    page.section("Dropped products")
        .paragraph("Their columns earn more with other products. --keep PRODUCT keeps one on sale.")
        .table(table);
  }

  private void machines() {
    Map<String, List<Stocked>> machines = outcome.machines();
    page.section("Machines").table(overview());
    page.paragraph(
        "In the drawings a taller column holds more, and an outline marks products that run out by the next visit."
            + (outcome.knowsToday() ? " A dark label marks a change." : ""));
    List<List<Stocked>> drawn = new ArrayList<>(machines.values());
    if (drawn.size() > MOST_DRAWN) {
      drawn.sort(Comparator.comparingDouble(machine -> byDays(machine).get(0).days()));
      drawn = drawn.subList(0, MOST_DRAWN);
      page.paragraph("Only the " + MOST_DRAWN + " that run out first are drawn; plan.csv has all.");
    }
    for (List<Stocked> machine : drawn) {
      page.collapsible(
          machine.get(0).zone().machine(),
          machines.size() <= MOST_OPEN || byDays(machine).get(0).days() == cycle,
          part ->
              part.figure(new MachineDrawing(machine, this::isCritical, outcome.knowsToday()), "")
                  .figure(daysChart(machine), ""));
    }
  }

  private ReportTable overview() {
    boolean today = outcome.knowsToday();
    List<String> headings = new ArrayList<>(List.of("Machine", "Columns", "Products"));
    headings.addAll(today ? List.of("Days today", "Days planned") : List.of("Days"));
    String measure = outcome.goal() instanceof ExpectedSales ? "Sales" : "Stock value";
    headings.addAll(today ? List.of(measure + " today", measure + " planned") : List.of(measure));
    List<ToIntFunction<Stocked>> layouts =
        today ? List.of(Stocked::stockToday, Stocked::stock) : List.of(Stocked::stock);
    ReportTable table = new ReportTable(headings);
    outcome
        .machines()
        .forEach(
            (name, products) -> {
              int columns = products.stream().mapToInt(p -> p.columns().size()).sum();
              List<Object> row = new ArrayList<>(List.of(name, columns, byDays(products).size()));
              layouts.forEach(stock -> row.add(Numbers.fixed(lasts(products, stock), 2)));
              layouts.forEach(stock -> row.add(Numbers.fixed(worth(products, stock), 2)));
              table.row(row);
            });
    return table;
  }

  private static double lasts(List<Stocked> products, ToIntFunction<Stocked> stock) {
    return products.stream()
        .filter(stocked -> stock.applyAsInt(stocked) > 0)
        .mapToDouble(stocked -> stocked.product().days(stock.applyAsInt(stocked)))
        .min()
        .orElse(Double.NaN);
  }

  private double worth(List<Stocked> products, ToIntFunction<Stocked> stock) {
    return products.stream()
        .mapToDouble(
            stocked ->
                outcome.goal() instanceof ExpectedSales sales
                    ? sales.takings(stocked.number(), stock.applyAsInt(stocked))
                    : stocked.product().price() * stock.applyAsInt(stocked))
        .sum();
  }

  private BarChart daysChart(List<Stocked> machine) {
    BarChart chart = new BarChart("Days until the product runs out");
    List<Stocked> products = byDays(machine);
    double cut = LONGEST_BAR * Math.max(cycle, products.get(0).days());
    for (Stocked stocked : products) {
      double days = stocked.days();
      chart.bar(
          stocked.product().name(),
          Math.min(days, cut),
          isCritical(stocked) ? Palette.RED : days > cut ? Palette.BLUE.pale() : Palette.BLUE,
          Double.isFinite(days) ? Numbers.fixed(days, 1) + (days > cut ? " →" : "") : "no demand");
    }
    return Double.isFinite(cycle) ? chart.reference(cycle, "next visit") : chart;
  }

  private List<String> assumptions() {
    List<String> notes = new ArrayList<>(outcome.plan().route().notes());
    notes.add("Every visit fills every column, and any product fits any column of its zone.");
    if (outcome.goal() instanceof ExpectedSales) {
      notes.add(
          "Buyers arrive at random (Poisson), and buy nothing if their product is sold out or dropped. Demand is taken as exact, which flatters the gain; try the changes on a few machines first.");
    } else {
      notes.add(
          "Demand is steady. The score weighs the cycle against the value of the stock, not against sales, so spare columns go to the dearest product whether or not it sells. --objective sales plans for takings.");
    }
    return notes;
  }

  private boolean isCritical(Stocked stocked) {
    return Double.isFinite(cycle) && stocked.days() <= cycle;
  }

  private static List<String> named(Stocked stocked) {
    return List.of(stocked.zone().machine(), stocked.zone().name(), stocked.product().name());
  }

  /** The products that have a column, the first to run out first. */
  private static List<Stocked> byDays(List<Stocked> products) {
    return products.stream()
        .filter(stocked -> !stocked.isDropped())
        .sorted(Comparator.comparingDouble(Stocked::days))
        .toList();
  }
}
