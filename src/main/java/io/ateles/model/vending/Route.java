package io.ateles.model.vending;

import java.util.List;
import java.util.stream.Stream;

/** Machines that are refilled together, as a list of their zones. */
public final class Route {
  static final int MAX_COLUMNS = 1_000_000;

  private final List<Zone> zones;
  private final List<String> notes;

  Route(List<Zone> zones, List<String> notes) {
    this.zones = List.copyOf(zones);
    this.notes = List.copyOf(notes);
  }

  List<Zone> zones() {
    return zones;
  }

  /** What was assumed or left out while reading. */
  public List<String> notes() {
    return notes;
  }

  /** The same route with one more note. */
  public Route noting(String note) {
    return new Route(zones, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  List<Coil> columns() {
    return zones.stream().flatMap(zone -> zone.columns().stream()).toList();
  }

  /** The products of all zones, in the order that numbers them across the route. */
  List<Product> products() {
    return zones.stream().flatMap(zone -> zone.products().stream()).toList();
  }

  boolean knowsToday() {
    return columns().stream().anyMatch(column -> !column.today().isEmpty());
  }

  Plan today() {
    return new Plan(this, zones.stream().map(Zone::today).toList());
  }
}
