package io.ateles.model.slotting;

/**
 * The four parts of a slotting's cost, and their weighted total. It is a proxy for picking effort,
 * not a walked distance.
 *
 * @param depot A: the distance from the depot, averaged over all picks
 * @param unassigned U: the share of picks that are of items without a place
 * @param groups G: for each group the distances between its items, divided by its size
 * @param together C: the mean distance between two items of one order
 */
public record Cost(double depot, double unassigned, double groups, double together, double total) {
  /** Whether the total is at most this bound, but for rounding. */
  public boolean reaches(double bound) {
    return total <= bound * (1 + 1e-9);
  }
}
