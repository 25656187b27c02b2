package io.ateles.model.vending;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One zone as the exact search sees it: sizes of column to be shared among claims so that their
 * total worth is highest. Columns may be left over.
 */
final class ZoneTask {
  private static final double RELATIVE_TOLERANCE = 1e-10;

  private final Zone zone;
  private final List<Claim> claims;
  private final int[] sizes;
  private final int[] counts;
  private final double scale;
  private final double grain;

  /**
   * @param scale a number above the size of any total worth
   * @param grain a number of which every total worth is a multiple, or 0
   */
  ZoneTask(Zone zone, List<Claim> claims, double scale, double grain) {
    this.zone = zone;
    this.claims = claims.stream().sorted(Comparator.comparingInt(c -> -c.enough())).toList();
    this.scale = scale;
    this.grain = grain;
    sizes = zone.largestFirst().stream().mapToInt(this::capacityOf).distinct().toArray();
    counts = Arrays.stream(sizes).map(size -> columnsOf(size).length).toArray();
  }

  /** Those that ask most come first. */
  List<Claim> claims() {
    return claims;
  }

  /** The distinct capacities, largest first. */
  int[] sizes() {
    return sizes;
  }

  /** The number of columns of each size. */
  int[] counts() {
    return counts;
  }

  double scale() {
    return scale;
  }

  /** Total worths that differ by no more than this count as equal. */
  double tolerance() {
    return RELATIVE_TOLERANCE * scale;
  }

  /** A bound up to which nothing can beat the given total worth. */
  double noBetterThan(double worth) {
    return worth + Math.max(tolerance(), grain - tolerance());
  }

  /** Lowers a bound to a total worth that can occur. */
  double roundDown(double bound) {
    return grain > 2 * tolerance() ? grain * Math.floor((bound + tolerance()) / grain) : bound;
  }

  /** The layout that gives each claim its bundle, with the columns left over empty. */
  int[] layout(List<Bundle> bundles) {
    int[] layout = new int[zone.columns().size()];
    Arrays.fill(layout, Zone.EMPTY);
    for (int k = 0; k < sizes.length; k++) {
      int[] columns = columnsOf(sizes[k]);
      int next = 0;
      for (Bundle bundle : bundles) {
        for (int n = 0; n < bundle.counts[k]; n++) {
          layout[columns[next++]] = claims.get(bundle.claim).product();
        }
      }
    }
    return layout;
  }

  private int[] columnsOf(int size) {
    return IntStream.range(0, zone.columns().size()).filter(c -> capacityOf(c) == size).toArray();
  }

  private int capacityOf(int column) {
    return zone.columns().get(column).capacity();
  }
}
