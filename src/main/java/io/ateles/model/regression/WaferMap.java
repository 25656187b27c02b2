package io.ateles.model.regression;

import io.ateles.report.Numbers;
import io.ateles.report.Palette;
import io.ateles.report.Svg;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Overlay vectors drawn at their marks on the wafer. */
final class WaferMap {
  private static final double PANEL = 300;
  private static final double RADIUS = 125;
  private static final double TOP = 26;

  /** The length in pixels of the vector that sets the scale. */
  private static final double ARROW = 24;

  /** A denser map is only ink. */
  private static final int MAX_MARKS = 700;

  /** One vector for each mark. */
  static final class Field {
    private final String title;
    private final double[] x;
    private final double[] y;

    Field(String title, double[] x, double[] y) {
      this.title = title;
      this.x = x;
      this.y = y;
    }
  }

  private final double[][] places;
  private final double radius;

  /** Each mark is wafer x and y, then field x and y. */
  WaferMap(double[][] marks) {
    // Marks that share wafer coordinates show that those are the centres of the fields.
    double shift = distinct(marks, 2) < distinct(marks, 4) ? 1 : 0;
    places =
        Arrays.stream(marks)
            .map(mark -> new double[] {mark[0] + shift * mark[2], mark[1] + shift * mark[3]})
            .toArray(double[][]::new);
    if (isOffCentre(places)) {
      for (int axis = 0; axis < 2; axis++) {
        double[] values = Vectors.column(places, axis);
        double middle = (StatUtils.min(values) + StatUtils.max(values)) / 2;
        for (double[] place : places) {
          place[axis] -= middle;
        }
      }
    }
    radius = largest(Vectors.column(places, 0), Vectors.column(places, 1));
  }

  /** Whether all marks lie in one quadrant, as when they are measured from a corner. */
  static boolean isOffCentre(double[][] marks) {
    return Stream.of(Vectors.column(marks, 0), Vectors.column(marks, 1))
        .allMatch(values -> StatUtils.min(values) >= 0 || StatUtils.max(values) <= 0);
  }

  private static long distinct(double[][] marks, int coordinates) {
    return Arrays.stream(marks)
        .map(mark -> Arrays.stream(mark, 0, coordinates).boxed().toList())
        .distinct()
        .count();
  }

  private static double largest(double[] x, double[] y) {
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < x.length; i++) {
      largest = Math.max(largest, Math.hypot(x[i], y[i]));
    }
    return largest;
  }

  /** The fields side by side on one scale, which the first one sets; longer vectors are cut. */
  Svg draw(List<Field> fields) {
    Svg svg = new Svg(PANEL * fields.size(), PANEL + TOP + 14, "Overlay vectors on the wafer");
    double unit = largest(fields.get(0).x, fields.get(0).y);
    for (int k = 0; k < fields.size(); k++) {
      drawField(svg, fields.get(k), PANEL * (k + 0.5), unit);
    }
    double baseline = PANEL + TOP + 4;
    svg.arrow(12, baseline, 12 + ARROW, baseline);
    svg.text(18 + ARROW, baseline, Numbers.significant(unit, 3));
    return svg;
  }

  private void drawField(Svg svg, Field field, double centreX, double unit) {
    double centreY = TOP + PANEL / 2 - 8;
    svg.text(centreX, 10, field.title).centred().bold();
    svg.circle(centreX, centreY, RADIUS * 1.03).hollow().stroke(Palette.GREY, 1);
    int stride = 1 + (places.length - 1) / MAX_MARKS;
    for (int i = 0; i < places.length; i += stride) {
      double x = centreX + places[i][0] / radius * RADIUS;
      double y = centreY - places[i][1] / radius * RADIUS;
      double length = Math.hypot(field.x[i], field.y[i]);
      double limit = Math.max(unit, length);
      svg.circle(x, y, 1.2).fill(Palette.GREY);
      svg.line(x, y, x + field.x[i] / limit * ARROW, y - field.y[i] / limit * ARROW)
          .stroke(length > unit ? Palette.RED : Palette.BLUE, 1.2);
    }
  }
}
