package io.ateles.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  @Test
  void textNeverBecomesMarkup() {
    String text = "\"'></title></svg><b id=x>&amp;";
    Svg svg = new Svg(10, 10, text);
    svg.text(0, 0, text).tooltip(text);
    Report report = new Report(text).subtitle(text).tile(text, text, text).subsection(text);
    report.section(text).section(text).section(text).section(text);
    report.paragraph(text).notice(text).warning(text).list(List.of(text));
    report.table(new ReportTable(text).limit(1, text).row(Cell.good(text)).row(text));
    report.collapsible(text, part -> part.sideBySide(pair -> pair.figure(svg, text)));
    Document page = Jsoup.parse(report.html());

    assertThat(page.select("b, #x, script, link, img, [src]")).isEmpty();
    assertThat(page.title()).isEqualTo(text);
    assertThat(page.select("svg").attr("aria-label")).isEqualTo(text);
    assertThat(page.select("td, li, summary, nav a").eachText()).hasSize(7).containsOnly(text);
  }

  @Test
  void charactersThatAFileCannotHoldAreReplaced() {
    assertThat(Markup.escape("a\0" + (char) 0xD800 + "茶🍵")).isEqualTo("a��茶🍵");
  }

  @Test
  void numbersAlignRightAndLongTablesSayWhatIsMissing() {
    ReportTable table = new ReportTable("name", "share", "count").limit(2, "See runs.csv.");
    table.row("7 Up", "12.5%", 2024).row("Tea", "n/a", 1_000_000).row("Gin", "1%", 3);
    Document page = Jsoup.parse(new Report("t").table(table).html());

    assertThat(page.select("td.number").eachText())
        .containsExactly("12.5%", "2024", "n/a", "1,000,000");
    assertThat(page.select(".remark").text()).isEqualTo("The first 2 of 3 rows. See runs.csv.");
  }

  @Test
  void neighbouringTilesShareARow() {
    String html =
        new Report("t").tile("a", "1").tile("b", "2").paragraph("p").tile("c", "3").html();

    assertThat(Jsoup.parse(html).select("main > .tiles"))
        .extracting(e -> e.childrenSize())
        .containsExactly(2, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|0",
        "-0.0|0",
        "1234567.8|1,234,568",
        "0.00012345678|0.000123457",
        "1.5e-9|1.5e-9",
        "-2e300|-2e300",
        "NaN|n/a",
        "-Infinity|-∞"
      })
  void formatsNumbers(double value, String text) {
    assertThat(Numbers.format(value)).isEqualTo(text);
  }
}
