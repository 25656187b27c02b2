package io.ateles.model.inventory;

import io.ateles.report.Numbers;
import io.ateles.table.Messages;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fills in the numbers that an item lacks, and keeps count of what it assumed. */
public final class Costs {
  private static final double DEFAULT_ORDER_COST = 50;
  private static final double DEFAULT_HOLDING_RATE = 0.25;
  private static final double DEFAULT_SHORTAGE_RATE = 1;

  /** A value, or a factor on the price, and how to tell the reader of it. */
  private record Rule(double amount, boolean timesPrice, String text, boolean given) {}

  private final Map<Field, Rule> rules = new EnumMap<>(Field.class);
  private final Map<Field, Integer> uses = new EnumMap<>(Field.class);

  private Costs() {}

  /** For an item table, where a missing cost is more likely a mistake than a wish. */
  public static Costs required(boolean volumeMatters) {
    Costs costs = new Costs();
    if (!volumeMatters) {
      costs.rules.put(Field.VOLUME, new Rule(0, false, "0, as there is no capacity", false));
    }
    return costs;
  }

  /** For sales, which hold no costs. */
  public static Costs assumed(Period period) {
    Costs costs =
        new Costs()
            .value(Field.VOLUME, 1)
            .value(Field.ORDER_COST, DEFAULT_ORDER_COST)
            .holdingRate(DEFAULT_HOLDING_RATE, period)
            .shortageRate(DEFAULT_SHORTAGE_RATE)
            .costRatio(1);
    costs.rules.replaceAll(
        (field, rule) -> new Rule(rule.amount(), rule.timesPrice(), rule.text(), false));
    return costs;
  }

  public Costs value(Field field, double amount) {
    return put(field, amount, false, Numbers.format(amount), field.option());
  }

  /** The cost of holding a unit for a year, as a share of its price. */
  public Costs holdingRate(double share, Period period) {
    String text =
        "%s%% of the price a year, over %s %ss"
            .formatted(Numbers.format(100 * share), period.perYear(), period);
    return put(Field.HOLDING_COST, share / period.perYear(), true, text, "--holding-rate");
  }

  /** The cost of a unit short, as a multiple of its price. */
  public Costs shortageRate(double factor) {
    return put(
        Field.SHORTAGE_COST,
        factor,
        true,
        Numbers.format(factor) + " times the price",
        "--shortage-rate");
  }

  /** The purchase price as a share of the mean selling price. */
  public Costs costRatio(double share) {
    return put(
        Field.PRICE,
        share,
        true,
        Numbers.format(100 * share) + "% of the mean selling price",
        "--cost-ratio");
  }

  private Costs put(Field field, double amount, boolean timesPrice, String text, String option) {
    if (!(amount >= 0 && amount <= Item.MAX_VALUE)) {
      throw new IllegalArgumentException(option + " must be from 0 to 1e12");
    }
    rules.put(field, new Rule(amount, timesPrice, text + " (" + option + ")", true));
    return this;
  }

  /** Whether a number may be left out of a table. */
  boolean covers(Field field) {
    return rules.containsKey(field);
  }

  /**
   * Completes an item.
   *
   * @param known gives the numbers that a file has, and null for the others
   * @param sellingPrice NaN if it is not known
   */
  Item complete(
      String code,
      String description,
      double mean,
      double sd,
      double sellingPrice,
      Function<Field, @Nullable Double> known) {
    double price = fill(Field.PRICE, known, sellingPrice);
    if (Double.isNaN(price)) {
      throw Messages.refusal(
          "item %s has no price; add a price column, or give --items FILE or --price"
              .formatted(code));
    }
    return new Item(
        code,
        description,
        mean,
        sd,
        price,
        fill(Field.VOLUME, known, price),
        fill(Field.ORDER_COST, known, price),
        fill(Field.HOLDING_COST, known, price),
        fill(Field.SHORTAGE_COST, known, price));
  }

  private double fill(Field field, Function<Field, @Nullable Double> known, double price) {
    Double value = known.apply(field);
    Rule rule = rules.get(field);
    if (value != null || rule == null) {
      return value == null ? Double.NaN : value;
    }
    uses.merge(field, 1, Integer::sum);
    return rule.timesPrice() ? ItemTable.tidy(rule.amount() * price) : rule.amount();
  }

  /** One line for each rule that was used. */
  public List<String> assumptions() {
    List<String> lines = new ArrayList<>();
    rules.forEach(
        (field, rule) -> {
          Integer count = uses.get(field);
          if (count != null) {
            lines.add(
                "%s of %s: %s%s"
                    .formatted(
                        field.column,
                        Numbers.count(count, "item"),
                        rule.text(),
                        rule.given() ? "" : ", by default"));
          } else if (rule.given()) {
            lines.add(
                "%s: %s was not used, since every item has its own"
                    .formatted(field.column, rule.text()));
          }
        });
    return lines;
  }
}
