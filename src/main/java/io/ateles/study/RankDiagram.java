package io.ateles.study;

import io.ateles.report.Figure;
import io.ateles.report.Numbers;
import io.ateles.report.Palette;
import io.ateles.report.Svg;
import io.ateles.study.stats.Friedman;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Demšar's (2006) critical-difference diagram. */
final class RankDiagram implements Figure {
  private static final double MARGIN = 250;
  private static final double AXIS_Y = 62;
  private static final double BAR_GAP = 9;
  private static final double LABEL_GAP = 22;

  private final List<String> algorithms;
  private final List<Integer> order;
  private final double[] ranks;
  private final double difference;

  RankDiagram(List<String> algorithms, Friedman test) {
    this.algorithms = algorithms;
    order =
        IntStream.range(0, algorithms.size())
            .boxed()
            .sorted(Comparator.comparingDouble(test::meanRank))
            .toList();
    ranks = order.stream().mapToDouble(test::meanRank).toArray();
    difference = test.criticalDifference(Comparison.LEVEL);
  }

  /**
   * The longest stretches of the order in which no two differ, each as its first and last place.
   */
  List<int[]> groups() {
    List<int[]> groups = new ArrayList<>();
    int last = 0;
    for (int first = 0; first < ranks.length; first++) {
      int end = Math.max(first, last);
      while (end + 1 < ranks.length && ranks[end + 1] - ranks[first] <= difference) {
        end++;
      }
      if (end > first && end > last) {
        groups.add(new int[] {first, end});
      }
      last = end;
    }
    return groups;
  }

  @Override
  public Svg draw() {
    List<int[]> groups = groups();
    int leftCount = (ranks.length + 1) / 2;
    double labelsTop = AXIS_Y + 26 + groups.size() * BAR_GAP;
    Svg svg =
        new Svg(Svg.PAGE_WIDTH, labelsTop + leftCount * LABEL_GAP, "Critical-difference diagram");
    drawAxis(svg);
    for (int place = 0; place < ranks.length; place++) {
      boolean left = place < leftCount;
      drawLabel(
          svg, place, left, labelsTop + (left ? place : ranks.length - 1 - place) * LABEL_GAP);
    }
    for (int i = 0; i < groups.size(); i++) {
      double y = AXIS_Y + 14 + i * BAR_GAP;
      svg.line(x(ranks[groups.get(i)[0]]) - 4, y, x(ranks[groups.get(i)[1]]) + 4, y)
          .stroke(Palette.INK, 4);
    }
    return svg;
  }

  private void drawAxis(Svg svg) {
    svg.line(x(1), AXIS_Y, x(ranks.length), AXIS_Y);
    for (int rank = 1; rank <= ranks.length; rank += 1 + ranks.length / 16) {
      svg.line(x(rank), AXIS_Y - 6, x(rank), AXIS_Y);
      svg.text(x(rank), AXIS_Y - 16, Integer.toString(rank)).centred();
    }
    double end = Math.min(x(1 + difference), Svg.PAGE_WIDTH - 1);
    svg.text(x(1) - 10, 20, "critical difference " + Numbers.fixed(difference, 2)).rightAligned();
    svg.line(x(1), 20, end, 20).stroke(Palette.GREY, 1.5);
    svg.line(x(1), 15, x(1), 25).stroke(Palette.GREY, 1.5);
    svg.line(end, 15, end, 25).stroke(Palette.GREY, 1.5);
  }

  private void drawLabel(Svg svg, int place, boolean left, double y) {
    double x = x(ranks[place]);
    double edge = left ? MARGIN - 12 : Svg.PAGE_WIDTH - MARGIN + 12;
    svg.polyline(new double[] {x, x, edge}, new double[] {AXIS_Y, y, y})
        .stroke(Palette.series(order.get(place)), 1.5);
    String name = algorithms.get(order.get(place));
    String label = Svg.fit(name, MARGIN - 65, Svg.FONT_SIZE);
    String rank = Numbers.fixed(ranks[place], 2);
    if (left) {
      svg.text(edge - 6, y, label + " (" + rank + ")").rightAligned().tooltip(name);
    } else {
      svg.text(edge + 6, y, label + " (" + rank + ")").tooltip(name);
    }
  }

  private double x(double rank) {
    return MARGIN + (rank - 1) / (ranks.length - 1) * (Svg.PAGE_WIDTH - 2 * MARGIN);
  }
}
