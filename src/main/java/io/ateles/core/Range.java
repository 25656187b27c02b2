package io.ateles.core;

import java.util.Collections;
import java.util.List;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.RealVariable;

/** The values one variable may take, both ends included. */
public record Range(double lower, double upper, boolean whole) {
  public Range {
    if (!(lower <= upper) || !Double.isFinite(upper - lower)) {
      throw new IllegalArgumentException(
          "a variable needs finite bounds, the lower one first, but got ["
              + lower
              + ", "
              + upper
              + "]");
    }
  }

  public static Range real(double lower, double upper) {
    return new Range(lower, upper, false);
  }

  public static Range integer(int lower, int upper) {
    return new Range(lower, upper, true);
  }

  /** This range for each of {@code count} variables. */
  public List<Range> times(int count) {
    return Collections.nCopies(count, this);
  }

  /**
   * A framework variable over this range; an integer is encoded as {@link EncodingUtils#newInt}.
   */
  public RealVariable newVariable() {
    return new RealVariable(lower, whole ? Math.nextDown(upper + 1) : upper);
  }
}
