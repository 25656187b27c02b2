package io.ateles.model.vending;

import java.util.Arrays;

/** The cheapest set of free columns for every stock, when each size of column has a rent. */
final class Knapsack {
  private final int[] sizes;
  private final double[] cost;

  /** By size and stock: how many of that size the cheapest set of it and larger sizes holds. */
  private final short[][] taken;

  Knapsack(int[] sizes, int[] free, double[] rents, int mostStock, Effort effort) {
    this.sizes = sizes;
    cost = new double[mostStock + 1];
    taken = new short[sizes.length][mostStock + 1];
    Arrays.fill(cost, 1, cost.length, Double.POSITIVE_INFINITY);
    int reach = 0;
    for (int k = 0; k < sizes.length; k++) {
      reach = Math.min(mostStock, reach + free[k] * sizes[k]);
      for (int stock = reach; stock >= sizes[k]; stock--) {
        for (int n = 1; n <= free[k] && n * sizes[k] <= stock; n++) {
          double candidate = cost[stock - n * sizes[k]] + n * rents[k];
          if (candidate < cost[stock]) {
            cost[stock] = candidate;
            taken[k][stock] = (short) n;
          }
        }
      }
      effort.spend((long) reach * (1 + Math.min(free[k], reach / sizes[k])));
    }
  }

  /** Infinite if no set of free columns holds exactly this stock. */
  double cost(int stock) {
    return cost[stock];
  }

  /** The stock at which a claim's worth less its rent is highest; -1 if it cannot be met. */
  int bestStock(Claim claim, Effort effort) {
    int best = -1;
    double bestSurplus = Double.NEGATIVE_INFINITY;
    int most = Math.min(cost.length - 1, claim.enough() + sizes[0] - 1);
    for (int stock = claim.least(); stock <= most; stock++) {
      if (cost[stock] < Double.POSITIVE_INFINITY) {
        double surplus = claim.worthOf(stock) - cost[stock];
        if (surplus > bestSurplus) {
          bestSurplus = surplus;
          best = stock;
        }
      }
    }
    effort.spend(Math.max(1, most - claim.least()));
    return best;
  }

  int[] counts(int stock) {
    int[] counts = new int[sizes.length];
    int left = stock;
    for (int k = sizes.length - 1; k >= 0; k--) {
      counts[k] = taken[k][left];
      left -= counts[k] * sizes[k];
    }
    return counts;
  }
}
