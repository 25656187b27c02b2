package io.ateles.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table to be written: commas, decimal points and LF. Text that a spreadsheet would run as a
 * formula gets an apostrophe in front, which {@link Row#text} takes off again.
 */
public final class Csv {
  private final StringWriter text = new StringWriter();
  private final CsvWriter writer =
      CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(text);
  private final int width;

  public Csv(String... headings) {
    this(List.of(headings));
  }

  public Csv(List<String> headings) {
    width = headings.size();
    row(headings);
  }

  /**
   * Adds a row. Pass numbers as numbers: a double keeps all its digits. Null and NaN leave the cell
   * empty, and anything else is written as text.
   */
  public Csv row(@Nullable Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Adds a row from a list, by the rules of {@link #row(Object...)}. */
  public Csv row(List<? extends @Nullable Object> cells) {
    if (cells.size() != width) {
      throw new IllegalStateException(cells.size() + " cells under " + width + " headings");
    }
    writer.writeRecord(cells.stream().map(Csv::format).toList());
    return this;
  }

  private static String format(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : Numbers.exact(number);
    }
    if (cell instanceof Number) {
      return cell.toString();
    }
    return cell == null ? "" : CellText.guard(cell.toString());
  }

  /** UTF-8. Beyond ASCII it starts with a byte-order mark, without which Excel garbles it. */
  byte[] bytes() {
    String content = toString();
    return (CellText.isAscii(content) ? content : '\ufeff' + content)
        .getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
