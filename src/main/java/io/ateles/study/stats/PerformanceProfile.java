package io.ateles.study.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Dolan and Moré's (2002) profile: for each solver, the share of problems on which it is within a
 * factor of the best solver.
 */
public final class PerformanceProfile {
  private final List<double[]> ratios = new ArrayList<>();

  /** Adds a problem: each solver's positive cost, or infinity where it failed. */
  public void add(double[] costs) {
    double best = Arrays.stream(costs).min().orElseThrow();
    ratios.add(
        Arrays.stream(costs).map(cost -> Double.isFinite(cost) ? cost / best : cost).toArray());
  }

  public int problems() {
    return ratios.size();
  }

  public double share(int solver, double factor) {
    return ratios.stream().filter(row -> row[solver] <= factor).count() / (double) ratios.size();
  }

  /** The factors at which the solver's share rises, in order. */
  public double[] steps(int solver) {
    return ratios.stream()
        .mapToDouble(row -> row[solver])
        .filter(Double::isFinite)
        .distinct()
        .sorted()
        .toArray();
  }

  /** The largest finite ratio; 0 if no solver solved any problem. */
  public double widest() {
    return ratios.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(0);
  }
}
