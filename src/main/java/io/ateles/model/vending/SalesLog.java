package io.ateles.model.vending;

import static io.ateles.model.vending.Headings.COLUMN;
import static io.ateles.model.vending.Headings.MACHINE;
import static io.ateles.model.vending.Headings.PRODUCT;
import static io.ateles.model.vending.Headings.ZONE;

import io.ateles.report.Numbers;
import io.ateles.table.Column;
import io.ateles.table.NameKey;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;

/** A log with one row per sale, or per coil and day, sorted into machines and coils. */
public final class SalesLog {
  private static final long MAX_ROWS = 20_000_000;
  private static final Column DATE =
      Column.required(
          "date",
          "trans_date",
          "transaction_date",
          "sale_date",
          "sales_date",
          "vend_date",
          "datetime",
          "timestamp",
          "sold_at",
          "transaction_time",
          "day",
          "time");
  private static final Column QUANTITY =
      Column.optional(
          "quantity",
          "qty",
          "rqty",
          "units",
          "units_sold",
          "quantity_sold",
          "sold",
          "vends",
          "count",
          "mqty");
  private static final Column PRICE = Headings.PRICE.asOptional();
  private static final Column TOTAL =
      Column.optional("total", "line_total", "amount", "revenue", "sales_amount");
  private static final Column STATUS = Column.optional("status", "transaction_status");
  private static final Pattern NO_SALE =
      Pattern.compile("(?i)\\b(fail|cancel|declin|void|refund|revers|reject)");

  private final Source source;
  private final Map<String, Machine> machines = new HashMap<>();
  private final Map<String, String> products = new HashMap<>();
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, Long> leftOut = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();

  /** A machine's coils by {@link Names#columnKey}. */
  record Machine(String name, Map<String, CoilHistory> coils) {
    IntSummaryStatistics days() {
      return coils.values().stream()
          .flatMap(coil -> coil.sales().stream())
          .mapToInt(CoilHistory.Sale::day)
          .summaryStatistics();
    }
  }

  private SalesLog(Source source) {
    this.source = source;
  }

  /** Reads the sales up to and including a day, telling the listener how many rows are done. */
  public static SalesLog read(Source source, LocalDate until, LongConsumer progress) {
    SalesLog log = new SalesLog(source);
    try (Table table =
        Table.open(source, MACHINE, COLUMN, PRODUCT, DATE, QUANTITY, PRICE, TOTAL, ZONE, STATUS)) {
      log.read(table.limit(MAX_ROWS).onProgress(progress), until);
    }
    log.leftOut.forEach(
        (why, rows) -> log.notes.add("Left out " + Numbers.count(rows, "row") + " " + why + "."));
    if (log.machines().isEmpty()) {
      throw source.error(
          ("there are no sales to plan from. " + String.join(" ", log.notes)).strip());
    }
    return log;
  }

  Source source() {
    return source;
  }

  /** The machines that sold anything, by name. */
  List<Machine> machines() {
    return machines.values().stream()
        .filter(machine -> machine.coils.values().stream().anyMatch(c -> !c.sales().isEmpty()))
        .sorted(Comparator.comparing(Machine::name, Names.NATURAL_ORDER))
        .toList();
  }

  Collection<String> notes() {
    return notes;
  }

  private void read(Table table, LocalDate until) {
    if (!table.has(PRICE) && !table.has(TOTAL)) {
      throw source.error(
          "no column for price or total; add one, or name its heading with --column price=HEADING");
    }
    if (!table.has(MACHINE)) {
      notes.add(
          "The log has no machine column, so it is read as one machine (--column machine=HEADING).");
    }
    if (!table.has(QUANTITY)) {
      notes.add(
          "The log has no quantity column, so each row is one unit (--column quantity=HEADING).");
    }
    long trend = 0;
    LocalDate previous = null;
    for (Row row : table) {
      LocalDate date = row.date(DATE);
      trend += previous == null ? 0 : Integer.signum(date.compareTo(previous));
      previous = date;
      if (date.isAfter(until)) {
        leaveOut("dated after " + until);
      } else if (row.isEmpty(COLUMN) || (table.has(MACHINE) && row.isEmpty(MACHINE))) {
        leaveOut("without a machine or coil");
      } else {
        add(row, (int) date.toEpochDay());
      }
    }
    boolean newestFirst = trend < 0;
    machines.values().forEach(m -> m.coils.values().forEach(coil -> coil.sort(newestFirst)));
  }

  private void add(Row row, int day) {
    String machine = row.text(MACHINE, Headings.ONLY_MACHINE);
    String name = row.text(COLUMN);
    CoilHistory coil =
        machines
            .computeIfAbsent(key(machine), key -> new Machine(machine, new HashMap<>()))
            .coils
            .computeIfAbsent(Names.columnKey(name), key -> new CoilHistory(name));
    coil.seenIn(row.text(ZONE, ""), day);
    double units = row.number(QUANTITY, 1);
    if (row.isEmpty(PRODUCT)) {
      leaveOut("without a product");
    } else if (units < 0 || NO_SALE.matcher(row.text(STATUS, "")).find() || isRefund(row)) {
      leaveOut("of refunds and failed sales");
    } else {
      String place = "machine " + machine;
      units = row.isEmpty(QUANTITY) ? 1 : Headings.amount(row, QUANTITY, place);
      String product = products.computeIfAbsent(key(row.text(PRODUCT)), key -> row.text(PRODUCT));
      coil.add(new CoilHistory.Sale(day, product, units, price(row, units, place)));
    }
  }

  private static boolean isRefund(Row row) {
    return row.number(row.isEmpty(PRICE) ? TOTAL : PRICE, 0) < 0;
  }

  private static double price(Row row, double units, String place) {
    if (!row.isEmpty(PRICE)) {
      return Headings.amount(row, PRICE, place);
    }
    return row.isEmpty(TOTAL) || units == 0
        ? Double.NaN
        : Headings.amount(row, TOTAL, place) / units;
  }

  private String key(String name) {
    return keys.computeIfAbsent(name, NameKey::of);
  }

  private void leaveOut(String why) {
    leftOut.merge(why, 1L, Long::sum);
  }
}
