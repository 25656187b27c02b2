package io.ateles.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Numbers for people to read, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Returns the value to six significant digits. */
  public static String format(double value) {
    return significant(value, 6);
  }

  /**
   * Returns the value to some significant digits without trailing zeros, as in {@code 12,345.6} or
   * {@code 1.5e-9}. Digits before the point are kept up to a billion.
   */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return nonFinite(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent < -4 || exponent >= 9) {
      return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
    return fixed(value, Math.max(0, rounded.scale()));
  }

  /** Returns the value with thousands marks and exactly so many decimals. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return nonFinite(value);
    }
    // Rounding first avoids "-0.00".
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }

  /** Returns a fraction as a percentage: 0.125 with one decimal is {@code 12.5%}. */
  public static String percent(double fraction, int decimals) {
    return Double.isFinite(fraction) ? fixed(100 * fraction, decimals) + "%" : nonFinite(fraction);
  }

  /** Returns a count with its noun, which takes an "s" unless the count is one. */
  public static String count(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the first names and a count of the rest, as in {@code a, b and 7 more}. */
  public static String firstOf(List<String> names, int shown) {
    return names.size() <= shown
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, shown))
            + " and "
            + whole(names.size() - shown)
            + " more";
  }

  /** Returns a whole number with thousands marks. */
  public static String whole(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  private static String nonFinite(double value) {
    if (Double.isNaN(value)) {
      return "n/a";
    }
    return value > 0 ? "∞" : "-∞";
  }
}
