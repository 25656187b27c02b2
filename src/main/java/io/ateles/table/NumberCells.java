package io.ateles.table;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers and learns each column's decimal mark. 2,5 and 1,234.5 show it; for 1,234 the rest
 * of the file is searched.
 */
final class NumberCells {
  private final Table table;
  private final Header header;
  private final ReadOptions options;
  private final @Nullable DecimalMark[] marks;
  private final boolean[] textual;
  private @Nullable DecimalMark @Nullable [] shown;

  NumberCells(Table table, Header header) {
    this.table = table;
    this.header = header;
    options = table.source().options();
    marks = new DecimalMark[header.headings().size()];
    textual = new boolean[marks.length];
  }

  /** A column of text is no witness: an item code 10.1 says nothing of the decimal mark. */
  void markAsText(int position) {
    textual[position] = true;
  }

  double read(Row row, Column column, String cell) {
    int position = header.position(column);
    DecimalMark mark = options.decimal() == null ? marks[position] : options.decimal();
    if (mark == null
        && (cell.indexOf('.') >= 0
            || cell.indexOf(',') >= 0
            || !CellText.plain(cell).equals(cell))) {
      mark = shownBy(cell);
      if (mark == null && isAmbiguous(cell)) {
        mark = search(row, column);
      }
      marks[position] = mark;
    }
    double value = NumberSyntax.parse(cell, mark == null ? DecimalMark.POINT : mark);
    if (Double.isNaN(value)) {
      throw row.error(
          column,
          NumberSyntax.isNumber(cell)
              ? "does not fit the decimal %s of this column; write all its numbers alike"
                  .formatted(mark)
              : "is not a number");
    }
    if (Double.isInfinite(value)) {
      throw row.error(column, "is too large a number");
    }
    return value;
  }

  private static @Nullable DecimalMark shownBy(String cell) {
    boolean point = !Double.isNaN(NumberSyntax.parse(cell, DecimalMark.POINT));
    boolean comma = !Double.isNaN(NumberSyntax.parse(cell, DecimalMark.COMMA));
    return point == comma ? null : point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  private static boolean isAmbiguous(String cell) {
    return Double.compare(
            NumberSyntax.parse(cell, DecimalMark.POINT),
            NumberSyntax.parse(cell, DecimalMark.COMMA))
        != 0;
  }

  /** Asks the column itself, then the other columns, then the delimiter. */
  private DecimalMark search(Row row, Column column) {
    @Nullable DecimalMark[] evidence = shown == null ? scan(header.position(column)) : shown;
    DecimalMark own = evidence[header.position(column)];
    if (own != null) {
      return own;
    }
    boolean commaDelimited = header.delimiter() == ',';
    Set<DecimalMark> others = EnumSet.noneOf(DecimalMark.class);
    for (int i = 0; i < evidence.length; i++) {
      if (evidence[i] != null && !textual[i]) {
        others.add(evidence[i]);
      }
    }
    if (others.size() == 1) {
      return others.iterator().next();
    }
    if (others.isEmpty() && commaDelimited) {
      return DecimalMark.POINT;
    }
    throw row.error(
        column,
        "may have a decimal mark or a thousands mark, and the file does not show which; give %s or %s"
            .formatted(options.hint("decimal", "point"), options.hint("decimal", "comma")));
  }

  /** Reads until the wanted column shows its mark. A pass to the end is kept for other columns. */
  private @Nullable DecimalMark[] scan(int wanted) {
    @Nullable DecimalMark[] evidence = new DecimalMark[marks.length];
    int[] positions =
        header.columns().stream().mapToInt(header::position).filter(i -> i >= 0).toArray();
    try (Records records = table.reread()) {
      for (CsvRecord record = records.next(); record != null; record = records.next()) {
        for (int i : positions) {
          String cell = Records.cell(record, i);
          textual[i] = textual[i] || !(cell.isEmpty() || NumberSyntax.isNumber(cell));
          if (evidence[i] == null && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)) {
            evidence[i] = shownBy(cell);
          }
        }
        if (evidence[wanted] != null) {
          return evidence;
        }
      }
    }
    shown = evidence;
    return evidence;
  }
}
