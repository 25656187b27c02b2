package io.ateles.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.study.StudyRunner.Redo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study that release 0.1.0 stored opens whole. Its files are never regenerated. */
class StoredStudyTest {
  private static final Path STORED = Path.of("src/test/resources/studies/1");
  private static final String NOTE = "stored runs were made by Ateles 0.1.0";

  @TempDir Path folder;
  private Study.Builder study;

  @BeforeEach
  void copyTheJournal() throws IOException {
    Files.copy(STORED.resolve(Store.FILE), folder.resolve(Store.FILE));
    study = StudyFile.read(STORED.resolve("stored.study"));
  }

  @Test
  void everyRunComesBackAndTheReleaseIsNamed() throws IOException {
    try (Results results = new StudyRunner(study.build(), folder).run()) {
      results.write(folder);
      assertThat(results.keptRuns()).isEqualTo(8);
      assertThat(results.overview()).contains(NOTE);
    }
    assertThat(folder.resolve("runs.csv")).hasSameTextualContentAs(STORED.resolve("runs.csv"));
    assertThat(folder.resolve("report.html")).content().contains(NOTE);
  }

  @Test
  void itGrowsBySeedsAndKeepsThem() throws IOException {
    for (int kept : List.of(8, 12)) {
      try (Results results = new StudyRunner(study.runs(3).build(), folder).run()) {
        assertThat(results.keptRuns()).isEqualTo(kept);
      }
    }
  }

  @Test
  void aChangeIsStillNoticed() {
    StudyRunner runner = new StudyRunner(study.override("evaluations", 300).build(), folder);
    assertThatIllegalArgumentException()
        .isThrownBy(runner::run)
        .withMessageContaining("they had evaluations 200, and the study now has evaluations 300");
  }

  @Test
  void runsMadeAgainNeedNoNote() throws IOException {
    try (Results results =
        new StudyRunner(study.build(), folder).redo(List.of(Redo.SELECTED)).run()) {
      assertThat(results.keptRuns()).isZero();
      assertThat(results.overview()).doesNotContain(NOTE);
    }
  }
}
