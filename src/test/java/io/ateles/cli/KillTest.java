package io.ateles.cli;

import static io.ateles.study.StudyFiles.untimedRuns;
import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.study.TestProblems.Stalling;
import io.ateles.testing.Background;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeaframework.Executor;
import org.moeaframework.analysis.io.ResultEntry;
import org.moeaframework.analysis.io.ResultFileWriter;
import org.moeaframework.core.spi.ProblemFactory;

/** Kills a study, and one of a study's nodes, in the middle of a run. All stays on 127.0.0.1. */
class KillTest {
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void runTheStudyUnbroken() throws IOException {
    FileUtils.copyDirectory(
        Path.of("resources/vending/one-machine").toFile(), folder.resolve("my route").toFile());
    try (ResultFileWriter start =
        ResultFileWriter.overwrite(
            ProblemFactory.getInstance().getProblem("Spring"),
            folder.resolve("start.txt").toFile())) {
      Executor executor = new Executor().withProblem("Spring").withAlgorithm("jSO");
      start.append(new ResultEntry(executor.withProperty("seed", 1).withMaxEvaluations(900).run()));
    }
    study =
        Files.writeString(
            folder.resolve("test.study"),
            """
            runs 3
            evaluations 200
            algorithm {NSGAII,jSO}
            problem %s
            problem {Spring,Srinivas}
            problem "vending:my route"
            set jSO Spring initialSolutions=start.txt
            """
                .formatted(Stalling.class.getName()));
    assertThat(compareHere("unbroken").status()).isZero();
  }

  private CommandRun compareHere(String out) {
    return CommandRun.of(CompareCommand.class, study, "--out", folder.resolve(out));
  }

  private Background compare(List<String> jvmOptions, Object... more) throws IOException {
    List<Object> args = new ArrayList<>(List.of("compare", study, "--out", folder.resolve("out")));
    args.addAll(List.of(more));
    return new Background(folder, jvmOptions, args);
  }

  private Background node(int port, long stallAfter) throws IOException {
    return new Background(
        folder,
        List.of(QUICK_START, "-D" + Stalling.PROPERTY + "=" + stallAfter),
        List.of("node", "--port", port, "--threads", 1));
  }

  private void assertSameAsUnbroken() throws IOException {
    assertThat(untimedRuns(folder.resolve("out")))
        .hasSize(25)
        .isEqualTo(untimedRuns(folder.resolve("unbroken")));
    assertThat(Files.readAllLines(folder.resolve("out/study.journal")))
        .filteredOn(line -> line.contains("\trun "))
        .hasSize(24);
  }

  @Test
  void aKilledStudyResumesAndNeverLoadedIgnite() throws Exception {
    List<String> options =
        List.of(QUICK_START, "-verbose:class", "-D" + Stalling.PROPERTY + "=900");
    try (Background first = compare(options, "--threads", 1)) {
      first.awaitOutput(Stalling.SIGNAL + System.lineSeparator());
      assertThat(compareHere("out").err()).contains("in use");
      assertThat(first.output()).doesNotContain("org.apache.ignite");
    }
    assertThat(folder.resolve("out/runs.csv")).doesNotExist();
    assertThat(compareHere("out").out()).contains("4 were stored already");
    assertSameAsUnbroken();
  }

  @Test
  void aClusterThatLosesANodeGivesTheLocalResult() throws Exception {
    int[] ports = Background.freePorts(2);
    try (Background steady = node(ports[0], Long.MAX_VALUE);
        Background doomed = node(ports[1], 50)) {
      steady.awaitOutput("Listening on 127.0.0.1:" + ports[0]);
      doomed.awaitOutput("Listening on 127.0.0.1:" + ports[1]);
      String nodes = "127.0.0.1:%s,127.0.0.1:%s".formatted(ports[0], ports[1]);
      try (Background client = compare(List.of(QUICK_START), "--cluster", nodes)) {
        doomed.awaitOutput(Stalling.SIGNAL);
        doomed.kill();
        assertThat(client.awaitExit()).as(client.output()).isZero();
        assertThat(client.output()).contains("lost 127.0.0.1:" + ports[1]);
      }
    }
    assertSameAsUnbroken();
  }
}
