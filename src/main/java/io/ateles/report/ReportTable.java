package io.ateles.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A table for a report. Columns that hold mostly numbers are aligned right. */
public final class ReportTable {
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+−<>≤≥±~ ]*+[$€£¥]?(\\d[\\d,.]*+(e[-+]?\\d++)?|∞)([%×]|\\s\\P{L}.*|\\s\\p{Ll}{1,5})?");

  private final List<Cell> headers;
  private final List<List<Cell>> rows = new ArrayList<>();
  private int limit = 500;
  private String remark = "";
  private long added;

  /** Starts a table with these column headings. */
  public ReportTable(String... headers) {
    this(List.of(headers));
  }

  /** Starts a table with these column headings. */
  public ReportTable(List<String> headers) {
    this.headers = headers.stream().map(Cell::of).toList();
  }

  /**
   * Shows at most so many rows, in place of 500. Call it before adding rows.
   *
   * @param rows the most rows to show
   * @param remark where to find the rest, such as "plan.csv has them all."
   */
  public ReportTable limit(int rows, String remark) {
    this.limit = rows;
    this.remark = remark;
    return this;
  }

  /** Adds a row of strings, numbers or {@link Cell}s. Doubles show six significant digits. */
  public ReportTable row(Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Adds a row of strings, numbers or {@link Cell}s. */
  public ReportTable row(List<?> cells) {
    if (cells.size() != headers.size()) {
      throw new IllegalArgumentException(
          "a row has " + cells.size() + " cells for " + headers.size() + " columns");
    }
    added++;
    if (rows.size() < limit) {
      rows.add(cells.stream().map(Cell::of).toList());
    }
    return this;
  }

  void appendTo(StringBuilder out) {
    boolean[] numeric = new boolean[headers.size()];
    for (int column = 0; column < numeric.length; column++) {
      numeric[column] = isNumeric(column);
    }
    out.append("<div class=\"table\"><table>\n<thead>");
    appendRow(out, "th", headers, numeric);
    out.append("</thead><tbody>\n");
    rows.forEach(row -> appendRow(out, "td", row, numeric));
    out.append("</tbody></table></div>\n");
    if (added > rows.size()) {
      String shown =
          "The first " + Numbers.whole(rows.size()) + " of " + Numbers.count(added, "row");
      out.append("<p class=\"remark\">")
          .append(Markup.escape((shown + ". " + remark).strip()))
          .append("</p>\n");
    }
  }

  private boolean isNumeric(int column) {
    List<String> texts =
        rows.stream()
            .map(row -> row.get(column).text())
            .filter(text -> !List.of("", "-", "–", "n/a").contains(text))
            .toList();
    long numbers = texts.stream().filter(NUMBER.asMatchPredicate()).count();
    return numbers > 0 && 2 * numbers >= texts.size();
  }

  private static void appendRow(StringBuilder out, String tag, List<Cell> row, boolean[] numeric) {
    out.append("<tr>");
    for (int column = 0; column < numeric.length; column++) {
      out.append(row.get(column).markup(tag, numeric[column]));
    }
    out.append("</tr>\n");
  }
}
