package io.ateles.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Points in many dimensions, each a line across one vertical axis per dimension. Of a series with
 * more than 500 points an even sample is drawn, but the axes span them all.
 */
public final class ParallelCoordinates implements Figure {
  private static final int MOST_LINES = 500;
  private static final int PLOT_HEIGHT = 270;
  private static final int SIDE_MARGIN = 56;

  private final List<String> labels;
  private final List<Axis> axes;
  private final List<Series> series = new ArrayList<>();

  private record Series(String name, List<double[]> points, Colour colour) {}

  /** Starts a chart with one axis for each label. */
  public ParallelCoordinates(List<String> labels) {
    this.labels = List.copyOf(labels);
    this.axes = labels.stream().map(Axis::linear).toList();
  }

  /** Adds points, each with one value per axis, in the next colour of the palette. */
  public ParallelCoordinates add(String name, List<double[]> points) {
    if (points.stream().anyMatch(point -> point.length != axes.size())) {
      throw new IllegalArgumentException(
          "every point of '" + name + "' needs " + axes.size() + " values");
    }
    series.add(
        new Series(
            name, points.stream().map(double[]::clone).toList(), Palette.series(series.size())));
    return this;
  }

  @Override
  public Svg draw() {
    double width = Svg.PAGE_WIDTH;
    Legend legend = new Legend();
    series.forEach(one -> legend.add(one.name, one.colour));
    double top = 14 + legend.height(width - 16);
    double bottom = top + PLOT_HEIGHT;
    Svg svg = new Svg(width, bottom + 32, "Parallel coordinates of " + String.join(", ", labels));
    legend.draw(svg, 8, 0, width - 16);
    List<Scale> scales = scales(bottom, top);
    double gap = (width - 2 * SIDE_MARGIN) / Math.max(1, axes.size() - 1);
    double[] x = IntStream.range(0, axes.size()).mapToDouble(i -> SIDE_MARGIN + i * gap).toArray();
    series.forEach(one -> drawLines(svg, one, x, scales));
    for (int i = 0; i < x.length; i++) {
      svg.line(x[i], top, x[i], bottom).stroke(Palette.GREY, 1);
      String label = Svg.fit(labels.get(i), Math.min(gap, 2 * SIDE_MARGIN), Svg.FONT_SIZE);
      svg.text(x[i], bottom + 19, label).centred().tooltip(labels.get(i));
      if (i == 0 || gap > scales.get(i).widestLabel()) {
        for (Scale.Tick tick : scales.get(i).ticks()) {
          svg.text(x[i] - 4, scales.get(i).pixel(tick.value()), tick.label())
              .rightAligned()
              .size(10)
              .stroke(Palette.WHITE, 3)
              .set("paint-order", "stroke");
        }
      }
    }
    return svg;
  }

  private List<Scale> scales(double bottom, double top) {
    for (Series one : series) {
      for (double[] point : one.points) {
        for (int i = 0; i < point.length; i++) {
          axes.get(i).include(point[i]);
        }
      }
    }
    return axes.stream().map(axis -> axis.scale(bottom, top)).toList();
  }

  private static void drawLines(Svg svg, Series one, double[] x, List<Scale> scales) {
    int count = Math.min(one.points.size(), MOST_LINES);
    double opacity = Math.max(0.2, Math.min(1, 4 / Math.sqrt(count)));
    for (long line = 0; line < count; line++) {
      double[] point = one.points.get((int) (line * one.points.size() / count));
      double[] y =
          IntStream.range(0, x.length).mapToDouble(i -> scales.get(i).pixel(point[i])).toArray();
      svg.polyline(x, y).stroke(one.colour, count < 5 ? 2 : 1).opacity(opacity);
    }
  }
}
