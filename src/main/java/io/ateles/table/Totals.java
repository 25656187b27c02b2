package io.ateles.table;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.Locale;
import java.util.Set;

/** Recognizes a last row of totals. Its label is not enough: there are products called Total. */
final class Totals {
  private static final Set<String> LABELS =
      Set.of(
          "total",
          "totals",
          "total:",
          "grand total",
          "sum",
          "summe",
          "gesamt",
          "totaal",
          "totale",
          "合計",
          "総計",
          "合计");

  /** Totals are often shown with fewer digits than their parts. */
  private static final double TOLERANCE = 1e-3;

  private Totals() {}

  static boolean isLabelled(CsvRecord record) {
    for (int i = 0; i < record.getFieldCount(); i++) {
      String cell = Records.cell(record, i);
      if (!cell.isEmpty()) {
        return Character.isLetter(cell.charAt(0)) && LABELS.contains(cell.toLowerCase(Locale.ROOT));
      }
    }
    return false;
  }

  /**
   * Whether most of the row's numbers, or all below a single row, are the sums of their columns.
   */
  static boolean sumsUp(Table table, CsvRecord last) {
    for (DecimalMark mark : DecimalMark.values()) {
      double[] sums = new double[last.getFieldCount()];
      long rows = 0;
      try (Records records = table.reread()) {
        for (CsvRecord record = records.next();
            record != null && record.getStartingLineNumber() < last.getStartingLineNumber();
            record = records.next()) {
          rows++;
          for (int i = 0; i < sums.length; i++) {
            double value =
                Records.cell(last, i).isEmpty()
                    ? 0
                    : NumberSyntax.parse(Records.cell(record, i), mark);
            sums[i] += Double.isNaN(value) ? 0 : value;
          }
        }
      }
      if (matches(last, sums, mark, rows)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(CsvRecord last, double[] sums, DecimalMark mark, long rows) {
    int numbers = 0;
    int equal = 0;
    for (int i = 0; i < sums.length; i++) {
      double total = NumberSyntax.parse(Records.cell(last, i), mark);
      if (!Double.isNaN(total) && total != 0) {
        numbers++;
        equal += Math.abs(total - sums[i]) <= TOLERANCE * Math.abs(total) ? 1 : 0;
      }
    }
    return equal > 0 && (rows > 1 ? 2 * equal >= numbers : equal == numbers);
  }
}
