package io.ateles.model.flowshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.model.flowshop.FlowShopFiles.Options;
import io.ateles.table.Source;
import io.ateles.testing.ReferenceData;
import io.ateles.testing.Shops;
import io.ateles.testing.Typos;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** A vertical bar stands for a line break. */
class FlowShopFilesTest {
  private static final String TAILLARD =
      "number of jobs, number of machines, initial seed, upper bound and lower bound :|  3  2  8736  20  15|processing times :| 1 3 5| 2 4 6|";
  private static final String FAMILIES = "job,family,cut,sew|a,red,1,2|b,blue,3,4|c,red,5,6";
  private static final String SETUPS =
      "machine,from,to,time|,start,red,7|sew,red,blue,8|CUT,,blue,9.5";
  static final List<String> SAME_SHOP =
      List.of(
          TAILLARD,
          "3 2|1 3 5|2 4 6",
          "3|2|1\t2|3\t4|5\t6||",
          "3  2|1|\t0\t1\t1\t2|\t0\t3\t1\t4|\t0\t5\t1\t6",
          "3 2|0 1 1 2|0 3 1 4|0 5 1 6",
          "{\"name\": \"a \\\"b\\\"\", \"jobs\": 3,| \"processing\": [[1, 2], [3, 4], [5.0, 6e0]]}",
          FAMILIES,
          "Week 12||Order No;Customer;cut;sew|7;Ann;1,0;2|8;Bo;3;4|9;Cy;5;6",
          "part,Machine 1,Machine 2,Total|a,1,2,3|b,3,4,7|c,5,6,11",
          "1,2|3,4|5,6",
          "Minutes,Job,Machine|1,a,cut|3,b,cut|5,c,CUT|2,a,sew|4,b,sew|6,c,sew");

  private static Source text(String name, String lines) {
    return Source.ofText(name, lines.replace('|', '\n'));
  }

  private static FlowShopProblem read(String lines, Options options) {
    return FlowShopFiles.read("shop", text("shop.txt", lines), options);
  }

  private static Options withSetups(String lines) {
    return new Options(text("setups.csv", lines), null, null, null, List.of());
  }

  private static int[] times(FlowShopProblem problem) {
    FlowShop shop = problem.shop();
    return IntStream.range(0, shop.jobs() * shop.machines())
        .map(i -> shop.processing(i / shop.machines(), i % shop.machines()))
        .toArray();
  }

  @ParameterizedTest
  @FieldSource("SAME_SHOP")
  void everyFormatGivesTheSameShop(String lines) {
    FlowShopProblem problem = read(lines, Options.NONE);
    assertThat(problem.shop().machines()).isEqualTo(2);
    assertThat(times(problem)).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void optionsSettleWhatAFileLeavesOpen() {
    assertThat(times(read("2 2|1 2|3 4", new Options(null, null, "machines", null, List.of()))))
        .containsExactly(1, 3, 2, 4);
    assertThat(
            times(
                read(
                    TAILLARD + TAILLARD.replace('6', '7'),
                    new Options(null, null, null, 2, List.of()))))
        .endsWith(7);
    assertThat(
            times(
                read(
                    "job,due,cut,sew|a,99,1,2",
                    new Options(null, null, null, null, List.of("Sew", "cut")))))
        .containsExactly(2, 1);
  }

  @Test
  void setupsRunBetweenFamilies() {
    FlowShop shop = read(FAMILIES, withSetups(SETUPS)).shop();
    assertThat(
            IntStream.of(
                    shop.setup(Setups.START, 2, 0),
                    shop.setup(Setups.START, 0, 1),
                    shop.setup(2, 1, 1),
                    shop.setup(Setups.START, 1, 0),
                    shop.setup(1, 2, 1))
                .mapToDouble(shop::time))
        .containsExactly(7.0, 7.0, 8.0, 9.5, 0.0);
  }

  @Test
  void aNaderiRuizFileIsTaillardsShopWithFactories() {
    Source source = Source.of(ReferenceData.file("flowshop/naderi_ruiz/Ta011_3.txt"));
    FlowShopProblem problem = FlowShopFiles.read("shop", source, Options.NONE);
    assertThat(problem.factories()).isEqualTo(3);
    assertThat(times(problem)).isEqualTo(times(Shops.taillard(11)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "2 2|1 2|3 4 > set the option 'rows'",
        "3 2|1 2|3 x|5 6 > line 3: 'x' is not a number",
        "3 2|1 2|3|5 6 > line 3: expected 2 numbers",
        "3 2|1 2|3 4 > line 3: expected 3 rows",
        "999999999 2|1 2 > line 1: the number of jobs",
        "1 2|2|1 5 0 6 > line 3: pair 1 must name machine 0",
        "{\"processing\": [[1, 2],|[3 4]]} > line 2: expected ',' or ']', at character 4",
        "{\"processing\": [[1, -2]]} > processing[0][1] is -2",
        "{\"processing\": [[1]], \"setups\": []} > \"setups\" is none of",
        "job,cut|a,1|a,2 > line 3, column",
        "job,cut,sew|a,1,2|b,,4|c,5,6 > is empty",
        "job,machine,time|a,cut,1|a,sew,2|b,cut,3 > job b has no time on machine sew",
        "job,machine,time|a,cut,1|a,sew,2|b,sew,3|b,cut,4 > option 'machines'"
      })
  void badFilesAreRefusedByPlaceAndCause(String lines, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(lines, Options.NONE))
        .withMessageStartingWith("shop.txt")
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "cut,red,pink,1 > is no job's family",
        "glue,red,blue,1 > none of the machines",
        "cut,start,red,1 > given twice"
      })
  void badSetupsAreRefusedByLine(String row, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(FAMILIES, withSetups(SETUPS + "|" + row)))
        .withMessageStartingWith("setups.csv, line 5")
        .withMessageContaining(message);
  }

  @Test
  void damagedFilesGiveAShopOrARefusalThatNamesThem() {
    for (String lines : SAME_SHOP) {
      Typos.survive(lines.replace('|', '\n'), 40, source -> Shops.read(source, 2).solveExactly());
    }
    Typos.survive(
        Source.bundled("flowshop/example-5x2.json").text(),
        100,
        source -> Shops.read(source, 2).solveExactly());
    Typos.survive(
        SETUPS.replace('|', '\n'),
        60,
        source -> read(FAMILIES, new Options(source, 2, null, null, List.of())));
  }
}
