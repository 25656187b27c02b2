package io.ateles.model.flowshop;

import io.ateles.core.Rng;
import java.util.Arrays;

/** Draws synthetic shops as in Section 4.1 of Zhang et al. (2023). */
public final class FlowShopGenerator {
  private FlowShopGenerator() {}

  /**
   * Processing times are whole numbers from 1 to 98. A setup, the first included, is a whole number
   * from 1 to 99 times {@code setupFactor / 100}, rounded down.
   *
   * @param setupFactor 25, 50 or 100 in the paper; 0 for no setups
   */
  public static FlowShop generate(int jobs, int machines, int setupFactor, long seed) {
    FlowShop.requireSize(jobs, machines);
    if (setupFactor < 0) {
      throw new IllegalArgumentException("the setup factor must be 0 or more, not " + setupFactor);
    }
    Rng random = new Rng(seed);
    double[][] processing = new double[jobs][machines];
    for (double[] times : processing) {
      Arrays.setAll(times, m -> 1 + random.nextInt(98));
    }
    Setups setups =
        setupFactor == 0 ? Setups.none(jobs, machines) : Setups.betweenJobs(jobs, machines);
    Arrays.setAll(setups.times, i -> Math.floor((1.0 + random.nextInt(99)) * setupFactor / 100));
    return FlowShop.of(processing, setups);
  }
}
