package io.ateles.report;

import java.util.LinkedHashMap;
import java.util.Map;

/** One element of an {@link Svg}, styled by chained calls. */
public final class Shape {
  private final String tag;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private String text = "";
  private String tooltip = "";
  private boolean finite = true;

  Shape(String tag) {
    this.tag = tag;
  }

  /** Sets the colour of the inside, or of text. */
  public Shape fill(Colour colour) {
    return set("fill", colour.css());
  }

  /** Leaves the inside empty. */
  public Shape hollow() {
    return set("fill", "none");
  }

  /** Sets the colour and width of a line or outline. */
  public Shape stroke(Colour colour, double width) {
    return set("stroke", colour.css()).set("stroke-width", width);
  }

  /** Dashes a line or outline. */
  Shape dashed() {
    return set("stroke-dasharray", "5 4");
  }

  /** Sets the opacity, from 0 to 1. */
  public Shape opacity(double opacity) {
    return set("opacity", opacity);
  }

  /** Rounds a rectangle's corners. */
  public Shape rounded(double radius) {
    return set("rx", radius);
  }

  /** Turns the shape clockwise about a point. */
  Shape rotate(double degrees, double x, double y) {
    String arguments = Markup.pixels(degrees) + " " + Markup.pixels(x) + " " + Markup.pixels(y);
    return set("transform", "rotate(" + arguments + ")");
  }

  /** Sets the text shown when the pointer rests on the shape. */
  public Shape tooltip(String tooltip) {
    this.tooltip = tooltip;
    return this;
  }

  /** Centres text on its x. */
  public Shape centred() {
    return set("text-anchor", "middle");
  }

  /** Ends text at its x. */
  public Shape rightAligned() {
    return set("text-anchor", "end");
  }

  /** Sets the size of text in pixels. */
  public Shape size(double pixels) {
    return set("font-size", pixels);
  }

  /** Makes text bold. */
  public Shape bold() {
    return set("font-weight", "600");
  }

  Shape content(String text) {
    this.text = text;
    return this;
  }

  Shape set(String name, double value) {
    finite &= Double.isFinite(value);
    return set(name, Markup.pixels(value));
  }

  Shape set(String name, String value) {
    attributes.put(name, value);
    return this;
  }

  void appendTo(StringBuilder out) {
    if (!finite) {
      return;
    }
    out.append('<').append(tag);
    attributes.forEach(
        (name, value) -> out.append(' ').append(name).append("=\"").append(value).append('"'));
    if (text.isEmpty() && tooltip.isEmpty()) {
      out.append("/>\n");
      return;
    }
    out.append('>').append(Markup.escape(text));
    if (!tooltip.isEmpty()) {
      out.append(Markup.element("title", tooltip));
    }
    out.append("</").append(tag).append(">\n");
  }
}
