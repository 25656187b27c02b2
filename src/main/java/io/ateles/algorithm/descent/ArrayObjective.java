package io.ateles.algorithm.descent;

import io.ateles.core.Point;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;

/**
 * Evaluates on plain arrays, value and gradient in one pass. A framework solution holds an object
 * for each variable, which costs several times as much as a cheap objective.
 */
final class ArrayObjective {
  private final ToDoubleBiFunction<double[], double[]> function;
  private @Nullable Point last;
  private double[] lastGradient = new double[0];

  ArrayObjective(ToDoubleBiFunction<double[], double[]> function) {
    this.function = function;
  }

  /** A point whose solution has no variables, so it is no result. */
  Point at(double[] x) {
    lastGradient = new double[x.length];
    Solution value = new Solution(0, 1);
    value.setObjective(0, function.applyAsDouble(x, lastGradient));
    last = new Point(x, value);
    return last;
  }

  double[] gradient(Point point) {
    if (!point.equals(last)) {
      at(point.x());
    }
    return lastGradient;
  }
}
