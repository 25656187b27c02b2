package io.ateles.model.inventory;

import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How transactions become demand.
 *
 * @param netReturns whether negative quantities undo sales, or are dropped as in the paper
 * @param top how many of the best sellers to keep
 * @param from the first day that counts; null for that of the file
 * @param to the last day that counts; null for that of the file
 * @param exclude codes to leave out
 * @param keep codes that are goods, though their names are those of charges
 */
public record SalesRules(
    Period period,
    boolean netReturns,
    int top,
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    Set<String> exclude,
    Set<String> keep) {
  public SalesRules {
    if (top < 1) {
      throw new IllegalArgumentException("--top must be at least 1, not " + top);
    }
    if (from != null && to != null && from.isAfter(to)) {
      throw new IllegalArgumentException("--from " + from + " is after --to " + to);
    }
  }

  /** All goods over the whole file, with returns netted. */
  public static SalesRules by(Period period) {
    return new SalesRules(period, true, Integer.MAX_VALUE, null, null, Set.of(), Set.of());
  }

  boolean covers(LocalDate date) {
    return (from == null || !date.isBefore(from)) && (to == null || !date.isAfter(to));
  }
}
