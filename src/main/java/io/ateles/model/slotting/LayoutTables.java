package io.ateles.model.slotting;

import io.ateles.model.slotting.Layout.Location;
import io.ateles.table.Column;
import io.ateles.table.Numbers;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Reads a table of locations, and perhaps one of the distances between them. */
final class LayoutTables {
  private static final Column LOCATION =
      Column.required("location", "location_id", "location_code", "bin", "slot", "id");
  private static final Column AISLE = Column.optional("aisle");
  private static final Column POSITION = Column.optional("position", "bay");
  private static final Column X = Column.optional("x");
  private static final Column Y = Column.optional("y");
  private static final Column BUFFER = Column.optional("buffer", "is_buffer", "buffer_flag");
  private static final Column FROM = Column.optional("from");
  private static final Column TO = Column.optional("to");
  private static final Column DISTANCE = Column.optional("distance");
  private static final String DEPOT = "depot";

  /** Locations without coordinates are drawn in rows of this many. */
  private static final int ROW_LENGTH = 40;

  private LayoutTables() {}

  static Layout read(Source source, @Nullable Source distances, Geometry geometry) {
    List<Location> locations = locations(source, distances != null, geometry);
    if (locations.stream().allMatch(Location::buffer)) {
      throw source.error("every location is a buffer, so no item can be placed");
    }
    if (distances == null) {
      return geometry.walking(locations);
    }
    if (locations.size() > Layout.MAX_MATRIX) {
      throw distances.error(
          "distances can be given for at most %s locations; use aisles and positions"
              .formatted(Layout.MAX_MATRIX));
    }
    return Layout.measured(geometry.withBuffers(locations), distances(distances, locations));
  }

  private static List<Location> locations(Source source, boolean measured, Geometry geometry) {
    List<Location> locations = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    try (Table table =
        Table.open(source, LOCATION, AISLE, POSITION, X, Y, BUFFER).limit(Layout.MAX_LOCATIONS)) {
      boolean coordinates = table.has(X) && table.has(Y);
      boolean racked = !coordinates && table.has(AISLE) && table.has(POSITION);
      if (!coordinates && !racked && !measured) {
        throw source.error(
            "expected the columns aisle and position, or x and y, or else a table of distances");
      }
      for (Row row : table) {
        String id = row.text(LOCATION);
        if (!ids.add(id)) {
          throw row.error(LOCATION, "is listed twice");
        }
        int line = locations.size() / ROW_LENGTH;
        double x = coordinates ? length(row, X) : line;
        double y =
            coordinates
                ? length(row, Y)
                : racked
                    ? length(row, POSITION) * geometry.bayWidth()
                    : locations.size() % ROW_LENGTH;
        String aisle =
            table.has(AISLE) ? row.text(AISLE) : Numbers.exact(coordinates ? x : line + 1);
        locations.add(new Location(id, aisle, x, y, row.bool(BUFFER, false)));
      }
      return racked ? spaced(locations, geometry.aisleSpacing()) : locations;
    }
  }

  private static double length(Row row, Column column) {
    double value = row.number(column);
    if (Math.abs(value) > Layout.MAX_LENGTH) {
      throw row.error(column, "is too large; use a larger unit");
    }
    return value;
  }

  /** The aisles stand side by side in the order of their names: 2 before 10, and Z before AA. */
  private static List<Location> spaced(List<Location> locations, double spacing) {
    Map<String, Integer> rank = new HashMap<>();
    locations.stream()
        .map(location -> aisleKey(location.aisle()))
        .distinct()
        .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
        .forEach(aisle -> rank.put(aisle, rank.size()));
    return locations.stream()
        .map(
            at ->
                new Location(
                    at.id(),
                    at.aisle(),
                    spacing * rank.getOrDefault(aisleKey(at.aisle()), 0),
                    at.y(),
                    at.buffer()))
        .toList();
  }

  /** Spreadsheets turn 03 into 3 or 3.0. */
  private static String aisleKey(String aisle) {
    return aisle.replaceFirst("^0*(\\d+)([.,]0+)?$", "$1").toUpperCase(Locale.ROOT);
  }

  /** From rows of from, to and distance, or from a square table. One direction is enough. */
  private static double[][] distances(Source source, List<Location> locations) {
    List<String> names = new ArrayList<>(List.of(DEPOT));
    locations.forEach(location -> names.add(location.id()));
    Map<String, Integer> index = new HashMap<>();
    double[][] matrix = new double[names.size()][names.size()];
    for (int i = 0; i < matrix.length; i++) {
      index.put(names.get(i), i);
      index.putIfAbsent(names.get(i).toLowerCase(Locale.ROOT), i);
      Arrays.fill(matrix[i], Double.NaN);
    }
    try (Table table = Table.open(source, FROM, TO, DISTANCE)) {
      if (table.has(FROM) && table.has(TO) && table.has(DISTANCE)) {
        for (Row row : table) {
          store(row, DISTANCE, matrix[indexOf(row, FROM, index)], indexOf(row, TO, index));
        }
      } else {
        readSquare(source, index, matrix);
      }
    }
    for (int a = 0; a < matrix.length; a++) {
      matrix[a][a] = 0;
      for (int b = 0; b < matrix.length; b++) {
        matrix[a][b] = Double.isNaN(matrix[a][b]) ? matrix[b][a] : matrix[a][b];
        if (Double.isNaN(matrix[a][b])) {
          throw source.error(
              "there is no distance between %s and %s".formatted(names.get(a), names.get(b)));
        }
      }
    }
    return matrix;
  }

  private static void readSquare(Source source, Map<String, Integer> index, double[][] matrix) {
    try (Table table = Table.openAll(source)) {
      List<Column> columns = table.columns();
      int[] to = columns.stream().mapToInt(column -> find(table.heading(column), index)).toArray();
      Column names = columns.get(Math.max(0, ArrayUtils.indexOf(to, -1)));
      for (Row row : table) {
        double[] from = matrix[indexOf(row, names, index)];
        for (int i = 0; i < to.length; i++) {
          if (to[i] >= 0 && !row.isEmpty(columns.get(i))) {
            store(row, columns.get(i), from, to[i]);
          }
        }
      }
    }
  }

  private static void store(Row row, Column column, double[] from, int to) {
    if (!Double.isNaN(from[to])) {
      throw row.error(column, "is a second distance for this pair; remove one");
    }
    row.nonNegative(column);
    from[to] = length(row, column);
  }

  private static int find(String name, Map<String, Integer> index) {
    return index.getOrDefault(name, index.getOrDefault(name.toLowerCase(Locale.ROOT), -1));
  }

  private static int indexOf(Row row, Column column, Map<String, Integer> index) {
    int found = find(row.text(column), index);
    if (found < 0) {
      throw row.error(column, "is neither one of the locations nor 'depot'");
    }
    return found;
  }
}
