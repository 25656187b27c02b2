package io.ateles.model.slotting;

import io.ateles.report.Numbers;
import io.ateles.table.Column;
import io.ateles.table.NameKey;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a warehouse from its tables. Only the order lines are needed. */
public record SlottingFiles(
    Source orders,
    @Nullable Source locations,
    @Nullable Source distances,
    @Nullable Source groups,
    @Nullable Source current) {

  private static final Column ORDER =
      Column.required(
          "order", "order_id", "order_no", "order_number", "invoice", "invoice_no", "pick_list");
  private static final Column ITEM =
      Column.required(
          "item", "sku", "stock_code", "item_id", "item_no", "article", "product_id", "product");
  private static final Column QUANTITY = Column.optional("quantity", "qty");
  private static final Column GROUP = Column.required("group", "item_group", "family");
  private static final Column LOCATION =
      Column.required("location", "location_id", "location_code", "bin", "slot");

  /**
   * What was read.
   *
   * @param notes what was left out or made up, in sentences
   */
  public record Contents(SlottingProblem problem, Optional<Slotting> today, List<String> notes) {}

  /** A table of order lines, or a folder as for {@link #inFolder}. */
  public static SlottingFiles of(Source source) {
    return source.path().filter(Files::isDirectory).isPresent()
        ? inFolder(source)
        : new SlottingFiles(source, null, null, null, null);
  }

  /**
   * orders.csv, and those of locations.csv, distances.csv, groups.csv and current.csv that exist.
   */
  public static SlottingFiles inFolder(Source folder) {
    return new SlottingFiles(
        folder.child("orders.csv"),
        ifThere(folder, "locations.csv"),
        ifThere(folder, "distances.csv"),
        ifThere(folder, "groups.csv"),
        ifThere(folder, "current.csv"));
  }

  private static @Nullable Source ifThere(Source folder, String name) {
    Source child = folder.child(name);
    return child.exists() ? child : null;
  }

  /**
   * Reads the tables.
   *
   * @param excluded codes that are not goods; * and ? are wildcards
   * @param progress hears how many order lines have been read
   */
  public Contents read(
      String name,
      Geometry geometry,
      Weights weights,
      List<String> excluded,
      LongConsumer progress) {
    refuseUnused(geometry);
    List<String> notes = new ArrayList<>();
    Demand.Builder builder = new Demand.Builder();
    Layout layout = locations == null ? null : LayoutTables.read(locations, distances, geometry);
    ItemCodes codes = new ItemCodes(excluded);
    readOrders(builder, codes, progress, notes);
    Map<String, Row> today = current == null ? Map.of() : readCurrent(current, codes);
    long idle = today.keySet().stream().filter(item -> !builder.has(item)).count();
    today.keySet().forEach(builder::item);
    note(notes, "Kept %s of today's layout with no order.", idle, "item");
    if (groups != null) {
      readGroups(groups, builder, codes, notes);
    }
    note(
        notes, "Merged %s with the same code in another letter case.", codes.merged(), "item code");
    Demand demand;
    try {
      demand = builder.build();
    } catch (IllegalArgumentException e) {
      throw orders.error(String.valueOf(e.getMessage()));
    }
    if (layout == null) {
      layout = geometry.walking(geometry.racksFor(demand.items()));
      notes.add(
          "The racks are generated: locations %s to %s (aisle, bay, side and level)."
              .formatted(layout.location(0).id(), layout.location(layout.size() - 1).id()));
    }
    SlottingProblem problem = new SlottingProblem(name, demand, layout, weights);
    return new Contents(
        problem,
        current == null ? Optional.empty() : Optional.of(problem.slotting(placed(today, layout))),
        notes);
  }

  private void refuseUnused(Geometry geometry) {
    if (locations != null && (geometry.aisles() | geometry.bays() | geometry.levels()) != 0) {
      throw locations.error("aisles, bays and levels are for generated racks; leave them out");
    }
    if (distances != null && locations == null) {
      throw distances.error("distances need a table of locations too");
    }
    if (distances != null && !(geometry.depot().isEmpty() && geometry.crossAisles().isEmpty())) {
      throw distances.error("with given distances, leave out the depot and the cross aisles");
    }
  }

  private void readOrders(
      Demand.Builder builder, ItemCodes codes, LongConsumer progress, List<String> notes) {
    long returned = 0;
    long skipped = 0;

    try (Table table =
        Table.open(orders, ORDER, ITEM, QUANTITY).limit(Demand.MAX_LINES).onProgress(progress)) {
      for (Row row : table) {
        String item = codes.of(row.text(ITEM));
        if (codes.isExcluded(item)) {
          skipped++;
        } else if (row.number(QUANTITY, 1) <= 0) {
          returned++;
        } else {
          builder.line(NameKey.of(row.text(ORDER)), item);
        }
      }
    }
    note(notes, "Left out %s with a quantity of 0 or less.", returned, "line");
    note(notes, "Left out %s of excluded codes.", skipped, "line");
  }

  private static void note(List<String> notes, String sentence, long count, String noun) {
    if (count > 0) {
      notes.add(sentence.formatted(Numbers.count(count, noun)));
    }
  }

  private static Map<String, Row> readCurrent(Source source, ItemCodes codes) {
    Map<String, Row> rows = new LinkedHashMap<>();
    try (Table table = Table.open(source, ITEM, LOCATION).limit(Demand.MAX_ITEMS)) {
      for (Row row : table) {
        if (!row.isEmpty(ITEM) && rows.put(codes.of(row.text(ITEM)), row) != null) {
          throw row.error(ITEM, "is listed twice; an item has one picking location");
        }
      }
    }
    if (rows.isEmpty()) {
      throw source.error("no row names an item");
    }
    return rows;
  }

  private static Map<String, String> placed(Map<String, Row> rows, Layout layout) {
    Set<String> known =
        IntStream.range(0, layout.size())
            .mapToObj(i -> layout.location(i).id())
            .collect(Collectors.toSet());
    Set<String> taken = new HashSet<>();
    Map<String, String> placed = new HashMap<>();
    rows.forEach(
        (item, row) -> {
          if (row.isEmpty(LOCATION)) {
            return;
          }
          if (!known.contains(row.text(LOCATION))) {
            throw row.error(
                LOCATION,
                "is none of the locations, which have names like " + layout.location(0).id());
          }
          if (!taken.add(row.text(LOCATION))) {
            throw row.error(LOCATION, "is listed twice; a location holds one item");
          }
          placed.put(item, row.text(LOCATION));
        });
    return placed;
  }

  private static void readGroups(
      Source source, Demand.Builder builder, ItemCodes codes, List<String> notes) {
    Set<String> seen = new HashSet<>();
    long unknown = 0;
    try (Table table = Table.open(source, ITEM, GROUP).limit(Demand.MAX_LINES).allowEmpty()) {
      for (Row row : table) {
        String item = codes.of(row.text(ITEM));
        if (!seen.add(item)) {
          throw row.error(ITEM, "is listed twice; an item is in one group at most");
        }
        if (!builder.has(item)) {
          unknown++;
        } else if (!row.isEmpty(GROUP)) {
          builder.group(item, NameKey.of(row.text(GROUP)));
        }
      }
    }
    note(notes, "Left out %s with no order and no location today.", unknown, "grouped item");
  }
}
