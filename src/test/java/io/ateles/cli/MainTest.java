package io.ateles.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.plugin.AlgorithmEntry;
import io.ateles.plugin.Catalogue;
import io.ateles.plugin.ProblemEntry;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  static Stream<Class<?>> commands() {
    return Main.commandLine().getSubcommands().values().stream()
        .map(command -> command.getCommand().getClass());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpShowsAnExample(Class<?> command) {
    CommandRun run = CommandRun.of(command, "--help");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Example").doesNotContain("null");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void anUnknownOptionIsBadInput(Class<?> command) {
    CommandRun run = CommandRun.of(command, "--no-such-option");

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("--help").doesNotContain("\tat ");
  }

  @Test
  void listShowsEveryNameWithItsDefaults() {
    assertThat(CommandRun.of(ListCommand.class).out())
        .contains(Catalogue.algorithms().stream().map(AlgorithmEntry::name).toList())
        .contains(Catalogue.problems().stream().map(ProblemEntry::usage).toList())
        .contains("constraintTreatment=DYNAMIC_ACCEPTANCE");
  }

  @Test
  void listOfOneNameShowsItsChoices() {
    assertThat(CommandRun.of(ListCommand.class, "idsmo").out())
        .contains("(REJECT, STATIC_PENALTY,")
        .doesNotContain("AMODE");
    assertThat(CommandRun.of(ListCommand.class, "no such name").status())
        .isEqualTo(ExitStatus.BAD_INPUT);
  }
}
