package io.ateles.algorithm.decomposition;

/** Where the weight vectors come from. */
public enum WeightKind {
  /** An augmented covering array. */
  ACA,
  /** A plain covering array, which has fewer rows. */
  CA,
  /** The framework's default: the corners, and well-separated random vectors. */
  RANDOM,
  /** A simplex lattice of one or two layers. */
  LATTICE,
  /** Vectors of low Riesz s-energy. */
  ENERGY
}
