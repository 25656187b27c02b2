package io.ateles.core;

import java.util.Arrays;

/**
 * The SplitMix64 generator (Steele, Lea and Flood 2014) with the draws the algorithms need.
 *
 * <p>Its whole state is one number, so a checkpoint can hold it, and a seed gives the same draws on
 * every Java version; the JDK's generators promise neither. Tests may override the draws.
 */
public class Rng {
  private long state;

  public Rng(long seed) {
    reseed(seed);
  }

  final void reseed(long seed) {
    state = mix(seed);
  }

  public long nextLong() {
    state += 0x9E3779B97F4A7C15L;
    return mix(state);
  }

  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** Uniform in [0, 1). */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  /** Uniform in [lower, upper); the two may be equal. */
  public double nextDouble(double lower, double upper) {
    return lower + nextDouble() * (upper - lower);
  }

  /** Uniform over 0 to {@code bound - 1}. */
  public int nextInt(int bound) {
    return (int) (nextDouble() * bound);
  }

  /** Uniform over 0 to {@code bound - 1} without {@code excluded}; needs a bound of 2 or more. */
  public int nextIntExcept(int bound, int excluded) {
    int draw = nextInt(bound - 1);
    return draw < excluded ? draw : draw + 1;
  }

  /** True with the given probability. */
  public boolean chance(double probability) {
    return nextDouble() < probability;
  }

  /** Standard normal, by the polar method. */
  public double nextGaussian() {
    while (true) {
      double u = nextDouble(-1, 1);
      double v = nextDouble(-1, 1);
      double square = u * u + v * v;
      if (square > 0 && square < 1) {
        return u * Math.sqrt(-2 * Math.log(square) / square);
      }
    }
  }

  /** Standard Cauchy. */
  public double nextCauchy() {
    return Math.tan(Math.PI * (nextDouble() - 0.5));
  }

  public void shuffle(int[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      int j = nextInt(i + 1);
      int held = values[i];
      values[i] = values[j];
      values[j] = held;
    }
  }

  /** The numbers 0 to {@code size - 1} in random order. */
  public int[] permutation(int size) {
    int[] values = new int[size];
    Arrays.setAll(values, i -> i);
    shuffle(values);
    return values;
  }

  void exchange(State saved) {
    state = saved.wide("random", state);
  }
}
