package io.ateles.model.inventory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Branch and bound over whole quantities near the priced ones.
 *
 * <p>A plan's cost is the bound, plus each item's regret for leaving its priced quantity, plus the
 * worth of what it leaves unused. So only moves with a regret below the gap can help. If all of
 * them are tried, the result is proved optimal.
 */
final class NearbySearch {
  private static final int MAX_ITEMS = 60;
  private static final int MAX_STEP = 30;
  private static final long MAX_NODES = 20_000_000;

  /** The search starts on this share of the gap, where the tree is small, and then widens. */
  private static final double FIRST_SHARE = 1.0 / 1024;

  private record Move(int step, double regret, double spend, double space) {}

  private final Inventory inventory;
  private final double[] priced;
  private final double[] least;
  private final double bound;
  private final double[] cheapestRegret;
  private final int[] byRegret;
  private Plan best;
  private long nodes;

  // The tree of one round. The ranges are those of the items from a depth on.
  private int[] open = {};
  private Move[][] moves = {};
  private final int[] steps = new int[MAX_ITEMS];
  private final double[] lowestSpend = new double[MAX_ITEMS + 1];
  private final double[] highestSpend = new double[MAX_ITEMS + 1];
  private final double[] lowestSpace = new double[MAX_ITEMS + 1];
  private final double[] highestSpace = new double[MAX_ITEMS + 1];
  private double allowance;
  private boolean complete;

  NearbySearch(Plan first, double[] priced) {
    best = first;
    inventory = first.inventory();
    this.priced = priced;
    least = inventory.leastQuantities();
    bound = first.bound();
    cheapestRegret =
        IntStream.range(0, priced.length)
            .mapToDouble(i -> Math.min(regret(i, 1), regret(i, -1)))
            .toArray();
    byRegret =
        IntStream.range(0, priced.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> cheapestRegret[i]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  Plan improve() {
    double proved = 0;
    double spend = inventory.spend(priced);
    double space = inventory.space(priced);
    for (double reach = FIRST_SHARE * gap(); nodes < MAX_NODES; reach *= 2) {
      allowance = Math.min(reach, gap());
      growTree();
      branch(0, 0, spend, space);
      if (complete && nodes < MAX_NODES) {
        proved = allowance;
      }
      if (allowance >= gap()) {
        break;
      }
    }
    return best.with(best.quantities(), bound + proved);
  }

  private double gap() {
    return best.cost() - bound;
  }

  private double regret(int index, int step) {
    Item item = inventory.item(index);
    double quantity = priced[index] + step;
    return quantity < least[index] || !item.gainsFromMore()
        ? Double.POSITIVE_INFINITY
        : item.cost(quantity) - item.cost(priced[index]) + step * best.prices().charge(item);
  }

  /** Opens the items that can move within the allowance, those that take most first. */
  private void growTree() {
    complete = byRegret.length <= MAX_ITEMS || cheapestRegret[byRegret[MAX_ITEMS]] >= allowance;
    open =
        IntStream.of(byRegret)
            .limit(MAX_ITEMS)
            .filter(i -> cheapestRegret[i] < allowance)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -best.prices().charge(inventory.item(i))))
            .mapToInt(Integer::intValue)
            .toArray();
    moves = new Move[open.length][];
    for (double[] range : List.of(lowestSpend, highestSpend, lowestSpace, highestSpace)) {
      range[open.length] = 0;
    }
    for (int depth = open.length - 1; depth >= 0; depth--) {
      Item item = inventory.item(open[depth]);
      List<Move> found = new ArrayList<>(List.of(new Move(0, 0, 0, 0)));
      int down = addMoves(open[depth], -1, found);
      int up = addMoves(open[depth], 1, found);
      found.sort(Comparator.comparingDouble(Move::regret));
      moves[depth] = found.toArray(Move[]::new);
      lowestSpend[depth] = lowestSpend[depth + 1] + down * item.price();
      highestSpend[depth] = highestSpend[depth + 1] + up * item.price();
      lowestSpace[depth] = lowestSpace[depth + 1] + down * item.space();
      highestSpace[depth] = highestSpace[depth + 1] + up * item.space();
    }
  }

  /** Adds the moves in one direction, and returns the longest. */
  private int addMoves(int index, int direction, List<Move> found) {
    Item item = inventory.item(index);
    int step = direction;
    for (; regret(index, step) < allowance; step += direction) {
      if (Math.abs(step) > MAX_STEP) {
        complete = false;
        break;
      }
      found.add(new Move(step, regret(index, step), step * item.price(), step * item.space()));
    }
    return step - direction;
  }

  private void branch(int depth, double regret, double spend, double space) {
    nodes++;
    double unused =
        best.prices()
            .worth(
                Math.max(0, inventory.budget() - spend - highestSpend[depth]),
                Math.max(0, inventory.capacity() - space - highestSpace[depth]));
    if (regret + unused >= allowance
        || !inventory.fits(spend + lowestSpend[depth], space + lowestSpace[depth])) {
      return;
    }
    if (depth == open.length) {
      accept();
      return;
    }
    for (Move move : moves[depth]) {
      if (regret + move.regret() >= allowance || nodes >= MAX_NODES) {
        break;
      }
      steps[depth] = move.step();
      branch(depth + 1, regret + move.regret(), spend + move.spend(), space + move.space());
    }
  }

  private void accept() {
    double[] quantities = priced.clone();
    for (int depth = 0; depth < open.length; depth++) {
      quantities[open[depth]] += steps[depth];
    }
    nodes += quantities.length;
    Plan plan = best.with(quantities, bound);
    if (plan.cost() < best.cost() && inventory.fits(quantities)) {
      best = plan;
      allowance = Math.min(allowance, gap());
    }
  }
}
