package io.ateles.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** One pass over the records of a file, without the blank ones and the comments. */
final class Records implements AutoCloseable {
  private final Source source;
  private final long afterLine;
  private final CsvReader<CsvRecord> reader;
  private final Iterator<CsvRecord> records;

  /** Reads the records that start after the given line. */
  Records(Source source, Reader text, char delimiter, long afterLine) {
    this.source = source;
    this.afterLine = afterLine;
    reader =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .commentCharacter('\0')
            .ofCsvRecord(new QuoteChecker(source, text, delimiter));
    records = reader.iterator();
  }

  static Records open(Source source, char delimiter, long afterLine) {
    try {
      return new Records(source, source.reader(), delimiter, afterLine);
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  /** The next record, or null at the end. */
  @Nullable CsvRecord next() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        if (record.getStartingLineNumber() > afterLine && !isBlank(record)) {
          return record;
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw source.failure(Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      Throwable cause = ExceptionUtils.getRootCause(e);
      throw cause instanceof IllegalArgumentException ours
          ? ours
          : source.error(String.valueOf(cause.getMessage()));
    }
  }

  /** A trimmed cell; empty where the row ends before it. */
  static String cell(CsvRecord record, int index) {
    return index < 0 || index >= record.getFieldCount()
        ? ""
        : CellText.trim(record.getField(index));
  }

  /** How many cells are not empty. */
  static int filled(CsvRecord record) {
    return (int) record.getFields().stream().filter(cell -> !CellText.trim(cell).isEmpty()).count();
  }

  private static boolean isBlank(CsvRecord record) {
    String first = cell(record, 0);
    if (first.isEmpty()) {
      return filled(record) == 0;
    }
    return (first.startsWith("# ") || first.startsWith("```")) && filled(record) == 1;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw source.failure(e);
    }
  }
}
