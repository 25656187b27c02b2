package io.ateles.report;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A drawing with axes, grid and legend in place, ready for data. Give the axes their values first,
 * then draw on {@link #svg()} at the pixels from {@link #x} and {@link #y}.
 */
public final class PlotFrame implements Figure {
  private static final int BOTTOM_MARGIN = 44;
  private static final int RIGHT_MARGIN = 34;

  private final Svg svg;
  private final Scale horizontal;
  private final DoubleUnaryOperator vertical;
  private final double left;
  private final double right;
  private final double top;
  private final double bottom;

  private PlotFrame(
      Svg svg,
      Axis x,
      DoubleUnaryOperator y,
      double left,
      double right,
      double top,
      double bottom) {
    this.svg = svg;
    this.horizontal = x.scale(left, right);
    this.vertical = y;
    this.left = left;
    this.right = right;
    this.top = top;
    this.bottom = bottom;
    drawHorizontalAxis();
  }

  /** Returns a frame with two numeric axes. A legend with entries adds to the height. */
  static PlotFrame of(double width, double height, Axis x, Axis y, Legend legend) {
    double legendHeight = legend.height(width - 16);
    double top = 12 + legendHeight;
    double bottom = legendHeight + height - BOTTOM_MARGIN;
    Scale scale = y.scale(bottom, top);
    double left = 32 + scale.widestLabel();
    double right = width - RIGHT_MARGIN;
    String description = scale.label() + " against " + x.scale(left, right).label();
    Svg svg = new Svg(width, bottom + BOTTOM_MARGIN, description);
    legend.draw(svg, 8, 0, width - 16);
    for (Scale.Tick tick : scale.ticks()) {
      double pixel = scale.pixel(tick.value());
      svg.line(left, pixel, right, pixel).stroke(Palette.GRID, 1);
      svg.text(left - 7, pixel, tick.label()).rightAligned().fill(Palette.GREY);
    }
    double middle = (top + bottom) / 2;
    svg.text(10, middle, Svg.fit(scale.label(), height, Svg.FONT_SIZE))
        .centred()
        .rotate(-90, 10, middle);
    return new PlotFrame(svg, x, scale::pixel, left, right, top, bottom);
  }

  /**
   * Returns a frame of labelled rows over a numeric axis, for bars, box plots and Gantt charts.
   * {@code y(i)} is the middle of row i, counted from 0 at the top.
   */
  public static PlotFrame rows(
      double width, double rowHeight, Axis x, List<String> labels, Legend legend) {
    double top = 6 + legend.height(width - 16);
    double bottom = top + rowHeight * labels.size();
    double widest =
        labels.stream().mapToDouble(label -> Svg.textWidth(label, Svg.FONT_SIZE)).max().orElse(0);
    double labelWidth = Math.min(widest, 0.38 * width);
    double left = labelWidth + 16;
    Svg svg = new Svg(width, bottom + BOTTOM_MARGIN, x.scale(left, width).label());
    legend.draw(svg, 8, 0, width - 16);
    DoubleUnaryOperator y = row -> top + (row + 0.5) * rowHeight;
    for (int row = 0; row < labels.size(); row++) {
      String label = labels.get(row);
      String shown = Svg.fit(label, labelWidth, Svg.FONT_SIZE);
      svg.text(left - 8, y.applyAsDouble(row), shown)
          .rightAligned()
          .tooltip(shown.equals(label) ? "" : label);
    }
    return new PlotFrame(svg, x, y, left, width - RIGHT_MARGIN, top, bottom);
  }

  /** Returns the drawing. */
  public Svg svg() {
    return svg;
  }

  /** Returns the horizontal pixel of a value, or NaN if it is not finite. */
  public double x(double value) {
    return horizontal.pixel(value);
  }

  /** Returns the vertical pixel of a value or row, or NaN if it is not finite. */
  public double y(double value) {
    return vertical.applyAsDouble(value);
  }

  /** Returns the pixel of the plot area's right edge. */
  double right() {
    return right;
  }

  /** Returns the pixel of the plot area's top edge. */
  double top() {
    return top;
  }

  /** Returns the pixel of the plot area's bottom edge. */
  double bottom() {
    return bottom;
  }

  /** Draws a dashed, labelled line across the plot at a height. */
  void horizontalLine(double value, String label) {
    double y = y(value);
    svg.line(left, y, right, y).dashed();
    svg.text(right - 4, y < top + 16 ? y + 10 : y - 9, label).rightAligned();
  }

  /** Draws a dashed, labelled line down the plot. */
  void verticalLine(double value, String label) {
    double x = x(value);
    svg.line(x, top, x, bottom).dashed();
    if (x + 5 + Svg.textWidth(label, Svg.FONT_SIZE) > right) {
      svg.text(x - 5, top + 8, label).rightAligned();
    } else {
      svg.text(x + 5, top + 8, label);
    }
  }

  @Override
  public Svg draw() {
    return svg;
  }

  private void drawHorizontalAxis() {
    double labelWidth = horizontal.widestLabel() + 6;
    double free = Double.NEGATIVE_INFINITY;
    for (Scale.Tick tick : horizontal.ticks()) {
      double x = x(tick.value());
      svg.line(x, top, x, bottom + 4).stroke(Palette.GRID, 1);
      if (x >= free) {
        svg.text(x, bottom + 14, tick.label()).centred().fill(Palette.GREY);
        free = x + labelWidth;
      }
    }
    svg.line(left, bottom, right, bottom).stroke(Palette.GREY, 1);
    svg.text((left + right) / 2, bottom + 33, horizontal.label()).centred();
  }
}
