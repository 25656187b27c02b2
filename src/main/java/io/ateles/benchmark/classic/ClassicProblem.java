package io.ateles.benchmark.classic;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;
import io.ateles.core.Rng;
import java.util.Arrays;

/** A classic function at one size. */
final class ClassicProblem extends Benchmark {
  /** As in CEC2005, a shifted optimum keeps clear of the bounds. */
  private static final double SHIFT_REACH = 0.8;

  private final ClassicFunction function;
  private final double[] shift;

  ClassicProblem(String name, ClassicFunction function, int size) {
    super(
        name,
        new Box().add(size, function.lower(size), function.upper(size)),
        0,
        0,
        function.optimum(size));
    this.function = function;
    shift = shift(function, size);
  }

  /** The paper gives no shifts, so they are drawn with the function's number as the seed. */
  static double[] shift(ClassicFunction function, int size) {
    double[] shift = new double[function.isShifted() ? size : 0];
    Rng random = new Rng(function.number());
    Arrays.setAll(
        shift, i -> SHIFT_REACH * random.nextDouble(function.lower(size), function.upper(size)));
    return shift;
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    for (int i = 0; i < shift.length; i++) {
      x[i] -= shift[i];
    }
    return function.value(x);
  }
}
