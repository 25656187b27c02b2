package io.ateles.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.table.Source;
import io.ateles.testing.SavedForm;
import io.ateles.testing.Typos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InventoryCommandTest {
  private static final String HEADER =
      "item,mean,sd,price,volume,order_cost,holding_cost,shortage_cost\n";
  private static final String ITEMS = Source.bundled("inventory/retail-10.csv").text();
  private static final String SALES = Source.bundled("inventory/sales.csv").text();

  @TempDir private Path folder;

  private Path write(byte[] content) throws IOException {
    return Files.write(folder.resolve("input.csv"), content);
  }

  private Path write(String content) throws IOException {
    return write(content.getBytes(UTF_8));
  }

  private CommandRun run(Object... args) {
    return CommandRun.of(
        InventoryCommand.class,
        Stream.concat(Stream.of(args), Stream.of("--out", folder.resolve("out"))).toArray());
  }

  private String output(String name) {
    return Source.of(folder.resolve("out").resolve(name)).text();
  }

  @Test
  void plansAndReports() throws IOException {
    Path items = write(ITEMS.replace("22197", "<b>x</b>").replace("84077", "=1+1"));
    CommandRun run = run(items, "--budget", 34912, "--capacity", 16151);
    assertThat(run.out()).contains("1,759.982655", "Optimal", "one more unit saves 0.02085");
    assertThat(output("plan.csv"))
        .startsWith("item,quantity,")
        .contains("\n'=1+1,")
        .hasLineCount(11);
    Document page = Jsoup.parse(output("report.html"));
    assertThat(page.text())
        .contains("<b>x</b>", "saves 0.229", "binds for 1 item", "Fill rate", "service level: 0.8");
    assertThat(page.select("svg")).isNotEmpty();
  }

  @Test
  void theReportListsEveryItemOfALongTable() throws IOException {
    StringBuilder items = new StringBuilder(HEADER);
    for (int i = 0; i < 600; i++) {
      items.append("i").append(i).append(",10,3,2,1,50,0.1,3\n");
    }
    run(write(items.toString()));
    assertThat(output("report.html")).contains("<td>i599</td>");
  }

  @Test
  void theLowestServiceLevelIsNotRoundedUp() throws IOException {
    CommandRun run = run(write(HEADER + "A,10,3,2,1,0,1,0\n"), "--service", 0.99999);
    assertThat(run.out()).contains("at least 99.99% for every item");
  }

  @Test
  void printsAnAlgorithmsGap() throws IOException {
    CommandRun run =
        run(write(ITEMS), "--budget", 34912, "--algorithm", "AMODE", "--evaluations", 2000);
    assertThat(run.out()).contains("by AMODE").containsPattern("Gap [\\d.]+% to the optimum");
  }

  @Test
  void theEstimatedTableGivesTheSamePlanAgain() throws IOException {
    CommandRun first = run("--sales", write(SALES), "--budget", 1500, "--whole-units");
    assertThat(first.out()).contains("13 weeks", "POST", "order_cost of 8 items: 50");
    assertThat(Jsoup.parse(output("report.html")).text())
        .contains("POST", "order_cost of 8 items: 50");
    String plan = output("plan.csv");
    assertThat(plan).containsPattern("\n00123,\\d+,").containsPattern("\n1E5,\\d+,");
    assertThat(run(folder.resolve("out/items.csv"), "--budget", 1500, "--whole-units").status())
        .isZero();
    assertThat(output("plan.csv")).isEqualTo(plan);
  }

  @Test
  void withoutAPlanItKeepsOnlyTheEstimate() throws IOException {
    assertThat(run("--sales", write(SALES)).status()).isZero();
    CommandRun run = run("--sales", write(SALES), "--budget", 300);
    assertThat(run.status()).isEqualTo(ExitStatus.INFEASIBLE);
    assertThat(run.err()).contains("budget is short by", "highest service level");
    assertThat(folder.resolve("out").toFile().list()).containsExactly("items.csv");
  }

  @ParameterizedTest
  @CsvSource({
    "--service=95, '', '', such as 0.95",
    "--budget=-1, '', '', budget must be 0 or more",
    "--top=3, '', '', --top needs --sales",
    "--from=1.2.2024, '', '', write it like 2024-01-31",
    "--to=2024-02-30, '', '', the calendar has no day",
    "--column=sd=Spread, '', '', matched nothing",
    "--decimal=both, '', '', point or comma",
    "--budget=1e6, 84077, 22197, is on line 3 too",
    "--budget=1e6, 975.6, -975.6, 'line 4, column ''sd'''",
    "--budget=1e6, order_cost, other, no column for order_cost",
    "--capacity=1e6, volume, other, no column for volume"
  })
  void refusesBadInput(String option, String old, String replacement, String message)
      throws IOException {
    CommandRun run = run(write(ITEMS.replace(old, replacement)), option);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"false, 34912", "true, 1500"})
  void everySavedFormGivesTheCleanPlanAndDamageGivesNoFault(boolean sales, int budget)
      throws IOException {
    String clean = sales ? SALES : ITEMS;
    String input = (sales ? "--sales=" : "") + write(clean);
    assertThat(run(input, "--budget", budget).status()).isZero();
    String plan = output("plan.csv");
    for (int seed = 0; seed < 6; seed++) {
      write(new SavedForm(seed).save(clean, Set.of("item", "description")));
      assertThat(run(input, "--budget", budget).err()).as("form %s", seed).isEmpty();
      assertThat(output("plan.csv")).as("form %s", seed).isEqualTo(plan);
      write(Typos.damage(clean.getBytes(UTF_8), seed));
      assertThat(run(input, "--budget", budget).status())
          .as("damage %s", seed)
          .isNotEqualTo(ExitStatus.FAULT);
    }
  }
}
