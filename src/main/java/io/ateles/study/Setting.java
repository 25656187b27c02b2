package io.ateles.study;

import io.ateles.table.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a study can say about its runs, apart from the algorithms' own properties. */
enum Setting {
  EVALUATIONS("evaluations", true),
  SECONDS("seconds", true),
  TIMEOUT("timeout", true),
  STOP_AT_SUCCESS("stopAtSuccess", true),
  VIOLATIONS_ONLY("violationsOnly", true),
  TOLERANCE("tolerance", false),
  RELATIVE_TOLERANCE("relativeTolerance", false),
  OPTIMUM("optimum", false),
  TARGET("target", false),
  INDICATOR("indicator", false),
  NORMALIZE("normalize", false);

  final String key;

  /** Whether it may differ between algorithms. How a problem is scored may not. */
  final boolean perAlgorithm;

  Setting(String key, boolean perAlgorithm) {
    this.key = key;
    this.perAlgorithm = perAlgorithm;
  }

  static Optional<Setting> find(String key) {
    return Arrays.stream(values()).filter(known -> known.key.equalsIgnoreCase(key)).findFirst();
  }

  static Setting named(String key) {
    return find(key)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no setting '%s'; there are: %s"
                        .formatted(key, String.join(", ", keys()))));
  }

  static List<String> keys() {
    return Arrays.stream(values()).map(setting -> setting.key).toList();
  }

  /** One spelling for each value, so that writing 1e-4 for 0.0001 does not change a study. */
  String check(String text) {
    try {
      return switch (this) {
        case EVALUATIONS -> Long.toString(whole(text, 1, Integer.MAX_VALUE));
        case SECONDS, TIMEOUT -> number(text, 0.001, 1e9);
        case TOLERANCE, RELATIVE_TOLERANCE -> number(text, 0, Double.MAX_VALUE);
        case OPTIMUM, TARGET -> number(text, -Double.MAX_VALUE, Double.MAX_VALUE);
        case INDICATOR -> FrontIndicator.named(text).key;
        case STOP_AT_SUCCESS, VIOLATIONS_ONLY, NORMALIZE -> flag(text);
      };
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(key + " " + e.getMessage(), e);
    }
  }

  static long whole(String text, long least, long most) {
    try {
      long value = decimal(text).longValueExact();
      if (value >= least && value <= most) {
        return value;
      }
      throw new ArithmeticException();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(
          "needs a whole number from %s to %s, not '%s'".formatted(least, most, text), e);
    }
  }

  private static String number(String text, double least, double most) {
    BigDecimal value = decimal(text);
    if (value.doubleValue() < least || value.doubleValue() > most) {
      throw new IllegalArgumentException(
          value.doubleValue() < least && least >= 0
              ? "must be at least %s, not %s".formatted(least, text)
              : "is too large: " + text);
    }
    return Numbers.exact(value.doubleValue());
  }

  private static BigDecimal decimal(String text) {
    if (text.length() > 60 || !text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?")) {
      throw new IllegalArgumentException(
          "needs a number written like 20000, 0.5 or 1e-4, not '%s'".formatted(text));
    }
    return new BigDecimal(text);
  }

  private static String flag(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (!lower.equals("true") && !lower.equals("false")) {
      throw new IllegalArgumentException("needs true or false, not '%s'".formatted(text));
    }
    return lower;
  }
}
