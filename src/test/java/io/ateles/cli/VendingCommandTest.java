package io.ateles.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VendingCommandTest {
  private static final String LOG =
      "--sales resources/vending/sales-log/sales.csv --columns resources/vending/sales-log/capacities.csv";

  @TempDir Path folder;

  @Test
  void plansTheBundledRoute() throws IOException {
    CommandRun run = run("five-machines");

    assertThat(run.out()).contains("0.822376154", "Solved exactly");
    assertThat(Files.readAllLines(file("plan.csv")))
        .hasSize(159)
        .first()
        .asString()
        .startsWith("machine,column,product,");
    assertThat(report().select("details figure svg")).hasSize(10);
    assertThat(report().text()).contains("No layout lasts longer in machine M001, zone hot");
    assertThat(file("changes.csv")).doesNotExist();
  }

  @Test
  void theSalesObjectiveDropsSlowProductsUnlessTheyAreKept() {
    String options = LOG + " --objective sales --days 14";

    assertThat(run(options).out()).contains("Prediction");
    assertThat(file("changes.csv")).content().contains("Station,A4,Rice cakes,");
    run(options + " --keep", "rice cakes");
    assertThat(file("plan.csv")).content().containsPattern("Station,A.,Rice cakes,");
    run(options + " --min-gain 1000");
    // Only the two columns that never sold anything are filled.
    assertThat(file("changes.csv")).content().hasLineCount(3).contains("A4,,", "B4,,");
  }

  @Test
  void itsOutputIsARouteThatNeedsNoMoreChanges() throws IOException {
    run(LOG + " --objective sales --days 14");
    Files.copy(file("plan.csv"), folder.resolve("columns.csv"));
    Files.copy(file("demand.csv"), folder.resolve("products.csv"));

    assertThat(run("--objective sales --days 14", folder).out()).contains("from 0 changes");
  }

  @Test
  void anAlgorithmIsMeasuredAgainstTheBound() {
    assertThat(run("one-machine --algorithm GA --evaluations 3000").out())
        .contains("Found by GA", "No plan exceeds 0.847595754");
  }

  @Test
  void anInfeasibleSearchWritesNoPlan() {
    CommandRun run = run("twenty-machines --algorithm Random --evaluations 100 --seconds 0.001");

    assertThat(run.status()).isEqualTo(ExitStatus.INFEASIBLE);
    assertThat(file("plan.csv")).doesNotExist();
  }

  @Test
  void namesStayText() throws IOException {
    Files.writeString(folder.resolve("columns.csv"), "machine,column,capacity\n<i>,<u>,5");
    Files.writeString(
        folder.resolve("products.csv"), "machine,product,demand,price\n<i>,=1<script>,1,1");
    run("--alpha 1", folder);

    assertThat(report().select("script, i, u")).isEmpty();
    assertThat(report().text()).contains("=1<script>");
    assertThat(file("plan.csv")).content().contains(",'=1<script>,");
  }

  @ParameterizedTest
  @CsvSource({
    "--alpha 1, either a FOLDER or --sales",
    "one-machine --alpha 2, alpha must be",
    "one-machine --days 3, needs --objective sales",
    "one-machine --capacity 3, needs --sales",
    "one-machine --objective sales, needs --days",
    "one-machine --objective sales --days 0, days between visits",
    "one-machine --objective sales --days 1 --keep Gin, cannot keep 'Gin'",
    "one-machine --seconds 0, --seconds must be",
    "--sales log.csv --objective sales --days 3, --capacity N",
    LOG + " --until 2020-01-01, no sales",
    "nowhere, no such folder"
  })
  void refusesBadOptions(String options, String message) {
    CommandRun run = run(options);

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(message);
  }

  @Test
  void plansARealLogAsItIs() throws IOException {
    CommandRun run = run("--sales", ReferenceData.file("vending/vending_sales_2022.csv"));

    assertThat(run.out())
        .contains(
            "5 machines with 166 columns",
            "Solved exactly",
            "6 rows without a product",
            "assumed to hold 10");
    assertThat(Files.readAllLines(file("plan.csv"))).hasSize(167);
    assertThat(file("demand.csv"))
        .content()
        .contains("GuttenPlans x1367,Red Bull - Original,tray 14x,0.7,3.5,63,90");
  }

  private CommandRun run(String options, Object... more) {
    Stream<Object> words = Stream.concat(Stream.of(options.split(" ", -1)), Stream.of(more));
    return CommandRun.of(
        VendingCommand.class,
        Stream.concat(words, Stream.of("--out", folder.resolve("out"))).toArray());
  }

  private Path file(String name) {
    return folder.resolve("out").resolve(name);
  }

  private Document report() throws IOException {
    return Jsoup.parse(file("report.html").toFile());
  }
}
