package io.ateles.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of a number. A text that is none of them reads as NaN. */
final class NumberSyntax {
  private static final int MAX_LENGTH = 400;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final String CURRENCY =
      "(?:(?:US|CA|AU|NZ|HK|[ACRS])?\\p{Sc}|\\\\|円|元|zł|Kč|kr\\.?|Fr\\.|Rs\\.?"
          + "|USD|EUR|GBP|JPY|CNY|RMB|CHF|CAD|AUD|NZD|INR|SEK|NOK|DKK|PLN|CZK|BRL|MXN|KRW)";

  /** The digits, inside signs, accountants' brackets and a currency on either side. */
  private static final Pattern DRESSED =
      Pattern.compile(
          "(?<before>[-+(]?) ?(?:%1$s ?(?<inside>[-+(]?) ?)?".formatted(CURRENCY)
              + "(?<digits>[.,]?\\d(?:[\\d.,' ]*[\\d.,])?)(?<exponent>[eE][-+]?\\d{1,4})?"
              + "(?<after>[-)]?)(?: ?%1$s(?<last>[-)]?))?".formatted(CURRENCY));

  private static final Pattern WITH_POINT = digits(DecimalMark.POINT);
  private static final Pattern WITH_COMMA = digits(DecimalMark.COMMA);

  private NumberSyntax() {}

  /** Groups have three digits, or two in India; the last always has three. */
  private static Pattern digits(DecimalMark mark) {
    return Pattern.compile(
        "(?:\\d*|[1-9]\\d{0,2}([%1$s' ])(?:\\d{3}\\1)*\\d{3}|[1-9]\\d?(?:,\\d\\d)+,\\d{3}(?!,))(?:[%2$s]\\d*)?"
            .formatted(mark.grouping, mark.symbol));
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(parse(cell, DecimalMark.POINT))
        || !Double.isNaN(parse(cell, DecimalMark.COMMA));
  }

  static double parse(String cell, DecimalMark mark) {
    double simple = parseSimple(cell, mark.symbol);
    return Double.isNaN(simple) ? parseDressed(cell, mark) : simple;
  }

  /** The common case, without allocation. Up to 15 digits, one division rounds correctly. */
  private static double parseSimple(String cell, char mark) {
    boolean negative = cell.startsWith("-");
    long value = 0;
    int digits = 0;
    int point = -1;
    for (int i = negative ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9' && digits < POWERS_OF_TEN.length - 1) {
        value = 10 * value + (c - '0');
        digits++;
      } else if (c == mark && point < 0) {
        point = digits;
      } else {
        return Double.NaN;
      }
    }
    return digits == 0
        ? Double.NaN
        : (negative ? -value : value) / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
  }

  private static double parseDressed(String cell, DecimalMark mark) {
    if (cell.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    Matcher parts =
        DRESSED.matcher(
            CellText.plain(CellText.read(cell)).replace('\u2212', '-').replace('’', '\''));
    if (!parts.matches()) {
      return Double.NaN;
    }
    String digits = parts.group("digits");
    if (!(mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(digits).matches()) {
      return Double.NaN;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == mark.symbol || Character.isDigit(c)) {
        plain.append(c == mark.symbol ? '.' : c);
      }
    }
    if (mark == DecimalMark.COMMA && digits.indexOf(',') != digits.lastIndexOf(',')) {
      return Double.NaN;
    }
    double value = Double.parseDouble(plain + group(parts, "exponent"));
    return switch (group(parts, "before")
        + group(parts, "inside")
        + group(parts, "after")
        + group(parts, "last")) {
      case "", "+" -> value;
      case "-", "()" -> 0 - value;
      default -> Double.NaN;
    };
  }

  private static String group(Matcher parts, String name) {
    String text = parts.group(name);
    return text == null ? "" : text;
  }
}
