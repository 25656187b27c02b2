package io.ateles.model.slotting;

import io.ateles.model.slotting.Layout.Location;
import io.ateles.report.Colour;
import io.ateles.report.ColourScale;
import io.ateles.report.Figure;
import io.ateles.report.Legend;
import io.ateles.report.Numbers;
import io.ateles.report.Palette;
import io.ateles.report.Svg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The racks from above, coloured by picks, with the aisles running from left to right. In a large
 * warehouse neighbouring locations share a cell, which shows their mean.
 */
final class RackMap implements Figure {
  private static final int MAX_AISLES = 40;
  private static final int MAX_COLUMNS = 120;
  private static final int MAX_LANES = 4;
  private static final int SHADES = 7;
  private static final double LEFT = 70;
  private static final Colour BUFFER = Palette.PURPLE;
  private static final Colour EMPTY = Palette.GRID;

  private final Slotting slotting;
  private final Demand demand;
  private final Layout layout;
  private final int[] holders;
  private final List<Location> locations;
  private final double[] xs;
  private final double[] ys;
  private final int aisles;
  private final int columns;
  private final long[] shadeLimits;

  RackMap(Slotting slotting) {
    this.slotting = slotting;
    demand = slotting.warehouse.demand;
    layout = slotting.warehouse.layout;
    holders = slotting.holders();
    locations = IntStream.range(0, layout.size()).mapToObj(layout::location).toList();
    xs = distinct(Location::x);
    ys = distinct(Location::y);
    aisles = Math.min(MAX_AISLES, xs.length);
    columns = Math.min(MAX_COLUMNS, ys.length);
    shadeLimits =
        IntStream.rangeClosed(1, SHADES)
            .mapToLong(shade -> Math.round(Math.pow(demand.picks(0), shade / (double) SHADES)))
            .distinct()
            .toArray();
  }

  private double[] distinct(ToDoubleFunction<Location> coordinate) {
    return locations.stream().mapToDouble(coordinate).distinct().sorted().toArray();
  }

  private static int bin(double value, double[] values, int bins) {
    int found = Arrays.binarySearch(values, value);
    return Math.min(values.length - 1, found < 0 ? -found - 1 : found) * bins / values.length;
  }

  @Override
  public Svg draw() {
    Map<Integer, List<Integer>> bays = new TreeMap<>();
    for (int i = 0; i < locations.size(); i++) {
      int key =
          bin(locations.get(i).x(), xs, aisles) * columns + bin(locations.get(i).y(), ys, columns);
      bays.computeIfAbsent(key, unused -> new ArrayList<>()).add(i);
    }
    int deepest = bays.values().stream().mapToInt(List::size).max().orElse(1);
    int lanes = Math.min(aisles * columns > 1500 ? 2 : MAX_LANES, deepest + deepest % 2);
    double width = Math.min(72, (Svg.PAGE_WIDTH - LEFT - 10) / columns);
    double height = Math.max(6, Math.min(16, 500.0 / (aisles * (lanes + 1))));
    double pitch = (lanes + 1) * height + 2;
    Legend legend = legend();
    double top = legend.height(Svg.PAGE_WIDTH - LEFT) + 24;
    Svg svg = new Svg(Svg.PAGE_WIDTH, top + aisles * pitch + 4, "The racks, coloured by picks");
    legend.draw(svg, LEFT, 4, Svg.PAGE_WIDTH - LEFT);
    int labelled = -1;
    for (Map.Entry<Integer, List<Integer>> bay : bays.entrySet()) {
      int aisle = bay.getKey() / columns;
      List<Integer> own = bay.getValue();
      if (aisle != labelled) {
        String name = Svg.fit(locations.get(own.get(0)).aisle(), 40, 11);
        svg.text(LEFT - 24, top + (aisle + 0.5) * pitch, name).rightAligned().size(11);
        labelled = aisle;
      }
      int used = Math.min(lanes, own.size());
      for (int lane = 0; lane < used; lane++) {
        List<Integer> cell = own.subList(lane * own.size() / used, (lane + 1) * own.size() / used);
        double y = top + aisle * pitch + (2 * lane < lanes ? lane : lane + 1) * height;
        svg.rect(LEFT + bay.getKey() % columns * width, y, width - 0.7, height - 0.5)
            .fill(colour(cell))
            .tooltip(describe(cell));
      }
    }
    svg.text(LEFT - 24, top - 10, "aisle").rightAligned().size(11).fill(Palette.GREY);
    if (!layout.isMeasured()) {
      drawDepot(svg, width, top + (bin(layout.x(Layout.DEPOT), xs, aisles) + 0.5) * pitch - 1);
    }
    return svg;
  }

  private void drawDepot(Svg svg, double columnWidth, double y) {
    double along = layout.y(Layout.DEPOT);
    double x = along < ys[0] ? LEFT - 11 : LEFT + (bin(along, ys, columns) + 0.5) * columnWidth;
    svg.circle(x, y, 6).fill(Palette.RED).tooltip("depot");
  }

  private Legend legend() {
    Legend legend = new Legend();
    for (int shade = 0; shade < shadeLimits.length; shade++) {
      long from = shade == 0 ? 0 : shadeLimits[shade - 1] + 1;
      String range = from == shadeLimits[shade] ? "" : Numbers.whole(from) + "-";
      legend.add(
          range + Numbers.whole(shadeLimits[shade]) + (shade == 0 ? " picks" : ""), shade(shade));
    }
    legend.add("empty", EMPTY);
    legend.add(locations.stream().anyMatch(Location::buffer) ? "buffer" : "", BUFFER);
    return legend.add(layout.isMeasured() ? "" : "depot", Palette.RED);
  }

  private Colour shade(int shade) {
    return ColourScale.sequential(0, Math.max(1, shadeLimits.length - 1)).at(shade);
  }

  private Colour colour(List<Integer> cell) {
    OptionalDouble picks =
        cell.stream()
            .filter(at -> holders[at] != Warehouse.NOWHERE)
            .mapToInt(at -> demand.picks(holders[at]))
            .average();
    if (picks.isEmpty()) {
      return locations.get(cell.get(0)).buffer() ? BUFFER : EMPTY;
    }
    return shade(
        (int) Arrays.stream(shadeLimits).filter(limit -> limit < picks.getAsDouble()).count());
  }

  private String describe(List<Integer> cell) {
    int item = holders[cell.get(0)];
    return slotting.idOf(cell.get(0))
        + (item == Warehouse.NOWHERE
            ? ": empty"
            : ": %s, %s".formatted(demand.name(item), Numbers.count(demand.picks(item), "pick")))
        + (cell.size() > 1 ? " (and " + (cell.size() - 1) + " more)" : "");
  }
}
