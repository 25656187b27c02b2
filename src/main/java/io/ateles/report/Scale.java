package io.ateles.report;

import java.util.List;

/** An {@link Axis} laid out between two pixels. */
final class Scale {
  private final String label;
  private final boolean logarithmic;
  private final double low;
  private final double high;
  private final double from;
  private final double to;
  private final List<Tick> ticks;

  /**
   * A marked value.
   *
   * @param value where it is
   * @param label how it is written
   */
  record Tick(double value, String label) {}

  Scale(
      String label,
      boolean logarithmic,
      double low,
      double high,
      double from,
      double to,
      List<Tick> ticks) {
    this.label = label;
    this.logarithmic = logarithmic;
    this.low = low;
    this.high = high;
    this.from = from;
    this.to = to;
    this.ticks = List.copyOf(ticks);
  }

  /** Returns the pixel of a value, kept within the axis, or NaN if the value is not finite. */
  double pixel(double value) {
    if (!Double.isFinite(value)) {
      return Double.NaN;
    }
    double position = logarithmic ? Math.log10(Math.max(0, value)) : value;
    return from + (to - from) * Math.max(0, Math.min(1, (position - low) / (high - low)));
  }

  /** Returns the ticks, lowest first. */
  List<Tick> ticks() {
    return ticks;
  }

  String label() {
    return label;
  }

  double widestLabel() {
    return ticks.stream()
        .mapToDouble(tick -> Svg.textWidth(tick.label, Svg.FONT_SIZE))
        .max()
        .orElse(0);
  }
}
