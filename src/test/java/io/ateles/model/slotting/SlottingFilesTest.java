package io.ateles.model.slotting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.model.slotting.SlottingFiles.Contents;
import io.ateles.table.Source;
import io.ateles.testing.Typos;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A vertical bar stands for a line break. */
class SlottingFilesTest {
  private static final String SQUARE = ",Depot,P,q,r|Depot,0,1,5,8|p,1,0,,|q,5,6,0,5|r,8,9,5,0";
  private static final String PAIRS =
      "from,to,distance|depot,p,1|depot,q,5|r,depot,8|p,q,4|q,p,8|p,r,9|q,r,5";
  private static final Map<String, String> FILES =
      new TreeMap<>(
          Map.of(
              "orders", "InvoiceNo,StockCode,Quantity|1,a,2|1,b,1|1,POST,1|2,A,1|C3,b,-1",
              "locations", "location,aisle,position,buffer|p,2,1,|q,9,2,no|r,10,2,yes",
              "groups", "item,group|a,tea|b,tea|gone,tea",
              "current", "item,location|b,p|a,r|old,"));

  private static Source text(String name, String lines) {
    return Source.ofText(name + ".csv", lines.replace('|', '\n'));
  }

  /** Reads the usual files, with this one in place of its kind. */
  private static Contents read(String kind, Source source) {
    Map<String, Source> sources = new TreeMap<>();
    FILES.forEach((name, lines) -> sources.put(name, text(name, lines)));
    sources.put(kind, source);
    return new SlottingFiles(
            sources.get("orders"),
            sources.get("locations"),
            sources.get("distances"),
            sources.get("groups"),
            sources.get("current"))
        .read("warehouse", Geometry.USUAL, Weights.EQUAL, List.of("P*"), rows -> {});
  }

  private static Contents read(String kind, String lines) {
    return read(kind, text(kind, lines));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "locations > location,aisle,position,buffer|p,2,1,|q,9,2,no|r,10,2,yes",
        "locations > bin;y;x;buffer|p;1;0;0|q;2;3;0|r;2;6;1",
        "orders > order,item|x1,a|X\uff11,b|2,\uff21",
        "groups > item,group|a,tea|b,TEA",
        "distances > " + SQUARE,
        "distances > " + PAIRS
      })
  void everyKindOfLayoutAndSpellingGivesTheSameCosts(String kind, String lines) {
    Contents contents = read(kind, lines);

    assertThat(contents.problem().sortedByFrequency().cost().depot()).isEqualTo(7 / 3.0);
    assertThat(contents.today().orElseThrow().cost())
        .isEqualTo(new Cost(17 / 3.0, 0, 4.5, 9, 17 / 3.0 + 4.5 + 9));
  }

  @Test
  void whatIsLeftOutIsSaid() {
    Contents contents = read("orders", FILES.get("orders"));

    assertThat(contents.problem().demand().items()).as("a, b and old").isEqualTo(3);
    assertThat(String.join(" ", contents.notes()))
        .contains(
            "1 line with a quantity",
            "1 line of excluded",
            "1 grouped item",
            "Merged 1 item code",
            "Kept 1 item");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "orders > order,item,quantity|1,a,-1 > no order line",
        "orders > order,item|1,a|,b > line 3",
        "locations > location,aisle|p,1 > aisle and position, or x and y",
        "locations > location,x,y|p,0,1|p,0,2 > listed twice",
        "locations > location,x,y,buffer|p,0,1,yes > every location is a buffer",
        "distances > from,to,distance|depot,p,1 > no distance between depot and q",
        "distances > from,to,distance|depot,z,1 > neither one of the locations",
        "groups > item,group|a,1|a,2 > one group at most",
        "current > item,location|a,z > none of the locations",
        "current > item,location|a,p|b,p > a location holds one item"
      })
  void badFilesAreRefusedByPlaceAndCause(String kind, String lines, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(kind, lines))
        .withMessageStartingWith(kind + ".csv")
        .withMessageContaining(message);
  }

  @Test
  void damagedFilesGiveAWarehouseOrARefusalThatNamesThem() {
    FILES.forEach(SlottingFilesTest::fuzz);
    fuzz("distances", SQUARE);
    fuzz("distances", PAIRS);
  }

  private static void fuzz(String kind, String lines) {
    Typos.survive(
        lines.replace('|', '\n'), 40, source -> read(kind, source).problem().lowerBound());
  }
}
