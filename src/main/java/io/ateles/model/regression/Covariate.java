package io.ateles.model.regression;

import io.ateles.table.Column;
import io.ateles.table.Row;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A linear column: a number, or a category with one indicator for each level but the first.
 *
 * @param levels sorted, so that the order of the rows does not matter; empty for a number
 */
record Covariate(String name, List<String> levels) {
  static Covariate of(Sheet sheet, Column column, boolean category) {
    if (!category && sheet.isNumeric(column)) {
      return new Covariate(column.name(), List.of());
    }
    List<String> levels = sheet.labels(column).stream().distinct().sorted().toList();
    if (levels.size() == 1 || levels.size() > Math.max(2, sheet.rows().size() / 2)) {
      throw sheet
          .source()
          .error(
              "the column '%s' has %s; leave it out with --ignore"
                  .formatted(
                      column,
                      levels.size() == 1
                          ? "the same text in every row"
                          : levels.size() + " different texts, too many for a category"));
    }
    return new Covariate(column.name(), levels);
  }

  boolean isCategory() {
    return !levels.isEmpty();
  }

  /** The level of a category that has no coefficient, named like those that have. */
  String baseline() {
    return name + "=" + levels.get(0);
  }

  Stream<String> coefficientNames() {
    return isCategory()
        ? levels.stream().skip(1).map(level -> name + "=" + level)
        : Stream.of(name);
  }

  /** The row's entries of the design matrix. */
  DoubleStream encode(Row row, Column column) {
    if (!isCategory()) {
      return DoubleStream.of(Sheet.number(row, column));
    }
    int level = Collections.binarySearch(levels, row.text(column));
    if (level < 0) {
      throw row.error(column, "was not in the fitted data, which has " + Sheet.quoted(levels));
    }
    return IntStream.range(1, levels.size()).mapToDouble(k -> k == level ? 1 : 0);
  }
}
