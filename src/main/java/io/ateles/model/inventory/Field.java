package io.ateles.model.inventory;

import io.ateles.table.Column;
import java.util.Locale;

/** The numbers of an item that sales do not give, or not for certain. */
public enum Field {
  PRICE("unit_price", "purchase_price", "unit_cost", "cost_price"),
  VOLUME("unit_volume", "space"),
  ORDER_COST("ordering_cost", "setup_cost"),
  HOLDING_COST("carrying_cost", "storage_cost"),
  SHORTAGE_COST("stockout_cost", "shortage_penalty");

  @SuppressWarnings("ImmutableEnumChecker")
  final Column column;

  Field(String... aliases) {
    column = Column.optional(name().toLowerCase(Locale.ROOT), aliases);
  }

  /** The command's option that gives this number for every item that lacks it. */
  String option() {
    return "--" + column.name().replace('_', '-');
  }
}
