package io.ateles.covering;

/**
 * What one block of rows of a strength-2 array has to cover.
 *
 * @param inherited the alphabet whose pairs earlier rows cover; 0 if there are none
 * @param equalPairsCovered whether other rows cover each symbol beside itself
 */
record Layer(int columns, int alphabet, int inherited, boolean equalPairsCovered) {
  boolean needs(int first, int second) {
    return Math.max(first, second) >= inherited && !(equalPairsCovered && first == second);
  }
}
