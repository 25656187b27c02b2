package io.ateles.table;

import java.util.Locale;

/** The order of day, month and year in a date written in digits. */
enum DateOrder {
  DMY,
  MDY,
  YMD;

  static DateOrder named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "dmy", "day-first" -> DMY;
      case "mdy", "month-first" -> MDY;
      case "ymd", "year-first" -> YMD;
      default ->
          throw new IllegalArgumentException(
              "the date order must be dmy, mdy or ymd, not '" + name + "'");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
