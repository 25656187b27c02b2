package io.ateles.model.wall;

import java.util.Arrays;
import java.util.Comparator;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A set of equal reinforcing bars.
 *
 * @param diameter in millimetres
 */
public record Bars(int count, int diameter) {
  private static final int[] DIAMETERS = {6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 38};
  private static final int MAX_COUNT = 12;
  private static final double STEEL_DENSITY = 7850;

  /** A need can equal a listed area exactly, and must not be pushed past it by rounding. */
  private static final double TOLERANCE = 1e-9;

  private static final Bars[] THINNEST = catalogue(Comparator.comparingInt(Bars::diameter));
  private static final Bars[] THICKEST = catalogue(Comparator.comparingInt(Bars::count));
  private static final double[] AREAS = Arrays.stream(THINNEST).mapToDouble(Bars::area).toArray();

  /** The most that the catalogue can meet, in cm2. */
  static final double MAX_AREA = AREAS[AREAS.length - 1] + TOLERANCE;

  /** In kg/m for each cm2 of need, over all sets. */
  static final double LEAST_MASS_PER_AREA =
      Stream.concat(Arrays.stream(THINNEST), Arrays.stream(THICKEST))
          .mapToDouble(bars -> bars.kilogramsPerMetre() / (bars.area() + TOLERANCE))
          .min()
          .orElseThrow();

  /** One set for each area, in rising order. */
  private static Bars[] catalogue(Comparator<Bars> preference) {
    TreeMap<Double, Bars> byArea = new TreeMap<>();
    Arrays.stream(DIAMETERS)
        .boxed()
        .flatMap(
            diameter -> IntStream.rangeClosed(1, MAX_COUNT).mapToObj(n -> new Bars(n, diameter)))
        .sorted(preference)
        .forEach(bars -> byArea.putIfAbsent(bars.area(), bars));
    return byArea.values().toArray(Bars[]::new);
  }

  /**
   * The set for a needed area: the next larger, but under the published model the nearest.
   *
   * @param thin whether thin bars are preferred among sets of equal area
   */
  static Bars choose(double needed, WallModel model, boolean thin) {
    int found = Arrays.binarySearch(AREAS, needed - TOLERANCE);
    int index = Math.min(found < 0 ? -found - 1 : found, AREAS.length - 1);
    if (model == WallModel.PUBLISHED
        && index > 0
        && needed - AREAS[index - 1] <= AREAS[index] - needed) {
      index--;
    }
    return (thin ? THINNEST : THICKEST)[index];
  }

  /** In cm2, rounded to two decimals as bar tables are. */
  public double area() {
    return Math.rint(count * Math.PI * diameter * diameter / 4) / 100;
  }

  /** Of the whole set; one bar's mass is rounded to grams. */
  public double kilogramsPerMetre() {
    return count * Math.rint(STEEL_DENSITY * Math.PI * diameter * diameter / 4000) / 1000;
  }

  @Override
  public String toString() {
    return count + " x " + diameter + " mm";
  }
}
