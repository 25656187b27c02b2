package io.ateles.cli;

import io.ateles.model.inventory.Period;
import io.ateles.model.inventory.SalesRules;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code inventory} that say how transactions become demand. */
final class InventorySalesOptions {
  /** The options that mean nothing without {@code --sales}. */
  static final List<String> DEPENDENT =
      List.of(
          "--items", "--top", "--returns", "--from", "--to", "--exclude", "--keep", "--cost-ratio");

  private enum Returns {
    NET,
    DROP
  }

  @Option(
      names = "--sales",
      paramLabel = "FILE",
      description = "Estimate demand from transactions: item, quantity, date and price.")
  @Nullable Path file;

  @Option(
      names = "--items",
      paramLabel = "FILE",
      description = "Prices, volumes and costs of some or all of the items sold.")
  @Nullable Path itemFile;

  @Option(
      names = "--period",
      paramLabel = "UNIT",
      description = "day, week, month or quarter: what demand and costs are counted by.")
  Period period = Period.WEEK;

  @Option(names = "--top", paramLabel = "N", description = "Plan only the N best sellers by units.")
  private @Nullable Integer top;

  @Option(
      names = "--returns",
      paramLabel = "RULE",
      defaultValue = "net",
      description = "net takes negative quantities off earlier sales; drop ignores them.")
  private Returns returns = Returns.NET;

  @Option(
      names = "--from",
      paramLabel = "YYYY-MM-DD",
      converter = DayConverter.class,
      description = "The first day that counts.")
  private @Nullable LocalDate from;

  @Option(
      names = "--to",
      paramLabel = "YYYY-MM-DD",
      converter = DayConverter.class,
      description = "The last day that counts.")
  private @Nullable LocalDate to;

  @Option(
      names = "--exclude",
      paramLabel = "CODE",
      split = ",",
      description = "Item codes to leave out.")
  private @Nullable List<String> exclude;

  @Option(
      names = "--keep",
      paramLabel = "CODE",
      split = ",",
      description = "Codes of goods that were taken for fees.")
  private @Nullable List<String> keep;

  SalesRules rules() {
    return new SalesRules(
        period,
        returns == Returns.NET,
        top == null ? Integer.MAX_VALUE : top,
        from,
        to,
        exclude == null ? Set.of() : Set.copyOf(exclude),
        keep == null ? Set.of() : Set.copyOf(keep));
  }
}
