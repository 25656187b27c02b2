package io.ateles.model.inventory;

import io.ateles.model.inventory.ItemSales.Demand;
import io.ateles.report.Numbers;
import io.ateles.table.Source;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns sales into items, best sellers first, and writes down what it did on the way. */
public final class Estimate {
  /** A pause in all sales that is this long, and half the file's span, suggests a mistyped year. */
  private static final int SUSPECT_PAUSE_DAYS = 180;

  private final Sales sales;
  private final SalesRules rules;
  private final Notes notes;

  private Estimate(Sales sales, Notes notes) {
    this.sales = sales;
    rules = sales.rules;
    this.notes = notes;
  }

  /** The items. Their costs come from the item file, if there is one, and else from the rules. */
  public static List<Item> items(Sales sales, @Nullable Source itemFile, Costs costs, Notes notes) {
    Map<String, Map<Field, Double>> known =
        itemFile == null ? Map.of() : ItemTable.readKnown(itemFile);
    List<Item> items = new ArrayList<>();
    List<String> unlisted = new ArrayList<>();
    for (Demand demand : new Estimate(sales, notes).bestSellers()) {
      ItemSales item = demand.sales();
      if (itemFile != null && !known.containsKey(item.code)) {
        unlisted.add(item.code);
      }
      Map<Field, Double> values = known.getOrDefault(item.code, Map.of());
      items.add(
          costs.complete(
              item.code,
              item.description,
              ItemTable.tidy(demand.mean()),
              ItemTable.tidy(demand.sd()),
              item.sellingPrice(),
              values::get));
    }
    if (!unlisted.isEmpty()) {
      notes
          .warnings()
          .add(
              "%s has no row for %s: %s."
                  .formatted(
                      itemFile, Numbers.count(unlisted.size(), "item"), Notes.some(unlisted)));
    }
    return items;
  }

  private List<Demand> bestSellers() {
    sales.omitted.forEach(
        (why, rows) -> notes.leftOut().add(Numbers.count(rows, "row") + " " + why.reason));
    warnOfUnknownCodes("--exclude", rules.exclude(), sales.excluded);
    warnOfUnknownCodes("--keep", rules.keep(), sales.items.keySet());
    List<ItemSales> goods = withoutFees();
    if (goods.isEmpty()) {
      throw nothingSold();
    }
    int periods = countPeriods();
    List<Demand> all = goods.stream().map(item -> item.demand(periods)).toList();
    noteReturns(all);
    List<Demand> selling =
        all.stream()
            .filter(demand -> demand.total() > 0)
            .sorted(
                Comparator.comparingDouble((Demand demand) -> -ItemTable.tidy(demand.total()))
                    .thenComparing(demand -> demand.sales().code))
            .toList();
    if (selling.size() < all.size()) {
      List<String> codes =
          all.stream()
              .filter(demand -> demand.total() <= 0)
              .map(demand -> demand.sales().code)
              .sorted()
              .toList();
      notes
          .leftOut()
          .add(
              "%s with no sales left after returns: %s"
                  .formatted(Numbers.count(codes.size(), "item"), Notes.some(codes)));
    }
    if (selling.isEmpty()) {
      throw nothingSold();
    }
    if (selling.size() > rules.top()) {
      notes
          .leftOut()
          .add(
              "%s below the %s best sellers (--top)"
                  .formatted(Numbers.count(selling.size() - rules.top(), "item"), rules.top()));
    }
    List<Demand> chosen = selling.subList(0, Math.min(rules.top(), selling.size()));
    warnOfCase(chosen);
    return chosen;
  }

  private IllegalArgumentException nothingSold() {
    return sales.source.error(
        "no sales are left to plan from. Left out: " + String.join("; ", notes.leftOut()));
  }

  private List<ItemSales> withoutFees() {
    List<ItemSales> goods = new ArrayList<>();
    Set<String> fees = new TreeSet<>();
    long rows = 0;
    for (ItemSales item : sales.items.values()) {
      if (FeeLines.isFee(item.code, item.description) && !rules.keep().contains(item.code)) {
        fees.add(item.code);
        rows += item.rows;
      } else {
        goods.add(item);
      }
    }
    if (rows > 0) {
      notes
          .leftOut()
          .add(
              "%s of fees, postage, discounts and vouchers (--keep takes one back): %s"
                  .formatted(Numbers.count(rows, "row"), String.join(", ", fees)));
    }
    return goods;
  }

  private int countPeriods() {
    Period period = rules.period();
    LocalDate first = Objects.requireNonNullElse(rules.from(), sales.days.first());
    LocalDate last = Objects.requireNonNullElse(rules.to(), sales.days.last());
    int periods = period.index(last) - period.index(first) + 1;
    if (periods < 2) {
      throw sales.source.error(
          "all sales fall in one %s, and a standard deviation needs two; give a longer export or a shorter --period"
              .formatted(period));
    }
    notes
        .method()
        .add(
            "Read %s from %s to %s: %s, of which those without a sale count as zero."
                .formatted(
                    Numbers.count(sales.rows, "row"),
                    first,
                    last,
                    Numbers.count(periods, period.toString())));
    if (period.index(first.minusDays(1)) == period.index(first)
        || period.index(last.plusDays(1)) == period.index(last)) {
      notes
          .method()
          .add(
              "The first or last %s is covered in part but counts as a whole one; --from and --to trim it."
                  .formatted(period));
    }
    warnOfPause(first, last);
    return periods;
  }

  private void warnOfPause(LocalDate first, LocalDate last) {
    long suspect = Math.max(SUSPECT_PAUSE_DAYS, ChronoUnit.DAYS.between(first, last) / 2);
    LocalDate before = first;
    List<LocalDate> days = new ArrayList<>(sales.days);
    days.add(last);
    for (LocalDate day : days) {
      if (ChronoUnit.DAYS.between(before, day) > suspect) {
        notes
            .warnings()
            .add(
                "Nothing was sold between %s and %s, which lowers every mean. If a date is wrong, correct it or give --from and --to."
                    .formatted(before, day));
      }
      before = day;
    }
  }

  private void noteReturns(List<Demand> all) {
    long rows = all.stream().mapToLong(demand -> demand.sales().returnRows).sum();
    double unmatched = all.stream().mapToDouble(Demand::unmatched).sum();
    if (rows > 0) {
      notes
          .method()
          .add(
              "Netted %s of returns and cancellations against the sales before them."
                  .formatted(Numbers.count(rows, "row")));
    }
    if (unmatched > 0) {
      notes
          .leftOut()
          .add("returned units with no earlier sale in the file: " + Numbers.format(unmatched));
    }
  }

  private void warnOfUnknownCodes(String option, Set<String> given, Set<String> seen) {
    List<String> unknown = given.stream().filter(code -> !seen.contains(code)).sorted().toList();
    if (!unknown.isEmpty()) {
      notes
          .warnings()
          .add("%s names codes that have no sales: %s.".formatted(option, Notes.some(unknown)));
    }
  }

  private void warnOfCase(List<Demand> chosen) {
    Map<String, Long> spellings =
        sales.items.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    code -> code.toUpperCase(Locale.ROOT), Collectors.counting()));
    List<String> codes =
        chosen.stream()
            .map(demand -> demand.sales().code)
            .filter(code -> spellings.getOrDefault(code.toUpperCase(Locale.ROOT), 0L) > 1)
            .toList();
    if (!codes.isEmpty()) {
      notes
          .warnings()
          .add(
              "These codes also appear in another letter case, which counts as another item: %s."
                  .formatted(Notes.some(codes)));
    }
  }
}
