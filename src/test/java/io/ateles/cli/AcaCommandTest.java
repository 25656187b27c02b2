package io.ateles.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcaCommandTest {
  @TempDir Path folder;

  private static CommandRun aca(Object... args) {
    return CommandRun.of(AcaCommand.class, args);
  }

  private Path saved(String text) throws IOException {
    return Files.writeString(folder.resolve("array.txt"), text);
  }

  @Test
  void printsOnlyRowsAndVerifiesThem() throws IOException {
    CommandRun built = aca("--objectives", 12, "--alphabet", 9, "--strength", 2);
    CommandRun verified = aca("--verify", saved(built.out()), "--nested");

    assertThat(built.out().lines())
        .hasSize(159)
        .allMatch(line -> line.matches("[0-8]( [0-8]){11}"));
    assertThat(built.err()).contains("ACA(159; 2, 12, 9)");
    assertThat(verified.status()).isZero();
    assertThat(verified.out()).contains("Nested: 7 rows over 2 symbols");
  }

  @Test
  void aPlainArrayPassesUnlessNestingIsDemanded() throws IOException {
    Path file = saved(aca("--objectives", 4, "--alphabet", 3, "--plain", "--seed", 2).out());

    assertThat(aca("--verify", file).out()).contains("CA(9; 2, 4, 3)", "Not nested");
    assertThat(aca("--verify", file, "--nested").status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(aca("--verify", file, "--alphabet", 4).err()).contains("symbols 0 to 2");
    assertThat(aca("--verify", file, "--objectives", 5).err()).contains("4 columns");
  }

  @Test
  void namesTheFileAndTheMissingCombination() throws IOException {
    CommandRun run = aca("--verify", saved("0 0\n0 1\n1 1\n"));

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("array.txt", "symbols (1, 0) in columns (1, 2)");
  }

  @ParameterizedTest
  @CsvSource({
    "--alphabet 5, give --objectives",
    "--objectives 999, from 2 to 200",
    "--objectives 5 --effort 0, effort",
    "--objectives 5 --out x, --out does not go with --objectives",
    "--verify absent.txt, no such file"
  })
  void refusesBadInput(String args, String message) {
    CommandRun run = aca((Object[]) args.split(" "));

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }
}
