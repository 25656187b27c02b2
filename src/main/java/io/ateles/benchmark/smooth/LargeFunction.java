package io.ateles.benchmark.smooth;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A function of any number of variables, with its gradient and its usual start. */
public interface LargeFunction {
  /** The Hilbert quadratic of Section 4.2, which is not in the table. */
  static LargeFunction hilbert() {
    return HilbertQuadratic.HILBERT;
  }

  /** The functions of Table 1 of Wang et al. (2024) that have a usable definition, in its order. */
  static List<LargeFunction> table() {
    return Stream.<LargeFunction[]>of(
            BlockFunction.values(),
            ChainFunction.values(),
            CoupledFunction.values(),
            DixonMaany.values())
        .flatMap(Stream::of)
        .sorted(Comparator.comparingInt(LargeFunction::number))
        .toList();
  }

  String name();

  /** Its number in the table, or 0. */
  int number();

  /** Returns the value, and adds the derivatives to the zeros in {@code g}. */
  double evaluate(double[] x, double[] g);

  /** The start of variable i, counted from 0, of n. */
  double start(int i, int n);

  /** The least value with n variables, where it is known exactly. */
  OptionalDouble minimum(int n);

  /** The number of variables must be a multiple of this. */
  default int blockSize() {
    return 1;
  }

  default int leastSize() {
    return blockSize();
  }

  default int greatestSize() {
    return Integer.MAX_VALUE;
  }
}
