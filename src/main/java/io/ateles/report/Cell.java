package io.ateles.report;

/** A table cell with emphasis. Plain cells need no wrapper. */
public final class Cell {
  private final String text;
  private final String style;

  private Cell(Object value, String style) {
    if (value instanceof Double || value instanceof Float) {
      text = Numbers.format(((Number) value).doubleValue());
    } else if (value instanceof Integer || value instanceof Long) {
      // Small whole numbers are often years or identifiers.
      long whole = ((Number) value).longValue();
      text = whole > -10_000 && whole < 10_000 ? value.toString() : Numbers.whole(whole);
    } else {
      text = value.toString();
    }
    this.style = style;
  }

  /** Returns a bold cell. */
  public static Cell strong(Object value) {
    return new Cell(value, "strong");
  }

  /** Returns a cell tinted green. */
  public static Cell good(Object value) {
    return new Cell(value, "good");
  }

  /** Returns a cell tinted red. */
  public static Cell bad(Object value) {
    return new Cell(value, "bad");
  }

  /** Returns a greyed cell. */
  public static Cell muted(Object value) {
    return new Cell(value, "muted");
  }

  static Cell of(Object value) {
    return value instanceof Cell cell ? cell : new Cell(value, "");
  }

  String text() {
    return text;
  }

  String markup(String tag, boolean numeric) {
    String classes = ((numeric ? "number " : "") + style).strip();
    String attribute = classes.isEmpty() ? "" : " class=\"" + classes + "\"";
    return "<" + tag + attribute + ">" + Markup.escape(text) + "</" + tag + ">";
  }
}
