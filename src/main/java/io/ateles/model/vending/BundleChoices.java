package io.ateles.model.vending;

import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Lists the bundles that one claim could take in a better layout. Under a {@link Relaxation}'s
 * rents, a bundle that nets the claim less than its best lowers the bound by as much, which rules
 * most bundles out.
 */
final class BundleChoices {
  private final int index;
  private final Claim claim;
  private final int[] sizes;
  private final int[] free;
  private final double[] rents;
  private final Effort effort;
  private final int[] counts;

  /** By size and stock so far: the best worth net of rent, if only smaller sizes are added. */
  private final double[][] prospects;

  BundleChoices(ZoneTask task, int index, int[] free, double[] rents, Effort effort) {
    this.index = index;
    this.claim = task.claims().get(index);
    this.sizes = task.sizes();
    this.free = free;
    this.rents = rents;
    this.effort = effort;
    counts = new int[sizes.length];
    prospects = new double[sizes.length][claim.enough()];
    for (int k = sizes.length - 1; k >= 0; k--) {
      for (int stock = 0; stock < claim.enough(); stock++) {
        double best = Double.NEGATIVE_INFINITY;
        for (int n = most(k, stock); n >= 0; n--) {
          best = Math.max(best, prospect(k + 1, stock + n * sizes[k]) - n * rents[k]);
        }
        prospects[k][stock] = best;
      }
      effort.spend(claim.enough() * (2L + most(k, 0)));
    }
  }

  /** Visits each bundle that nets less than the best by under a margin, which may shrink. */
  void forEach(DoubleSupplier margin, Consumer<Bundle> visitor) {
    extend(0, 0, prospect(0, 0), margin, visitor);
  }

  /** {@code toMatch} is the best net worth plus the rent of the columns taken so far. */
  private void extend(
      int k, int stock, double toMatch, DoubleSupplier margin, Consumer<Bundle> visitor) {
    effort.spend(10);
    if (!(toMatch - prospect(k, stock) < margin.getAsDouble()) || effort.isSpent()) {
      return;
    }
    if (k == sizes.length || stock >= claim.enough()) {
      visitor.accept(new Bundle(index, counts.clone(), claim.worthOf(stock)));
      return;
    }
    for (int n = most(k, stock); n >= 0; n--) {
      counts[k] = n;
      extend(k + 1, stock + n * sizes[k], toMatch + n * rents[k], margin, visitor);
    }
  }

  private double prospect(int k, int stock) {
    return k == sizes.length || stock >= claim.enough()
        ? claim.worthOf(stock)
        : prospects[k][stock];
  }

  /** No column is added to a stock that is enough. */
  private int most(int k, int stock) {
    return Math.min(free[k], (claim.enough() - stock + sizes[k] - 1) / sizes[k]);
  }
}
