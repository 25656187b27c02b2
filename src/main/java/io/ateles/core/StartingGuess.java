package io.ateles.core;

/** A structure that tells local methods where to start when the user gives no solution. */
public interface StartingGuess {
  /** A new array with a value for each variable. */
  double[] startingGuess();
}
