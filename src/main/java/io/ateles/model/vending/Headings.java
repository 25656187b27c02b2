package io.ateles.model.vending;

import io.ateles.table.Column;
import io.ateles.table.Row;

/** The headings that several of the input files share, and the range of their numbers. */
final class Headings {
  static final Column MACHINE =
      Column.optional(
          "machine",
          "machine_name",
          "machine_id",
          "machine_number",
          "machine_no",
          "vending_machine",
          "vm",
          "device",
          "device_id",
          "asset",
          "asset_id",
          "terminal",
          "terminal_id");
  static final Column COLUMN =
      Column.required(
          "column",
          "coil",
          "rcoil",
          "slot",
          "selection",
          "spiral",
          "lane",
          "column_id",
          "column_number",
          "column_no",
          "coil_id",
          "coil_number",
          "coil_no",
          "slot_id",
          "slot_number",
          "selection_id",
          "selection_number",
          "mdb_code",
          "mcoil");
  static final Column ZONE = Column.optional("zone", "temperature", "temperature_zone");
  static final Column PRODUCT =
      Column.required(
          "product", "product_name", "item", "item_name", "sku", "product_id", "description");
  static final Column PRICE =
      Column.required("price", "unit_price", "rprice", "vend_price", "sale_price", "mprice");

  /** The machine or zone of a file that has no such column. */
  static final String ONLY_MACHINE = "1";

  static final String ONLY_ZONE = "all";

  private static final double SMALLEST = 1e-9;
  private static final double LARGEST = 1e9;

  private Headings() {}

  /** A price or a demand: zero, or of a size that sums and quotients can bear. */
  static double amount(Row row, Column column, String place) {
    double value = row.number(column);
    if (value < 0) {
      throw row.error(column, "must not be negative (" + place + ")");
    }
    if (value != 0 && (value < SMALLEST || value > LARGEST)) {
      throw row.error(column, "must be 0 or from 1e-9 to 1e9 (" + place + ")");
    }
    return value;
  }
}
