package io.ateles.model.slotting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A warehouse's picking locations and the distances between them.
 *
 * <p>Locations that are picked from the same point, such as both sides of an aisle and all levels,
 * share a spot, and distances are between spots. Spot 0 is the depot.
 */
public final class Layout {
  static final int MAX_LOCATIONS = 200_000;
  static final int MAX_MATRIX = 4000;
  static final int DEPOT = 0;

  /** No coordinate or distance is larger. */
  static final double MAX_LENGTH = 1e9;

  /**
   * One picking location. Aisles run along y.
   *
   * @param buffer whether it is kept free for replenishment and moves
   */
  public record Location(String id, String aisle, double x, double y, boolean buffer) {}

  private record Spot(String aisle, double x, double y) {}

  private final String[] ids;
  private final boolean[] buffer;
  private final int[] spotOf;
  private final String[] aisleNames;
  private final int[] aisle;
  private final double[] x;
  private final double[] y;
  private final double[] crossAisles;
  private final double @Nullable [][] matrix;

  private Layout(
      List<Location> locations, Spot depot, double[] crossAisles, double @Nullable [][] matrix) {
    if (locations.size() > MAX_LOCATIONS || locations.stream().allMatch(Location::buffer)) {
      throw new IllegalArgumentException(
          "a layout needs a location that is not a buffer, and has at most %s in all"
              .formatted(MAX_LOCATIONS));
    }
    ids = locations.stream().map(Location::id).toArray(String[]::new);
    buffer = new boolean[ids.length];
    spotOf = new int[ids.length];
    List<Spot> spots = new ArrayList<>(List.of(depot));
    Map<Spot, Integer> known = new HashMap<>();
    for (int i = 0; i < ids.length; i++) {
      Location location = locations.get(i);
      Spot spot = new Spot(location.aisle(), location.x(), location.y());
      buffer[i] = location.buffer();
      spotOf[i] = matrix == null ? known.computeIfAbsent(spot, unused -> spots.size()) : i + 1;
      if (spotOf[i] == spots.size()) {
        spots.add(spot);
      }
    }
    aisleNames = spots.stream().map(Spot::aisle).toArray(String[]::new);
    Map<String, Integer> aisles = new HashMap<>();
    aisle =
        Arrays.stream(aisleNames)
            .mapToInt(name -> aisles.computeIfAbsent(name, unused -> aisles.size()))
            .toArray();
    aisle[DEPOT] = -1;
    x = spots.stream().mapToDouble(Spot::x).toArray();
    y = spots.stream().mapToDouble(Spot::y).toArray();
    this.crossAisles = crossAisles.clone();
    this.matrix = matrix;
    requireLengths("a coordinate", -MAX_LENGTH, x, y, crossAisles);
  }

  /** Pickers walk along the aisles, and change aisle at the cross aisles with these y values. */
  public static Layout walking(
      List<Location> locations, double depotX, double depotY, double... crossAisles) {
    if (crossAisles.length < 1 || crossAisles.length > 100) {
      throw new IllegalArgumentException(
          "a layout needs 1 to 100 cross aisles, not " + crossAisles.length);
    }
    return new Layout(locations, new Spot("", depotX, depotY), crossAisles, null);
  }

  /**
   * Distances are given, and coordinates serve only for drawing.
   *
   * @param distances over the depot and then the locations; the two directions are averaged
   */
  public static Layout measured(List<Location> locations, double[][] distances) {
    int size = locations.size() + 1;
    if (distances.length != size || Arrays.stream(distances).anyMatch(row -> row.length != size)) {
      throw new IllegalArgumentException(
          "the distances need %s rows and columns: the depot, then each location".formatted(size));
    }
    requireLengths("a distance", 0, distances);
    double[][] matrix = new double[size][];
    for (int a = 0; a < size; a++) {
      matrix[a] = new double[a + 1];
      for (int b = 0; b < a; b++) {
        matrix[a][b] = (distances[a][b] + distances[b][a]) / 2;
      }
    }
    return new Layout(locations, new Spot("", 0, 0), new double[0], matrix);
  }

  private static void requireLengths(String what, double least, double[]... rows) {
    for (double[] row : rows) {
      for (double value : row) {
        if (!(value >= least && value <= MAX_LENGTH)) {
          throw new IllegalArgumentException(
              "%s is %s; it must be from %s to %s"
                  .formatted(what, value, (long) least, (long) MAX_LENGTH));
        }
      }
    }
  }

  public int size() {
    return ids.length;
  }

  public Location location(int index) {
    int spot = spotOf[index];
    return new Location(ids[index], aisleNames[spot], x[spot], y[spot], buffer[index]);
  }

  public double depotDistance(int location) {
    return between(DEPOT, spotOf[location]);
  }

  /** The locations that are not buffers. */
  IntStream usable() {
    return IntStream.range(0, size()).filter(location -> !buffer[location]);
  }

  boolean isMeasured() {
    return matrix != null;
  }

  int spots() {
    return x.length;
  }

  int spotOf(int location) {
    return spotOf[location];
  }

  double x(int spot) {
    return x[spot];
  }

  double y(int spot) {
    return y[spot];
  }

  /** The shortest walk between two spots. */
  double between(int a, int b) {
    if (matrix != null) {
      return matrix[Math.max(a, b)][Math.min(a, b)];
    }
    double across = Math.abs(x[a] - x[b]);
    if (aisle[a] == aisle[b] || across == 0) {
      return across + Math.abs(y[a] - y[b]);
    }
    double along = Double.POSITIVE_INFINITY;
    for (double cross : crossAisles) {
      along = Math.min(along, Math.abs(y[a] - cross) + Math.abs(y[b] - cross));
    }
    return across + along;
  }

  /** No two spots are farther apart. */
  double longestWalk() {
    if (matrix != null) {
      return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).max().orElse(0);
    }
    return 2
        * IntStream.range(0, spots()).mapToDouble(spot -> between(DEPOT, spot)).max().orElse(0);
  }
}
