package io.ateles.model.vending;

/** Columns given to one claim, as a count for each size of column. */
final class Bundle {
  final int claim;
  final int[] counts;
  final double worth;

  Bundle(int claim, int[] counts, double worth) {
    this.claim = claim;
    this.counts = counts;
    this.worth = worth;
  }

  boolean fits(int[] free) {
    for (int size = 0; size < free.length; size++) {
      if (counts[size] > free[size]) {
        return false;
      }
    }
    return true;
  }

  /** The columns that stay free once this bundle is taken. */
  int[] takenFrom(int[] free) {
    int[] left = free.clone();
    for (int size = 0; size < left.length; size++) {
      left[size] -= counts[size];
    }
    return left;
  }
}
