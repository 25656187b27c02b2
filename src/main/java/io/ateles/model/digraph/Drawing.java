package io.ateles.model.digraph;

import io.ateles.core.Rng;
import io.ateles.report.Figure;
import io.ateles.report.Palette;
import io.ateles.report.Shape;
import io.ateles.report.Svg;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;

/** A small digraph, laid out so that distances on the page follow distances along its arcs. */
final class Drawing implements Figure {
  static final int MAX_VERTICES = 150;
  static final int MAX_ARCS = 600;

  private static final int SWEEPS = 200;
  private static final double HEIGHT = 620;
  private static final double MARGIN = 60;
  private static final double RADIUS = 6;

  /** Arcs are drawn this far to one side, so that opposite ones both show. */
  private static final double OFFSET = 3;

  private final Digraph graph;
  private final IntPredicate marked;

  Drawing(Digraph graph, IntPredicate markedArcs) {
    this.graph = graph;
    marked = markedArcs;
  }

  @Override
  public Svg draw() {
    double[][] places = layout();
    double[] x = fit(places[0], Svg.PAGE_WIDTH);
    double[] y = fit(places[1], HEIGHT);
    Svg svg = new Svg(Svg.PAGE_WIDTH, HEIGHT, "The digraph");
    for (int arc = 0; arc < graph.arcs(); arc++) {
      int tail = graph.tail(arc);
      int head = graph.head(arc);
      double angle = Math.atan2(y[head] - y[tail], x[head] - x[tail]);
      double along = Math.cos(angle);
      double across = Math.sin(angle);
      Shape shape =
          tail == head
              ? svg.circle(x[tail], y[tail] + 1.5 * RADIUS, 1.5 * RADIUS).hollow()
              : svg.arrow(
                  x[tail] + RADIUS * along - OFFSET * across,
                  y[tail] + RADIUS * across + OFFSET * along,
                  x[head] - RADIUS * along - OFFSET * across,
                  y[head] - RADIUS * across + OFFSET * along);
      if (marked.test(arc)) {
        shape.stroke(Palette.RED, 2);
      } else {
        shape.stroke(Palette.GREY, 1).opacity(0.6);
      }
    }
    for (int vertex = 0; vertex < x.length; vertex++) {
      svg.circle(x[vertex], y[vertex], RADIUS - 1)
          .fill(graph.isLinear(vertex) ? Palette.WHITE : Palette.BLUE)
          .stroke(Palette.BLUE, 1.5)
          .tooltip(graph.name(vertex));
      svg.text(x[vertex], y[vertex] - 14, Svg.fit(graph.name(vertex), 2 * MARGIN, 11))
          .size(11)
          .centred();
    }
    return svg;
  }

  /** Stress majorization: each vertex moves to the weighted mean of where the others want it. */
  private double[][] layout() {
    double[][] distance = distances();
    Rng random = new Rng(1);
    double[] x = new double[distance.length];
    double[] y = new double[distance.length];
    Arrays.setAll(x, i -> random.nextDouble());
    Arrays.setAll(y, i -> random.nextDouble());
    for (int step = 0; x.length > 1 && step < SWEEPS * x.length; step++) {
      int i = step % x.length;
      double[] sums = new double[3];
      for (int j = 0; j < x.length; j++) {
        double weight = j == i ? 0 : 1 / (distance[i][j] * distance[i][j]);
        double dx = x[i] - x[j];
        double dy = y[i] - y[j];
        double stretch = distance[i][j] / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        sums[0] += weight * (x[j] + stretch * dx);
        sums[1] += weight * (y[j] + stretch * dy);
        sums[2] += weight;
      }
      x[i] = sums[0] / sums[2];
      y[i] = sums[1] / sums[2];
    }
    return new double[][] {x, y};
  }

  /** Without regard to direction, and capped so that separate parts stay near. */
  private double[][] distances() {
    int size = graph.vertices();
    double[][] distance = new double[size][size];
    Arrays.stream(distance).forEach(row -> Arrays.fill(row, 2 * Math.sqrt(size)));
    for (int arc = 0; arc < graph.arcs(); arc++) {
      distance[graph.tail(arc)][graph.head(arc)] = 1;
      distance[graph.head(arc)][graph.tail(arc)] = 1;
    }
    for (int via = 0; via < size; via++) {
      for (double[] row : distance) {
        for (int to = 0; to < size; to++) {
          row[to] = Math.min(row[to], row[via] + distance[via][to]);
        }
      }
    }
    return distance;
  }

  private static double[] fit(double[] values, double extent) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double middle = (range.getMin() + range.getMax()) / 2;
    double scale = (extent - 2 * MARGIN) / Math.max(2, range.getMax() - range.getMin());
    return Arrays.stream(values).map(value -> extent / 2 + scale * (value - middle)).toArray();
  }
}
