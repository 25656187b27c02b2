package io.ateles.report;

import java.util.List;

/** Turns numbers into colours. Values beyond the ends take the end colours, and NaN is grey. */
public final class ColourScale {
  private static final int LEGEND_STEPS = 32;

  private final double low;
  private final double high;
  private final List<Colour> stops;

  private ColourScale(double low, double high, List<Colour> stops) {
    this.low = low;
    this.high = high;
    this.stops = stops;
  }

  /** Returns a scale from pale yellow at the low end to dark blue at the high end. */
  public static ColourScale sequential(double low, double high) {
    return new ColourScale(
        low,
        high,
        List.of(new Colour(0xFBF5C4), new Colour(0x7CC7B4), Palette.BLUE, new Colour(0x12275A)));
  }

  /** Returns a scale that is blue at {@code -extent}, near white at 0 and red at {@code extent}. */
  public static ColourScale diverging(double extent) {
    return new ColourScale(
        -extent, extent, List.of(Palette.BLUE, new Colour(0xF4F4F2), Palette.RED));
  }

  /** Returns the colour of a value. */
  public Colour at(double value) {
    if (Double.isNaN(value)) {
      return Palette.GRID;
    }
    return along(high > low ? (value - low) / (high - low) : 0.5);
  }

  /** Draws the scale as a bar with its end values and a label, 28 pixels high in all. */
  public void drawLegend(Svg svg, double x, double y, double width, String label) {
    double step = width / LEGEND_STEPS;
    for (int i = 0; i < LEGEND_STEPS; i++) {
      svg.rect(x + i * step, y, step + 0.5, 10).fill(along(i / (LEGEND_STEPS - 1.0)));
    }
    svg.text(x, y + 21, Numbers.significant(low, 3));
    svg.text(x + width / 2, y + 21, label).centred().fill(Palette.GREY);
    svg.text(x + width, y + 21, Numbers.significant(high, 3)).rightAligned();
  }

  private Colour along(double share) {
    double position = Math.max(0, Math.min(1, share)) * (stops.size() - 1);
    int stop = Math.min((int) position, stops.size() - 2);
    return stops.get(stop).mix(stops.get(stop + 1), position - stop);
  }
}
