package io.ateles.model.vending;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Maximizes {@link ExpectedSales}, under which each zone is a problem of its own. */
final class SalesSearch {
  private final Route route;
  private final List<Part> parts = new ArrayList<>();

  SalesSearch(Route route, ExpectedSales sales) {
    this.route = route;
    int first = 0;
    for (Zone zone : route.zones()) {
      parts.add(new Part(zone, claims(zone, first, sales)));
      first += zone.products().size();
    }
  }

  /** The claims of a zone whose first product has the given number, in the zone's order. */
  static List<Claim> claims(Zone zone, int first, ExpectedSales sales) {
    List<Claim> claims = new ArrayList<>();
    for (int index = 0; index < zone.products().size(); index++) {
      int product = first + index;
      int least = sales.requires(product) ? 1 : 0;
      int enough = Math.max(least, sales.saturation(product));
      claims.add(new Claim(index, least, enough, stock -> sales.takings(product, stock)));
    }
    return claims;
  }

  /** Searches until every zone is proved or time is up. */
  Plan solve(Effort firstEffort) {
    Effort effort = firstEffort;
    while (!effort.isLate() && parts.stream().anyMatch(Part::isOpen)) {
      for (Part part : parts) {
        if (part.isOpen() && !effort.isLate()) {
          part.refine(effort);
        }
      }
      effort = effort.raised();
    }
    return new Plan(route, parts.stream().map(part -> part.layout).toList());
  }

  /** No plan sells more. */
  double bound() {
    return parts.stream().mapToDouble(part -> part.bound).sum();
  }

  /** One zone's best layout and bound. */
  private static final class Part {
    private final Zone zone;
    private final List<Claim> claims;
    private final ZoneTask task;
    private int[] layout;
    private double bound;

    Part(Zone zone, List<Claim> claims) {
      this.zone = zone;
      this.claims = claims;
      int[] empty = new int[zone.columns().size()];
      Arrays.fill(empty, Zone.EMPTY);
      layout = filled(empty);
      bound = claims.stream().mapToDouble(claim -> claim.worthOf(claim.enough())).sum();
      task = new ZoneTask(zone, claims, worth() > 0 ? 4 * worth() : 1, 0);
      // Each further column of a product gains less, so with one size the greedy fill is best.
      if (task.sizes().length == 1) {
        bound = worth();
      }
    }

    boolean isOpen() {
      return bound > task.noBetterThan(worth());
    }

    void refine(Effort effort) {
      layout = Exchanges.improve(zone, claims, layout, task.tolerance(), effort.renewed());
      ZoneSearch search = new ZoneSearch(task, worth(), effort.renewed());
      layout = search.layout().map(this::filled).orElse(layout);
      bound = Math.max(worth(), Math.min(bound, search.bound()));
    }

    private double worth() {
      return Claim.total(claims, zone.stock(layout));
    }

    /**
     * Gives each empty column, largest first, to the product that gains most from it, saving the
     * last ones for products that must have a column.
     */
    private int[] filled(int[] partial) {
      int[] full = partial.clone();
      int[] stock = zone.stock(full);
      List<Integer> empty =
          zone.largestFirst().stream().filter(c -> full[c] == Zone.EMPTY).toList();
      int left = empty.size();
      for (int column : empty) {
        int size = zone.columns().get(column).capacity();
        List<Claim> unmet = claims.stream().filter(c -> stock[c.product()] < c.least()).toList();
        List<Claim> candidates = unmet.size() == left-- ? unmet : claims;
        full[column] =
            candidates.stream()
                .max(Comparator.comparingDouble(claim -> claim.gain(stock[claim.product()], size)))
                .orElseThrow()
                .product();
        stock[full[column]] += size;
      }
      return full;
    }
  }
}
