package io.ateles.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.testing.SavedForm;
import io.ateles.testing.Typos;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TablePropertiesTest {
  private static final Column ITEM = Column.required("item");
  private static final Column PRICE = Column.required("unit_price");
  private static final Column DATE = Column.required("date");
  private static final List<List<String>> NAMES =
      List.of(
          List.of("00123", "1E5", "a, \"b\"; c"),
          List.of("Crème brûlée", "Müller’s"),
          List.of("緑茶", "コーラ 500ml"));

  private static List<List<Object>> read(byte[] bytes) {
    List<List<Object>> rows = new ArrayList<>();
    try (Table table =
        Table.open(Source.ofBytes("f", bytes, ReadOptions.detect()), ITEM, PRICE, DATE)) {
      table.forEach(row -> rows.add(List.of(row.text(ITEM), row.number(PRICE), row.date(DATE))));
    }
    return rows;
  }

  /** The last rows settle the decimal mark and the date order; the others may leave them open. */
  private static List<List<Object>> rows(long seed) {
    Random random = new Random(seed);
    List<String> names = NAMES.get(random.nextInt(NAMES.size()));
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      double price = (random.nextInt(4_000_000) - 1_000_000) / Math.pow(10, random.nextInt(5));
      rows.add(List.of(names.get(i % names.size()), price, LocalDate.of(2022, 1 + i, 1 + i * 2)));
    }
    rows.add(List.of("last", 2.5, LocalDate.of(2022, 12, 30)));
    return rows;
  }

  private static byte[] saved(long seed) {
    Csv csv = new Csv("item", "unit_price", "date");
    rows(seed).forEach(csv::row);
    return new SavedForm(seed).save(csv.toString(), Set.of("item"));
  }

  @Property(tries = 300, seed = "1")
  void everySavedFormGivesTheCleanRows(@ForAll long seed) {
    assertThat(read(saved(seed))).isEqualTo(rows(seed));
  }

  @Property(tries = 300, seed = "2")
  void aDamagedFileGivesRowsOrAMessage(@ForAll long seed) {
    byte[] damaged = Typos.damage(saved(seed), seed);
    try (Table table = Table.openAll(Source.ofBytes("f", damaged, ReadOptions.detect()))) {
      assertThat(table.columns()).isNotEmpty();
      assertThat(read(damaged)).isNotEmpty();
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageMatching("(?s)f[:,] .*");
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings()
        .withChars("='\"+-@#,;\t\n 01E.é茶")
        .ofMinLength(1)
        .ofMaxLength(6)
        .filter(text -> text.equals(text.strip()));
  }

  @Property(tries = 300, seed = "3")
  void whatIsWrittenReadsBack(@ForAll("texts") String text, @ForAll long bits) {
    double number =
        Double.isFinite(Double.longBitsToDouble(bits))
            ? Double.longBitsToDouble(bits)
            : bits / 1000.0;
    List<Object> row = List.of(text, number + 0.0, LocalDate.of(2024, 2, 1));
    assertThat(read(new Csv("item", "unit_price", "date").row(row).bytes())).containsExactly(row);
  }
}
