package io.ateles.algorithm.sequence;

import io.ateles.core.State;

/**
 * The candidate that {@link IG} takes apart and rebuilds. Every method leaves it consistent, even
 * when the budget unwinds it.
 */
interface Arrangement {
  /** Whether no job waits to be placed. */
  boolean isComplete();

  /** Takes out a run of adjacent jobs that begins with this one, unless it is out already. */
  void withdraw(int job, int length);

  /** Puts the first waiting job in its best place. */
  void placeNext();

  /** Moves the job to a better place, if it has one. */
  boolean improve(int job);

  /** Of a complete arrangement. */
  Score score();

  /** The unit of the temperature. */
  double costScale();

  int[] encode();

  void decode(int[] permutation, Score score);

  void exchange(State state);
}
