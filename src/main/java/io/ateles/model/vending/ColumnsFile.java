package io.ateles.model.vending;

import static io.ateles.model.vending.Headings.COLUMN;
import static io.ateles.model.vending.Headings.MACHINE;
import static io.ateles.model.vending.Headings.ZONE;

import io.ateles.table.Column;
import io.ateles.table.NameKey;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows of {@code columns.csv}.
 *
 * @param namesMachines whether the file has a column for the machine
 * @param namesZones whether it has one for the zone
 */
record ColumnsFile(List<Entry> entries, boolean namesMachines, boolean namesZones) {
  static final int MAX_CAPACITY = 1_000;

  private static final Column CAPACITY =
      Column.required("capacity", "max_capacity", "max_quantity", "par", "par_level", "depth");
  private static final Column TODAY = Column.optional("product", "current_product", "current");

  /** One row. */
  record Entry(String machine, String zone, Coil coil) {}

  static ColumnsFile read(Source source) {
    List<Entry> entries = new ArrayList<>();
    Map<List<String>, Long> lines = new HashMap<>();
    try (Table table = Table.open(source, MACHINE, COLUMN, ZONE, CAPACITY, TODAY)) {
      for (Row row : table.limit(Route.MAX_COLUMNS)) {
        String machine = table.has(MACHINE) ? row.text(MACHINE) : Headings.ONLY_MACHINE;
        String zone = table.has(ZONE) ? row.text(ZONE) : Headings.ONLY_ZONE;
        String place = Zone.place(machine, zone);
        String name = row.text(COLUMN);
        Long earlier = lines.put(List.of(NameKey.of(machine), Names.columnKey(name)), row.line());
        if (earlier != null) {
          throw row.error(
              COLUMN, "is also on line %s (%s); list a column once".formatted(earlier, place));
        }
        Coil coil = new Coil(name, entries.size(), capacity(row, place), row.text(TODAY, ""));
        entries.add(new Entry(machine, zone, coil));
      }
      return new ColumnsFile(entries, table.has(MACHINE), table.has(ZONE));
    }
  }

  private static int capacity(Row row, String place) {
    double capacity = row.number(CAPACITY);
    if (capacity < 1 || capacity > MAX_CAPACITY || capacity != Math.rint(capacity)) {
      throw row.error(
          CAPACITY,
          "must be a whole number from 1 to %s (%s); leave out a column that is not in use"
              .formatted(MAX_CAPACITY, place));
    }
    return (int) capacity;
  }
}
