package io.ateles.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlowshopCommandTest {
  private static final String PAINT_SHOP = "resources/flowshop/paint-shop";

  @TempDir Path folder;

  private CommandRun run(Object file, String options) {
    List<Object> args = new ArrayList<>(List.of(file, "--out", folder.resolve("out")));
    args.addAll(List.of(options.split(" ")));
    return CommandRun.of(FlowshopCommand.class, args.toArray());
  }

  @Test
  void thePapersExampleIsSolvedExactly() {
    CommandRun run = run("resources/flowshop/example-5x2.json", "--seconds 1");

    assertThat(run.out()).contains("2 factories", "Makespan 57 (enumeration): optimal");
    assertThat(folder.resolve("out/schedule.csv"))
        .content()
        .startsWith("factory,job,machine,start,completion,departure,setup_start")
        .hasLineCount(11);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--evaluations 5000",
        "--algorithm MIG --seconds 0.01",
        "--algorithm GA --evaluations 200"
      })
  void everyJobIsScheduledOnEveryMachine(String options) {
    CommandRun run = run(PAINT_SHOP, "--factories 3 " + options);

    assertThat(run.out())
        .as(run.err())
        .contains("wash, prime, paint, bake, inspect", "no schedule is below");
    assertThat(folder.resolve("out/schedule.csv")).content().hasLineCount(1 + 24 * 5);
  }

  @Test
  void aFamilyInAnotherCaseKeepsItsSetupsAndAMistypedOneIsNamed() throws IOException {
    Files.writeString(folder.resolve("setups.csv"), "from,to,time\nred,blue,10\nBlue,red,10\n");
    Path jobs = folder.resolve("jobs.csv");
    Files.writeString(jobs, "job,family,paint\na,red,1\nb,RED,1\nc,blue,1\n");
    assertThat(run(folder, "--factories 1").out()).contains("Makespan 13").doesNotContain("never");

    Files.writeString(jobs, "job,family,paint\na,red,1\nb,redd,1\nc,blue,1\n");
    assertThat(run(folder, "--factories 1").out()).contains("Makespan 3", "never names 'redd'");
    assertThat(Jsoup.parse(folder.resolve("out/report.html")).text())
        .contains("never names 'redd'");
  }

  @Test
  void namesStayTextInTheChartAndTheTable() throws IOException {
    Path jobs =
        Files.writeString(folder.resolve("jobs.csv"), "job,<i>saw,glue\n<b>a,1,2\n=b,3,4\n");
    run(jobs, "--factories 3");
    Document page = Jsoup.parse(folder.resolve("out/report.html"));

    assertThat(page.select("svg")).hasSize(2);
    assertThat(page.select("svg").text()).contains("<b>a", "<i>saw");
    assertThat(folder.resolve("out/schedule.csv")).content().contains(",'=b,");
  }

  @ParameterizedTest
  @CsvSource({
    "--factories 0,number of factories",
    "--seconds 0,--seconds must be above 0",
    "--rows jobs,does not apply",
    "--machines oven,no column 'oven'",
    "--setups none.csv,no such file",
    "--algorithm jSO,cannot solve"
  })
  void badOptionsAreRefusedAndNothingIsWritten(String options, String message) {
    CommandRun run = run(PAINT_SHOP, options);

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(message);
    assertThat(folder.resolve("out/schedule.csv")).doesNotExist();
  }
}
