package io.ateles.core;

/**
 * The structure of a problem whose permutation gives each item (an index) a place (a value). Items
 * are numbered from the most important and places from the best, so the identity is a good start.
 */
public interface Assigning {
  /** Starts to follow a copy of this assignment. */
  Tracker track(int[] places);

  /** Whether an important item has a poor place. */
  boolean deservesBetter(int item, int place);

  /** Whether an unimportant item has a good place. */
  boolean deservesWorse(int item, int place);

  /** Draws a place worth trying for the item; it may be the one that it has. */
  int suggestPlace(int item, int[] places, Rng random);

  /**
   * The cost of one assignment as it changes, always equal to what the problem would return. It is
   * not thread-safe.
   */
  interface Tracker {
    double cost();

    /** Moves each of the items to its new place; the result must be a permutation again. */
    void move(int[] items, int[] places);

    /** Takes back the last {@link #move}, without computing anything again. */
    void undo();
  }
}
