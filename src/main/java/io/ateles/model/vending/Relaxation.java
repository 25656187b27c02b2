package io.ateles.model.vending;

import io.ateles.model.vending.BundleProgram.Share;
import java.util.List;

/**
 * An upper bound on what some claims can make of the free columns, by column generation.
 *
 * <p>If each size of column has a rent, no layout is worth more than the rent of all free columns
 * plus each claim's best worth net of rent. That holds for any rents from zero up, so the bound
 * does not depend on the linear program that proposes them being solved, or solved accurately.
 */
final class Relaxation {
  private static final int MAX_ROUNDS = 500;

  private final ZoneTask task;
  private final int first;
  private final int[] free;
  private final BundleProgram program;
  private double bound = Double.POSITIVE_INFINITY;
  private double[] rents;

  /** Relaxes the claims from {@code first} on, starting from the bundles that still fit. */
  Relaxation(ZoneTask task, int first, int[] free, List<Share> start) {
    this.task = task;
    this.first = first;
    this.free = free;
    rents = new double[free.length];
    int end = task.claims().size();
    program = new BundleProgram(free, first, end, 100 * task.scale(), task.tolerance() / 100);
    for (Share share : start) {
      if (share.bundle().claim >= first && share.bundle().fits(free)) {
        program.offer(share.bundle());
      }
    }
  }

  /** Lowers the bound as far as it goes, or until it is no more than {@code lowEnough}. */
  void tighten(double lowEnough, Effort effort) {
    boolean improving = true;
    for (int round = 0; round < MAX_ROUNDS && improving && bound > lowEnough; round++) {
      program.optimize(effort);
      improving = price(program.rents(), effort) && !effort.isSpent();
    }
  }

  double bound() {
    return bound;
  }

  /** The rents that gave the bound. */
  double[] rents() {
    return rents;
  }

  List<Share> mixture() {
    return program.mixture();
  }

  private boolean price(double[] proposed, Effort effort) {
    int[] sizes = task.sizes();
    int room = 0;
    double total = 0;
    for (int k = 0; k < sizes.length; k++) {
      room += free[k] * sizes[k];
      total += free[k] * proposed[k];
    }
    int most = Math.min(room, task.claims().get(first).enough() + sizes[0] - 1);
    Knapsack knapsack = new Knapsack(sizes, free, proposed, most, effort);
    boolean improving = false;
    for (int index = first; index < task.claims().size(); index++) {
      Claim claim = task.claims().get(index);
      int stock = knapsack.bestStock(claim, effort);
      if (stock < 0) {
        bound = Double.NEGATIVE_INFINITY;
        return false;
      }
      total += claim.worthOf(stock) - knapsack.cost(stock);
      improving |= program.offer(new Bundle(index, knapsack.counts(stock), claim.worthOf(stock)));
    }
    if (total < bound) {
      bound = total;
      rents = proposed;
    }
    return improving;
  }
}
