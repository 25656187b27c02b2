package io.ateles.algorithm.monkey;

import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.State;

/**
 * The acceptance rule of an annealing that needs no scale: the temperature follows a falling target
 * for the share of worsening moves that are accepted.
 */
final class Annealing {
  private static final double FIRST_SHARE = 0.4;
  private static final double LAST_SHARE = 0.002;

  /** The relative change of temperature per worsening move. */
  private static final double GAIN = 0.03;

  private double temperature;

  /**
   * Less violation always wins and more always loses; the objective is annealed.
   *
   * @param cooling from 0 at the start of a cooling to 1 at its end
   */
  boolean accepts(Point candidate, Point current, double cooling, Rng random) {
    if (candidate.violation() != current.violation() || candidate.failed()) {
      return candidate.violation() <= current.violation();
    }
    double loss = candidate.objective() - current.objective();
    if (loss <= 0) {
      return true;
    }
    if (temperature == 0) {
      temperature = Math.min(loss, Double.MAX_VALUE / 2);
    }
    boolean accepted = random.chance(Math.exp(-loss / temperature));
    double target = FIRST_SHARE * Math.pow(LAST_SHARE / FIRST_SHARE, cooling);
    temperature *= 1 + GAIN * (target - (accepted ? 1 : 0));
    return accepted;
  }

  /** The next worsening move sets the temperature anew. */
  void reheat() {
    temperature = 0;
  }

  void exchange(State state) {
    temperature = state.real("temperature", temperature);
  }
}
