package io.ateles.model.vending;

import io.ateles.report.Numbers;
import io.ateles.table.Csv;
import io.ateles.table.NameKey;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The route that a sales log shows: its coils, their current products and the recent demand. */
public final class LoggedRoute {
  private static final int MAX_WINDOW = 36_500;

  /** After so many days without a sale, a machine's part of the log is taken to have ended. */
  private static final int SILENCE = 14;

  private final SalesLog log;
  private final Capacities capacities;
  private final Zoning zoning;
  private final List<Zone> zones = new ArrayList<>();
  private final Csv demand =
      new Csv("machine", "product", "zone", "demand", "price", "units_sold", "days_on_sale");

  /** The things that each note is about. */
  private final Map<String, List<String>> remarks = new LinkedHashMap<>();

  private final Route route;

  /** Which coils may exchange products, where no file names zones. */
  public enum Zoning {
    /** Those of one tray, if the coils' names show trays. */
    TRAY,
    /** All coils of a machine. */
    MACHINE
  }

  /** Estimates demand from the last {@code days} days of the log. */
  public LoggedRoute(SalesLog log, Capacities capacities, Zoning zoning, int days) {
    if (days < 1 || days > MAX_WINDOW) {
      throw new IllegalArgumentException(
          "--window must be from 1 to " + MAX_WINDOW + " days, not " + days);
    }
    this.log = log;
    this.capacities = capacities;
    this.zoning = zoning;
    List<SalesLog.Machine> machines = log.machines();
    int last = machines.stream().mapToInt(m -> m.days().getMax()).max().orElseThrow();
    int opened = machines.stream().mapToInt(m -> m.days().getMin()).min().orElseThrow();
    int first = Math.max(opened, last - days + 1);
    for (SalesLog.Machine machine : machines) {
      IntSummaryStatistics sold = machine.days();
      if (sold.getMax() < first) {
        remark("Left out, with no sale in that time", machine.name());
        continue;
      }
      int end = last;
      if (last - sold.getMax() > SILENCE) {
        end = sold.getMax();
        remark("Measured up to an earlier last sale", machine.name() + " (" + date(end) + ")");
      }
      add(machine, new Demand.Window(sold.getMin(), Math.max(sold.getMin(), end - days + 1), end));
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        "Demand is from the %s from %s to %s. A log hides what sold-out coils would have sold."
            .formatted(Numbers.count(last - first + 1L, "day"), date(first), date(last)));
    remarks.forEach((what, names) -> notes.add(what + ": " + Names.some(names) + "."));
    if (zones.stream().anyMatch(zone -> zone.name().startsWith(Trays.PREFIX))) {
      notes.add(
          "Products stay on their trays, as read from the coils' names; --zones machine lifts this.");
    }
    notes.addAll(log.notes());
    route = new Route(zones, notes);
  }

  /** The route as it stands at the end of the log. */
  public Route route() {
    return route;
  }

  /** The estimates, in the form of {@code products.csv}. */
  public Csv demand() {
    return demand;
  }

  private void add(SalesLog.Machine machine, Demand.Window window) {
    Map<String, ColumnsFile.Entry> listed = capacities.listed(machine.name());
    Map<String, CoilHistory> histories = new HashMap<>(machine.coils());
    listed.forEach((key, row) -> histories.putIfAbsent(key, new CoilHistory(row.coil().name())));
    List<Coil> coils = new ArrayList<>();
    Map<String, List<Coil>> named = new LinkedHashMap<>();
    Map<String, String> spellings = new HashMap<>();
    for (String key : histories.keySet().stream().sorted(Names.NATURAL_ORDER).toList()) {
      CoilHistory history = Objects.requireNonNull(histories.get(key));
      ColumnsFile.Entry row = listed.get(key);
      if (row == null && !capacities.coversUnlisted() && history.lastDay() < window.first()) {
        remark("Left out, neither listed nor selling", machine.name() + " column " + history.name);
        continue;
      }
      int capacity =
          row == null ? capacities.ofUnlisted(machine.name(), history.name) : row.coil().capacity();
      Coil coil = new Coil(history.name, coils.size(), capacity, history.current());
      coils.add(coil);
      String zone = row != null && capacities.namesZones() ? row.zone() : history.zone();
      String spelling = spellings.computeIfAbsent(NameKey.of(zone), unused -> zone);
      named.computeIfAbsent(spelling, unused -> new ArrayList<>()).add(coil);
    }
    List<Coil> unnamed = named.remove("");
    named.forEach((zone, members) -> addZone(machine, zone, members, window));
    if (unnamed != null) {
      Map<String, List<Coil>> guessed =
          zoning == Zoning.TRAY && named.isEmpty() && unnamed.size() <= Zone.MAX_COLUMNS
              ? Trays.zones(unnamed)
              : Map.of(named.isEmpty() ? Headings.ONLY_ZONE : "(no zone)", unnamed);
      guessed.forEach(
          (zone, members) -> {
            if (members.stream().allMatch(coil -> coil.today().isEmpty())) {
              remark("Left out, with no known product", Zone.place(machine.name(), zone));
            } else {
              addZone(machine, zone, members, window);
            }
          });
    }
  }

  private void addZone(
      SalesLog.Machine machine, String zone, List<Coil> coils, Demand.Window window) {
    Zone.refuseAbove(Zone.place(machine.name(), zone), coils.size(), Zone.MAX_COLUMNS, "columns");
    List<CoilHistory> histories =
        coils.stream()
            .flatMap(coil -> Stream.ofNullable(machine.coils().get(Names.columnKey(coil.name()))))
            .toList();
    List<Product> products = new ArrayList<>();
    for (String name : coils.stream().map(Coil::today).distinct().toList()) {
      if (!name.isEmpty()) {
        Demand seen = Demand.of(name, histories, window);
        if (Double.isNaN(seen.price())) {
          throw log.source()
              .error(
                  "no sale of '%s' in %s has a price; fill one in"
                      .formatted(name, Zone.place(machine.name(), zone)));
        }
        products.add(new Product(name, seen.perDay(), seen.price()));
        demand.row(
            machine.name(),
            name,
            zone,
            seen.perDay(),
            seen.price(),
            seen.units(),
            seen.daysOnSale());
      }
    }
    zones.add(new Zone(machine.name(), zone, coils, products));
  }

  private void remark(String what, String name) {
    remarks.computeIfAbsent(what, key -> new ArrayList<>()).add(name);
  }

  private static LocalDate date(int day) {
    return LocalDate.ofEpochDay(day);
  }
}
