package io.ateles.report;

import java.util.ArrayList;
import java.util.List;

/**
 * A drawing in pixels, with y growing downwards. Later shapes cover earlier ones, and a shape at a
 * coordinate that is not finite is left out. The page shrinks a drawing that is too wide for it.
 */
public final class Svg implements Figure {
  /** The width that fills the page. */
  public static final int PAGE_WIDTH = 920;

  /** The size of text unless a shape sets another. */
  public static final int FONT_SIZE = 12;

  private final double width;
  private final double height;
  private final String description;
  private final List<Shape> shapes = new ArrayList<>();

  /** Starts an empty drawing; the description is what a screen reader says. */
  public Svg(double width, double height, String description) {
    this.width = width;
    this.height = height;
    this.description = description;
  }

  /** Adds a rectangle by its top left corner. */
  public Shape rect(double x, double y, double width, double height) {
    return add("rect")
        .set("x", x)
        .set("y", y)
        .set("width", Math.max(0, width))
        .set("height", Math.max(0, height));
  }

  /** Adds a circle. */
  public Shape circle(double x, double y, double radius) {
    return add("circle").set("cx", x).set("cy", y).set("r", Math.max(0, radius));
  }

  /** Adds a line, thin and dark until it is styled. */
  public Shape line(double x1, double y1, double x2, double y2) {
    Shape line = add("line").set("x1", x1).set("y1", y1).set("x2", x2).set("y2", y2);
    return line.stroke(Palette.INK, 1);
  }

  /** Adds a line with a head at its second point. */
  public Shape arrow(double x1, double y1, double x2, double y2) {
    double angle = Math.atan2(y2 - y1, x2 - x1);
    double[] x = {x1, x2, x2 - 7 * Math.cos(angle - 0.45), x2, x2 - 7 * Math.cos(angle + 0.45)};
    double[] y = {y1, y2, y2 - 7 * Math.sin(angle - 0.45), y2, y2 - 7 * Math.sin(angle + 0.45)};
    return polyline(x, y);
  }

  /** Adds a line through points, with a gap wherever one is not finite. */
  public Shape polyline(double[] x, double[] y) {
    return add("path").set("d", path(x, y, true)).hollow().stroke(Palette.INK, 1);
  }

  /** Adds a closed shape through the finite points. */
  public Shape polygon(double[] x, double[] y) {
    String path = path(x, y, false);
    return add("path").set("d", path.isEmpty() ? "" : path + "Z");
  }

  /** Adds one line of text that starts at x and is vertically centred on y. */
  public Shape text(double x, double y, String text) {
    return add("text").set("x", x).set("y", y).set("dy", ".35em").content(text);
  }

  /** Estimates the width of text, generously, since the reader's font is unknown. */
  public static double textWidth(String text, double size) {
    return size * text.codePoints().mapToDouble(Svg::ems).sum();
  }

  /** Returns the text, cut with an ellipsis if it is wider than the width. */
  public static String fit(String text, double width, double size) {
    if (textWidth(text, size) <= width + 1e-6) {
      return text;
    }
    int end = 0;
    double used = size;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      used += size * ems(c);
      if (used > width) {
        break;
      }
      end += Character.charCount(c);
    }
    return text.substring(0, end).stripTrailing() + "…";
  }

  /** Breaks text at spaces into at most so many lines that each fit the width. */
  public static List<String> wrap(String text, double width, double size, int maxLines) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : text.strip().split("\\s+", -1)) {
      boolean mayBreak = !line.isEmpty() && lines.size() < maxLines - 1;
      if (mayBreak && textWidth(line + " " + word, size) > width) {
        lines.add(fit(line.toString(), width, size));
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    lines.add(fit(line.toString(), width, size));
    return lines;
  }

  @Override
  public Svg draw() {
    return this;
  }

  /** Returns the {@code svg} element. */
  String markup() {
    String w = Markup.pixels(width);
    String h = Markup.pixels(height);
    StringBuilder out = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    out.append(" aria-label=\"" + Markup.escape(description) + "\"");
    out.append(" width=\"" + w + "\" height=\"" + h + "\" viewBox=\"0 0 " + w + " " + h + "\"");
    out.append(" font-size=\"" + FONT_SIZE + "\" fill=\"" + Palette.INK.css() + "\"");
    out.append(" font-family=\"system-ui,sans-serif\" stroke-linejoin=\"round\">\n");
    shapes.forEach(shape -> shape.appendTo(out));
    return out.append("</svg>").toString();
  }

  private Shape add(String tag) {
    Shape shape = new Shape(tag);
    shapes.add(shape);
    return shape;
  }

  private static double ems(int c) {
    if (c >= 0x2E80 || "mwMW%@".indexOf(c) >= 0) {
      return 1;
    }
    if (" .,:;'|!ijlftrI-()".indexOf(c) >= 0) {
      return 0.37;
    }
    return Character.isUpperCase(c) ? 0.72 : 0.63;
  }

  private static String path(double[] x, double[] y, boolean gaps) {
    StringBuilder path = new StringBuilder();
    char command = 'M';
    for (int i = 0; i < x.length; i++) {
      if (Double.isFinite(x[i]) && Double.isFinite(y[i])) {
        path.append(command).append(Markup.pixels(x[i])).append(' ').append(Markup.pixels(y[i]));
        command = 'L';
      } else if (gaps) {
        command = 'M';
      }
    }
    return path.toString();
  }
}
