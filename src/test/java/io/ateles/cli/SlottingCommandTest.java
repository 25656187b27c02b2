package io.ateles.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlottingCommandTest {
  private static final String EXAMPLE = "resources/slotting/small-warehouse";
  private static final String ORDERS = EXAMPLE + "/orders.csv";

  @TempDir Path out;

  private CommandRun run(String words) {
    List<Object> args = new ArrayList<>(List.of("--out", out));
    args.addAll(List.of(words.split(" ")));
    return CommandRun.of(SlottingCommand.class, args.toArray());
  }

  private List<Double> totals() throws IOException {
    return Files.readAllLines(out.resolve("costs.csv")).stream()
        .skip(1)
        .map(row -> Double.valueOf(row.substring(row.lastIndexOf(',') + 1)))
        .toList();
  }

  @Test
  void theExampleGetsASlottingMovesAndRackMaps() throws IOException {
    CommandRun run = run(EXAMPLE + " --evaluations 10000");

    assertThat(run.out())
        .as(run.err())
        .contains("SwapAnnealing", "6 items without a location", "moves from today");
    assertThat(totals().get(2)).isLessThan(totals().get(1)).isLessThan(totals().get(0));
    assertThat(out.resolve("slotting.csv")).content().hasLineCount(121);
    assertThat(out.resolve("moves.csv")).content().startsWith("step,item,from,to,note");
    assertThat(Jsoup.parse(out.resolve("report.html")).select("svg rect > title")).hasSize(2 * 120);
  }

  @Test
  void aPoorSearchLeavesTheSortAndNoStaleMoves() throws IOException {
    Files.writeString(out.resolve("moves.csv"), "from an earlier run");
    CommandRun run = run(ORDERS + " --algorithm GA --evaluations 100");

    assertThat(run.out())
        .as(run.err())
        .contains("racks are generated", "sorting by frequency (not beaten by GA");
    assertThat(totals().get(1)).isEqualTo(totals().get(0));
    assertThat(out.resolve("moves.csv")).doesNotExist();
  }

  @Test
  void withoutPairTermsTheSortIsCalledOptimal() {
    assertThat(run(ORDERS + " --weights 1,1,0,0 --aisles 2 --bays 10 --buffers 0.1").out())
        .contains("36 usable locations", "sorting by frequency: optimal");
  }

  @Test
  void thePapersFormWarnsWhenItVanishesAndAdaptationsAreWritten() {
    CommandRun run =
        run(
            ORDERS
                + " --paper-form --algorithm BMA-Adaptive --set improvedShare=0 --evaluations 15000");

    assertThat(run.out()).as(run.err()).contains("Warning: every picked item has a place");
    assertThat(out.resolve("adaptations.txt")).content().startsWith("generation ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "--weights 1,2 > four weights",
        "--weights 1,0,1,1 --paper-form > second weight",
        "--buffers 10 > such as 0.1",
        "--aisles 3 > generated racks",
        "--depot 1 > x,y",
        "--bay-width 0 > above 0"
      })
  void badOptionsAreRefused(String options, String message) {
    CommandRun run = run(EXAMPLE + " " + options);

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(message);
  }
}
