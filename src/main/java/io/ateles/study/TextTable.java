package io.ateles.study;

import static java.util.stream.Collectors.joining;

import io.ateles.report.Cell;
import io.ateles.report.ReportTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** A table for people to read: on the page, in LaTeX or on the terminal. */
final class TextTable {
  private static final String[] SPECIAL = {
    "\\", "&", "%", "$", "#", "_", "{", "}", "~", "^", "<", ">", "|", "[", "*", "\n", "\r"
  };
  private static final String[] ESCAPED = {
    "\\textbackslash{}",
    "\\&",
    "\\%",
    "\\$",
    "\\#",
    "\\_",
    "\\{",
    "\\}",
    "\\textasciitilde{}",
    "\\textasciicircum{}",
    "\\textless{}",
    "\\textgreater{}",
    "\\textbar{}",
    "{[}",
    "{*}",
    " ",
    " "
  };

  final String caption;

  private final int labelColumns;
  private final List<String> headings;
  private final List<List<?>> rows = new ArrayList<>();

  /** A cell in bold. */
  record Strong(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  /** The first so many columns hold names; the others hold numbers. */
  TextTable(String caption, int labelColumns, List<String> headings) {
    this.caption = caption;
    this.labelColumns = labelColumns;
    this.headings = headings;
  }

  /** Takes strings and {@link Strong} cells. */
  void row(List<?> cells) {
    rows.add(cells);
  }

  int size() {
    return rows.size();
  }

  /** The same table without the columns that no row fills. */
  TextTable compact() {
    int[] kept =
        IntStream.range(0, headings.size())
            .filter(
                i ->
                    i < labelColumns
                        || rows.stream().anyMatch(row -> !row.get(i).toString().isEmpty()))
            .toArray();
    TextTable table =
        new TextTable(caption, labelColumns, Arrays.stream(kept).mapToObj(headings::get).toList());
    rows.forEach(row -> table.row(Arrays.stream(kept).mapToObj(row::get).toList()));
    return table;
  }

  ReportTable html() {
    ReportTable table = new ReportTable(headings).limit(2000, "The CSV files have them all.");
    for (List<?> row : rows) {
      table.row(
          row.stream()
              .map(cell -> cell instanceof Strong strong ? Cell.strong(strong.text) : cell)
              .toList());
    }
    return table;
  }

  String latex() {
    StringBuilder text = new StringBuilder("\\begin{longtable}{");
    text.append("l".repeat(labelColumns)).append("r".repeat(headings.size() - labelColumns));
    text.append("}\n\\caption{").append(escape(caption)).append("}\\\\\n");
    String head = "\\toprule\n" + latexRow(headings) + "\\midrule\n";
    text.append(head).append("\\endfirsthead\n").append(head).append("\\endhead\n");
    rows.forEach(row -> text.append(latexRow(row)));
    return text.append("\\bottomrule\n\\end{longtable}\n").toString();
  }

  private static String latexRow(List<?> cells) {
    return cells.stream()
        .map(
            cell ->
                cell instanceof Strong strong
                    ? "\\textbf{" + escape(strong.text) + "}"
                    : escape(cell.toString()))
        .collect(joining(" & ", "", " \\\\\n"));
  }

  private static String escape(String text) {
    return StringUtils.replaceEach(text, SPECIAL, ESCAPED);
  }

  String plain() {
    List<List<?>> lines = new ArrayList<>(List.of(headings));
    lines.addAll(rows);
    int[] widths =
        IntStream.range(0, headings.size())
            .map(
                i -> lines.stream().mapToInt(row -> row.get(i).toString().length()).max().orElse(0))
            .toArray();
    return lines.stream()
        .map(row -> plainRow(row, widths))
        .collect(joining(System.lineSeparator()));
  }

  private String plainRow(List<?> row, int[] widths) {
    return IntStream.range(0, widths.length)
        .mapToObj(
            i ->
                i < labelColumns
                    ? StringUtils.rightPad(row.get(i).toString(), widths[i])
                    : StringUtils.leftPad(row.get(i).toString(), widths[i]))
        .collect(joining("  "))
        .stripTrailing();
  }
}
