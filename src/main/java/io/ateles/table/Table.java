package io.ateles.table;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a CSV file, read once from first to last in constant memory.
 *
 * <pre>{@code
 * try (Table table = Table.open(source, ITEM, PRICE)) {
 *   for (Row row : table) {
 *     prices.put(row.text(ITEM), row.number(PRICE));
 *   }
 * }
 * }</pre>
 *
 * <p>A table without data rows is an error, unless {@link #allowEmpty} was called.
 */
public final class Table implements Iterable<Row>, AutoCloseable {
  /** The limit on rows, unless {@link #limit} sets a lower one. */
  static final long MAX_ROWS = 200_000_000;

  private static final int PROGRESS_STEP = 1 << 14;

  private final Source source;
  private final Header header;
  private final Records records;
  private final NumberCells numbers;
  private final Map<Column, DateCells> dates = new HashMap<>();
  private long maxRows = MAX_ROWS;
  private boolean mayBeEmpty;
  private LongConsumer progress = rows -> {};
  private long count;
  private @Nullable CsvRecord ahead;

  private Table(Source source, Header header) {
    this.source = source;
    this.header = header;
    numbers = new NumberCells(this, header);
    records = reread();
  }

  /** Opens a table by the columns wanted from it. Other columns are ignored. */
  public static Table open(Source source, Column... columns) {
    return new Table(source, new HeaderSearch(source).find(List.of(columns)));
  }

  /**
   * Opens a table whose {@link #columns} are not known beforehand. If it starts with a row of
   * numbers it has no header, and they are called column1, column2 and so on.
   */
  public static Table openAll(Source source) {
    return new Table(source, new HeaderSearch(source).findAll());
  }

  /** Refuses the file as soon as it proves to have more data rows than this. */
  public Table limit(long rows) {
    maxRows = rows;
    return this;
  }

  public Table allowEmpty() {
    mayBeEmpty = true;
    return this;
  }

  /** Tells the listener now and then how many rows have been read. */
  public Table onProgress(LongConsumer listener) {
    progress = listener;
    return this;
  }

  public Source source() {
    return source;
  }

  /** The columns asked for, or after {@link #openAll} those of the file. */
  public List<Column> columns() {
    return header.columns();
  }

  public boolean has(Column column) {
    return header.position(column) >= 0;
  }

  /** Refuses the table if it lacks an optional column that has turned out to be needed. */
  public void require(Column column) {
    if (!has(column)) {
      throw header.lacks(source, List.of(column.name()));
    }
  }

  /** The column's heading as the file spells it. */
  public String heading(Column column) {
    return header.heading(column);
  }

  @Override
  public Iterator<Row> iterator() {
    return new Iterator<>() {
      private @Nullable Row next;

      @Override
      public boolean hasNext() {
        next = next == null ? nextRow() : next;
        return next != null;
      }

      @Override
      public Row next() {
        Row row = hasNext() ? next : null;
        if (row == null) {
          throw new NoSuchElementException();
        }
        next = null;
        return row;
      }
    };
  }

  @Override
  public void close() {
    records.close();
  }

  private @Nullable Row nextRow() {
    CsvRecord record = nextRecord();
    if (record != null && Totals.isLabelled(record)) {
      ahead = nextRecord();
      if (ahead == null && Totals.sumsUp(this, record)) {
        source
            .options()
            .note(
                "%s, line %s: left out the row of totals"
                    .formatted(source, record.getStartingLineNumber()));
        record = null;
      }
    }
    if (record == null) {
      if (count == 0 && !mayBeEmpty) {
        throw source.error("there are no rows of data below the header");
      }
      return null;
    }
    if (++count > maxRows) {
      throw source.error("there are more rows than the limit of " + maxRows);
    }
    if (count % PROGRESS_STEP == 0) {
      progress.accept(count);
    }
    refuseExtraCells(record);
    return new Row(this, record);
  }

  private @Nullable CsvRecord nextRecord() {
    CsvRecord record = ahead == null ? records.next() : ahead;
    ahead = null;
    while (record != null && header.isRepeatedBy(record)) {
      record = records.next();
    }
    return record;
  }

  /** An unquoted delimiter inside a cell shifts the rest of the row into the wrong columns. */
  private void refuseExtraCells(CsvRecord record) {
    int width = header.headings().size();
    for (int i = width; i < record.getFieldCount(); i++) {
      if (!Records.cell(record, i).isEmpty()) {
        throw source.error(
            record.getStartingLineNumber(),
            "%s is in column %s, but the header has only %s; put quotes around a cell that holds %s, or add a heading"
                .formatted(
                    CellText.show(Records.cell(record, i)),
                    i + 1,
                    width,
                    CellText.show(String.valueOf(header.delimiter()))));
      }
    }
  }

  /** Another pass over the data rows, beside this one. */
  Records reread() {
    return Records.open(source, header.delimiter(), header.line());
  }

  int position(Column column) {
    return header.position(column);
  }

  NumberCells numbers() {
    return numbers;
  }

  DateCells dates(Column column) {
    return dates.computeIfAbsent(column, key -> new DateCells(this, key, position(key)));
  }
}
