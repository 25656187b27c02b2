package io.ateles.model.flowshop;

import java.util.Arrays;

/**
 * Solves a small shop exactly: the best order of every subset of the jobs, then the best way to
 * share the subsets among the factories. Subsets are bit masks.
 */
final class Enumeration {
  static final int MAX_JOBS = 10;

  private final FlowShop shop;
  private final int all;
  private final int[] shortest;
  private final int[][] bestOrder;
  private final int[] order;
  private final int[] departures;

  Enumeration(FlowShop shop) {
    this.shop = shop;
    all = (1 << shop.jobs()) - 1;
    shortest = new int[all + 1];
    Arrays.fill(shortest, Integer.MAX_VALUE);
    bestOrder = new int[all + 1][];
    order = new int[shop.jobs()];
    departures = new int[(shop.jobs() + 1) * shop.machines()];
    extend(0, 0);
  }

  private void extend(int subset, int size) {
    int at = size * shop.machines();
    int nextAt = at + shop.machines();
    if (departures[nextAt - 1] < shortest[subset]) {
      shortest[subset] = departures[nextAt - 1];
      bestOrder[subset] = Arrays.copyOf(order, size);
    }
    for (int rest = all & ~subset; rest != 0; rest &= rest - 1) {
      int job = Integer.numberOfTrailingZeros(rest);
      order[size] = job;
      shop.forward(
          size == 0 ? Setups.START : order[size - 1], job, departures, at, departures, nextAt);
      extend(subset | 1 << job, size + 1);
    }
  }

  /** Each factory's jobs in an optimal schedule. */
  int[][] best(int factories) {
    int used = Math.min(factories, shop.jobs());
    int[][] share = new int[used][all + 1];
    Arrays.setAll(share[used - 1], subset -> subset);
    int[] ofRest = shortest;
    for (int factory = used - 2; factory >= 0; factory--) {
      int[] makespan = ofRest.clone();
      for (int subset = 1; subset <= all; subset++) {
        for (int own = subset; own > 0; own = (own - 1) & subset) {
          int span = Math.max(shortest[own], ofRest[subset & ~own]);
          if (span <= makespan[subset]) {
            makespan[subset] = span;
            share[factory][subset] = own;
          }
        }
      }
      ofRest = makespan;
    }
    int[][] sequences = new int[factories][0];
    int left = all;
    for (int factory = 0; factory < used; factory++) {
      sequences[factory] = bestOrder[share[factory][left]];
      left &= ~share[factory][left];
    }
    return sequences;
  }
}
