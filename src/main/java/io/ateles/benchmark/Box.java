package io.ateles.benchmark;

import io.ateles.core.Range;
import java.util.ArrayList;
import java.util.List;

/** The bounds of a test problem's variables, added in order. */
public final class Box {
  private final List<Range> ranges = new ArrayList<>();

  /** One real variable. */
  public Box add(double lower, double upper) {
    return add(1, lower, upper);
  }

  /** Several real variables with the same bounds. */
  public Box add(int count, double lower, double upper) {
    return add(count, Range.real(lower, upper));
  }

  public Box add(int count, Range range) {
    ranges.addAll(range.times(count));
    return this;
  }

  List<Range> ranges() {
    return ranges;
  }
}
