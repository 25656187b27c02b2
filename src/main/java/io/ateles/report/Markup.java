package io.ateles.report;

/** The one place where text and coordinates become markup. */
final class Markup {
  private static final double FARTHEST = 1e7;
  private static final char REPLACEMENT = 0xFFFD;

  private Markup() {}

  /** Returns text that is safe in an element or a quoted attribute. */
  static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> out.appendCodePoint(isWritable(c) ? c : REPLACEMENT);
      }
    }
    return out.toString();
  }

  /** Returns {@code <tag>text</tag>}. */
  static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  /** Returns a length rounded to a hundredth of a pixel. */
  static String pixels(double value) {
    long hundredths = Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, value)) * 100);
    return hundredths % 100 == 0
        ? Long.toString(hundredths / 100)
        : Double.toString(hundredths / 100.0);
  }

  private static boolean isWritable(int c) {
    boolean control = Character.isISOControl(c) && c != '\n' && c != '\t';
    return !control && Character.getType(c) != Character.SURROGATE;
  }
}
