package io.ateles.table;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Reads one column's dates. At the first whose order matters, the column is searched for it. */
final class DateCells {
  private static final int SCATTER_YEARS = 15;

  private final Table table;
  private final Column column;
  private final int position;
  private @Nullable DateOrder order;
  private String lastCell = "";
  private LocalDate lastDate = LocalDate.EPOCH;

  DateCells(Table table, Column column, int position) {
    this.table = table;
    this.column = column;
    this.position = position;
    order = table.source().options().dateOrder();
  }

  /** Reads a cell that is not empty. */
  LocalDate read(Row row, String cell) {
    // The lines of one order share a time stamp.
    if (!cell.equals(lastCell)) {
      lastDate = parse(row, cell);
      lastCell = cell;
    }
    return lastDate;
  }

  private LocalDate parse(Row row, String cell) {
    if (order == null) {
      LocalDate date = DateSyntax.parse(cell, DateOrder.YMD);
      if (date != null
          && (cell.startsWith(Integer.toString(date.getYear())) || isSameInAnyOrder(cell, date))) {
        return date;
      }
      order = fitting(cell).isEmpty() ? null : search(row, cell);
    }
    LocalDate date = order == null ? null : DateSyntax.parse(cell, order);
    if (date == null) {
      throw row.error(
          column,
          fitting(cell).isEmpty()
              ? "is not a date from %s to %s; write it like 2024-01-31"
                  .formatted(DateSyntax.FIRST_YEAR, DateSyntax.LAST_YEAR)
              : "does not fit the date order %s of this column; write all its dates alike"
                  .formatted(order));
    }
    return date;
  }

  private static boolean isSameInAnyOrder(String cell, LocalDate date) {
    return date.equals(DateSyntax.parse(cell, DateOrder.DMY))
        && date.equals(DateSyntax.parse(cell, DateOrder.MDY));
  }

  private static Set<DateOrder> fitting(String cell) {
    Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
    orders.removeIf(order -> DateSyntax.parse(cell, order) == null);
    return orders;
  }

  /** The orders that fit every date of the column. */
  private Set<DateOrder> possibleOrders(String cell) {
    Set<DateOrder> possible = fitting(cell);
    Map<DateOrder, IntSummaryStatistics> years = new EnumMap<>(DateOrder.class);
    String previous = "";
    try (Records records = table.reread()) {
      for (CsvRecord record = records.next();
          record != null && possible.size() > 1;
          record = records.next()) {
        String other = Records.cell(record, position);
        if (!other.equals(previous) && !Collections.disjoint(fitting(other), possible)) {
          for (DateOrder each : EnumSet.copyOf(possible)) {
            LocalDate date = DateSyntax.parse(other, each);
            if (date == null) {
              possible.remove(each);
            } else {
              years.computeIfAbsent(each, key -> new IntSummaryStatistics()).accept(date.getYear());
            }
          }
        }
        previous = other;
      }
    }
    // 31/01/24 fits two orders, but the one that takes days for years scatters them over decades.
    ToIntFunction<DateOrder> span =
        each -> years.containsKey(each) ? years.get(each).getMax() - years.get(each).getMin() : 0;
    int narrowest = possible.stream().mapToInt(span).min().orElse(0);
    possible.removeIf(each -> span.applyAsInt(each) > narrowest + SCATTER_YEARS);
    return possible;
  }

  private DateOrder search(Row row, String cell) {
    Set<DateOrder> possible = possibleOrders(cell);
    if (possible.size() == 1) {
      return possible.iterator().next();
    }
    // Where dates are written with points, the day comes first.
    if (possible.contains(DateOrder.DMY) && cell.matches("\\d+\\. ?\\d+\\..*")) {
      return DateOrder.DMY;
    }
    ReadOptions options = table.source().options();
    List<String> choices =
        possible.stream()
            .map(
                each ->
                    options.hint("date-order", each.toString())
                        + " for "
                        + DateSyntax.parse(cell, each))
            .toList();
    throw row.error(
        column,
        "is an ambiguous date, and no other row settles it; give " + String.join(" or ", choices));
  }
}
