package io.ateles.study;

import static io.ateles.study.StudyFiles.study;
import static io.ateles.study.StudyFiles.untimedRuns;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.study.StudyRunner.Redo;
import io.ateles.study.TestProblems.Brittle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeaframework.Executor;
import org.moeaframework.core.PRNG;

class StudyRunnerTest {
  private static final String SMALL = "runs 3; evaluations 100; algorithm GA; problem Spring";

  @TempDir Path folder;

  /** Runs the study and says how many runs it found stored. */
  private int kept(String text, Redo... redo) throws IOException {
    try (Results results = new StudyRunner(study(text), folder).redo(List.of(redo)).run()) {
      return results.keptRuns();
    }
  }

  private List<Double> values() throws IOException {
    try (Results results = new StudyRunner(study(SMALL), folder).threads(1).run()) {
      return results.runs("GA", "Spring").stream().map(Run::value).toList();
    }
  }

  @Test
  void theThreadCountChangesNothingButTimings() throws IOException {
    Study study =
        study("runs 4; evaluations 300; algorithm {NSGAII,GDE3}; problem {Spring,Srinivas}");
    for (int threads : List.of(1, 3)) {
      Path out = folder.resolve("on" + threads);
      try (Results results = new StudyRunner(study, out).threads(threads).run()) {
        results.write(out);
      }
    }
    assertThat(untimedRuns(folder.resolve("on3")))
        .hasSize(17)
        .isEqualTo(untimedRuns(folder.resolve("on1")));
    assertThat(folder.resolve("on3/report.html"))
        .hasSameBinaryContentAs(folder.resolve("on1/report.html"));
  }

  @Test
  void seedsArePairedAndAreThoseOfTheExecutor() throws IOException {
    PRNG.setSeed(42);
    Executor alone = new Executor().withAlgorithm("jSO").withProblem("Spring");
    double expected = alone.withMaxEvaluations(400).run().get(0).getObjective(0);
    Study twins =
        study("runs 2; seed 41; evaluations 400; algorithm jSO label={A,B}; problem Spring");
    try (Results results = new StudyRunner(twins, folder).run()) {
      assertThat(results.runs("A", "Spring").get(1).value()).isEqualTo(expected);
      assertThat(results.runs("B", "Spring").get(1).value()).isEqualTo(expected);
      assertThat(results.runs("B", "Spring").get(0).value()).isNotEqualTo(expected);
    }
  }

  @Test
  void aJournalCutAtAnyPlaceLosesAndRepeatsNothing() throws IOException {
    List<Double> expected = values();
    Path journal = folder.resolve(Store.FILE);
    byte[] whole = Files.readAllBytes(journal);
    for (int length = 0; length < whole.length; length += 13) {
      byte[] part = Arrays.copyOf(whole, length);
      Files.write(journal, part);
      long lineEnds = new String(part, UTF_8).chars().filter(c -> c == '\n').count();
      assertThat(kept(SMALL)).isEqualTo(Math.max(0, lineEnds - 2));
      assertThat(values()).isEqualTo(expected);
      assertThat(Files.readAllLines(journal)).hasSize(2 + 3);
    }
  }

  @Test
  void aDamagedRunIsMadeAgain() throws IOException {
    List<Double> expected = values();
    Path journal = folder.resolve(Store.FILE);
    Files.writeString(journal, Files.readString(journal).replace("Spring\t2\t", "Spring\t2\t9"));
    assertThat(kept(SMALL)).isEqualTo(2);
    assertThat(values()).isEqualTo(expected);
  }

  @Test
  void runsWhoseDescriptionIsDamagedAreNeverTakenForOthers() throws IOException {
    String larger = SMALL.replace("100", "200");
    kept(SMALL);
    kept(larger, Redo.CHANGED);
    Path journal = folder.resolve(Store.FILE);
    Files.writeString(journal, Files.readString(journal).replace("evaluations 200", "?"));
    try (Results results = new StudyRunner(study(SMALL), folder).run()) {
      assertThat(results.runs("GA", "Spring")).allMatch(run -> run.evaluations() == 100);
    }
  }

