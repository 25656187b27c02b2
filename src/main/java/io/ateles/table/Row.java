package io.ateles.table;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.time.LocalDate;
import java.util.Locale;

/**
 * One row of a {@link Table}. A cell that is empty or not of the type asked for is an {@link
 * IllegalArgumentException} that names the file, line, column and value.
 */
public final class Row {
  private final Table table;
  private final CsvRecord record;

  Row(Table table, CsvRecord record) {
    this.table = table;
    this.record = record;
  }

  /** The line of the file on which the row starts, from 1. */
  public long line() {
    return record.getStartingLineNumber();
  }

  /** Whether the cell is empty, or its column absent. */
  public boolean isEmpty(Column column) {
    return cell(column).isEmpty();
  }

  /** Whether the cell is spelled like a number. */
  public boolean isNumber(Column column) {
    return NumberSyntax.isNumber(cell(column));
  }

  /** The text without surrounding spaces. Codes such as 00123 and 1E5 stay as they are. */
  public String text(Column column) {
    String cell = filledCell(column);
    table.numbers().markAsText(table.position(column));
    return CellText.read(cell);
  }

  public String text(Column column, String ifEmpty) {
    return isEmpty(column) ? ifEmpty : text(column);
  }

  /** A finite number. */
  public double number(Column column) {
    return table.numbers().read(this, column, filledCell(column));
  }

  public double number(Column column, double ifEmpty) {
    return isEmpty(column) ? ifEmpty : number(column);
  }

  /** A number that is 0 or more. */
  public double nonNegative(Column column) {
    double value = number(column);
    if (value < 0) {
      throw error(column, "must not be negative");
    }
    return value;
  }

  /** A number above 0. */
  public double positive(Column column) {
    double value = number(column);
    if (value <= 0) {
      throw error(column, "must be above 0");
    }
    return value;
  }

  /** A whole number, which may be written 12.0. */
  public int integer(Column column) {
    return integer(column, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** A whole number from min to max, both included. */
  public int integer(Column column, int min, int max) {
    double value = number(column);
    if (value != Math.rint(value)) {
      throw error(column, "is not a whole number");
    }
    if (value < min || value > max) {
      throw error(column, value < min ? "must be at least " + min : "must be at most " + max);
    }
    return (int) value;
  }

  /** The date as written; a time of day and a zone after it are ignored. */
  public LocalDate date(Column column) {
    return table.dates(column).read(this, filledCell(column));
  }

  /** Yes or no, in the usual spellings. */
  public boolean bool(Column column) {
    return switch (CellText.plain(filledCell(column)).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "y", "t", "1", "1.0", "x", "on", "ja", "wahr", "oui", "vrai" -> true;
      case "false", "no", "n", "f", "0", "0.0", "off", "nein", "falsch", "non", "faux" -> false;
      default -> throw error(column, "is neither yes nor no");
    };
  }

  public boolean bool(Column column, boolean ifEmpty) {
    return isEmpty(column) ? ifEmpty : bool(column);
  }

  /**
   * An error about a cell, to be thrown.
   *
   * @param problem continues a sentence that starts with the value, such as "is listed twice"
   */
  public IllegalArgumentException error(Column column, String problem) {
    String value = isEmpty(column) ? "the cell" : CellText.show(cell(column));
    return Messages.refusal(
        "%s, line %s, column %s: %s %s"
            .formatted(
                table.source(), line(), CellText.show(table.heading(column)), value, problem));
  }

  /** An error about the whole row, to be thrown. */
  public IllegalArgumentException error(String problem) {
    return table.source().error(line(), problem);
  }

  private String cell(Column column) {
    return Records.cell(record, table.position(column));
  }

  private String filledCell(Column column) {
    String cell = cell(column);
    if (cell.isEmpty()) {
      throw error(column, "is empty; fill it in or remove the row");
    }
    return cell;
  }
}
