package io.ateles.report;

import java.util.HexFormat;

/**
 * An opaque colour.
 *
 * @param rgb red, green and blue, as in {@code 0x0072B2}
 */
public record Colour(int rgb) {
  /** Returns the colour a share of the way, from 0 to 1, towards another. */
  public Colour mix(Colour other, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      double channel = channel(shift) + share * (other.channel(shift) - channel(shift));
      mixed |= (int) Math.round(channel) << shift;
    }
    return new Colour(mixed);
  }

  /** Returns a pale tint, for a background under dark text. */
  public Colour pale() {
    return mix(Palette.WHITE, 0.75);
  }

  /** Returns the colour of text that can be read on this one. */
  public Colour contrasting() {
    double brightness = 0.299 * channel(16) + 0.587 * channel(8) + 0.114 * channel(0);
    return brightness > 135 ? Palette.INK : Palette.WHITE;
  }

  String css() {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }

  private int channel(int shift) {
    return (rgb >> shift) & 0xFF;
  }
}
