package io.ateles.model.vending;

import io.ateles.report.Numbers;
import io.ateles.table.NameKey;
import java.util.Comparator;
import java.util.List;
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

  /** Also equal for 07, 7 and 7.0, since other programs rewrite a column's number. */
  static String columnKey(String name) {
    String key = NameKey.of(name);
    Matcher number = WHOLE_NUMBER.matcher(key);
    return number.matches() ? Long.toString(Long.parseLong(number.group(1))) : key;
  }

  /** The first few of a list, for a message. */
  static String some(List<String> names) {
    return Numbers.firstOf(names.stream().distinct().toList(), SHOWN);
  }

  private static String padded(String name) {
    return DIGITS
        .matcher(NameKey.of(name))
        .replaceAll(run -> StringUtils.leftPad(run.group(), 18, '0'));
  }
}
