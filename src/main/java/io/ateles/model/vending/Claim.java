package io.ateles.model.vending;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * What one product asks of its zone.
 *
 * @param product its index in the zone
 * @param least the stock it must have
 * @param enough a stock, not below the least, beyond which another column does not raise its worth
 * @param worth what each stock adds to the objective
 */
record Claim(int product, int least, int enough, IntToDoubleFunction worth) {
  /** The worth of a zone, given the stock of each of its products. */
  static double total(List<Claim> claims, int[] stock) {
    return claims.stream().mapToDouble(claim -> claim.worthOf(stock[claim.product])).sum();
  }

  /** What a change of stock adds, whether or not the claim is met. */
  double gain(int stock, int change) {
    return worth.applyAsDouble(stock + change) - worth.applyAsDouble(stock);
  }

  double worthOf(int stock) {
    return stock < least ? Double.NEGATIVE_INFINITY : worth.applyAsDouble(stock);
  }
}
