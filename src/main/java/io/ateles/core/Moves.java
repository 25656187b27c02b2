package io.ateles.core;

/** Steps that several families of population methods share. */
public final class Moves {
  private Moves() {}

  /**
   * Three different indexes below {@code size}, none of them {@code excluded}; needs a size of 4.
   */
  public static int[] threeOthers(int size, int excluded, Rng random) {
    int first = random.nextIntExcept(size, excluded);
    int second = another(size, excluded, first, random);
    int third;
    do {
      third = another(size, excluded, first, random);
    } while (third == second);
    return new int[] {first, second, third};
  }

  /** A uniform index below {@code size} that is neither of two different ones. */
  public static int another(int size, int first, int second, Rng random) {
    int draw = random.nextIntExcept(size - 1, Math.min(first, second));
    return draw < Math.max(first, second) ? draw : draw + 1;
  }

  /**
   * A value within the bounds as it is; any other goes halfway from {@code origin} to the bound.
   */
  public static double halfwayBack(SearchSpace space, int index, double value, double origin) {
    double clamped = space.clamp(index, value);
    return clamped == value ? value : origin + (clamped - origin) / 2;
  }

  /** Repairs each coordinate of {@code x} in place, and returns it. */
  public static double[] halfwayBack(SearchSpace space, double[] x, double[] origin) {
    for (int j = 0; j < x.length; j++) {
      x[j] = halfwayBack(space, j, x[j], origin[j]);
    }
    return x;
  }

  /** The coordinate's mirror image about the middle of its range. */
  public static double opposite(SearchSpace space, int index, double value) {
    return space.lower(index) + (space.upper(index) - value);
  }
}