  @Test
  void aStudyGrowsAndShrinksWithoutRepeatingRuns() throws IOException {
    assertThat(kept(SMALL)).isZero();
    assertThat(kept(SMALL.replace("runs 3", "runs 5") + "; algorithm DE")).isEqualTo(3);
    assertThat(kept(SMALL.replace("100", "1e2") + "; seed 4")).isEqualTo(2);
    assertThat(kept(SMALL, Redo.SELECTED)).isZero();
    assertThat(kept(SMALL + "; algorithm DE")).isEqualTo(6);
    assertThat(kept(SMALL + "; algorithm DE", Redo.ALL)).isZero();
  }

  @Test
  void aChangedStudyIsRefusedUntilItsRunsAreReplaced() throws IOException {
    String changed = SMALL + "; algorithm DE; set GA * populationSize=10";
    kept(SMALL + "; algorithm DE");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kept(changed))
        .withMessageContaining("runs of GA on Spring from a different study")
        .withMessageContaining("now has populationSize=10");
    assertThat(kept(changed, Redo.CHANGED)).isEqualTo(3);
    assertThat(kept(changed)).isEqualTo(6);
  }

  private String onCopy(String name) throws IOException {
    Path route = folder.resolve(name);
    FileUtils.copyDirectory(Path.of("resources/vending/one-machine").toFile(), route.toFile());
    return "runs 2; evaluations 100; algorithm GA; problem \"vending:" + route + "\" label=route";
  }

  private void edit(String route) {
    try {
      Files.writeString(
          folder.resolve(route).resolve("products.csv"), "\n", StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aProblemsFilesCountByContentNotByPlace() throws IOException {
    kept(onCopy("here"));
    String moved = onCopy("there");
    assertThat(kept(moved)).isEqualTo(2);
    edit("there");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kept(moved))
        .withMessageContaining("different study");
  }

  @Test
  void aFileEditedDuringTheStudyStopsIt() throws IOException {
    StudyRunner runner = new StudyRunner(study(onCopy("route")), folder).threads(1);
    assertThatIllegalArgumentException()
        .isThrownBy(runner.onProgress(done -> edit("route"))::run)
        .withMessageContaining("changed while the study ran");
  }

  @Test
  void aFolderServesOneStudyAtATime() throws IOException {
    try (Results open = new StudyRunner(study(SMALL), folder).run()) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> kept(SMALL))
          .withMessageContaining("in use");
      assertThat(open.runs("GA", "Spring")).hasSize(3);
    }
  }

  @Test
  void aJournalOfAnotherVersionIsLeftAlone() throws IOException {
    String newer = "ateles study journal, version 2\nmore\n";
    Path journal = Files.writeString(folder.resolve(Store.FILE), newer);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kept(SMALL))
        .withMessageContaining("another version");
    assertThat(journal).hasContent(newer);
  }

  @Test
  void aTimeoutGivesUpOnARunAndKeepsTheStoredOnes() throws IOException {
    kept(SMALL);
    String endless = SMALL + "; timeout 600; algorithm DE evaluations=2e9 timeout=0.01 label=DE";
    try (Results results = new StudyRunner(study(endless), folder).run()) {
      assertThat(results.keptRuns()).isEqualTo(3);
      assertThat(results.failures())
          .containsExactly("DE on Spring: no end within the timeout of 0.01 s");
    }
    List<Double> expected = values();
    kept(SMALL + "; timeout 600", Redo.ALL);
    assertThat(values()).isEqualTo(expected);
  }

  @Test
  void aFailingRunIsRecordedAndTheRestGoOn() throws IOException {
    String text =
        "runs 10; evaluations 20; algorithm GA populationSize=20 label=GA; problem %s label=P"
            .formatted(Brittle.class.getName());
    int failed;
    try (Results results = new StudyRunner(study(text), folder).run()) {
      failed = results.summary("GA", "P").failed();
      assertThat(failed).isBetween(1, 9);
      assertThat(results.failures())
          .containsExactly("GA on P: ArithmeticException: the mesh\tcollapsed\nat 100%25");
      assertThat(results.runs("GA", "P")).allMatch(run -> run.failed() || run.value() >= 0.2);
    }
    assertThat(kept(text)).isEqualTo(10);
    assertThat(kept(text, Redo.FAILED)).isEqualTo(10 - failed);
  }
}
