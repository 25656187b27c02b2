package io.ateles.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Lines, steps, points and bands over two axes. Series with one name share a colour and a legend
 * entry; an empty name has no entry. Values that are not finite leave gaps, and long series are
 * thinned to what can be seen.
 */
public final class XyChart implements Figure {
  private final Axis xAxis;
  private final Axis yAxis;
  private final Map<String, Colour> colours = new LinkedHashMap<>();
  private final List<Consumer<PlotFrame>> layers = new ArrayList<>();
  private double width = Svg.PAGE_WIDTH;
  private double height = 340;
  private boolean hasData;

  /** Starts a chart with linear axes. */
  public XyChart(String xLabel, String yLabel) {
    this(Axis.linear(xLabel), Axis.linear(yLabel));
  }

  /** Starts a chart on the given axes, which grow to hold the data. */
  public XyChart(Axis x, Axis y) {
    this.xAxis = x;
    this.yAxis = y;
  }

  /** Sets the size in pixels; a width of 450 lets two charts stand side by side. */
  public XyChart size(double width, double height) {
    this.width = width;
    this.height = height;
    return this;
  }

  /** Chooses the colour of a series in place of the next in the palette. */
  public XyChart colour(String name, Colour colour) {
    colours.put(name, colour);
    return this;
  }

  /** Joins the points in the order given. */
  public XyChart line(String name, double[] x, double[] y) {
    register(name, x, y);
    int[] kept = Thinning.line(y);
    return joined(name, pick(x, kept), pick(y, kept));
  }

  /** Holds each value until the next x, as a best-so-far curve does. */
  public XyChart steps(String name, double[] x, double[] y) {
    register(name, x, y);
    int[] kept = Thinning.line(y);
    int corners = Math.max(0, 2 * kept.length - 1);
    return joined(
        name,
        IntStream.range(0, corners).mapToDouble(i -> x[kept[(i + 1) / 2]]).toArray(),
        IntStream.range(0, corners).mapToDouble(i -> y[kept[i / 2]]).toArray());
  }

  /** Marks each point. */
  public XyChart points(String name, double[] x, double[] y) {
    return points(name, x, y, x.length > 300 ? 2 : 3.5);
  }

  /** Marks each point with a dot of the given radius. */
  public XyChart points(String name, double[] x, double[] y, double radius) {
    register(name, x, y);
    double[] xs = x.clone();
    double[] ys = y.clone();
    layers.add(
        frame -> {
          double[] px = Arrays.stream(xs).map(frame::x).toArray();
          double[] py = Arrays.stream(ys).map(frame::y).toArray();
          for (int i : Thinning.points(px, py)) {
            frame.svg().circle(px[i], py[i], radius).fill(colourOf(name)).opacity(0.8);
          }
        });
    return this;
  }

  /** Shades the area between two curves, behind everything else. */
  public XyChart band(String name, double[] x, double[] low, double[] high) {
    register(name, x, low);
    register(name, x, high);
    int[] kept =
        IntStream.concat(IntStream.of(Thinning.line(low)), IntStream.of(Thinning.line(high)))
            .filter(i -> Double.isFinite(low[i]) && Double.isFinite(high[i]))
            .sorted()
            .distinct()
            .toArray();
    double[] xs = new double[2 * kept.length];
    double[] ys = new double[xs.length];
    for (int i = 0; i < kept.length; i++) {
      int back = xs.length - 1 - i;
      xs[i] = x[kept[i]];
      xs[back] = xs[i];
      ys[i] = low[kept[i]];
      ys[back] = high[kept[i]];
    }
    layers.add(
        0,
        frame -> {
          double[] px = Arrays.stream(xs).map(frame::x).toArray();
          double[] py = Arrays.stream(ys).map(frame::y).toArray();
          frame.svg().polygon(px, py).fill(colourOf(name)).opacity(0.18);
        });
    return this;
  }

  /** Adds a dashed reference line at a height. */
  public XyChart horizontalLine(double y, String label) {
    yAxis.include(y);
    layers.add(frame -> frame.horizontalLine(y, label));
    return this;
  }

  /** Rings one point and labels it. */
  public XyChart mark(double x, double y, String label) {
    xAxis.include(x);
    yAxis.include(y);
    layers.add(
        frame -> {
          double px = frame.x(x);
          double py = frame.y(y);
          frame.svg().circle(px, py, 6).hollow().stroke(Palette.INK, 1.5);
          double textY = py < frame.top() + 20 ? py + 13 : py - 12;
          if (px + 9 + Svg.textWidth(label, Svg.FONT_SIZE) > frame.right()) {
            frame.svg().text(px - 9, textY, label).rightAligned();
          } else {
            frame.svg().text(px + 9, textY, label);
          }
        });
    return this;
  }

  @Override
  public Svg draw() {
    Legend legend = new Legend();
    colours.forEach(legend::add);
    PlotFrame frame = PlotFrame.of(width, height, xAxis, yAxis, legend);
    layers.forEach(layer -> layer.accept(frame));
    if (!hasData) {
      double middle = (frame.top() + frame.bottom()) / 2;
      frame.svg().text(width / 2, middle, "No values to show").centred().fill(Palette.GREY);
    }
    return frame.svg();
  }

  private XyChart joined(String name, double[] x, double[] y) {
    layers.add(
        frame -> {
          double[] px = Arrays.stream(x).map(frame::x).toArray();
          double[] py = Arrays.stream(y).map(frame::y).toArray();
          frame.svg().polyline(px, py).stroke(colourOf(name), 1.8).tooltip(name);
          for (int i = 0; i < px.length; i++) {
            // A point without neighbours has no line to show it.
            if (isPoint(px, py, i) && !isPoint(px, py, i - 1) && !isPoint(px, py, i + 1)) {
              frame.svg().circle(px[i], py[i], 2.5).fill(colourOf(name));
            }
          }
        });
    return this;
  }

  private void register(String name, double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "series '" + name + "' has " + x.length + " x values but " + y.length + " y values");
    }
    colours.putIfAbsent(name, Palette.series(colours.size()));
    xAxis.include(x);
    yAxis.include(y);
    hasData |= IntStream.range(0, x.length).anyMatch(i -> isPoint(x, y, i));
  }

  private Colour colourOf(String name) {
    return colours.getOrDefault(name, Palette.BLUE);
  }

  private static boolean isPoint(double[] x, double[] y, int i) {
    return i >= 0 && i < x.length && Double.isFinite(x[i]) && Double.isFinite(y[i]);
  }

  private static double[] pick(double[] values, int[] indices) {
    return IntStream.of(indices).mapToDouble(i -> values[i]).toArray();
  }
}
