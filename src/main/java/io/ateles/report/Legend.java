package io.ateles.report;

import java.util.ArrayList;
import java.util.List;

/** Labelled colour swatches that flow over as many lines as they need. */
public final class Legend {
  private static final int LINE_HEIGHT = 19;
  private static final int LABEL_WIDTH = 280;

  private final List<Entry> entries = new ArrayList<>();

  private record Entry(String label, Colour colour) {}

  private record Place(Entry entry, double x, int line) {}

  /** Starts an empty legend. */
  public Legend() {}

  /** Adds a swatch, unless the label is empty or already there. */
  public Legend add(String label, Colour colour) {
    if (!label.isEmpty() && entries.stream().noneMatch(entry -> entry.label.equals(label))) {
      entries.add(new Entry(label, colour));
    }
    return this;
  }

  /** Returns the height needed at a width. */
  public double height(double width) {
    List<Place> places = layOut(width);
    return places.isEmpty() ? 0 : LINE_HEIGHT * (places.get(places.size() - 1).line + 1);
  }

  /** Draws the legend from its top left corner. */
  public void draw(Svg svg, double x, double y, double width) {
    for (Place place : layOut(width)) {
      double middle = y + LINE_HEIGHT * (place.line + 0.5);
      svg.rect(x + place.x, middle - 5.5, 11, 11).rounded(2).fill(place.entry.colour);
      svg.text(x + place.x + 16, middle, shown(place.entry));
    }
  }

  private List<Place> layOut(double width) {
    List<Place> places = new ArrayList<>();
    double x = 0;
    int line = 0;
    for (Entry entry : entries) {
      double needed = 16 + Svg.textWidth(shown(entry), Svg.FONT_SIZE);
      if (x > 0 && x + needed > width) {
        x = 0;
        line++;
      }
      places.add(new Place(entry, x, line));
      x += needed + 14;
    }
    return places;
  }

  private static String shown(Entry entry) {
    return Svg.fit(entry.label, LABEL_WIDTH, Svg.FONT_SIZE);
  }
}
