package io.ateles.model.slotting;

import io.ateles.core.Assigning;
import java.util.Arrays;

/**
 * The cost of one slotting, kept up to date as items move. A move takes time in proportion to the
 * item's partners and group mates.
 */
final class Ledger implements Assigning.Tracker {
  private static final int DEPOT = 0;
  private static final int UNASSIGNED = 1;
  private static final int GROUPS = 2;
  private static final int TOGETHER = 3;

  /** A group's spread is rounded to this fraction of a tick, so that spreads add exactly too. */
  private static final double FINE = 64;

  private final Warehouse warehouse;
  private final Demand demand;
  private final Distances distances;
  private final int[] spotOf;
  private final long[] withinGroup;
  private final long[] sums = new long[4];

  private final long[] sumsBefore = new long[4];
  private int[] moved = new int[0];
  private int[] spotBefore = new int[0];
  private long[] withinGroupBefore = new long[0];

  /** Computes the cost in full, and keeps the array. */
  Ledger(Warehouse warehouse, int[] spotOf) {
    this.warehouse = warehouse;
    this.spotOf = spotOf;
    demand = warehouse.demand;
    distances = warehouse.distances;
    withinGroup = new long[demand.groups.length];
    for (int item = 0; item < spotOf.length; item++) {
      book(item, 1);
      int[] partners = demand.partners[item];
      for (int i = 0; i < partners.length && partners[i] < item; i++) {
        sums[TOGETHER] +=
            (long) demand.together[item][i] * distances.between(spotOf[item], spotOf[partners[i]]);
      }
    }
    for (int group = 0; group < withinGroup.length; group++) {
      int[] members = demand.groups[group];
      for (int i = 0; i < members.length; i++) {
        for (int k = 0; k < i; k++) {
          withinGroup[group] += distances.between(spotOf[members[i]], spotOf[members[k]]);
        }
      }
      sums[GROUPS] += spread(group);
    }
  }

  /** Adds the item's picks where it stands, or takes them off. */
  private void book(int item, long sign) {
    long picks = sign * demand.picks[item];
    if (spotOf[item] == distances.overflow) {
      sums[UNASSIGNED] += picks;
    } else {
      sums[DEPOT] += picks * distances.between(Layout.DEPOT, spotOf[item]);
    }
  }

  private long spread(int group) {
    return Math.round(withinGroup[group] * FINE / Math.max(1, demand.groups[group].length));
  }

  @Override
  public void move(int[] items, int[] places) {
    System.arraycopy(sums, 0, sumsBefore, 0, sums.length);
    moved = items;
    if (spotBefore.length < items.length) {
      spotBefore = Arrays.copyOf(spotBefore, items.length);
      withinGroupBefore = Arrays.copyOf(withinGroupBefore, items.length);
    }
    for (int i = 0; i < items.length; i++) {
      int item = items[i];
      if (item < spotOf.length) {
        int group = demand.groupOf[item];
        spotBefore[i] = spotOf[item];
        withinGroupBefore[i] = group == Demand.NO_GROUP ? 0 : withinGroup[group];
        relocate(item, warehouse.spotOfPlace[places[i]]);
      }
    }
  }

  private void relocate(int item, int to) {
    int from = spotOf[item];
    if (from == to) {
      return;
    }
    sums[TOGETHER] +=
        distances.shift(from, to, demand.partners[item], demand.together[item], spotOf);
    int group = demand.groupOf[item];
    if (group != Demand.NO_GROUP) {
      sums[GROUPS] -= spread(group);
      for (int mate : demand.groups[group]) {
        if (mate != item) {
          withinGroup[group] +=
              distances.between(to, spotOf[mate]) - distances.between(from, spotOf[mate]);
        }
      }
      sums[GROUPS] += spread(group);
    }
    book(item, -1);
    spotOf[item] = to;
    book(item, 1);
  }

  @Override
  public void undo() {
    System.arraycopy(sumsBefore, 0, sums, 0, sums.length);
    for (int i = moved.length - 1; i >= 0; i--) {
      int item = moved[i];
      if (item < spotOf.length) {
        spotOf[item] = spotBefore[i];
        if (demand.groupOf[item] != Demand.NO_GROUP) {
          withinGroup[demand.groupOf[item]] = withinGroupBefore[i];
        }
      }
    }
  }

  @Override
  public double cost() {
    return parts().total();
  }

  Cost parts() {
    double unit = distances.ticksPerUnit;
    double a = sums[DEPOT] / (unit * demand.totalPicks());
    double u = sums[UNASSIGNED] / (double) demand.totalPicks();
    double g = sums[GROUPS] / (unit * FINE);
    double c = sums[TOGETHER] / (unit * Math.max(1, demand.totalTogether));
    return new Cost(a, u, g, c, warehouse.total(a, u, g, c));
  }
}
