package io.ateles.model.inventory;

import io.ateles.table.Column;
import io.ateles.table.Csv;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads and writes tables with one row for each item. */
public final class ItemTable {
  static final Column ITEM =
      Column.required(
          "item",
          "item_code",
          "item_id",
          "item_no",
          "item_number",
          "stock_code",
          "sku",
          "product_code",
          "product_id",
          "article",
          "code",
          "product",
          "item_name",
          "product_name");
  static final Column DESCRIPTION =
      Column.optional("description", "item_name", "product_name", "name");

  private static final Column MEAN =
      Column.required("mean", "mean_demand", "demand_mean", "average_demand", "demand", "average");
  private static final Column SD =
      Column.required(
          "sd", "std", "stdev", "std_dev", "standard_deviation", "demand_sd", "sd_demand", "sigma");
  private static final MathContext TIDY = new MathContext(8);

  private ItemTable() {}

  /** Reads items. A number may be missing only where the costs have a rule for it. */
  public static List<Item> read(Source source, Costs costs) {
    List<Item> items = new ArrayList<>();
    Map<String, Long> lines = new HashMap<>();
    try (Table table = open(source, ITEM, MEAN, SD, DESCRIPTION)) {
      for (Field field : Field.values()) {
        if (!costs.covers(field)) {
          table.require(field.column);
        }
      }
      for (Row row : table) {
        items.add(
            costs.complete(
                code(row, lines),
                row.text(DESCRIPTION, ""),
                amount(row, MEAN),
                amount(row, SD),
                Double.NaN,
                field ->
                    row.isEmpty(field.column) && costs.covers(field)
                        ? null
                        : amount(row, field.column)));
      }
    }
    return items;
  }

  /** Reads whichever prices, volumes and costs a table has, by item. */
  static Map<String, Map<Field, Double>> readKnown(Source source) {
    Map<String, Map<Field, Double>> known = new HashMap<>();
    Map<String, Long> lines = new HashMap<>();
    try (Table table = open(source, ITEM)) {
      if (Stream.of(Field.values()).noneMatch(field -> table.has(field.column))) {
        throw source.error(
            "there is none of the columns price, volume, order_cost, holding_cost and shortage_cost");
      }
      for (Row row : table) {
        Map<Field, Double> values = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
          if (!row.isEmpty(field.column)) {
            values.put(field, amount(row, field.column));
          }
        }
        known.put(code(row, lines), values);
      }
    }
    return known;
  }

  /** The table that {@link #read} turns into the same items again. */
  public static Csv write(List<Item> items) {
    Csv csv =
        new Csv(
            "item",
            "mean",
            "sd",
            "price",
            "volume",
            "order_cost",
            "holding_cost",
            "shortage_cost",
            "description");
    for (Item item : items) {
      csv.row(
          item.code(),
          item.mean(),
          item.sd(),
          item.price(),
          item.volume(),
          item.orderCost(),
          item.holdingCost(),
          item.shortageCost(),
          item.description());
    }
    return csv;
  }

  /** An estimate cut to eight digits, for a table that people edit. */
  static double tidy(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(TIDY).doubleValue() : value;
  }

  private static Table open(Source source, Column... first) {
    Column[] columns =
        Stream.concat(Stream.of(first), Stream.of(Field.values()).map(field -> field.column))
            .toArray(Column[]::new);
    return Table.open(source, columns).limit(Inventory.MAX_ITEMS);
  }

  private static String code(Row row, Map<String, Long> lines) {
    String code = row.text(ITEM);
    Long earlier = lines.putIfAbsent(code, row.line());
    if (earlier != null) {
      throw row.error(ITEM, "is on line " + earlier + " too; give each item one row");
    }
    return code;
  }

  private static double amount(Row row, Column column) {
    double value = row.nonNegative(column);
    if (value > Item.MAX_VALUE) {
      throw row.error(column, "is above the limit of 1e12");
    }
    return value;
  }
}
