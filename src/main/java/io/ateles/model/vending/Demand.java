package io.ateles.model.vending;

import java.util.BitSet;
import java.util.List;

/**
 * What a log shows of one product in one zone.
 *
 * @param units those sold within the window
 * @param daysOnSale the days of the window on which any coil of the zone held it
 * @param price that of its latest paid sale; NaN if the log gives none
 */
record Demand(double units, int daysOnSale, double perDay, double price) {
  /** A sale or two on a product's first day do not make it a best seller. */
  private static final int LEAST_DAYS = 7;

  /**
   * Days counted from 1970, all included.
   *
   * @param opened the machine's first sale, which may be long before the window
   */
  record Window(int opened, int first, int last) {}

  static Demand of(String product, List<CoilHistory> coils, Window window) {
    BitSet onSale = new BitSet();
    double units = 0;
    double price = Double.NaN;
    int pricedOn = Integer.MIN_VALUE;
    for (CoilHistory coil : coils) {
      for (CoilHistory.Spell spell : coil.spells(window.opened, window.last)) {
        if (spell.product().equals(product) && spell.last() >= window.first) {
          onSale.set(Math.max(0, spell.first() - window.first), spell.last() - window.first + 1);
        }
      }
      for (CoilHistory.Sale sale : coil.sales()) {
        if (sale.product().equals(product)) {
          units += sale.day() >= window.first ? sale.units() : 0;
          if (sale.price() > 0 && sale.day() >= pricedOn) {
            price = sale.price();
            pricedOn = sale.day();
          } else if (Double.isNaN(price)) {
            price = sale.price();
          }
        }
      }
    }
    int least = Math.min(LEAST_DAYS, window.last - window.first + 1);
    int days = onSale.cardinality();
    return new Demand(units, days, units / Math.max(least, days), price);
  }
}
