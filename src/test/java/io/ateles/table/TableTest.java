package io.ateles.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final Column ITEM = Column.required("item", "sku");
  private static final Column VALUE = Column.required("unit_value");
  private static final Column OTHER = Column.optional("other");

  private ReadOptions options = ReadOptions.detect();

  private <T> List<T> read(String text, Function<Row, T> cell) {
    List<T> cells = new ArrayList<>();
    try (Table table =
        Table.open(Source.ofBytes("f.csv", text.getBytes(UTF_8), options), ITEM, VALUE, OTHER)) {
      table.forEach(row -> cells.add(cell.apply(row)));
    }
    return cells;
  }

  private static String column(String... cells) {
    return "item;unit_value\na;" + String.join("\na;", cells);
  }

  private List<Double> numbers(String text) {
    return read(text, row -> row.number(VALUE));
  }

  private List<LocalDate> dates(String... cells) {
    return read(column(cells), row -> row.date(VALUE));
  }

  private void assertRefused(String text, String... message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> numbers(text))
        .withMessageContainingAll(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "12|12",
        "-0.5|-0.5",
        ".5|0.5",
        "2,5|2.5",
        "0,125|0.125",
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1.234.567|1234567",
        "1 234,5|1234.5",
        "1'234.50|1234.5",
        "12,34,567|1234567",
        "1.5E+03|1500",
        "1,5e-3|0.0015",
        "$3.50|3.5",
        "3,50 €|3.5",
        "-£2|-2",
        "($2.50)|-2.5",
        "7-|-7",
        "−7|-7",
        "１２．５|12.5",
        "150円|150",
        "EUR 4|4",
        "0.30000000000000004|0.30000000000000004"
      })
  void readsNumbersAsTheyAreTyped(String cell, double value) {
    assertThat(numbers(column(cell))).containsExactly(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN", "inf", "n/a", "#DIV/0!", "about 3", "1d", "0x10", "1.2.3", "1,23,4", "1 2", "--1",
        "(1", "5%", "-", "1e999"
      })
  void namesFileLineColumnAndValueOfABadNumber(String cell) {
    assertRefused(column("1", cell), "f.csv, line 3, column 'unit_value': '" + cell + "'");
  }

  @Test
  void takesTheDecimalMarkFromTheColumnThenOtherColumnsThenTheDelimiter() {
    assertThat(numbers(column("1.234", "2,5"))).containsExactly(1234.0, 2.5);
    assertThat(numbers(column("1.234", "2.5"))).containsExactly(1.234, 2.5);
    assertThat(numbers("item;unit_value;other\na;1.234;2,5")).containsExactly(1234.0);
    assertThat(numbers("item,unit_value,other\na,1.234,\"2,5\"")).containsExactly(1234.0);
    assertThat(numbers("item,unit_value\na,1.234\nb,\"1,234\"")).containsExactly(1.234, 1234.0);
  }

  @Test
  void stopsAtAnAmbiguousNumberUntilTold() {
    assertRefused(column("7", "1,234"), "line 3", "--decimal comma");
    assertRefused("item;unit_value\n10.1;1.234\nb;7", "--decimal point");
    options = options.with("decimal", "comma");
    assertThat(numbers(column("1,234"))).containsExactly(1.234);
  }

  @Test
  void refusesTwoDecimalMarksInOneColumn() {
    assertRefused(column("2.5", "3,5"), "line 3", "decimal point");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-01-31",
        "2024-01-31T23:30:00.5+05:30",
        "2024/1/31 8:26",
        "31/01/2024",
        "1/31/2024 8:26:00 PM",
        "1/31/24",
        "31.01.2024",
        "31 Jan 2024",
        "31-JAN-24",
        "Wed, January 31st, 2024",
        "20240131",
        "2024年1月31日",
        "45322",
        "45322.75"
      })
  void readsDatesAsTheyAreTyped(String cell) {
    assertThat(dates(cell)).containsExactly(LocalDate.of(2024, 1, 31));
  }

  @Test
  void takesTheDateOrderFromAnyRow() {
    assertThat(dates("03/04/2022", "13/04/2022")).startsWith(LocalDate.of(2022, 4, 3));
    assertThat(dates("03/04/2022", "04/13/2022")).startsWith(LocalDate.of(2022, 3, 4));
    assertThat(dates("03/04/22", "28/04/22")).startsWith(LocalDate.of(2022, 4, 3));
    assertThat(dates("22/04/03", "22/04/28")).startsWith(LocalDate.of(2022, 4, 3));
  }

  @Test
  void stopsAtAmbiguousDatesUntilTold() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> dates("03/04/2022", "05/04/2022"))
        .withMessageContainingAll("line 2", "--date-order dmy for 2022-04-03", "--date-order mdy");
    options = options.with("date-order", "mdy");
    assertThat(dates("03/04/2022")).containsExactly(LocalDate.of(2022, 3, 4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"04/13/2022", "2023-02-29", "soon", "7"})
  void refusesABadDate(String cell) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> dates("13/04/2022", cell))
        .withMessageContainingAll("line 3", cell);
  }

  @Test
  void findsTheHeaderBelowATitleAndCountsLinesAsAnEditorDoes() {
    String text =
        "sep=;\r\nStock; by item\r\n\r\nUnit Value (€);SKU\r\n1;\"two\r\nlines\"\r\n;\r\n# a remark\r\nUnit Value (€);SKU\r\n2;#7";
    assertThat(read(text, Row::line)).containsExactly(5L, 10L);
  }

  @Test
  void keepsCodesAsText() {
    String text = "item,unit_value\n00123,1\n 1E5 ,1\n=\"007\",1\ne\u0301,1\n12\" pizza,1";
    assertThat(read(text, row -> row.text(ITEM)))
        .containsExactly("00123", "1E5", "007", "é", "12\" pizza");
  }

  @Test
  void leavesOutARowOfTotalsButNotAProductOfThatName() {
    List<String> notes = new ArrayList<>();
    options = options.withNotesTo(notes::add);
    assertThat(numbers("item,unit_value\na,1\nb,2\nTotal,3")).containsExactly(1.0, 2.0);
    assertThat(numbers("item,unit_value\na,1\nb,2\nTotal,4")).containsExactly(1.0, 2.0, 4.0);
    assertThat(notes).containsExactly("f.csv, line 4: left out the row of totals");
  }

  @Test
  void refusesBrokenLayouts() {
    assertRefused("", "empty");
    assertRefused("item,unit_value\n", "no rows");
    assertRefused("item;worth\na;1", "line 1", "'worth'", "--column unit_value=HEADING");
    assertRefused("item,unit_value,Unit Value\na,1,2", "two columns");
    assertRefused("item,unit_value\na,2,5", "line 2", "'5' is in column 3");
    assertRefused("item,unit_value\na", "line 2", "empty");
    assertRefused("item,unit_value\n\"a,1\nb,2", "line 2", "quote");
    assertRefused("item,unit_value\n\"a,1\n\"b\",2", "line 2", "quote");
    assertRefused(
        "item,unit_value\n" + "a".repeat(QuoteChecker.MAX_ROW_LENGTH + 1), "line 2", "limit");
  }

  @Test
  void takesTheUsersHeadingAndRefusesOneThatMatchesNothing() {
    options = options.with("column", "unit_value=Worth").with("column", "other=Typo");
    assertThat(numbers("item,unit_value,worth\na,1,2")).containsExactly(2.0);
    assertThatIllegalArgumentException()
        .isThrownBy(options::refuseUnusedColumns)
        .withMessageContaining("other=Typo");
  }

  @Test
  void refusesMoreRowsThanTheLimit() {
    try (Table table = Table.open(Source.ofText("f", column("1", "2")), ITEM).limit(1)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> table.forEach(Row::line))
          .withMessageContaining("limit of 1");
    }
  }

  @Test
  void readsWholeNumbersAndAnswers() {
    assertThat(read(column("12.0"), row -> row.integer(VALUE))).containsExactly(12);
    assertThat(read(column("Yes", "FALSE", ""), row -> row.bool(VALUE, true)))
        .containsExactly(true, false, true);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(column("1.5"), row -> row.integer(VALUE)))
        .withMessageContaining("whole");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Title~x;y~1;2,5~3;4,5|y",
        "1,2.5~3,4.5|column2",
        "x   y~ 1  2.5~ 3  4.5|y",
        ",y~a;b,2.5~c;d,4.5|y"
      })
  void opensATableOfUnknownColumns(String lines, String second) {
    try (Table table = Table.openAll(Source.ofText("f", lines.replace('~', '\n')))) {
      assertThat(table.columns()).hasSize(2).last().hasToString(second);
      List<Double> values = new ArrayList<>();
      table.forEach(row -> values.add(row.number(table.columns().get(1))));
      assertThat(values).containsExactly(2.5, 4.5);
    }
  }
}
