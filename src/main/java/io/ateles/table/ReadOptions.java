package io.ateles.table;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Settles what a reader would otherwise detect. Each {@code with} method returns a copy. */
public final class ReadOptions {
  /** The keys that {@link #with} takes. */
  public static final List<String> KEYS =
      List.of("encoding", "delimiter", "decimal", "date-order", "column");

  private @Nullable Charset encoding;
  private @Nullable Character delimiter;
  private @Nullable DecimalMark decimal;
  private @Nullable DateOrder dateOrder;
  private final Map<String, String> headings = new LinkedHashMap<>();
  private final Set<String> matchedHeadings = ConcurrentHashMap.newKeySet();
  private String hintFormat = "--%s %s";
  private Consumer<String> listener = note -> {};

  private ReadOptions() {}

  /** Options that leave everything to detection. */
  public static ReadOptions detect() {
    return new ReadOptions();
  }

  /**
   * Sets one option from its text.
   *
   * @param key {@code encoding} (a charset's name), {@code delimiter} (comma, semicolon, tab, pipe,
   *     space or one character), {@code decimal} (point or comma), {@code date-order} (dmy, mdy or
   *     ymd), or {@code column} ({@code NAME=HEADING}, added to those given before)
   */
  public ReadOptions with(String key, String value) {
    ReadOptions copy = copy();
    switch (key) {
      case "encoding" -> copy.encoding = charset(value);
      case "delimiter" -> copy.delimiter = separator(value);
      case "decimal" -> copy.decimal = DecimalMark.named(value);
      case "date-order" -> copy.dateOrder = DateOrder.named(value);
      case "column" -> copy.addHeading(value);
      default -> throw new IllegalArgumentException("'" + key + "' is none of the options " + KEYS);
    }
    return copy;
  }

  /** Tells the listener what a reader left out or assumed, such as a row of totals. */
  public ReadOptions withNotesTo(Consumer<String> listener) {
    ReadOptions copy = copy();
    copy.listener = listener;
    return copy;
  }

  /** Makes messages spell options as a problem's name takes them, not as a command does. */
  public ReadOptions withQueryHints() {
    ReadOptions copy = copy();
    copy.hintFormat = "?%s=%s";
    return copy;
  }

  /** After all files are read: refuses a {@code column} option that matched in none of them. */
  public void refuseUnusedColumns() {
    headings.forEach(
        (name, heading) -> {
          if (!matchedHeadings.contains(name)) {
            throw new IllegalArgumentException(
                hint("column", name + "=" + heading)
                    + " matched nothing; write our name of the column, '=', and the file's heading");
          }
        });
  }

  @Nullable Charset encoding() {
    return encoding;
  }

  @Nullable Character delimiter() {
    return delimiter;
  }

  @Nullable DecimalMark decimal() {
    return decimal;
  }

  @Nullable DateOrder dateOrder() {
    return dateOrder;
  }

  @Nullable String heading(Column column) {
    return headings.get(Header.key(column.name()));
  }

  void headingMatched(Column column) {
    matchedHeadings.add(Header.key(column.name()));
  }

  /** An option as the user would type it. */
  String hint(String key, String value) {
    return hintFormat.formatted(key, value);
  }

  void note(String text) {
    listener.accept(text);
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.encoding = encoding;
    copy.delimiter = delimiter;
    copy.decimal = decimal;
    copy.dateOrder = dateOrder;
    copy.headings.putAll(headings);
    copy.hintFormat = hintFormat;
    copy.listener = listener;
    return copy;
  }

  private void addHeading(String pair) {
    String[] parts = pair.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new IllegalArgumentException(
          "write the column option as NAME=HEADING, such as item=Article, not '" + pair + "'");
    }
    headings.put(Header.key(parts[0]), parts[1].strip());
  }

  private static Charset charset(String name) {
    try {
      Charset charset = Charset.forName(name.equalsIgnoreCase("cp932") ? "windows-31j" : name);
      // What Windows calls Shift_JIS has more characters than the standard of that name.
      return charset.name().equals("Shift_JIS") ? Encodings.JAPANESE : charset;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the encoding '%s' is unknown; try UTF-8, UTF-16, windows-1252 or Shift_JIS"
              .formatted(name),
          e);
    }
  }

  private static char separator(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "pipe" -> '|';
      case "space" -> ' ';
      default -> {
        if (!name.matches("[\\p{Punct}\t &&[^\"]]")) {
          throw new IllegalArgumentException(
              "the delimiter must be comma, semicolon, tab, pipe, space or one punctuation mark,"
                  + " not '%s'".formatted(name));
        }
        yield name.charAt(0);
      }
    };
  }
}
