package io.ateles.model.slotting;

import io.ateles.core.Rng;
import io.ateles.model.slotting.Layout.Location;
import java.util.List;
import java.util.Locale;

/**
 * Draws synthetic warehouses in the proportions of Udvardy et al. (2024): ten locations for every
 * eleven items, and a tenth of the locations buffers. The paper describes no orders, so those are
 * ours.
 */
public final class SlottingGenerator {
  /** The paper's size: 1333 locations, 133 of them buffers, and 266 items without a place. */
  public static final int PAPER_ITEMS = 1466;

  private static final int ORDERS_PER_ITEM = 10;
  private static final int MAX_ORDER_LINES = 8;
  private static final int ITEMS_PER_RANGE = 20;
  private static final double SAME_RANGE = 0.6;

  private SlottingGenerator() {}

  /** A problem with equal weights. */
  public static SlottingProblem generate(String name, int items, long seed) {
    if (items < 2 || items > Demand.MAX_ITEMS) {
      throw new IllegalArgumentException(
          "a generated warehouse has 2 to %s items, not %s".formatted(Demand.MAX_ITEMS, items));
    }
    return new SlottingProblem(name, demand(items, seed), layout(items, seed), Weights.EQUAL);
  }

  static Layout layout(int items, long seed) {
    int count = (int) Math.round(items / 1.1);
    Racks racks = Racks.holding(count, 0, 0, 1, 3, 1);
    List<Location> locations = Racks.withBuffers(racks.locations().subList(0, count), 0.1, seed);
    return Layout.walking(locations, 0, 0, 0, racks.bays() + 1);
  }

  /**
   * An order has one to eight lines. Items belong to product ranges, and a line after the first
   * stays in the first one's range with probability 0.6.
   */
  static Demand demand(int items, long seed) {
    Rng random = new Rng(seed);
    int ranges = Math.max(1, items / ITEMS_PER_RANGE);
    Demand.Builder demand = new Demand.Builder();
    String[] names = new String[items];
    for (int item = 0; item < items; item++) {
      names[item] = String.format(Locale.ROOT, "P%04d", item + 1);
      demand.item(names[item]);
    }
    for (int order = 0; order < ORDERS_PER_ITEM * items; order++) {
      String id = Integer.toString(order);
      int first = popular(items, random);
      demand.line(id, names[first]);
      for (int more = random.nextInt(MAX_ORDER_LINES); more > 0; more--) {
        int item =
            random.chance(SAME_RANGE)
                ? first % ranges + ranges * popular(items / ranges, random)
                : popular(items, random);
        demand.line(id, names[item]);
      }
    }
    return demand.build();
  }

  /** The first fifth of the ranks gets two thirds of the draws. */
  private static int popular(int count, Rng random) {
    double draw = random.nextDouble();
    return (int) (count * draw * draw * draw * draw);
  }
}
