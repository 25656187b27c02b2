package io.ateles.model.inventory;

import io.ateles.table.Column;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;

/** A transaction export, read in one pass and summed by item and period. */
public final class Sales {
  private static final Column QUANTITY =
      Column.required("quantity", "qty", "units", "units_sold", "quantity_sold", "sold");
  private static final Column DATE =
      Column.required(
          "date",
          "invoice_date",
          "order_date",
          "sale_date",
          "sales_date",
          "transaction_date",
          "trans_date",
          "date_time",
          "timestamp",
          "day");
  private static final Column PRICE =
      Column.optional("price", "unit_price", "selling_price", "sale_price");

  /** Why a row does not count as demand. */
  enum Omission {
    NO_CODE("without an item code"),
    OUTSIDE("outside --from and --to"),
    EXCLUDED("of the items in --exclude"),
    NO_PRICE("with a price of zero or less: stock corrections, gifts and write-offs"),
    NO_UNITS("with a quantity of zero"),
    RETURN("with a negative quantity (--returns drop)");

    final String reason;

    Omission(String reason) {
      this.reason = reason;
    }
  }

  final Source source;
  final SalesRules rules;
  final Map<String, ItemSales> items = new LinkedHashMap<>();
  final Map<Omission, Long> omitted = new EnumMap<>(Omission.class);
  final Set<String> excluded = new HashSet<>();
  final NavigableSet<LocalDate> days = new TreeSet<>();
  long rows;

  private LocalDate lastDay = LocalDate.MIN;

  private Sales(Source source, SalesRules rules) {
    this.source = source;
    this.rules = rules;
  }

  /** Reads the file, telling the listener now and then how many rows are done. */
  public static Sales read(Source source, SalesRules rules, LongConsumer progress) {
    Sales sales = new Sales(source, rules);
    try (Table table =
        Table.open(source, ItemTable.ITEM, QUANTITY, DATE, PRICE, ItemTable.DESCRIPTION)
            .onProgress(progress)) {
      table.forEach(sales::add);
    }
    return sales;
  }

  private void add(Row row) {
    rows++;
    if (row.isEmpty(ItemTable.ITEM)) {
      omit(Omission.NO_CODE);
      return;
    }
    LocalDate date = row.date(DATE);
    if (!rules.covers(date)) {
      omit(Omission.OUTSIDE);
      return;
    }
    if (!date.equals(lastDay)) {
      days.add(date);
      lastDay = date;
    }
    String code = row.text(ItemTable.ITEM);
    if (rules.exclude().contains(code)) {
      excluded.add(code);
      omit(Omission.EXCLUDED);
      return;
    }
    double quantity = bounded(row, QUANTITY);
    double price = row.isEmpty(PRICE) ? Double.NaN : bounded(row, PRICE);
    if (price <= 0) {
      omit(Omission.NO_PRICE);
    } else if (quantity == 0) {
      omit(Omission.NO_UNITS);
    } else if (quantity < 0 && !rules.netReturns()) {
      omit(Omission.RETURN);
    } else {
      item(code, row).add(rules.period().index(date), quantity, price);
    }
  }

  private ItemSales item(String code, Row row) {
    ItemSales item = items.get(code);
    if (item == null) {
      if (items.size() == Inventory.MAX_ITEMS) {
        throw row.error(ItemTable.ITEM, "is beyond the limit of " + Inventory.MAX_ITEMS + " items");
      }
      item = new ItemSales(code);
      items.put(code, item);
    }
    if (item.description.isEmpty()) {
      item.description = row.text(ItemTable.DESCRIPTION, "");
    }
    return item;
  }

  private static double bounded(Row row, Column column) {
    double value = row.number(column);
    if (Math.abs(value) > Item.MAX_VALUE) {
      throw row.error(column, "is beyond the limit of 1e12");
    }
    return value;
  }

  private void omit(Omission why) {
    omitted.merge(why, 1L, Long::sum);
  }
}
