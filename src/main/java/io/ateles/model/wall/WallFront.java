package io.ateles.model.wall;

import io.ateles.core.InfeasibleException;
import io.ateles.table.Numbers;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The exact cost-CO2 front of a site, by exhaustive search. A design is passed over only if a lower
 * bound on its materials costs and emits as much as a feasible wall already found, or if its
 * section has failed a check that no grade can mend.
 */
public final class WallFront {
  private final Site site;
  private final WallModel model;
  private final NavigableMap<Double, Wall> byCost = new TreeMap<>();
  private long analysed;
  private @Nullable Wall closest;
  private double leastShortfall = Double.POSITIVE_INFINITY;

  private WallFront(Site site, WallModel model) {
    this.site = site;
    this.model = model;
  }

  public static WallFront of(Site site, WallModel model) {
    return of(site, model, percent -> {});
  }

  /** Tells the listener now and then what percentage is done. */
  public static WallFront of(Site site, WallModel model, LongConsumer progress) {
    WallFront front = new WallFront(site, model);
    for (int crown = site.crowns.least; crown <= site.crowns.most; crown++) {
      progress.accept(100L * (crown - site.crowns.least) / site.crowns.count());
      for (int base = site.bases.least; base <= site.bases.most; base++) {
        front.searchStem(crown / 100.0, base / 100.0);
      }
    }
    return front;
  }

  /**
   * The bounds grow with footing and density, so a pair of grades that is beaten once stays beaten.
   */
  private void searchStem(double crown, double base) {
    BitSet atThinnest = new BitSet();
    atThinnest.set(0, site.concretes.length * site.steels.length);
    for (int i = 0; i < site.densities.length && !atThinnest.isEmpty(); i++) {
      double density = site.densities[i];
      searchGrades(
          new Statics(site, model, crown, base, site.footings.least / 100.0, density), atThinnest);
      BitSet pairs = (BitSet) atThinnest.clone();
      for (int footing = site.footings.least + 1;
          footing <= site.footings.most && !pairs.isEmpty();
          footing++) {
        searchGrades(new Statics(site, model, crown, base, footing / 100.0, density), pairs);
      }
    }
  }

  private void searchGrades(Statics statics, BitSet pairs) {
    double volume = statics.volume();
    for (int pair = pairs.nextSetBit(0); pair >= 0; pair = pairs.nextSetBit(pair + 1)) {
      Grade concrete = site.concretes[pair / site.steels.length];
      Grade steel = site.steels[pair % site.steels.length];
      double cost = concrete.price() * volume;
      double co2 = concrete.co2() * volume;
      if (isMatched(cost, co2)) {
        pairs.clear(pair);
        continue;
      }
      analysed++;
      Wall wall = new Wall(statics, concrete, steel);
      double mass = wall.steelMassBound();
      if (isMatched(cost + steel.price() * mass, co2 + steel.co2() * mass)) {
        pairs.clear(pair);
      } else if (!offer(wall)) {
        return;
      }
    }
  }

  /** Returns false if the section fails whatever its grades. */
  private boolean offer(Wall wall) {
    if (isMatched(wall.cost(), wall.co2())) {
      return true;
    }
    double shortfall = 0;
    double ofSection = 0;
    for (Check check : wall.checks()) {
      double violation = Math.max(0, -check.margin(wall));
      shortfall += violation;
      ofSection += check.ignoresGrades() ? violation : 0;
    }
    if (shortfall == 0) {
      byCost.tailMap(wall.cost()).values().removeIf(dearer -> dearer.co2() >= wall.co2());
      byCost.put(wall.cost(), wall);
    }
    if (shortfall < leastShortfall) {
      leastShortfall = shortfall;
      closest = wall;
    }
    return ofSection == 0 || ofSection < leastShortfall;
  }

  /** Whether a wall of the front costs and emits no more than this. */
  private boolean isMatched(double cost, double co2) {
    Map.Entry<Double, Wall> cleanest = byCost.floorEntry(cost);
    return cleanest != null && cleanest.getValue().co2() <= co2;
  }

  /** From the cheapest to the cleanest; empty if no design is feasible. */
  public List<Wall> walls() {
    return List.copyOf(byCost.values());
  }

  /** How many designs had to be analysed. */
  public long analysed() {
    return analysed;
  }

  /**
   * The optimum of one objective.
   *
   * @throws InfeasibleException if there is none, with the checks that the closest design fails
   */
  public Wall best(Objective objective) {
    return byCost.values().stream()
        .min(Comparator.comparingDouble(objective::of))
        .orElseThrow(() -> new InfeasibleException(whyNone() + ". " + model.caveat()));
  }

  private String whyNone() {
    String none = "no design within the ranges passes every check";
    Wall wall = closest;
    if (wall == null) {
      return none;
    }
    String failures =
        wall.checks().stream()
            .filter(check -> check.margin(wall) < 0)
            .map(check -> check.label() + " by " + shortfall(-check.margin(wall)))
            .collect(Collectors.joining(" and "));
    return "%s. The closest (crown %s m, base %s m, footing %s m) misses %s; check the soil data, or widen the ranges of crown, base and footing"
        .formatted(none, wall.crown(), wall.base(), wall.footing(), failures);
  }

  private static String shortfall(double share) {
    return share < 0.001 ? "under 0.1%" : Numbers.percent(share, 1);
  }
}
