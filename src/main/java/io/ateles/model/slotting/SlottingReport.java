package io.ateles.model.slotting;

import io.ateles.model.slotting.Slotting.Move;
import io.ateles.report.Numbers;
import io.ateles.report.Report;
import io.ateles.report.ReportTable;
import io.ateles.table.Csv;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A proposed slotting beside today's and the sort by frequency: as tables, a summary and a page.
 */
public final class SlottingReport {
  private static final int SHOWN_ROWS = 50;

  private final Slotting proposed;
  private final Slotting sorted;
  private final @Nullable Slotting today;
  private final Demand demand;
  private final Layout layout;
  private final List<Move> moves;
  private final double lowerBound;
  private final String method;
  private final List<String> notes;
  private final Map<String, Cost> costs = new LinkedHashMap<>();

  /** The method is named in a few words, such as "BMA, 2.5 s". */
  public SlottingReport(
      SlottingFiles.Contents input, Slotting proposed, double lowerBound, String method) {
    this.proposed = proposed;
    this.lowerBound = lowerBound;
    this.method = method;
    demand = input.problem().demand();
    layout = input.problem().layout();
    sorted = input.problem().sortedByFrequency();
    today = input.today().orElse(null);
    moves = input.today().map(proposed::movesFrom).orElse(List.of());
    notes = new ArrayList<>(input.notes());
    if (proposed.warehouse.isPaperForm() && proposed.cost().unassigned() == 0) {
      notes.add(
          "Warning: every picked item has a place, so the paper's product is zero and the distance from the depot does not count.");
    }
    input.today().ifPresent(slotting -> costs.put("today", slotting.cost()));
    costs.put("sorted by frequency", sorted.cost());
    costs.put("proposed", proposed.cost());
  }

  /** A row per item, most picked first. An unassigned item has no location. */
  public Csv table() {
    Csv table =
        new Csv("item", "location", "picks", "class", "depot_distance", "previous_location");
    for (int item = 0; item < demand.items(); item++) {
      int location = proposed.locations[item];
      table.row(
          demand.name(item),
          proposed.idOf(location),
          demand.picks(item),
          demand.itemClass(item),
          location == Warehouse.NOWHERE ? Double.NaN : layout.depotDistance(location),
          today == null ? "" : today.idOf(today.locations[item]));
    }
    return table;
  }

  /** Empty if today's slotting is not known. */
  public Optional<Csv> moveTable() {
    Csv table = new Csv("step", "item", "from", "to", "note");
    for (int i = 0; i < moves.size(); i++) {
      table.row(cells(i));
    }
    return today == null ? Optional.empty() : Optional.of(table);
  }

  private List<Object> cells(int step) {
    Move move = moves.get(step);
    String note = "";
    if (move.temporary()) {
      note = move.to().isEmpty() ? "set aside until a later step" : "park until a later step";
    } else if (move.to().isEmpty() || move.from().isEmpty()) {
      note = move.to().isEmpty() ? "to overflow storage" : "from outside the racks";
    }
    return List.of(step + 1, move.item(), move.from(), move.to(), note);
  }

  /** The four parts of each slotting's cost. */
  public Csv costTable() {
    Csv table = new Csv("slotting", "depot", "unassigned", "groups", "together", "total");
    costs.forEach(
        (name, c) ->
            table.row(name, c.depot(), c.unassigned(), c.groups(), c.together(), c.total()));
    return table;
  }

  /** A few lines for a terminal. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(notes);
    lines.add(size());
    String format = "%-20s%10s%12s%10s%10s%10s";
    lines.add(
        String.format(
            Locale.ROOT, format, "", "depot", "unassigned", "groups", "together", "cost"));
    costs.forEach(
        (name, cost) -> lines.add(String.format(Locale.ROOT, format, cells(name, cost).toArray())));
    lines.add("Found by %s: %s".formatted(method, quality()));
    lines.add(
        Numbers.count(proposed.unassignedItems(), "item")
            + " without a location"
            + (today == null
                ? ""
                : "; " + Numbers.count(moves.size(), "move") + " from today's layout"));
    return lines;
  }

  private static List<String> cells(String name, Cost cost) {
    return List.of(
        name,
        Numbers.fixed(cost.depot(), 2),
        Numbers.percent(cost.unassigned(), 2),
        Numbers.fixed(cost.groups(), 2),
        Numbers.fixed(cost.together(), 2),
        Numbers.fixed(cost.total(), 2));
  }

  public String html() {
    Report report =
        new Report("Warehouse slotting")
            .subtitle(size())
            .tile("Cost", Numbers.fixed(proposed.cost().total(), 2), method)
            .tile("Against sorting", change(sorted));
    if (today != null) {
      report.tile("Against today", change(today), Numbers.count(moves.size(), "move"));
    }
    report.tile("Lower bound", Numbers.fixed(lowerBound, 2), quality());
    notes.forEach(report::notice);
    report
        .section("Racks")
        .figure(
            new RackMap(proposed),
            "The proposed slotting. Rest the pointer on a location to see its item.");
    report
        .subsection(today == null ? "Sorted by frequency" : "Today")
        .figure(new RackMap(today == null ? sorted : today), "");
    ReportTable table =
        new ReportTable("Slotting", "Depot", "Unassigned", "Groups", "Together", "Cost");
    costs.forEach((name, cost) -> table.row(cells(name, cost)));
    report
        .section("Cost")
        .table(table)
        .list(
            List.of(
                "Depot: the distance from the depot, averaged over all picks.",
                "Unassigned: the share of picks that are of items without a location. Such an item counts as %s away."
                    .formatted(Numbers.format(proposed.warehouse.overflowDistance())),
                "Groups: how far the items of each group stand apart.",
                "Together: the mean distance between two items of one order."))
        .paragraph(
            "The cost weighs these four. It is a proxy for picking effort, not a walked distance.");
    addLists(report);
    return report.html();
  }

  private void addLists(Report report) {
    if (!moves.isEmpty()) {
      ReportTable table =
          new ReportTable("Step", "Item", "From", "To", "Note")
              .limit(SHOWN_ROWS, "moves.csv has all");
      IntStream.range(0, moves.size()).forEach(step -> table.row(cells(step)));
      report
          .section("Moves")
          .paragraph("In this order, each move goes to a location that is empty by then.")
          .table(table);
    }
    if (proposed.unassignedItems() > 0) {
      ReportTable table =
          new ReportTable("Item", "Picks").limit(SHOWN_ROWS, "slotting.csv has all");
      IntStream.range(0, demand.items())
          .filter(item -> proposed.location(item).isEmpty())
          .forEach(item -> table.row(demand.name(item), demand.picks(item)));
      report.section("Items without a location").table(table);
    }
  }

  private String change(Slotting other) {
    double before = other.cost().total();
    return Numbers.percent(before == 0 ? 0 : proposed.cost().total() / before - 1, 1);
  }

  private String size() {
    return "%s with %s in %s; %s"
        .formatted(
            Numbers.count(demand.items(), "item"),
            Numbers.count(demand.totalPicks(), "pick"),
            Numbers.count(demand.orders(), "order"),
            Numbers.count(layout.usable().count(), "usable location"));
  }

  private String quality() {
    return proposed.cost().reaches(lowerBound)
        ? "optimal"
        : "no slotting costs less than %s, so at most %s can be saved"
            .formatted(
                Numbers.fixed(lowerBound, 2),
                Numbers.percent(1 - lowerBound / proposed.cost().total(), 1));
  }
}
