package io.ateles.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as text, the same in every locale. None shows a negative zero. */
public final class Numbers {
  private Numbers() {}

  /** Digits that read back as the same double: 3, 0.1, 1250000, 1.5E-9. */
  public static String exact(double value) {
    if (value == (long) value && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    return Double.isFinite(value) && text.contains("E") ? plainIfShort(new BigDecimal(text)) : text;
  }

  /** Rounded to so many significant digits, without trailing zeros: 0.00123, 1230. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? plainIfShort(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  /** With so many decimals: 1234.50. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? rounded(value, decimals).toPlainString()
        : Double.toString(value);
  }

  /** With so many decimals and thousands marks, for people to read: 1,234.50. */
  public static String grouped(double value, int decimals) {
    String format = "%,." + decimals + "f";
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, format, rounded(value, decimals))
        : Double.toString(value);
  }

  /** A share as a percentage: 0.125 with one decimal is 12.5%. */
  public static String percent(double share, int decimals) {
    return fixed(100 * share, decimals) + "%";
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  private static String plainIfShort(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    int exponent = stripped.precision() - stripped.scale() - 1;
    return exponent >= -6 && exponent < 15 ? stripped.toPlainString() : stripped.toString();
  }
}
