package io.ateles.model.wall;

import io.ateles.table.Numbers;
import io.ateles.table.Source;
import io.ateles.table.TypedNumber;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a properties file. Unlike the JDK's reader it knows where each was written. */
final class Entries {
  private static final int MAX_LINE = 1000;
  private static final Pattern QUOTED = Pattern.compile("^([\"'])(.+)\\1$");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*\\d) ?([a-zA-Z]+(?:/[a-zA-Z]+\\^?[23])?)");

  private final Map<String, Entry> unread = new LinkedHashMap<>();

  /** One line: its key as written, and its value. */
  record Entry(Source source, int line, String key, String value) {
    IllegalArgumentException error(String problem) {
      return source.error(line, key + ": " + problem);
    }

    double number(Quantity quantity, double least, double most) {
      return number(value, quantity, least, most);
    }

    private double number(String text, Quantity quantity, double least, double most) {
      Matcher parts = WITH_UNIT.matcher(text);
      boolean hasUnit = quantity != Quantity.PLAIN && parts.matches();
      double written = TypedNumber.parse(hasUnit ? parts.group(1) : text, this::error);
      double number =
          written
              / quantity.divisor(
                  hasUnit ? parts.group(2).toLowerCase(Locale.ROOT).replace("^", "") : "");
      if (Double.isNaN(number)) {
        throw error("write '%s' with one of the units %s".formatted(text, quantity.choices));
      }
      if (number < least || number > most) {
        String range = Numbers.exact(least) + " to " + Numbers.exact(most) + " " + quantity.unit;
        throw error("'%s' must be from %s".formatted(text, range.strip()));
      }
      return number;
    }

    /** Both ends of "A to B", or one value twice. A unit after B holds for A too. */
    double[] range(Quantity quantity, double least, double most) {
      String[] ends = value.split(" to |(?<=[\\dm]) ?(?:\\.\\.|[-–]) ?", 2);
      String last = ends[ends.length - 1].strip();
      Matcher unit = WITH_UNIT.matcher(last);
      String first = ends[0].strip();
      if (unit.matches() && !WITH_UNIT.matcher(first).matches()) {
        first += " " + unit.group(2);
      }
      double[] range = {number(first, quantity, least, most), number(last, quantity, least, most)};
      if (range[0] > range[1]) {
        throw error("write the lower end of '%s' first".formatted(value));
      }
      return range;
    }
  }

  Entries(Source source) {
    List<String> lines = source.lines();
    for (int i = 0; i < lines.size(); i++) {
      String line =
          Normalizer.normalize(lines.get(i).split("#", 2)[0], Normalizer.Form.NFKC).strip();
      if (!line.isEmpty() && !line.startsWith("!")) {
        add(source, i + 1, line);
      }
    }
  }

  private void add(Source source, int number, String line) {
    String[] parts = line.split("[=:]", 2);
    if (line.length() > MAX_LINE || parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw source.error(
          number, "expected a key and a value, such as 'height = 4.5'; start a comment with #");
    }
    String value = QUOTED.matcher(parts[1].strip()).replaceFirst("$2").replaceAll("\\s+", " ");
    Entry entry = new Entry(source, number, parts[0].strip(), value);
    Entry earlier = unread.put(plain(entry.key()), entry);
    if (earlier != null) {
      throw entry.error("it is given twice, first on line " + earlier.line());
    }
  }

  /** Case and the marks between words do not matter in a key. */
  private static String plain(String key) {
    return key.toLowerCase(Locale.ROOT).replaceAll("[\\s._-]+", ".");
  }

  Optional<Entry> take(String key) {
    return Optional.ofNullable(unread.remove(plain(key)));
  }

  double number(String key, Quantity quantity, double least, double most, double ifAbsent) {
    return take(key).map(entry -> entry.number(quantity, least, most)).orElse(ifAbsent);
  }

  /** The keys not yet taken, in lower case with points between their words. */
  List<String> keys() {
    return List.copyOf(unread.keySet());
  }

  void refuseUnread(String known) {
    if (!unread.isEmpty()) {
      throw unread.values().iterator().next().error("there is no such key; the keys are " + known);
    }
  }
}
