package io.ateles.model.slotting;

import io.ateles.core.Rng;
import io.ateles.model.slotting.Layout.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A block of parallel aisles with racks on both sides and a cross aisle at each end. The depot is
 * at the front of the first aisle.
 *
 * @param bays the bays along each side of an aisle
 * @param levels the picking levels of a bay, which are all equally far
 * @param aisleSpacing from one aisle's centre to the next
 */
public record Racks(int aisles, int bays, int levels, double aisleSpacing, double bayWidth) {
  public Racks {
    if (aisles < 1
        || bays < 1
        || levels < 1
        || 2.0 * aisles * bays * levels > Layout.MAX_LOCATIONS) {
      throw new IllegalArgumentException(
          "racks need at least 1 aisle, bay and level, and at most %s locations, but got %s aisles, %s bays and %s levels"
              .formatted(Layout.MAX_LOCATIONS, aisles, bays, levels));
    }
    requireSpacing(aisleSpacing, bayWidth);
  }

  static void requireSpacing(double aisleSpacing, double bayWidth) {
    if (!(aisleSpacing > 0 && bayWidth > 0) || Double.isInfinite(aisleSpacing + bayWidth)) {
      throw new IllegalArgumentException(
          "the aisle spacing and bay width must be above 0, not %s and %s"
              .formatted(aisleSpacing, bayWidth));
    }
  }

  /**
   * The smallest racks with this many locations. Aisles or bays given as 0 are chosen; with both,
   * the floor is about square.
   */
  public static Racks holding(
      int locations, int aisles, int bays, int levels, double aisleSpacing, double bayWidth) {
    double spots = locations / (2.0 * Math.max(1, levels));
    double square = Math.sqrt(spots * bayWidth / aisleSpacing);
    int across = aisles != 0 ? aisles : atLeast(bays > 0 ? spots / bays : square);
    int along = bays != 0 ? bays : atLeast(spots / across);
    return new Racks(across, along, levels, aisleSpacing, bayWidth);
  }

  private static int atLeast(double count) {
    return Math.max(1, (int) Math.ceil(count));
  }

  /** Locations named like 03-12-L1: aisle, bay, side and level. */
  public List<Location> locations() {
    List<Location> locations = new ArrayList<>();
    for (int aisle = 1; aisle <= aisles; aisle++) {
      for (int bay = 1; bay <= bays; bay++) {
        for (int face = 0; face < 2 * levels; face++) {
          String id =
              String.format(
                  Locale.ROOT,
                  "%02d-%02d-%s%d",
                  aisle,
                  bay,
                  face < levels ? "L" : "R",
                  face % levels + 1);
          locations.add(
              new Location(
                  id, Integer.toString(aisle), (aisle - 1) * aisleSpacing, bay * bayWidth, false));
        }
      }
    }
    return locations;
  }

  /** The layout, with a share of the locations drawn as buffers. */
  public Layout layout(double bufferShare, long seed) {
    return Layout.walking(
        withBuffers(locations(), bufferShare, seed), 0, 0, 0, (bays + 1) * bayWidth);
  }

  static void requireBufferShare(double share) {
    if (!(share >= 0 && share < 1)) {
      throw new IllegalArgumentException(
          "the share of buffers must be at least 0 and below 1, such as 0.1, not " + share);
    }
  }

  static List<Location> withBuffers(List<Location> locations, double share, long seed) {
    requireBufferShare(share);
    List<Location> marked = new ArrayList<>(locations);
    int[] order = new Rng(seed).permutation(locations.size());
    for (int i = 0; i < (int) (share * order.length + 1e-9); i++) {
      Location at = locations.get(order[i]);
      marked.set(order[i], new Location(at.id(), at.aisle(), at.x(), at.y(), true));
    }
    return marked;
  }
}
