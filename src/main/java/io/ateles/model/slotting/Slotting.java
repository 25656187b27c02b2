package io.ateles.model.slotting;

import static io.ateles.model.slotting.Warehouse.NOWHERE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Where each item of a {@link SlottingProblem} stands. */
public final class Slotting {
  /**
   * One step from one slotting towards another, to a location that is empty by then.
   *
   * @param from a location's id; empty for an item that has no picking location
   * @param to likewise
   * @param temporary whether the item only waits there, and moves again later
   */
  public record Move(String item, String from, String to, boolean temporary) {}

  final Warehouse warehouse;

  /** Each item's location, or {@link Warehouse#NOWHERE}. */
  final int[] locations;

  private final Cost cost;

  private Slotting(Warehouse warehouse, int[] locations) {
    this.warehouse = warehouse;
    this.locations = locations;
    cost = new Ledger(warehouse, IntStream.of(locations).map(warehouse::spotOf).toArray()).parts();
  }

  static Slotting ofPlaces(Warehouse warehouse, int[] places) {
    return new Slotting(
        warehouse,
        IntStream.of(places).limit(warehouse.demand.items()).map(warehouse::locationOf).toArray());
  }

  static Slotting ofNames(Warehouse warehouse, Map<String, String> locationOfItem) {
    Map<String, Integer> free = new HashMap<>();
    for (int location = 0; location < warehouse.layout.size(); location++) {
      free.put(warehouse.layout.location(location).id(), location);
    }
    Map<String, String> left = new TreeMap<>(locationOfItem);
    int[] locations = new int[warehouse.demand.items()];
    for (int item = 0; item < locations.length; item++) {
      String id = left.remove(warehouse.demand.name(item));
      Integer location = id == null ? Integer.valueOf(NOWHERE) : free.remove(id);
      if (location == null) {
        throw new IllegalArgumentException(
            "the location %s of item %s is not in the layout, or holds another item"
                .formatted(id, warehouse.demand.name(item)));
      }
      locations[item] = location;
    }
    if (!left.isEmpty()) {
      throw new IllegalArgumentException(
          "the item %s is not in the demand; add it there"
              .formatted(left.keySet().iterator().next()));
    }
    return new Slotting(warehouse, locations);
  }

  public Cost cost() {
    return cost;
  }

  /** The item's location in the layout, unless it is unassigned. */
  public OptionalInt location(int item) {
    return locations[item] == NOWHERE ? OptionalInt.empty() : OptionalInt.of(locations[item]);
  }

  public int unassignedItems() {
    return (int) IntStream.of(locations).filter(location -> location == NOWHERE).count();
  }

  /** The moves from another slotting to this one, in an order in which they can be made. */
  public List<Move> movesFrom(Slotting today) {
    return new Relocation(today, this).moves();
  }

  /** This slotting with items back at today's locations wherever that costs nothing. */
  public Slotting closerTo(Slotting today) {
    int[] places = places();
    int[] holder = new int[places.length];
    for (int item = 0; item < places.length; item++) {
      holder[places[item]] = item;
    }
    Ledger ledger = warehouse.track(places);
    for (int item = 0; item < locations.length; item++) {
      int home = warehouse.placeOf(today.locations[item]);
      if (home == NOWHERE || home == places[item]) {
        continue;
      }
      int other = holder[home];
      double before = ledger.cost();
      ledger.move(new int[] {item, other}, new int[] {home, places[item]});
      if (ledger.cost() > before) {
        ledger.undo();
      } else {
        places[other] = places[item];
        holder[places[other]] = other;
        places[item] = home;
        holder[home] = item;
      }
    }
    return ofPlaces(warehouse, places);
  }

  /** The problem's permutation; items without a usable location take the first free places. */
  int[] places() {
    int[] places = new int[warehouse.places()];
    Arrays.setAll(
        places, item -> item < locations.length ? warehouse.placeOf(locations[item]) : NOWHERE);
    boolean[] taken = new boolean[places.length];
    IntStream.of(places).filter(place -> place != NOWHERE).forEach(place -> taken[place] = true);
    int free = 0;
    for (int item = 0; item < places.length; item++) {
      while (places[item] == NOWHERE) {
        places[item] = taken[free] ? NOWHERE : free;
        free++;
      }
    }
    return places;
  }

  /** The item at each location, or {@link Warehouse#NOWHERE}. */
  int[] holders() {
    int[] holders = new int[warehouse.layout.size()];
    Arrays.fill(holders, NOWHERE);
    for (int item = 0; item < locations.length; item++) {
      if (locations[item] != NOWHERE) {
        holders[locations[item]] = item;
      }
    }
    return holders;
  }

  /** Empty for {@link Warehouse#NOWHERE}. */
  String idOf(int location) {
    return location == NOWHERE ? "" : warehouse.layout.location(location).id();
  }
}
