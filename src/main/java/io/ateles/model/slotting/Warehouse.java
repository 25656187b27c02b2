package io.ateles.model.slotting;

import io.ateles.core.Assigning;
import io.ateles.core.Rng;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Demand, layout and weights, with the places that a permutation's values stand for: the usable
 * locations by rising distance from the depot, then as many places without a location as needed.
 */
final class Warehouse implements Assigning {
  static final int NOWHERE = -1;

  /** The shares of the first two kinds of suggestion. */
  private static final double ALIKE = 0.5;

  private static final double BESIDE_PARTNER = 0.25;

  final Demand demand;
  final Layout layout;
  final Distances distances;
  final int[] spotOfPlace;

  private final double depotWeight;
  private final double unassignedWeight;
  private final double groupWeight;
  private final double togetherWeight;
  private final boolean paperForm;
  private final double overflowDistance;
  private final int[] locationOfPlace;
  private final int[] placeOfLocation;
  private final int nearPlaces;

  Warehouse(Demand demand, Layout layout, Weights weights) {
    this.demand = demand;
    this.layout = layout;
    // Copied, because a cluster cannot send a record.
    depotWeight = weights.depot();
    unassignedWeight = weights.unassigned();
    groupWeight = weights.groups();
    togetherWeight = weights.together();
    paperForm = weights.paperForm();
    double farthest =
        IntStream.range(0, layout.size()).mapToDouble(layout::depotDistance).max().orElse(0);
    overflowDistance = weights.overflowDistance() > 0 ? weights.overflowDistance() : 2 * farthest;
    distances = new Distances(layout, overflowDistance);
    int[] usable =
        layout
            .usable()
            .boxed()
            .sorted(Comparator.comparingDouble(layout::depotDistance))
            .mapToInt(Integer::intValue)
            .toArray();
    locationOfPlace = Arrays.copyOf(usable, Math.max(usable.length, demand.items()));
    Arrays.fill(locationOfPlace, usable.length, locationOfPlace.length, NOWHERE);
    spotOfPlace = IntStream.of(locationOfPlace).map(this::spotOf).toArray();
    placeOfLocation = new int[layout.size()];
    Arrays.fill(placeOfLocation, NOWHERE);
    for (int place = 0; place < usable.length; place++) {
      placeOfLocation[usable[place]] = place;
    }
    double median = layout.depotDistance(usable[(usable.length - 1) / 2]);
    nearPlaces =
        (int) IntStream.of(usable).filter(at -> layout.depotDistance(at) <= median).count();
  }

  boolean isPaperForm() {
    return paperForm;
  }

  double overflowDistance() {
    return overflowDistance;
  }

  double total(double a, double u, double g, double c) {
    double picking =
        paperForm
            ? depotWeight / unassignedWeight * a * u
            : depotWeight * a + unassignedWeight * overflowDistance * u;
    return picking + groupWeight * g + togetherWeight * c;
  }

  int places() {
    return locationOfPlace.length;
  }

  /** May be {@link #NOWHERE}. */
  int locationOf(int place) {
    return locationOfPlace[place];
  }

  /** {@link #NOWHERE} for a buffer and for no location. */
  int placeOf(int location) {
    return location == NOWHERE ? NOWHERE : placeOfLocation[location];
  }

  int spotOf(int location) {
    return location == NOWHERE ? distances.overflow : layout.spotOf(location);
  }

  @Override
  public Ledger track(int[] places) {
    return new Ledger(
        this, IntStream.range(0, demand.items()).map(item -> spotOfPlace[places[item]]).toArray());
  }

  @Override
  public boolean deservesBetter(int item, int place) {
    return place >= nearPlaces && demand.itemClass(item) == 'A';
  }

  /** An empty location counts as a C item. */
  @Override
  public boolean deservesWorse(int item, int place) {
    return place < nearPlaces && demand.itemClass(item) == 'C';
  }

  /**
   * Most swaps of a good slotting are hopeless. Those worth trying are with an item picked about as
   * often, or take the item next to a partner, or a short way from where it is.
   */
  @Override
  public int suggestPlace(int item, int[] places, Rng random) {
    double draw = random.nextDouble();
    if (draw < ALIKE) {
      return places[near(item, places.length, random)];
    }
    int anchor = item;
    if (item < demand.items() && draw < ALIKE + BESIDE_PARTNER) {
      int group = demand.groupOf[item];
      int[] related =
          group != Demand.NO_GROUP && random.chance(0.5)
              ? demand.groups[group]
              : demand.partners[item];
      anchor = related.length == 0 ? item : related[random.nextInt(related.length)];
    }
    int location = locationOfPlace[places[anchor]];
    int place = location == NOWHERE ? NOWHERE : placeOf(near(location, layout.size(), random));
    return place == NOWHERE ? places[anchor] : place;
  }

  /** An index at a log-uniform distance, so that every scale is tried equally often. */
  private static int near(int index, int size, Rng random) {
    int gap = (int) Math.pow(size, random.nextDouble());
    int other = random.chance(0.5) ? index + gap : index - gap;
    return other >= 0 && other < size ? other : index;
  }
}
