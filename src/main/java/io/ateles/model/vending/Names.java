package io.ateles.model.vending;

import io.ateles.report.Numbers;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Names of machines, zones, columns and products, compared as people read them. */
final class Names {
  private static final int SHOWN = 3;
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d{1,18})(\\.0+)?");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

  /** A2 comes before A10. */
  static final Comparator<String> NATURAL_ORDER =
      Comparator.comparing(Names::padded).thenComparing(Comparator.naturalOrder());

  private Names() {}

  /** Equal for names that differ only in case, spacing or the width of their characters. */
  static String key(String name) {
    return StringUtils.normalizeSpace(Normalizer.normalize(name, Normalizer.Form.NFKC))
        .toLowerCase(Locale.ROOT);
  }

  /** Also equal for 07, 7 and 7.0, since other programs rewrite a column's number. */
  static String columnKey(String name) {
    String key = key(name);
    Matcher number = WHOLE_NUMBER.matcher(key);
    return number.matches() ? Long.toString(Long.parseLong(number.group(1))) : key;
  }

  static boolean same(String one, String other) {
    return key(one).equals(key(other));
  }

  /** The first few of a list, for a message. */
  static String some(List<String> names) {
    return Numbers.firstOf(names.stream().distinct().toList(), SHOWN);
  }

  private static String padded(String name) {
    return DIGITS.matcher(key(name)).replaceAll(run -> StringUtils.leftPad(run.group(), 18, '0'));
  }
}
