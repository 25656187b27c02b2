package io.ateles.model.regression;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Monomials of the position on the wafer, then of the position in the field. The inputs are wafer x
 * and y, then field x and y. The constant is a term like the others, as in the paper's formula.
 */
final class WaferBasis implements Basis {
  private static final List<String> COORDINATES = List.of("wx", "wy", "fx", "fy");

  /** For each term, the exponent of each coordinate. */
  private final List<int[]> exponents = new ArrayList<>();

  private final double[] extents;

  /**
   * Lists the terms.
   *
   * @param fieldTerms how many field monomials, by degree: 2 are linear, 5 quadratic, 9 cubic
   * @param extents for each coordinate, the value that becomes 1
   */
  WaferBasis(int waferDegree, int fieldTerms, double[] extents) {
    long count = (waferDegree + 1L) * (waferDegree + 2L) / 2 + fieldTerms;
    if (waferDegree < 0 || fieldTerms < 0 || count > MAX_TERMS) {
      throw new IllegalArgumentException(
          "wafer degree %s with %s field terms is not a basis of 1 to %s terms; try 5 and 9"
              .formatted(waferDegree, fieldTerms, MAX_TERMS));
    }
    this.extents = extents;
    for (int degree = 0; degree <= waferDegree; degree++) {
      for (int y = 0; y <= degree; y++) {
        exponents.add(new int[] {degree - y, y, 0, 0});
      }
    }
    for (int degree = 1; exponents.size() < count; degree++) {
      for (int y = 0; y <= degree && exponents.size() < count; y++) {
        exponents.add(new int[] {0, 0, degree - y, y});
      }
    }
  }

  /** A term's degree in the wafer coordinates, or -1 for a field term. */
  int waferDegree(int term) {
    int[] powers = exponents.get(term);
    return powers[2] + powers[3] > 0 ? -1 : powers[0] + powers[1];
  }

  @Override
  public List<String> terms() {
    return exponents.stream().map(WaferBasis::name).toList();
  }

  private static String name(int[] powers) {
    String name =
        IntStream.range(0, powers.length)
            .filter(i -> powers[i] > 0)
            .mapToObj(i -> COORDINATES.get(i) + (powers[i] > 1 ? "^" + powers[i] : ""))
            .collect(joining("*"));
    return name.isEmpty() ? "constant" : name;
  }

  @Override
  public double[] row(double[] inputs) {
    double[] scaled = Vectors.of(inputs).ebeDivide(Vectors.of(extents)).toArray();
    return exponents.stream().mapToDouble(powers -> monomial(scaled, powers)).toArray();
  }

  private static double monomial(double[] values, int[] powers) {
    double product = 1;
    for (int i = 0; i < powers.length; i++) {
      for (int k = 0; k < powers[i]; k++) {
        product *= values[i];
      }
    }
    return product;
  }

  @Override
  public double centre(int term) {
    return 0;
  }

  @Override
  public double scale(int term) {
    return monomial(extents, exponents.get(term));
  }

  @Override
  public boolean hasIntercept() {
    return false;
  }
}
