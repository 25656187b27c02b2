package io.ateles.model.flowshop;

import java.util.stream.IntStream;

/**
 * Setup times while a shop is being put together. They run between families of jobs, so that a shop
 * with few families, or with no setups, needs no table over all pairs of jobs.
 */
final class Setups {
  /** Stands for the family before a factory's first job. */
  static final int START = -1;

  static final int MAX_TIMES = 50_000_000;

  final int[] familyOf;
  final int families;
  final double[] times;
  private final int machines;

  /** All times start at zero. */
  Setups(int[] familyOf, int machines) {
    this.familyOf = familyOf;
    this.machines = machines;
    families = IntStream.of(familyOf).max().orElse(0) + 1;
    long count = (families + 1L) * families * machines;
    if (count > MAX_TIMES) {
      throw new IllegalArgumentException(
          "setups between %s jobs on %s machines are %s times, and the limit is %s; group the jobs into families"
              .formatted(families, machines, count, MAX_TIMES));
    }
    times = new double[(int) count];
  }

  static Setups none(int jobs, int machines) {
    return new Setups(new int[jobs], machines);
  }

  static Setups betweenJobs(int jobs, int machines) {
    return new Setups(IntStream.range(0, jobs).toArray(), machines);
  }

  /** Where in {@link #times} a setup stands; a pair's machines are adjacent. */
  int index(int fromFamily, int toFamily, int machine) {
    return ((fromFamily + 1) * families + toFamily) * machines + machine;
  }

  void set(int fromFamily, int toFamily, int machine, double time) {
    times[index(fromFamily, toFamily, machine)] = time;
  }
}
