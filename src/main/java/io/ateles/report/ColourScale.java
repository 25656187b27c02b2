package io.ateles.report;

import java.util.List;

/** Turns numbers into colours. Values beyond the ends take the end colours, and NaN is grey. */
public final class ColourScale {
  private static final List<Colour> STOPS =
      List.of(new Colour(0xFBF5C4), new Colour(0x7CC7B4), Palette.BLUE, new Colour(0x12275A));

  private final double low;
  private final double high;

  private ColourScale(double low, double high) {
    this.low = low;
    this.high = high;
  }

  /** Returns a scale from pale yellow at the low end to dark blue at the high end. */
  public static ColourScale sequential(double low, double high) {
    return new ColourScale(low, high);
  }

  /** Returns the colour of a value. */
  public Colour at(double value) {
    if (Double.isNaN(value)) {
      return Palette.GRID;
    }
    double share = high > low ? (value - low) / (high - low) : 0.5;
    double position = Math.max(0, Math.min(1, share)) * (STOPS.size() - 1);
    int stop = Math.min((int) position, STOPS.size() - 2);
    return STOPS.get(stop).mix(STOPS.get(stop + 1), position - stop);
  }
}
