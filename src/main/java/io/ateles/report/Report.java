package io.ateles.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * One HTML page, built from top to bottom. It has no scripts and loads nothing, so it can be mailed
 * or printed as it is. Every string is written as text.
 */
public final class Report {
  private static final int SECTIONS_FOR_CONTENTS = 4;

  private final String title;
  private final List<String> sections = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();
  private String subtitle = "";
  private boolean inTiles;

  /** Starts a page. */
  public Report(String title) {
    this.title = title;
  }

  /** Sets the line under the title. */
  public Report subtitle(String subtitle) {
    this.subtitle = subtitle;
    return this;
  }

  /** Adds a key figure. Tiles added one after another share a row. */
  public Report tile(String label, String value) {
    return tile(label, value, "");
  }

  /** Adds a key figure with a small note under it. */
  public Report tile(String label, String value, String note) {
    if (!inTiles) {
      body.append("<div class=\"tiles\">\n");
      inTiles = true;
    }
    body.append("<div class=\"tile\">")
        .append(Markup.element("span", label))
        .append(Markup.element("strong", value))
        .append(note.isEmpty() ? "" : Markup.element("small", note))
        .append("</div>\n");
    return this;
  }

  /** Starts a section. A page with four or more gets links to them. */
  public Report section(String heading) {
    sections.add(heading);
    return block("<h2 id=\"s" + sections.size() + "\">" + Markup.escape(heading) + "</h2>");
  }

  /** Adds a heading within a section. */
  public Report subsection(String heading) {
    return block(Markup.element("h3", heading));
  }

  /** Adds a paragraph. */
  public Report paragraph(String text) {
    return block(Markup.element("p", text));
  }

  /** Adds a paragraph that stands out. */
  public Report notice(String text) {
    return block("<p class=\"notice\">" + Markup.escape(text) + "</p>");
  }

  /** Adds a paragraph that calls for caution. */
  public Report warning(String text) {
    return block("<p class=\"warning\">" + Markup.escape(text) + "</p>");
  }

  /** Adds a bulleted list, unless it is empty. */
  public Report list(List<String> items) {
    if (items.isEmpty()) {
      return this;
    }
    block("<ul>");
    items.forEach(item -> block(Markup.element("li", item)));
    return block("</ul>");
  }

  /** Adds a table. */
  public Report table(ReportTable table) {
    endTiles();
    table.appendTo(body);
    return this;
  }

  /** Adds a figure; the caption may be empty. */
  public Report figure(Figure figure, String caption) {
    String below = caption.isEmpty() ? "" : Markup.element("figcaption", caption);
    return block("<figure>" + figure.draw().markup() + below + "</figure>");
  }

  /** Adds a part that is closed until the reader opens it. */
  public Report collapsible(String summary, Consumer<Report> content) {
    return collapsible(summary, false, content);
  }

  /** Adds a part that the reader can open and close. */
  public Report collapsible(String summary, boolean open, Consumer<Report> content) {
    block((open ? "<details open>" : "<details>") + Markup.element("summary", summary));
    content.accept(this);
    return block("</details>");
  }

  /** Puts figures or tables two abreast where the screen allows; make figures 450 pixels wide. */
  public Report sideBySide(Consumer<Report> content) {
    block("<div class=\"abreast\">");
    content.accept(this);
    return block("</div>");
  }

  /** Returns the page, to be saved as UTF-8. */
  public String html() {
    endTiles();
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        """
        + Markup.element("title", title)
        + "\n<style>\n"
        + styleSheet()
        + "</style>\n</head>\n<body>\n<header>"
        + Markup.element("h1", title)
        + (subtitle.isEmpty() ? "" : Markup.element("p", subtitle))
        + contents()
        + "</header>\n<main>\n"
        + body
        + "</main>\n<footer>Made with Ateles</footer>\n</body>\n</html>\n";
  }

  private String contents() {
    if (sections.size() < SECTIONS_FOR_CONTENTS) {
      return "";
    }
    StringBuilder links = new StringBuilder("<nav>");
    for (int i = 0; i < sections.size(); i++) {
      links.append("<a href=\"#s" + (i + 1) + "\">" + Markup.escape(sections.get(i)) + "</a> ");
    }
    return links.append("</nav>").toString();
  }

  private Report block(String markup) {
    endTiles();
    body.append(markup).append('\n');
    return this;
  }

  private void endTiles() {
    if (inTiles) {
      body.append("</div>\n");
      inTiles = false;
    }
  }

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
