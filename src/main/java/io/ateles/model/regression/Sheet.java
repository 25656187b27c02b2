package io.ateles.model.regression;

import static java.util.stream.Collectors.joining;

import io.ateles.table.Column;
import io.ateles.table.NameKey;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A table held in memory and read by columns, which the user names. */
final class Sheet {
  /** The most cells of a file, and of a design matrix. */
  static final int MAX_CELLS = 10_000_000;

  /** Squares and products of larger numbers could overflow. */
  private static final double MAX_MAGNITUDE = 1e50;

  private static final int MAX_NAMES_SHOWN = 12;

  private static final Pattern LOOSE_SPELLING = Pattern.compile("\\s|\\.$");

  private final Table table;
  private final List<Row> rows = new ArrayList<>();

  private Sheet(Table table) {
    this.table = table;
    table.limit(MAX_CELLS / Math.max(10, table.columns().size())).forEach(rows::add);
  }

  /** Reads a table that the caller has opened, and closes it. */
  static <T> T read(Table opened, Function<Sheet, T> reader) {
    try (Table table = opened) {
      return reader.apply(new Sheet(table));
    }
  }

  Source source() {
    return table.source();
  }

  List<Row> rows() {
    return rows;
  }

  List<Column> columns() {
    return table.columns();
  }

  boolean has(Column column) {
    return table.has(column);
  }

  Column column(String name) {
    List<String> names = columns().stream().map(Column::name).toList();
    int index = indexOf(names, name);
    if (index < 0) {
      throw source()
          .error("there is no column '%s'; the columns are %s".formatted(name, quoted(names)));
    }
    return columns().get(index);
  }

  /** The named columns, or without names all columns; in both cases less the excluded ones. */
  List<Column> select(List<String> names, List<String> ignored, List<Column> taken) {
    List<Column> chosen =
        new ArrayList<>(names.isEmpty() ? columns() : names.stream().map(this::column).toList());
    for (Column column : chosen) {
      boolean repeated = chosen.indexOf(column) != chosen.lastIndexOf(column);
      if (!names.isEmpty() && (repeated || taken.contains(column))) {
        throw source().error("the column '%s' is named twice; give it one role".formatted(column));
      }
    }
    chosen.removeAll(taken);
    chosen.removeAll(ignored.stream().map(this::column).toList());
    for (Column column : chosen) {
      if (names.isEmpty() && rows.stream().allMatch(row -> row.isEmpty(column))) {
        throw source()
            .error(
                "the column '%s' is empty in every row; leave it out with --ignore"
                    .formatted(column));
      }
    }
    if (chosen.isEmpty()) {
      throw source().error("no column is left to predict with; add one to the file");
    }
    return chosen;
  }

  /** Whether at least half the filled cells are numbers, so that the others are slips. */
  boolean isNumeric(Column column) {
    return 2 * rows.stream().filter(row -> row.isNumber(column)).count()
        >= rows.stream().filter(row -> !row.isEmpty(column)).count();
  }

  double[] numbers(Column column) {
    return rows.stream().mapToDouble(row -> number(row, column)).toArray();
  }

  /** For each row, the numbers in these columns. */
  double[][] numbers(List<Column> columns) {
    return rows.stream()
        .map(row -> columns.stream().mapToDouble(column -> number(row, column)).toArray())
        .toArray(double[][]::new);
  }

  /** A column of names for groups of rows. Two spellings of one name would split its group. */
  List<String> labels(Column column) {
    Map<String, String> spellings = new HashMap<>();
    List<String> labels = new ArrayList<>();
    for (Row row : rows) {
      String label = row.text(column);
      String key = NameKey.of(label);
      String first = spellings.putIfAbsent(LOOSE_SPELLING.matcher(key).replaceAll(""), label);
      if (first != null && !first.equals(label)) {
        throw row.error(
            column,
            "looks like '%s' above; spell the two alike, or clearly apart".formatted(first));
      }
      labels.add(label);
    }
    return labels;
  }

  long[] lines() {
    return rows.stream().mapToLong(Row::line).toArray();
  }

  static double number(Row row, Column column) {
    double value = row.number(column);
    if (Math.abs(value) > MAX_MAGNITUDE) {
      throw row.error(column, "is beyond the limit of 1e50; use a larger unit");
    }
    return value;
  }

  /** Finds a name as it is spelled, or else without regard to case, spaces and hyphens; or -1. */
  static int indexOf(List<String> names, String name) {
    UnaryOperator<String> plain = text -> text.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    int exact = names.indexOf(name);
    return exact >= 0 ? exact : names.stream().map(plain).toList().indexOf(plain.apply(name));
  }

  /** Names for a message. */
  static String quoted(Collection<String> names) {
    int hidden = names.size() - MAX_NAMES_SHOWN;
    return names.stream()
            .limit(MAX_NAMES_SHOWN)
            .map(name -> "'" + name + "'")
            .collect(joining(", "))
        + (hidden > 0 ? " and " + hidden + " more" : "");
  }
}
