package io.ateles.model.inventory;

import java.time.LocalDate;
import java.util.Locale;

/** The calendar period over which demand is counted. Weeks start on Monday. */
public enum Period {
  DAY(365),
  WEEK(52),
  MONTH(12),
  QUARTER(4);

  /** Day 0, 1 January 1970, was a Thursday. */
  private static final int DAYS_SINCE_MONDAY = 3;

  private final int perYear;

  Period(int perYear) {
    this.perYear = perYear;
  }

  int perYear() {
    return perYear;
  }

  /** Numbers the periods consecutively. */
  int index(LocalDate date) {
    return switch (this) {
      case DAY -> (int) date.toEpochDay();
      case WEEK -> (int) Math.floorDiv(date.toEpochDay() + DAYS_SINCE_MONDAY, 7);
      case MONTH, QUARTER -> date.getYear() * perYear + (date.getMonthValue() - 1) * perYear / 12;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
