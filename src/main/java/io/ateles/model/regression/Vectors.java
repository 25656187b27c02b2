package io.ateles.model.regression;

import io.ateles.core.Range;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** Small operations on arrays that both kinds of regression need. */
final class Vectors {
  private Vectors() {}

  /** A view, not a copy. */
  static RealVector of(double[] values) {
    return new ArrayRealVector(values, false);
  }

  static double dot(double[] a, double[] b) {
    return of(a).dotProduct(of(b));
  }

  static int[] indices(int size, IntPredicate wanted) {
    return IntStream.range(0, size).filter(wanted).toArray();
  }

  static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }

  static double[][] pick(double[][] rows, int[] indices) {
    return Arrays.stream(indices).mapToObj(i -> rows[i]).toArray(double[][]::new);
  }

  static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }

  static double[] minus(double[] a, double[] b) {
    return of(a).subtract(of(b)).toArray();
  }

  /**
   * Bounds for coefficients, which have none of their own: a power of ten, at least ten times the
   * given size. They tell a search the scale of the answer and no more.
   */
  static Range rangeAround(double size) {
    double bound = Math.pow(10, 1 + Math.ceil(Math.log10(Math.max(1, size))));
    return Range.real(-bound, bound);
  }
}
