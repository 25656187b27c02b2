package io.ateles.model.vending;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What one coil sold, and from that, when each of its products was on sale. */
final class CoilHistory {
  final String name;
  private final List<Sale> sales = new ArrayList<>();
  private String zone = "";
  private int zoneDay = Integer.MIN_VALUE;

  /**
   * Units of a product sold on a day, counted from 1970.
   *
   * @param price NaN if the log gives none
   */
  record Sale(int day, String product, double units, double price) {}

  /** The days from {@code first} to {@code last} on which the coil held a product. */
  record Spell(String product, int first, int last) {}

  CoilHistory(String name) {
    this.name = name;
  }

  void add(Sale sale) {
    int last = sales.size() - 1;
    if (last >= 0 && isRepeat(sales.get(last), sale)) {
      sales.set(
          last, new Sale(sale.day, sale.product, sales.get(last).units + sale.units, sale.price));
    } else {
      sales.add(sale);
    }
  }

  /** The latest zone that the log names is the one that counts. */
  void seenIn(String zone, int day) {
    if (!zone.isEmpty() && day >= zoneDay) {
      this.zone = zone;
      zoneDay = day;
    }
  }

  /** Puts the sales in order of time. Within a day, only the file's order tells. */
  void sort(boolean newestFirst) {
    if (newestFirst) {
      Collections.reverse(sales);
    }
    sales.sort(Comparator.comparingInt(Sale::day));
  }

  List<Sale> sales() {
    return sales;
  }

  /** Empty if the log names none. */
  String zone() {
    return zone;
  }

  /** The product sold last; empty if the log names none. */
  String current() {
    return sales.isEmpty() ? "" : sales.get(sales.size() - 1).product;
  }

  /** {@link Integer#MIN_VALUE} without sales. */
  int lastDay() {
    return sales.isEmpty() ? Integer.MIN_VALUE : sales.get(sales.size() - 1).day;
  }

  /**
   * The spells of a coil whose machine ran from one day to another. A log does not say when a
   * product was loaded, so it is taken to arrive one usual wait before its first sale, though not
   * before its predecessor's last, and to stay until its successor arrives.
   */
  List<Spell> spells(int firstDay, int lastDay) {
    List<Spell> spells = new ArrayList<>();
    int end = lastDay;
    int next = sales.size() - 1;
    while (next >= 0) {
      Sale latest = sales.get(next);
      double units = 0;
      for (; next >= 0 && sales.get(next).product.equals(latest.product); next--) {
        units += sales.get(next).units;
      }
      int firstSale = sales.get(next + 1).day;
      end = Math.max(end, latest.day);
      double wait = units > 1 ? (end + 0.5 - firstSale) / (units - 1) : Double.POSITIVE_INFINITY;
      int earliest = next < 0 ? firstDay : sales.get(next).day + 1;
      int start = (int) Math.min(firstSale, Math.max(earliest, Math.ceil(firstSale + 0.5 - wait)));
      spells.add(new Spell(latest.product, start, end));
      end = start - 1;
    }
    return spells;
  }

  private static boolean isRepeat(Sale one, Sale other) {
    return one.day == other.day
        && one.product.equals(other.product)
        && Double.compare(one.price, other.price) == 0;
  }
}
