package io.ateles.model.wall;

import io.ateles.report.Colour;
import io.ateles.report.Figure;
import io.ateles.report.Numbers;
import io.ateles.report.Palette;
import io.ateles.report.Shape;
import io.ateles.report.Svg;
import java.util.Arrays;
import java.util.List;

/** A wall drawn to scale, with the fill on the right. */
final class CrossSection implements Figure {
  private static final double HEIGHT = 520;
  private static final double LEFT = 230;
  private static final double BOTTOM = HEIGHT - 70;
  private static final double LEGEND = 700;
  private static final Colour FILL = new Colour(0xEFE2C6);
  private static final Colour CONCRETE = new Colour(0xC9CED6);

  private final Wall wall;
  private final Statics statics;
  private final double pixelsPerMetre;

  CrossSection(Wall wall) {
    this.wall = wall;
    statics = wall.statics;
    pixelsPerMetre = 400 / Math.max(statics.stem + statics.footing, statics.length);
  }

  @Override
  public Svg draw() {
    Svg svg = new Svg(Svg.PAGE_WIDTH, HEIGHT, "The cross-section of the wall");
    double slab = statics.footing;
    double top = slab + statics.stem;
    double ground = slab + Statics.EMBEDMENT;
    double face = statics.toe;
    double back = face + statics.base;
    double end = statics.length;
    svg.rect(x(face), y(top), x(end) - x(face) + 40, y(0) - y(top)).fill(FILL);
    svg.rect(x(0) - 40, y(ground), x(face) - x(0) + 40, y(0) - y(ground)).fill(FILL);
    svg.polygon(
            xs(0, end, end, back, face + statics.crown, face, face, 0),
            ys(0, 0, slab, slab, top, top, slab, slab))
        .fill(CONCRETE)
        .stroke(Palette.INK, 1.5);
    drawBars(svg, top, back);

    svg.text(x(face + statics.crown / 2), y(top) - 12, "crown " + metres(statics.crown)).centred();
    svg.text(x(back) + 10, y(slab) - 12, "base " + metres(statics.base));
    svg.text(
            x((back + end) / 2) + 20,
            y((top + slab) / 2),
            "fill, " + Numbers.significant(statics.density, 3) + " t/m³")
        .centred();
    vertical(svg, ground, top, "free height " + metres(statics.site.height));
    vertical(svg, 0, slab, "footing " + metres(slab));
    horizontal(svg, 0, face, 14, "toe " + metres(face));
    horizontal(svg, back, end, 14, "heel " + metres(statics.heel));
    horizontal(svg, 0, end, 44, metres(end));
    return svg;
  }

  private void drawBars(Svg svg, double top, double back) {
    // Wider than the true covers, which would hide the bars under the outline.
    double inset = 5 / pixelsPerMetre;
    double end = statics.length - inset;
    double upper = statics.footing - inset;
    List<Bars> bars = wall.bars();
    bar(
        svg.polyline(
            xs(statics.toe + statics.crown - inset, back - inset, back - inset, statics.toe),
            ys(top - inset, statics.footing, 3 * inset, 3 * inset)),
        0);
    bar(svg.line(x(inset), y(upper), x(end), y(upper)), 1);
    int count = bars.get(2).count();
    for (int i = 0; i < count; i++) {
      svg.circle(x((i + 0.5) * statics.length / count), y(2 * inset), 2.5).fill(Palette.series(2));
    }
    bar(svg.line(x(inset), y(inset), x(end), y(inset)), 3);
    for (int set = 0; set < bars.size(); set++) {
      double row = 70 + 42.0 * set;
      bar(svg.line(LEGEND, row, LEGEND + 20, row), set);
      svg.text(LEGEND + 28, row, Wall.BAR_SETS.get(set));
      svg.text(LEGEND + 28, row + 16, bars.get(set).toString()).bold();
    }
  }

  private static void bar(Shape line, int set) {
    line.stroke(Palette.series(set), 2);
  }

  private void vertical(Svg svg, double from, double to, String label) {
    double at = LEFT - 55;
    svg.line(at, y(from), at, y(to));
    svg.line(at - 4, y(from), at + 4, y(from));
    svg.line(at - 4, y(to), at + 4, y(to));
    svg.text(at - 10, y((from + to) / 2), label).rightAligned();
  }

  private void horizontal(Svg svg, double from, double to, double below, String label) {
    double at = BOTTOM + below;
    svg.line(x(from), at, x(to), at);
    svg.line(x(from), at - 4, x(from), at + 4);
    svg.line(x(to), at - 4, x(to), at + 4);
    svg.text(x((from + to) / 2), at + 13, label).centred();
  }

  private static String metres(double length) {
    return Numbers.fixed(length, 2) + " m";
  }

  private double x(double metres) {
    return LEFT + metres * pixelsPerMetre;
  }

  private double y(double metres) {
    return BOTTOM - metres * pixelsPerMetre;
  }

  private double[] xs(double... metres) {
    return Arrays.stream(metres).map(this::x).toArray();
  }

  private double[] ys(double... metres) {
    return Arrays.stream(metres).map(this::y).toArray();
  }
}
