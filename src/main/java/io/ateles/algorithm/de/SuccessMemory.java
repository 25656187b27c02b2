package io.ateles.algorithm.de;

import io.ateles.core.Rng;
import io.ateles.core.State;
import java.util.Arrays;

/**
 * SHADE's history of the scale factors and crossover rates that worked. A generation records its
 * successes, stores their weighted means in a slot, and forgets them.
 */
final class SuccessMemory {
  /** The spread of the draws around a slot's values. */
  static final double SPREAD = 0.1;

  /** L-SHADE's mark for a slot whose successes all had rate 0. */
  static final double TERMINAL_RATE = -1;

  /** Keeps the sums finite. */
  private static final double MAX_WEIGHT = 1e300;

  private double[] scales;
  private double[] rates;
  private double weights;
  private double scaleSum;
  private double scaleSquares;
  private double rateSum;
  private double rateSquares;

  SuccessMemory(int size, double scale, double rate) {
    scales = new double[size];
    rates = new double[size];
    Arrays.fill(scales, scale);
    Arrays.fill(rates, rate);
  }

  int size() {
    return scales.length;
  }

  double scale(int slot) {
    return scales[slot];
  }

  double rate(int slot) {
    return rates[slot];
  }

  /** SHADE's draw: Cauchy about the slot's value, again until it is positive, and at most 1. */
  double drawScale(int slot, Rng random) {
    double scale;
    do {
      scale = scales[slot] + SPREAD * random.nextCauchy();
    } while (scale <= 0);
    return Math.min(scale, 1);
  }

  /** SHADE's draw: normal about the slot's value, within 0 and 1; always 0 in a terminal slot. */
  double drawRate(int slot, Rng random) {
    return rates[slot] < 0
        ? 0
        : Math.max(0, Math.min(1, rates[slot] + SPREAD * random.nextGaussian()));
  }

  /** Beating a failed point is an infinite gain, which says nothing of the parameters. */
  void record(double scale, double rate, double gain) {
    if (Double.isFinite(gain)) {
      double weight = Math.min(gain, MAX_WEIGHT);
      weights += weight;
      scaleSum += weight * scale;
      scaleSquares += weight * scale * scale;
      rateSum += weight * rate;
      rateSquares += weight * rate * rate;
    }
  }

  boolean hasSuccesses() {
    return scaleSquares > 0;
  }

  double lehmerScale() {
    return scaleSquares / scaleSum;
  }

  double lehmerRate() {
    return rateSum > 0 ? rateSquares / rateSum : TERMINAL_RATE;
  }

  double meanRate() {
    return rateSum / weights;
  }

  void store(int slot, double scale, double rate) {
    scales[slot] = scale;
    rates[slot] = rate;
  }

  void forgetSuccesses() {
    weights = 0;
    scaleSum = 0;
    scaleSquares = 0;
    rateSum = 0;
    rateSquares = 0;
  }

  /** Only between generations, when no successes are held. */
  void exchange(State state) {
    scales = state.reals("scales", scales);
    rates = state.reals("rates", rates);
  }
}
