package io.ateles.testing;

import io.ateles.core.Rng;

/** Returns the given uniform draws in order; {@code nextInt(n)} is the floor of n times a draw. */
public final class ScriptedRng extends Rng {
  private final double[] draws;
  private int used;

  public ScriptedRng(double... draws) {
    super(0);
    this.draws = draws;
  }

  @Override
  public double nextDouble() {
    if (used == draws.length) {
      throw new AssertionError("the rule took more than the " + used + " scripted draws");
    }
    return draws[used++];
  }
}
