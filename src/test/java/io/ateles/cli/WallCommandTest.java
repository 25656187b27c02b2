package io.ateles.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"corrected, 190222.17", "published, 163992.32"})
  void everyOutputCarriesBothCaveats(String model, String cost) throws IOException {
    CommandRun run =
        CommandRun.of(WallCommand.class, "--height", 3, "--model", model, "--out", folder);
    String[] caveats = {
      "(?is).*preliminary sizing.*",
      "(?is).*published model.*benchmark.*",
      "(?is).*unsafe to build.*"
    };

    assertThat(run.status()).isZero();
    assertThat(folder.resolve("design.csv")).content().contains("\n" + cost);
    for (String caveat : caveats) {
      assertThat(run.out()).matches(caveat);
      for (String file : List.of("design.csv", "checks.csv", "front.csv", "report.html")) {
        assertThat(Files.readString(folder.resolve(file))).as(file).matches(caveat);
      }
    }
  }

  @Test
  void theExampleUsesItsOwnSoilAndPrices() {
    CommandRun run =
        CommandRun.of(
            WallCommand.class,
            "resources/wall/site.properties",
            "--objective",
            "co2",
            "--out",
            folder);

    assertThat(run.out())
        .contains("Least CO2", "crown 0.25 m", "steel 500 MPa", "EUR", "at most 150 kPa");
  }

  @Test
  void aWeakSoilIsInfeasibleAndNothingIsWritten() throws IOException {
    Path site =
        Files.writeString(
            folder.resolve("site.properties"),
            "height=5\ncrown=0.2\nsoil.density=1.8\nsoil.allowable_stress=60 kPa");
    CommandRun run = CommandRun.of(WallCommand.class, site, "--out", folder.resolve("out"));

    assertThat(run.status()).isEqualTo(ExitStatus.INFEASIBLE);
    assertThat(run.err()).contains("soil stress by", "Preliminary sizing only");
    assertThat(folder.resolve("out/design.csv")).doesNotExist();
  }

  @Test
  void aHeightIsNeededAndLimited() {
    assertThat(CommandRun.of(WallCommand.class).err()).contains("give a FILE, or --height");
    assertThat(CommandRun.of(WallCommand.class, "--height", 300).err())
        .contains("from 1 to 15 metres");
  }
}
