package io.ateles.core;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.variable.RealVariable;

/**
 * A faster {@code RealVariable.setValue}. That method boxes three numbers for its bounds check,
 * which is a large part of an evaluation of a cheap problem.
 */
final class RealValues {
  private static final @Nullable VarHandle VALUE = valueField();

  private RealValues() {}

  static void set(RealVariable variable, double value) {
    boolean inBounds = value >= variable.getLowerBound() && value <= variable.getUpperBound();
    // A subclass may have its own setValue.
    if (VALUE != null && inBounds && variable.getClass() == RealVariable.class) {
      VALUE.set(variable, value);
    } else {
      variable.setValue(value);
    }
  }

  /** Null where the framework is closed to reflection, as it may be on the module path. */
  private static @Nullable VarHandle valueField() {
    try {
      return MethodHandles.privateLookupIn(RealVariable.class, MethodHandles.lookup())
          .findVarHandle(RealVariable.class, "value", double.class);
    } catch (ReflectiveOperationException | SecurityException e) {
      return null;
    }
  }
}
