package io.ateles.model.flowshop;

import java.util.Arrays;

/**
 * A lower bound on the makespan: the longest job, or the busiest pair of adjacent machines.
 *
 * <p>After one job leaves machine m, the next cannot leave before its own setup and work there are
 * done, nor before the first has finished on machine m + 1. Pairing both lists of times in sorted
 * order gives the least sum of these gaps. To it come the shortest run-ups and run-outs, one for
 * each factory in use, and the total is shared evenly.
 */
final class MakespanBound {
  private MakespanBound() {}

  static int of(FlowShop shop, int factories) {
    int jobs = shop.jobs();
    int[][] shortestSetup = shop.shortestSetups();
    int[] done = new int[jobs];
    int[] left = new int[jobs];
    for (int m = 0; m < shop.machines(); m++) {
      for (int job = 0; job < jobs; job++) {
        left[job] += shop.processing(job, m);
      }
    }
    int bound = 0;
    for (int m = 0; m < shop.machines(); m++) {
      int[] runUp = new int[jobs];
      int[] here = new int[jobs];
      int[] next = new int[jobs];
      int[] runOut = new int[jobs];
      for (int job = 0; job < jobs; job++) {
        runUp[job] = Math.max(0, done[job] - shortestSetup[job][m]);
        here[job] = shortestSetup[job][m] + shop.processing(job, m);
        next[job] = m + 1 < shop.machines() ? shop.processing(job, m + 1) : 0;
        done[job] = runUp[job] + here[job];
        left[job] -= shop.processing(job, m);
        runOut[job] = left[job] - next[job];
        bound = Math.max(bound, done[job]);
      }
      bound = Math.max(bound, ofPair(runUp, here, next, runOut, Math.min(factories, jobs)));
    }
    return bound;
  }

  private static int ofPair(int[] runUp, int[] here, int[] next, int[] runOut, int factories) {
    for (int[] times : new int[][] {runUp, here, next, runOut}) {
      Arrays.sort(times);
    }
    // The dummy jobs that start and end each factory pair with each other at no cost.
    long total = 0;
    for (int i = 0; i < here.length; i++) {
      total += Math.max(here[i], next[i]);
    }
    long bound = Long.MAX_VALUE;
    for (int used = 1; used <= factories; used++) {
      total += (long) runUp[used - 1] + runOut[used - 1];
      bound = Math.min(bound, (total + used - 1) / used);
    }
    return (int) bound;
  }
}
