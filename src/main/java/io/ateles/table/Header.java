package io.ateles.table;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A row taken as the headings, and where the wanted columns are in it. */
final class Header {
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern UNIT = Pattern.compile("\\([^()]*\\)$|\\[[^\\[\\]]*]$");

  private final char delimiter;
  private final long line;
  private final List<String> headings;
  private final List<Column> columns;
  private final Map<Column, Integer> positions = new HashMap<>();
  private final List<Column> overridden = new ArrayList<>();
  private final List<Column> doubled = new ArrayList<>();

  private Header(char delimiter, long line, List<String> headings, List<Column> columns) {
    this.delimiter = delimiter;
    this.line = line;
    this.headings = headings;
    this.columns = columns;
  }

  /** Looks for the columns in a row. The user's own headings come first, then exact names. */
  static Header match(char delimiter, CsvRecord row, List<Column> columns, ReadOptions options) {
    Header header = new Header(delimiter, row.getStartingLineNumber(), headings(row), columns);
    List<String> keys = header.headings.stream().map(Header::key).toList();
    List<String> keysWithoutUnit =
        header.headings.stream()
            .map(text -> key(UNIT.matcher(CellText.plain(text)).replaceFirst("")))
            .toList();
    for (Column column : columns) {
      String heading = options.heading(column);
      if (heading != null
          && (header.claim(column, heading, header.headings)
              || header.claim(column, key(heading), keys))) {
        header.overridden.add(column);
      }
    }
    int ranks = columns.stream().mapToInt(column -> column.names().size()).max().orElse(0);
    for (int rank = 0; rank < ranks; rank++) {
      for (Column column : columns) {
        if (rank < column.names().size() && !header.positions.containsKey(column)) {
          String name = key(column.names().get(rank));
          if (!header.claim(column, name, keys)) {
            header.claim(column, name, keysWithoutUnit);
          }
        }
      }
    }
    return header;
  }

  /** Takes every cell as a column; a row of numbers is data, under headings column1, column2... */
  static Header all(char delimiter, CsvRecord row, int width) {
    List<String> cells = headings(row);
    boolean data = cells.stream().allMatch(cell -> cell.isEmpty() || NumberSyntax.isNumber(cell));
    List<String> headings =
        IntStream.range(0, width)
            .mapToObj(
                i ->
                    data || i >= cells.size() || cells.get(i).isEmpty()
                        ? "column" + (i + 1)
                        : cells.get(i))
            .toList();
    List<Column> columns = headings.stream().map(Column::required).toList();
    Header header =
        new Header(delimiter, row.getStartingLineNumber() - (data ? 1 : 0), headings, columns);
    for (int i = 0; i < width; i++) {
      header.positions.put(columns.get(i), i);
    }
    return header;
  }

  /** What is left of a heading when case, spaces and punctuation do not count. */
  static String key(String heading) {
    return PUNCTUATION.matcher(CellText.plain(heading).toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static List<String> headings(CsvRecord row) {
    return row.getFields().stream().map(cell -> CellText.read(CellText.trim(cell))).toList();
  }

  private boolean claim(Column column, String key, List<String> keys) {
    int position = keys.indexOf(key);
    if (key.isEmpty() || position < 0 || positions.containsValue(position)) {
      return false;
    }
    if (keys.lastIndexOf(key) != position) {
      doubled.add(column);
    }
    positions.put(column, position);
    return true;
  }

  /** Accepts this row as the header, or says what is wrong with it. */
  Header confirm(Source source) {
    ReadOptions options = source.options();
    List<String> missing = missing();
    if (!missing.isEmpty()) {
      throw lacks(source, missing);
    }
    if (!doubled.isEmpty()) {
      throw source.error(
          line,
          "two columns could be %s; rename one, or name the right one with %s"
              .formatted(doubled.get(0), options.hint("column", doubled.get(0) + "=HEADING")));
    }
    overridden.forEach(options::headingMatched);
    return this;
  }

  IllegalArgumentException lacks(Source source, List<String> missing) {
    return source.error(
        line,
        "no column for %s among the headings %s; add it, or name its heading with %s"
            .formatted(
                String.join(", ", missing),
                headings.stream().limit(20).map(CellText::show).collect(Collectors.joining(", ")),
                source.options().hint("column", missing.get(0) + "=HEADING")));
  }

  List<String> missing() {
    return columns.stream()
        .filter(column -> column.isRequired() && !positions.containsKey(column))
        .map(Column::name)
        .toList();
  }

  int matches() {
    return positions.size();
  }

  char delimiter() {
    return delimiter;
  }

  /** The data starts after this line. */
  long line() {
    return line;
  }

  List<String> headings() {
    return headings;
  }

  List<Column> columns() {
    return columns;
  }

  /** The column's index, or -1 if it is absent. */
  int position(Column column) {
    return positions.getOrDefault(column, -1);
  }

  String heading(Column column) {
    int position = position(column);
    return position < 0 ? column.name() : headings.get(position);
  }

  /** Whether a row repeats the headings, as where two exports were joined. */
  boolean isRepeatedBy(CsvRecord row) {
    for (int i = 0; i < headings.size(); i++) {
      if (!Records.cell(row, i).equals(headings.get(i))) {
        return false;
      }
    }
    return headings.size() > 1;
  }
}
