package io.ateles.model.vending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ateles.core.InfeasibleException;
import io.ateles.table.Source;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteFilesTest {
  private static final String COLUMNS =
      "machine,column,zone,capacity\nM1,1,cold,10\nM1,2,cold,20\nM1,3,hot,10\n";
  private static final String PRODUCTS =
      "machine,product,zone,demand,price\nM1,Tea,cold,1,100\nM1,Cola,cold,0,150\nM1,Tea,hot,2,90\n";
  private static final String LOG =
      "date,machine,coil,product,qty,price\n2024-01-05,M1,A1,Tea,2,1.5\n2024-01-06,M1,A2,Cola,1,2\n"
          + "2024-01-20,M1,A1,Water,1,1\n2024-01-21,M2,B1,Tea,3,1.5\n";

  static Route read(String columns, String products) {
    return RouteFiles.read(
        Source.ofText("columns.csv", columns), Source.ofText("products.csv", products));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "M1,4,hot,-5  |                 | line 5 | machine M1, zone hot",
        "M1,4,hot,2.5 |                 | whole number | machine M1, zone hot",
        "M1,01,hot,5  |                 | also on line 2 | machine M1, zone hot",
        "M1,4,warm,5  |                 | no products | machine M1, zone warm",
        "             | M2,Tea,cold,1,1 | no columns | machine M2, zone cold",
        "             | M1,TEA,hot,1,1  | twice | machine M1, zone hot",
        "             | M1,Soup,hot,-1,1 | negative | machine M1, zone hot",
        "             | M1,Soup,hot,1,1e300 | 1e9 | machine M1, zone hot"
      })
  void badInputNamesMachineAndZone(String column, String product, String cause, String place) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                read(
                    COLUMNS + (column == null ? "" : column),
                    PRODUCTS + (product == null ? "" : product)))
        .withMessageContainingAll(cause, place);
  }

  @Test
  void moreProductsThanColumnsIsInfeasibleOnlyIfAllAreRequired() {
    Route route = read(COLUMNS, PRODUCTS + "M1,Soup,hot,3,200");

    assertThatThrownBy(() -> new Score(route, 0.5))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContainingAll("machine M1, zone hot", "2 products", "1 column");
    assertThatThrownBy(() -> new ExpectedSales(route, 5, List.of("tea", "soup")))
        .isInstanceOf(InfeasibleException.class);
    assertThat(plan(route, new ExpectedSales(route, 5, List.of())).dropped())
        .extracting(stocked -> stocked.zone().name() + " " + stocked.product().name())
        .contains("hot Tea");
  }

  @Test
  void namesMatchWhateverTheirCaseAndMachineAndZoneAreOptional() {
    assertThat(read(COLUMNS, PRODUCTS.replace("M1,Cola,cold", "Ｍ1,Cola,COLD")).zones())
        .isEqualTo(read(COLUMNS, PRODUCTS).zones());
    assertThat(read("slot,capacity\n1,5", "item,demand,price\nTea,1,2").zones()).hasSize(1);
  }

  @Test
  void noDemandAndNoPricesStillGiveAPlan() {
    Route route = read("column,capacity\n1,5\n2,6", "product,demand,price\nTea,0,0\nCola,0,0");
    Outcome outcome = plan(route, new Score(route, 0.5));

    assertThat(outcome.objective()).isEqualTo(1);
    assertThat(outcome.html()).contains("unlimited").doesNotContain("NaN", "Infinity");
  }

  @Test
  void todaysProductsStayWhereTheyAreAndAnUnlistedOneIsReplaced() {
    Route route =
        read(
            "column,capacity,product\n1,5,cola\n2,5,Old\n3,5,Tea",
            "product,demand,price\nTea,1,1\nNew,1,1\nCola,1,1");

    assertThat(plan(route, new Score(route, 0.5)).changesCsv().orElseThrow())
        .hasToString("machine,column,from,to\n1,2,Old,New\n");
    assertThat(route.notes()).singleElement().asString().contains("'Old'");
  }

  @Test
  void damagedFilesGiveAPlanOrAMessage() {
    Random random = new Random(1);
    int planned = 0;
    for (int i = 0; i < 120; i++) {
      planned += plans(() -> read(damage(COLUMNS, random), PRODUCTS));
      planned += plans(() -> read(COLUMNS, damage(PRODUCTS, random)));
      planned += plans(() -> logged(damage(LOG, random)));
    }
    assertThat(planned).isStrictlyBetween(30, 330);
  }

  private static Route logged(String text) {
    SalesLog log = SalesLog.read(Source.ofText("log", text), LocalDate.MAX, rows -> {});
    return new LoggedRoute(log, new Capacities(null, 4), LoggedRoute.Zoning.TRAY, 10).route();
  }

  private static int plans(Supplier<Route> reader) {
    Route route;
    List<Goal> goals;
    try {
      route = reader.get();
      goals = List.of(new Score(route, 0.5), new ExpectedSales(route, 7, List.of()));
    } catch (IllegalArgumentException e) {
      assertThat(e).isNotInstanceOf(NumberFormatException.class).message().isNotBlank();
      return 0;
    }
    goals.forEach(goal -> assertThat(plan(route, goal).html()).doesNotContain("NaN"));
    return 1;
  }

  private static String damage(String text, Random random) {
    List<String> pieces = List.of("", "0", "-", "9999", "e9", ",", "\n", "\"", ".", " ", "x", "<");
    int at = random.nextInt(text.indexOf('\n'), text.length());
    int end = Math.min(text.length(), at + random.nextInt(3));
    return text.substring(0, at) + pieces.get(random.nextInt(pieces.size())) + text.substring(end);
  }

  private static Outcome plan(Route route, Goal goal) {
    return new Planner(route, goal, Duration.ofMinutes(1), millis -> {}).best(0);
  }
}
