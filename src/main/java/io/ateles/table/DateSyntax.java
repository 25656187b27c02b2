package io.ateles.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The spellings of a date. A time of day may follow; the date is taken as written. */
final class DateSyntax {
  private static final int MAX_LENGTH = 80;
  static final int FIRST_YEAR = 1900;
  static final int LAST_YEAR = 2199;
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final List<String> MONTHS =
      List.of(
          "january february march april may june july august september october november december"
              .split(" "));

  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?";
  private static final String TIME =
      "(?: ?\\(\\p{L}+\\))?(?:(?:t|,? +)\\d{1,2}[:時]\\d\\d?[\\d:.,分秒]* ?(?:[ap]\\.?m\\.?)? ?[a-z]{0,4} ?(?:[-+][\\d:]{1,5})?)?";
  private static final Pattern DIGITS =
      Pattern.compile(WEEKDAY + "(\\d{1,4})[-/.年] ?(\\d{1,2})[-/.月] ?(\\d{1,4})[日.]?" + TIME);
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:t?\\d{4,6}z?)?" + TIME);
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(
          WEEKDAY
              + "(\\d{1,2}|\\d{4})(?:st|nd|rd|th)?[-/. ]*([a-z]{3,9})[-/., ]*(\\d{1,2}|\\d{4})"
              + TIME);
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile(
          WEEKDAY + "([a-z]{3,9})[-/. ]*(\\d{1,2})(?:st|nd|rd|th)?[-/, ]+(\\d\\d|\\d{4})" + TIME);
  private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})(?:[.,]\\d+)?");

  private DateSyntax() {}

  /** The date under this order, or null. Most spellings give the same date under every order. */
  static @Nullable LocalDate parse(String cell, DateOrder order) {
    if (cell.length() > MAX_LENGTH) {
      return null;
    }
    String text = CellText.plain(CellText.read(cell)).toLowerCase(Locale.ROOT);
    Matcher parts = DIGITS.matcher(text);
    if (parts.matches()) {
      boolean yearFirst = parts.group(1).length() > 2 || text.contains("年");
      return switch (yearFirst ? DateOrder.YMD : order) {
        case DMY -> date(parts.group(3), number(parts, 2), parts.group(1));
        case MDY -> date(parts.group(3), number(parts, 1), parts.group(2));
        case YMD -> date(parts.group(1), number(parts, 2), parts.group(3));
      };
    }
    if (parts.usePattern(COMPACT).matches()) {
      return date(parts.group(1), number(parts, 2), parts.group(3));
    }
    if (parts.usePattern(DAY_THEN_NAME).matches()) {
      int year = parts.group(1).length() > 2 ? 1 : 3;
      return date(parts.group(year), month(parts.group(2)), parts.group(4 - year));
    }
    if (parts.usePattern(NAME_THEN_DAY).matches()) {
      return date(parts.group(3), month(parts.group(1)), parts.group(2));
    }
    return parts.usePattern(SERIAL).matches() ? SERIAL_ZERO.plusDays(number(parts, 1)) : null;
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }

  private static int month(String name) {
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).startsWith(name)) {
        return i + 1;
      }
    }
    return 0;
  }

  private static @Nullable LocalDate date(String yearText, int month, String dayText) {
    int year = Integer.parseInt(yearText);
    int day = Integer.parseInt(dayText);
    if (yearText.length() == 2) {
      year += year < 70 ? 2000 : 1900;
    }
    boolean valid =
        year >= FIRST_YEAR
            && year <= LAST_YEAR
            && month >= 1
            && month <= 12
            && YearMonth.of(year, month).isValidDay(day);
    return valid ? LocalDate.of(year, month, day) : null;
  }
}
