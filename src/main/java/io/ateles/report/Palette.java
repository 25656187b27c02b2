package io.ateles.report;

import java.util.List;

/** The page's colours. The hues are Okabe and Ito's, which colour-blind readers can tell apart. */
public final class Palette {
  public static final Colour BLUE = new Colour(0x0072B2);
  public static final Colour ORANGE = new Colour(0xE69F00);
  public static final Colour GREEN = new Colour(0x009E73);
  public static final Colour RED = new Colour(0xD55E00);
  public static final Colour PURPLE = new Colour(0xCC79A7);
  public static final Colour SKY = new Colour(0x56B4E9);
  public static final Colour YELLOW = new Colour(0xF0E442);
  public static final Colour INK = new Colour(0x1C2530);
  public static final Colour GREY = new Colour(0x66707C);
  public static final Colour GRID = new Colour(0xE1E5EA);
  public static final Colour WHITE = new Colour(0xFFFFFF);

  private static final List<Colour> SERIES =
      List.of(BLUE, ORANGE, GREEN, RED, PURPLE, SKY, GREY, YELLOW);

  private Palette() {}

  /** Returns the colour of a series: eight hues, then lighter, then darker, then over again. */
  public static Colour series(int index) {
    int position = Math.floorMod(index, 3 * SERIES.size());
    Colour hue = SERIES.get(position % SERIES.size());
    return switch (position / SERIES.size()) {
      case 0 -> hue;
      case 1 -> hue.mix(WHITE, 0.45);
      default -> hue.mix(INK, 0.45);
    };
  }
}
