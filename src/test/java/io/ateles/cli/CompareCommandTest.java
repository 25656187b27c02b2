package io.ateles.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
  @TempDir Path folder;

  private CommandRun compare(String... args) {
    List<Object> words = new ArrayList<>(List.of(args));
    words.addAll(List.of("--runs", 2, "--evaluations", 100, "--out", folder));
    return CommandRun.of(CompareCommand.class, words.toArray());
  }

  @Test
  void optionsAloneMakeAStudy() throws IOException {
    String[] args = {
      "--algorithms", "GA, DE populationSize={10,20}", "--problems", "Spring,Sphere", "--seed", "5",
      "--set", "GA:populationSize=10", "--with", "tolerance=0.1", "--threads", "2"
    };
    CommandRun run = compare(args);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("12 runs of 3 algorithms on 2 problems", "fewer than 7 seeds");
    List<String> lines = Files.readAllLines(folder.resolve("runs.csv"));
    assertThat(lines).hasSize(13);
    assertThat(lines.get(0)).startsWith("algorithm,problem,seed,value,");
    assertThat(lines.get(4)).startsWith("DE populationSize=10,Spring,6,");
    assertThat(compare(args).out()).contains("12 were stored already");
  }

  @Test
  void aBundledStudyRunsByNameAndInPart() {
    assertThat(compare("--list").out()).contains("tour");
    assertThat(compare("tour", "--check").out()).contains("in order");
    assertThat(folder).isEmptyDirectory();
    assertThat(compare("tour", "--algorithms", "ga", "--problems", "*G0{4,6}").out())
        .contains("4 runs of 1 algorithm on 2 problems");
  }

  @Test
  void anAlgorithmThatSuitsOnlySomeProblemsFailsOnTheOthers() {
    CommandRun run = compare("--algorithms", "jSO", "--problems", "Spring,Srinivas");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("2 runs failed", "it needs one objective");
    assertThat(compare("--algorithms", "jSO", "--problems", "Spring,Srinivas", "--check").status())
        .isEqualTo(ExitStatus.BAD_INPUT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --algorithms GA | both --algorithms and --problems
          nothing | neither a file nor a bundled study
          tour --algorithms PSO | matches no algorithm
          tour --threads 0 | threads must be from 1
          tour --with speed=1 | there is no setting 'speed'
          tour --keystore a | the TLS options need --cluster
          --algorithms GA,Nope --problems Spring | there is no such algorithm
          --algorithms GA --problems Spring,Nope | Nope
          --algorithms GA --problems vending:absent | no such folder
          --algorithms GA --problems Spring --set size=3 | there is no property 'size'
          --algorithms GA --problems Spring --set populationSize=-3 | to be greater than 0, given -3
          --algorithms jSO --problems Srinivas | it needs one objective
          """)
  void badInputIsRefusedBeforeAnyRun(String args, String message) {
    CommandRun run = compare(args.split(" "));
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
    assertThat(folder).isEmptyDirectory();
  }
}
