package io.ateles.model.vending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import io.ateles.model.vending.LoggedRoute.Zoning;
import io.ateles.table.Source;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoggedRouteTest {
  private static final LocalDate START = LocalDate.of(2024, 1, 1);
  private static final Capacities TEN = new Capacities(null, 10);

  private final List<String> rows = new ArrayList<>();

  @Test
  void demandAllowsForTheDaysAProductWasOnSale() {
    sell("M", "1", "Old", 0, 79, 1, 1.0);
    sell("M", "1", "New", 80, 99, 3, 2.0);
    sell("M", "2", "Steady", 0, 99, 2, 1.5);

    assertThat(route(TEN, 50).products())
        .containsExactly(new Product("New", 3, 2), new Product("Steady", 2, 1.5));
  }

  @Test
  void aProductIsNotChargedForTheDaysItsPredecessorSoldNothing() {
    sell("M", "1", "Dead", 0, 0, 1, 1.0);
    sell("M", "1", "New", 90, 99, 1, 1.0);

    assertThat(route(TEN, 90).products()).containsExactly(new Product("New", 1, 1));
  }

  @Test
  void twoCoilsShareTheirDaysAndTheLatestPriceCounts() {
    sell("M", "1", "Cola", 0, 9, 1, 1.0);
    sell("M", "1", "Cola", 10, 19, 1, 1.25);
    sell("M", "2", "cola", 0, 4, 4, 1.0);

    assertThat(route(TEN, 90).products()).containsExactly(new Product("Cola", 2, 1.25));
  }

  @Test
  void aSilentCoilHasNoDemandAndAFirstDayIsSpreadOverAWeek() {
    sell("M", "1", "Stale", 0, 5, 1, 1.0);
    sell("M", "2", "Old", 0, 98, 1, 1.0);
    sell("M", "2", "New", 99, 99, 7, 1.0);

    assertThat(route(TEN, 30).products()).extracting(Product::demand).containsExactly(0.0, 1.0);
  }

  @Test
  void aLogMayRunFromNewestToOldest() {
    sell("M", "1", "Old", 0, 9, 1, 1.0);
    sell("M", "1", "New", 9, 9, 1, 1.0);
    List<Zone> forwards = route(TEN, 90).zones();
    Collections.reverse(rows);

    assertThat(route(TEN, 90).zones()).isEqualTo(forwards);
    assertThat(forwards.get(0).columns()).extracting(Coil::today).containsExactly("New");
  }

  @Test
  void rowsThatAreNoSalesAndMachinesThatStoppedAreReported() {
    sell("M", "1", "Tea", 60, 99, 1, 1.0);
    sell("Gone", "1", "Tea", 0, 9, 1, 1.0);
    sell("Paused", "1", "Tea", 50, 69, 1, 1.0);
    rows.addAll(
        List.of(
            "2024-03-05,M,1,,1,1,", "2024-03-05,M,1,Tea,-1,1,", "2024-03-05,M,1,Tea,1,1,Declined"));
    Route route = route(TEN, 50);

    assertThat(route.products()).extracting(Product::demand).containsExactly(1.0, 1.0);
    assertThat(String.join(" ", route.notes()))
        .contains(
            "1 row without a product", "2 rows of refunds", "time: Gone", "Paused (2024-03-10)");
  }

  @Test
  void traysAreZonesUnlessTheyShareAProduct() {
    List.of("110 Crisps", "111 Nuts", "120 Nuts", "121 Bar", "140 Cola", "141 Water")
        .forEach(coil -> sell("M", coil.substring(0, 3), coil.substring(4), 0, 1, 1, 1.0));

    assertThat(route(TEN, 90).zones())
        .extracting(Zone::name)
        .containsExactly("tray 11x+12x", "tray 14x");
    assertThat(new LoggedRoute(log(), TEN, Zoning.MACHINE, 90).route().zones()).hasSize(1);
    sell("M", "9", "Gum", 0, 1, 1, 1.0);
    assertThat(route(TEN, 90).zones()).hasSize(1);
  }

  @Test
  void aColumnsFileGivesCapacitiesZonesAndEmptyCoils() {
    sell("M", "01", "Tea", 0, 9, 1, 1.0);
    sell("M", "2", "Soup", 0, 9, 1, 1.0);
    Source file = Source.ofText("c.csv", "column,zone,capacity\n1.0,cold,8\n3,cold,6");

    assertThat(route(new Capacities(file, 5), 90).columns())
        .extracting(Coil::name, Coil::capacity, Coil::today)
        .containsExactly(tuple("01", 8, "Tea"), tuple("3", 6, ""), tuple("2", 5, "Soup"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> route(new Capacities(file, null), 90))
        .withMessageContainingAll("c.csv", "machine M, column 2", "--capacity");
  }

  private void sell(
      String machine, String coil, String product, int from, int to, int units, double price) {
    for (int day = from; day <= to; day++) {
      rows.add(
          "%s,%s,%s,%s,%s,%s,"
              .formatted(START.plusDays(day), machine, coil, product, units, price));
    }
  }

  private SalesLog log() {
    String text = "Date,Machine,Coil,Product,Qty,Unit price,Status\n" + String.join("\n", rows);
    return SalesLog.read(Source.ofText("log.csv", text), LocalDate.MAX, count -> {});
  }

  private Route route(Capacities capacities, int window) {
    return new LoggedRoute(log(), capacities, Zoning.TRAY, window).route();
  }
}
