package io.ateles.model.vending;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * What is known of the highest value that one zone can hold if it must last a given cycle. That
 * value falls as the cycle grows, so a layout serves all shorter cycles and a bound all longer
 * ones.
 */
final class ZoneCurve {
  /** Prices with at most four decimals let the search skip values that cannot occur. */
  private static final double PRICE_STEPS = 1e4;

  private final Zone zone;
  private final int dearest;
  private final double highestValue;
  private final int unit;
  private final double grain;
  private final List<Layout> layouts = new ArrayList<>();

  /** From each key on, no layout is worth more; keys are the starts of steps. */
  private final NavigableMap<Double, Double> bounds = new TreeMap<>();

  private final Map<Double, Long> workTried = new HashMap<>();

  /** A layout with its cycle and value. */
  static final class Layout {
    final int[] products;
    final double cycle;
    final double value;

    private Layout(Zone zone, int[] products) {
      this.products = products;
      cycle = zone.cycle(products);
      value = zone.value(products);
    }
  }

  ZoneCurve(Zone zone) {
    this.zone = zone;
    List<Integer> dearestFirst =
        IntStream.range(0, zone.products().size())
            .boxed()
            .sorted(
                Comparator.comparing(
                        zone.products()::get,
                        Comparator.comparingDouble(Product::price)
                            .thenComparingDouble(Product::demand))
                    .reversed())
            .toList();
    dearest = dearestFirst.get(0);
    highestValue = zone.capacity() * zone.highestPrice();
    unit = zone.columns().stream().mapToInt(Coil::capacity).reduce(0, ArithmeticUtils::gcd);
    grain = unit * priceGrain();
    layouts.add(new Layout(zone, mostValuable(dearestFirst)));
    layouts.add(new Layout(zone, balanced()));
    bounds.put(0.0, layouts.get(0).value);
  }

  Zone zone() {
    return zone;
  }

  /** The most valuable layout found that lasts the cycle; among equals, the longest lasting. */
  Optional<Layout> best(double cycle) {
    return layouts.stream()
        .filter(layout -> layout.cycle >= cycle)
        .max(
            Comparator.<Layout>comparingDouble(layout -> layout.value)
                .thenComparingDouble(layout -> layout.cycle));
  }

  /** The longest cycle of a layout found. */
  double longestFound() {
    return layouts.stream().mapToDouble(layout -> layout.cycle).max().orElseThrow();
  }

  /** No layout that lasts the cycle is worth more; negative infinity if none lasts it. */
  double bound(double cycle) {
    double bound = Double.POSITIVE_INFINITY;
    for (double earlier : bounds.headMap(cycle, true).values()) {
      bound = Math.min(bound, earlier);
    }
    return bound;
  }

  /** The shortest cycle that asks the same stocks as this one. */
  double stepStart(double cycle) {
    double start = 0;
    for (Product product : zone.products()) {
      int tooLittle = need(product, cycle) - unit;
      start = tooLittle > 0 ? Math.max(start, Math.nextUp(product.days(tooLittle))) : start;
    }
    return start;
  }

  /** The longest cycle that asks the same stocks as this one. */
  double stepEnd(double cycle) {
    double end = Double.POSITIVE_INFINITY;
    for (Product product : zone.products()) {
      end = Math.min(end, product.days(need(product, cycle)));
    }
    return Math.max(cycle, end);
  }

  /** Searches at a cycle, unless the answer is known or as much work has failed to settle it. */
  void refine(double cycle, Effort effort) {
    double start = stepStart(cycle);
    if (bound(cycle) <= bestValue(cycle) + 1e-12 * highestValue
        || workTried.getOrDefault(start, 0L) >= effort.work()) {
      return;
    }
    workTried.put(start, effort.work());
    List<Claim> claims = claims(cycle);
    ZoneTask task = new ZoneTask(zone, claims, highestValue > 0 ? 1.01 * highestValue : 1, grain);
    int[] nearest = best(Math.min(cycle, longestFound())).orElseThrow().products;
    int[] improved = Exchanges.improve(zone, claims, nearest, task.tolerance(), effort.renewed());
    if (!Arrays.equals(improved, nearest)) {
      layouts.add(new Layout(zone, improved));
    }
    ZoneSearch search = new ZoneSearch(task, bestValue(cycle) - highestValue, effort.renewed());
    search.layout().ifPresent(layout -> layouts.add(new Layout(zone, filled(layout))));
    bounds.merge(start, highestValue + search.bound(), Math::min);
  }

  private double bestValue(double cycle) {
    return best(cycle).map(layout -> layout.value).orElse(Double.NEGATIVE_INFINITY);
  }

  /**
   * Spare columns go to the dearest product, so each product only has to cover its need, and loses
   * on every unit the difference to the highest price.
   */
  private List<Claim> claims(double cycle) {
    List<Claim> claims = new ArrayList<>();
    double highestPrice = zone.highestPrice();
    for (Product product : zone.products()) {
      int need = need(product, cycle);
      double loss = highestPrice - product.price();
      claims.add(new Claim(claims.size(), need, need, stock -> -loss * stock));
    }
    return claims;
  }

  private int need(Product product, double cycle) {
    return (product.need(cycle) + unit - 1) / unit * unit;
  }

  private int[] filled(int[] layout) {
    return Arrays.stream(layout)
        .map(product -> product == Zone.EMPTY ? dearest : product)
        .toArray();
  }

  /**
   * The best layout if the cycle does not matter: the cheaper a product, the smaller its column.
   */
  private int[] mostValuable(List<Integer> dearestFirst) {
    int[] layout = new int[zone.columns().size()];
    int rank = dearestFirst.size() - layout.length;
    for (int column : zone.largestFirst()) {
      layout[column] = dearestFirst.get(Math.max(0, rank++));
    }
    return layout;
  }

  /** A quick layout with a long cycle: each column goes to the product that would run out first. */
  private int[] balanced() {
    List<Product> products = zone.products();
    int[] layout = new int[zone.columns().size()];
    int[] stock = new int[products.size()];
    Comparator<Integer> urgency =
        Comparator.<Integer>comparingDouble(p -> stock[p] == 0 ? 0 : products.get(p).days(stock[p]))
            .thenComparingDouble(p -> -products.get(p).demand());
    for (int column : zone.largestFirst()) {
      layout[column] = IntStream.range(0, stock.length).boxed().min(urgency).orElseThrow();
      stock[layout[column]] += zone.columns().get(column).capacity();
    }
    return layout;
  }

  private double priceGrain() {
    long common = 0;
    double highestPrice = zone.highestPrice();
    for (Product product : zone.products()) {
      double steps = (highestPrice - product.price()) * PRICE_STEPS;
      if (Math.abs(steps - Math.rint(steps)) > 1e-13 * highestPrice * PRICE_STEPS) {
        return 0;
      }
      common = ArithmeticUtils.gcd(common, Math.round(steps));
    }
    return common / PRICE_STEPS;
  }
}
