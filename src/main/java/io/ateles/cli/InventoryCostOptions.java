package io.ateles.cli;

import io.ateles.model.inventory.Costs;
import io.ateles.model.inventory.Field;
import io.ateles.model.inventory.Period;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code inventory} that give a number for every item whose file has none. */
final class InventoryCostOptions {
  @Option(names = "--price", paramLabel = "X", description = "The purchase price of a unit.")
  private @Nullable Double price;

  @Option(
      names = "--cost-ratio",
      paramLabel = "X",
      description = "Or: that price as a share of the selling price (with --sales: 1).")
  private @Nullable Double costRatio;

  @Option(
      names = "--volume",
      paramLabel = "X",
      description = "The space of a unit (with --sales: 1).")
  private @Nullable Double volume;

  @Option(
      names = "--order-cost",
      paramLabel = "X",
      description = "The cost of placing an order (with --sales: 50).")
  private @Nullable Double orderCost;

  @Option(
      names = "--holding-cost",
      paramLabel = "X",
      description = "The cost of holding a unit for a period.")
  private @Nullable Double holdingCost;

  @Option(
      names = "--holding-rate",
      paramLabel = "X",
      description = "Or: a year's holding as a share of the price (with --sales: 0.25).")
  private @Nullable Double holdingRate;

  @Option(
      names = "--shortage-cost",
      paramLabel = "X",
      description = "The cost of a unit of demand that is not met.")
  private @Nullable Double shortageCost;

  @Option(
      names = "--shortage-rate",
      paramLabel = "X",
      description = "Or: that cost as a multiple of the price (with --sales: 1).")
  private @Nullable Double shortageRate;

  /** Puts the options that were given in place of the rules that the costs have. */
  Costs applyTo(Costs costs, Period period) {
    refuseBoth(price, costRatio, "--price or --cost-ratio");
    refuseBoth(holdingCost, holdingRate, "--holding-cost or --holding-rate");
    refuseBoth(shortageCost, shortageRate, "--shortage-cost or --shortage-rate");
    ifGiven(price, x -> costs.value(Field.PRICE, x));
    ifGiven(costRatio, costs::costRatio);
    ifGiven(volume, x -> costs.value(Field.VOLUME, x));
    ifGiven(orderCost, x -> costs.value(Field.ORDER_COST, x));
    ifGiven(holdingCost, x -> costs.value(Field.HOLDING_COST, x));
    ifGiven(holdingRate, x -> costs.holdingRate(x, period));
    ifGiven(shortageCost, x -> costs.value(Field.SHORTAGE_COST, x));
    ifGiven(shortageRate, costs::shortageRate);
    return costs;
  }

  private static void refuseBoth(@Nullable Double one, @Nullable Double other, String names) {
    if (one != null && other != null) {
      throw new IllegalArgumentException("give " + names + ", not both");
    }
  }

  private static void ifGiven(@Nullable Double value, DoubleConsumer use) {
    if (value != null) {
      use.accept(value);
    }
  }
}
