package io.ateles.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Horizontal bars from zero, one to a labelled row, each with its value. */
public final class BarChart implements Figure {
  private static final int ROW_HEIGHT = 22;
  private static final int VALUE_SIZE = 11;

  private final Axis axis;
  private final List<Bar> bars = new ArrayList<>();
  private final List<Consumer<PlotFrame>> references = new ArrayList<>();

  private record Bar(String label, double value, Colour colour, String text) {}

  /** Starts a chart whose bars measure what the label says. */
  public BarChart(String valueLabel) {
    axis = Axis.linear(valueLabel).include(0);
  }

  /** Adds a bar below the others, with a text that gives its value. */
  public BarChart bar(String label, double value, Colour colour, String text) {
    axis.include(value);
    bars.add(new Bar(label, value, colour, text));
    return this;
  }

  /** Adds a dashed line at a value. */
  public BarChart reference(double value, String label) {
    axis.include(value);
    references.add(frame -> frame.verticalLine(value, label));
    return this;
  }

  @Override
  public Svg draw() {
    // An empty first row keeps the labels of reference lines clear of the bars.
    int firstRow = references.isEmpty() ? 0 : 1;
    List<String> labels = new ArrayList<>(firstRow == 0 ? List.of() : List.of(""));
    bars.forEach(bar -> labels.add(bar.label));
    PlotFrame frame = PlotFrame.rows(Svg.PAGE_WIDTH, ROW_HEIGHT, axis, labels, new Legend());
    references.forEach(reference -> reference.accept(frame));
    for (int i = 0; i < bars.size(); i++) {
      drawBar(frame, bars.get(i), frame.y(firstRow + i));
    }
    return frame.svg();
  }

  private void drawBar(PlotFrame frame, Bar bar, double y) {
    double zero = frame.x(0);
    double tip = Double.isFinite(bar.value) ? frame.x(bar.value) : zero;
    double end = Math.max(zero, tip);
    frame.svg().rect(Math.min(zero, tip), y - 8, Math.abs(tip - zero), 16).fill(bar.colour);
    if (Math.abs(tip - zero) > 12 + Svg.textWidth(bar.text, VALUE_SIZE)) {
      Shape text = frame.svg().text(end - 5, y, bar.text);
      text.size(VALUE_SIZE).rightAligned().fill(bar.colour.contrasting());
    } else {
      frame.svg().text(end + 5, y, bar.text).size(VALUE_SIZE);
    }
  }
}
