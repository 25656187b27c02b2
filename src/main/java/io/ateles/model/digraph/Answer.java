package io.ateles.model.digraph;

/**
 * How good a cycle or a subgraph is.
 *
 * @param value the cycle's length, or the weight of the arcs kept
 * @param bound no answer is better than this
 */
public record Answer(double value, double bound, Proof proof) {
  /** Sums of the same weights in another order differ by less than this share. */
  private static final double ROUNDING = 1e-12;

  /** Why the answer is known to be optimal, if it is. */
  public enum Proof {
    BOUND,
    ENUMERATION,
    NONE
  }

  static Answer of(double value, double bound, boolean enumerated) {
    Proof otherwise = enumerated ? Proof.ENUMERATION : Proof.NONE;
    return new Answer(
        value, bound, isBelow(value, bound) || isBelow(bound, value) ? otherwise : Proof.BOUND);
  }

  static boolean isBelow(double first, double second) {
    return first < second * (1 - ROUNDING);
  }

  public boolean isOptimal() {
    return proof != Proof.NONE;
  }
}
