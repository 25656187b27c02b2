package io.ateles.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.table.Source;
import io.ateles.testing.SavedForm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VendingSavedFormsTest {
  private static final Set<String> TEXT = Set.of("machine", "column", "product", "zone");

  @TempDir private Path folder;

  @Test
  void everySavedFormOfTheTablesGivesTheCleanPlan() throws IOException {
    assertSamePlans("one-machine", Set.of("columns.csv", "products.csv"), folder);
  }

  @Test
  void everySavedFormOfASalesLogGivesTheCleanPlan() throws IOException {
    assertSamePlans(
        "sales-log",
        Set.of("sales.csv", "capacities.csv"),
        "--sales",
        folder.resolve("sales.csv"),
        "--columns",
        folder.resolve("capacities.csv"));
  }

  private void assertSamePlans(String example, Set<String> files, Object... args)
      throws IOException {
    Source clean = Source.bundled("vending/" + example);
    for (String file : files) {
      Files.writeString(folder.resolve(file), clean.child(file).text());
    }
    String expected = plan(args);
    for (int seed = 0; seed < 6; seed++) {
      for (String file : files) {
        Files.write(folder.resolve(file), new SavedForm(seed).save(clean.child(file).text(), TEXT));
      }
      assertThat(plan(args)).as("form %s", seed).isEqualTo(expected);
    }
  }

  private String plan(Object... args) {
    Path out = folder.resolve("out");
    CommandRun run =
        CommandRun.of(
            VendingCommand.class,
            Stream.concat(Stream.of(args), Stream.of("--out", out)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return Source.of(out.resolve("plan.csv")).text();
  }
}
