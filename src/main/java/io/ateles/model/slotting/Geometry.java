package io.ateles.model.slotting;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * What the files may leave open about the layout. Each 0 or empty list asks for the default.
 *
 * @param aisles of generated racks
 * @param bays of generated racks
 * @param levels of generated racks
 * @param bufferShare of the locations, drawn at random
 * @param depot its x and y
 * @param crossAisles their y
 * @param seed for drawing the buffers
 */
public record Geometry(
    int aisles,
    int bays,
    int levels,
    double aisleSpacing,
    double bayWidth,
    double bufferShare,
    List<Double> depot,
    List<Double> crossAisles,
    long seed) {

  public static final double USUAL_AISLE_SPACING = 3;
  public static final double USUAL_BAY_WIDTH = 1;

  public static final Geometry USUAL =
      new Geometry(0, 0, 0, USUAL_AISLE_SPACING, USUAL_BAY_WIDTH, 0, List.of(), List.of(), 1);

  public Geometry {
    Racks.requireSpacing(aisleSpacing, bayWidth);
    Racks.requireBufferShare(bufferShare);
    if (!depot.isEmpty() && depot.size() != 2) {
      throw new IllegalArgumentException("give the depot as x,y, such as 0,0");
    }
  }

  /** Racks with a place for each item, as far as the given sizes allow. */
  List<Layout.Location> racksFor(int items) {
    int locations = (int) Math.ceil(items / (1 - bufferShare));
    return Racks.holding(locations, aisles, bays, levels == 0 ? 1 : levels, aisleSpacing, bayWidth)
        .locations();
  }

  /** By default the depot is at the origin, and there is a cross aisle at each end. */
  Layout walking(List<Layout.Location> locations) {
    DoubleSummaryStatistics along =
        locations.stream().mapToDouble(Layout.Location::y).summaryStatistics();
    return Layout.walking(
        withBuffers(locations),
        depot.isEmpty() ? 0 : depot.get(0),
        depot.isEmpty() ? 0 : depot.get(1),
        crossAisles.isEmpty()
            ? new double[] {Math.min(0, along.getMin()), along.getMax() + bayWidth}
            : crossAisles.stream().mapToDouble(Double::doubleValue).toArray());
  }

  List<Layout.Location> withBuffers(List<Layout.Location> locations) {
    return Racks.withBuffers(locations, bufferShare, seed);
  }
}
