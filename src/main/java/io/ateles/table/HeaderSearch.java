package io.ateles.table;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the delimiter and the header in the first rows of a file. */
final class HeaderSearch {
  static final int MAX_ROWS = 100;

  /** The comma comes late, because it also appears inside numbers. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ' ');

  private static final Pattern EXCEL_HINT =
      Pattern.compile("\"?sep=([,;|\t:])\"?[\r\n]", Pattern.CASE_INSENSITIVE);

  private final Source source;
  private final String start;
  private final List<Character> delimiters;
  private final int hintLines;
  private @Nullable IllegalArgumentException malformed;

  HeaderSearch(Source source) {
    this.source = source;
    start = source.start(QuoteChecker.MAX_ROW_LENGTH + 1);
    Character given = source.options().delimiter();
    Matcher hint = EXCEL_HINT.matcher(start);
    hintLines = hint.lookingAt() ? 1 : 0;
    delimiters =
        given != null
            ? List.of(given)
            : hintLines > 0 ? List.of(hint.group(1).charAt(0)) : DELIMITERS;
  }

  /** The row and the delimiter that give the most of these columns; the earliest of equals. */
  Header find(List<Column> columns) {
    Comparator<Header> better =
        Comparator.comparing((Header header) -> header.missing().isEmpty())
            .thenComparingInt(Header::matches)
            .thenComparingLong(header -> -header.line())
            .thenComparingInt(header -> header.headings().size());
    Header best = null;
    for (char delimiter : delimiters) {
      if (delimiter == ' ' && best != null && (best.matches() > 0 || best.headings().size() > 1)) {
        break;
      }
      for (CsvRecord row : firstRows(delimiter)) {
        Header header = Header.match(delimiter, row, columns, source.options());
        best = best == null || better.compare(header, best) > 0 ? header : best;
        if (header.missing().isEmpty() && header.matches() > 1) {
          break;
        }
      }
    }
    if (best == null) {
      throw nothingFound();
    }
    return best.confirm(source);
  }

  /**
   * With no names to look for: the delimiter that splits most rows alike, and the first full row.
   */
  Header findAll() {
    char best = delimiters.size() == 1 ? delimiters.get(0) : ',';
    long mostAlike = 0;
    for (char delimiter : delimiters) {
      List<CsvRecord> rows = firstRows(delimiter);
      int width = commonest(rows, CsvRecord::getFieldCount);
      long alike = rows.stream().filter(row -> row.getFieldCount() == width).count();
      if (width > 1 && alike > mostAlike && (delimiter != ' ' || mostAlike == 0)) {
        best = delimiter;
        mostAlike = alike;
      }
    }
    return firstFullRow(best, firstRows(best));
  }

  private Header firstFullRow(char delimiter, List<CsvRecord> rows) {
    int filled = commonest(rows, Records::filled);
    for (CsvRecord row : rows) {
      // Data frames leave the heading of their row labels empty.
      int unnamed = Records.cell(row, 0).isEmpty() ? 1 : 0;
      if (Records.filled(row) + unnamed >= filled) {
        return Header.all(
            delimiter, row, Math.max(width(row), commonest(rows, HeaderSearch::width)));
      }
    }
    throw nothingFound();
  }

  private static int width(CsvRecord row) {
    int width = row.getFieldCount();
    while (Records.cell(row, width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  private static int commonest(List<CsvRecord> rows, ToIntFunction<CsvRecord> measure) {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    rows.forEach(row -> counts.merge(measure.applyAsInt(row), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private List<CsvRecord> firstRows(char delimiter) {
    List<CsvRecord> rows = new ArrayList<>();
    if (delimiter != ',' && delimiters.size() > 1 && start.indexOf(delimiter) < 0) {
      return rows;
    }
    try (Records records = new Records(source, new StringReader(start), delimiter, hintLines)) {
      for (CsvRecord row = records.next(); row != null; row = records.next()) {
        rows.add(row);
        if (rows.size() == MAX_ROWS) {
          break;
        }
      }
    } catch (IllegalArgumentException e) {
      // The delimiter may be wrong or the sample cut short. A real fault is met again in reading.
      malformed = e;
    }
    return rows;
  }

  private IllegalArgumentException nothingFound() {
    return malformed != null ? malformed : source.error("the file is empty");
  }
}
