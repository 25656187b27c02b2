package io.ateles.model.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.ateles.table.Source;
import io.ateles.testing.ReferenceData;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest {
  private static final SalesRules WEEKLY = SalesRules.by(Period.WEEK);
  private static final String CANCELLED =
      """
      a,6,2024-01-01,2
      a,900,2024-01-07,2
      a,3,2024-01-08,2
      a,-900,2024-01-09,2
      b,1,2024-01-21,5
      """;

  private final Notes notes = new Notes();

  private static Sales sales(String rows, SalesRules rules) {
    return Sales.read(Source.ofText("f", "item,quantity,date,price\n" + rows), rules, done -> {});
  }

  private List<Item> estimate(String rows, SalesRules rules) {
    return Estimate.items(sales(rows, rules), null, Costs.assumed(rules.period()), notes);
  }

  @Test
  void netsACancellationAgainstItsOrderAndCountsEmptyWeeks() {
    Item item = estimate(CANCELLED, WEEKLY).get(0);
    assertThat(item.mean()).isEqualTo(3);
    assertThat(item.sd()).isEqualTo(3);
  }

  @Test
  void thePapersRuleKeepsTheCancelledOrder() {
    List<Item> items =
        estimate(CANCELLED, new SalesRules(Period.WEEK, false, 1, null, null, Set.of(), Set.of()));
    assertThat(items).extracting(Item::mean).containsExactly(303.0);
    assertThat(notes.leftOut())
        .containsExactly(
            "1 row with a negative quantity (--returns drop)",
            "1 item below the 1 best sellers (--top)");
  }

  @Test
  void accountsForWhatItLeavesOut() {
    String rows =
        CANCELLED + "a,50,2024-01-02,0\n,1,2024-01-02,1\nPOST,1,2024-01-02,9\nc,-4,2024-01-02,1";
    assertThat(estimate(rows, WEEKLY)).extracting(Item::code).containsExactly("a", "b");
    assertThat(String.join("\n", notes.leftOut()))
        .contains(
            "1 row without an item code",
            "1 row with a price of zero",
            "POST",
            "file: 4",
            "returns: c");
  }

  @Test
  void takesDatesCodesAndPeriodFromTheRules() {
    LocalDate from = LocalDate.of(2024, 1, 8);
    SalesRules rules =
        new SalesRules(Period.DAY, true, 9, from, from.plusDays(19), Set.of("a"), Set.of("POST"));
    assertThat(estimate(CANCELLED + "POST,40,2024-01-10,1", rules))
        .extracting(Item::mean)
        .containsExactly(2.0, 0.05);
  }

  @Test
  void warnsOfAMistypedYearAndRefusesASinglePeriod() {
    assertThat(estimate(CANCELLED + "b,1,2042-01-21,5", WEEKLY)).hasSize(2);
    assertThat(notes.warnings()).singleElement().asString().contains("2042-01-21");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> estimate(CANCELLED, SalesRules.by(Period.MONTH)))
        .withMessageContaining("--period");
  }

  @Test
  void anItemFileComesBeforeOptionsAndOptionsBeforeDefaults() {
    Costs costs = Costs.assumed(Period.WEEK).value(Field.ORDER_COST, 7).costRatio(0.5);
    Source known = Source.ofText("known", "item,price,order_cost\na,5.2,\nz,1,1");
    List<Item> items = Estimate.items(sales(CANCELLED, WEEKLY), known, costs, notes);
    assertThat(items).extracting(Item::price).containsExactly(5.2, 2.5);
    assertThat(items.get(0).holdingCost()).isEqualTo(0.025);
    assertThat(costs.assumptions())
        .contains(
            "order_cost of 2 items: 7 (--order-cost)",
            "volume of 2 items: 1 (--volume), by default");
    assertThat(notes.warnings()).containsExactly("known has no row for 1 item: b.");
  }

  @ParameterizedTest
  @CsvSource({
    "DOT, DOTCOM POSTAGE, true",
    "M, Manual, true",
    "POST, '', true",
    "M, '', false",
    "1, COFFEE, false",
    "1, FRENCH CARRIAGE LANTERN, false",
    "POST, Fence post, false"
  })
  void tellsFeesFromGoods(String code, String description, boolean fee) {
    assertThat(FeeLines.isFee(code, description)).isEqualTo(fee);
  }

  @Test
  void readsTheOnlineRetailExport() {
    Source export = Source.of(ReferenceData.file("online-retail/online_retail.csv.gz"));
    List<Item> items =
        Estimate.items(
            Sales.read(export, WEEKLY, done -> {}), null, Costs.assumed(Period.WEEK), notes);
    assertThat(notes.method().get(0)).contains("541,909 rows", "54 weeks");
    assertThat(items)
        .extracting(Item::code)
        .startsWith("22197")
        .doesNotContain("POST", "M", "23843");
    Item cancelled =
        items.stream().filter(item -> item.code().equals("23166")).findFirst().orElseThrow();
    assertThat(cancelled.mean()).isCloseTo(3539 / 54.0, within(1e-5));
    assertThat(cancelled.sd()).isLessThan(100);
  }
}
