package io.ateles.model.slotting;

import java.util.List;

/**
 * How the four parts of a slotting's {@link Cost} are combined: w1 A + w2 X U + w3 G + w4 C.
 *
 * @param overflowDistance X, the distance to an item without a place; 0 for twice the largest
 *     distance from the depot
 * @param paperForm whether the first two terms are (w1 / w2) A U, as in the paper's Eq. 1. That
 *     product vanishes when every item has a place.
 */
public record Weights(
    double depot,
    double unassigned,
    double groups,
    double together,
    double overflowDistance,
    boolean paperForm) {

  /** All weights 1, added. */
  public static final Weights EQUAL = of(1, 1, 1, 1);

  public Weights {
    for (double value : new double[] {depot, unassigned, groups, together, overflowDistance}) {
      if (!(value >= 0 && value <= Layout.MAX_LENGTH)) {
        throw new IllegalArgumentException(
            "the weights and the overflow distance must be from 0 to %s, not %s"
                .formatted((long) Layout.MAX_LENGTH, value));
      }
    }
    if (paperForm && !Double.isFinite(depot / unassigned)) {
      throw new IllegalArgumentException(
          "the paper's form divides by the second weight, so that must be above 0");
    }
  }

  /** The additive form with the default overflow distance. */
  public static Weights of(double depot, double unassigned, double groups, double together) {
    return new Weights(depot, unassigned, groups, together, 0, false);
  }

  /** From a list of the four weights, or an empty one for equal weights. */
  public static Weights of(List<Double> weights, double overflowDistance, boolean paperForm) {
    List<Double> w = weights.isEmpty() ? List.of(1.0, 1.0, 1.0, 1.0) : weights;
    if (w.size() != 4) {
      throw new IllegalArgumentException(
          "give four weights (depot, unassigned, groups, together), such as 1,1,0,2, not "
              + w.size());
    }
    return new Weights(w.get(0), w.get(1), w.get(2), w.get(3), overflowDistance, paperForm);
  }
}
