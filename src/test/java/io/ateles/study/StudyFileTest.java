package io.ateles.study;

import static io.ateles.study.StudyFiles.study;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFileTest {
  private static final String FULL =
      """
      version 1
      title Sizes and rates  # a comment
      runs 3
      seed -2
      evaluations 2e3
      algorithm DE populationSize={10, 20} de.stepSize={0.4,0.6}
      algorithm GA label="Plain GA" evaluations=700
      problem CEC2006_G{08..10} tolerance=0.010
      problem Spring evaluations=500
      set *=20 *G10 populationSize=30 evaluations=900
      skip "Plain GA" *G0{8,9}
      """;

  @Test
  void bracesMakeSweepsAndFamilies() {
    Study study = study(FULL);
    assertThat(study.title()).isEqualTo("Sizes and rates");
    assertThat(study.firstSeed()).isEqualTo(-2);
    assertThat(study.algorithms())
        .containsExactly(
            "DE de.stepSize=0.4 populationSize=10",
            "DE de.stepSize=0.6 populationSize=10",
            "DE de.stepSize=0.4 populationSize=20",
            "DE de.stepSize=0.6 populationSize=20",
            "Plain GA");
    assertThat(study.problems())
        .containsExactly("CEC2006_G08", "CEC2006_G09", "CEC2006_G10", "Spring");
    assertThat(study.totalRuns()).isEqualTo((5 * 4 - 2) * 3);
  }

  @Test
  void theNearestSettingWins() {
    Study study = study(FULL);
    String large = study.algorithms().get(2);
    assertThat(study.pairing(large, "CEC2006_G08").settings())
        .isEqualTo(Map.of("evaluations", "2000", "tolerance", "0.01"));
    assertThat(study.pairing(large, "Spring").evaluations()).isEqualTo(500);
    assertThat(study.pairing("Plain GA", "Spring").evaluations()).isEqualTo(700);
    assertThat(study.pairing(large, "CEC2006_G10").evaluations()).isEqualTo(900);
    assertThat(study.pairing(large, "CEC2006_G10").properties())
        .containsEntry("populationSize", "30");
    Study pilot = StudyFile.parse(FULL, "", null).override("evaluations", 50).build();
    assertThat(pilot.pairing(large, "CEC2006_G10").evaluations()).isEqualTo(50);
  }

  @Test
  void aToleranceOnAnAlgorithmIsItsOwnProperty() {
    Pairing pairing = study("algorithm A tolerance=1 label=A; problem P").pairing("A", "P");
    assertThat(pairing.properties()).containsOnlyKeys("tolerance");
    assertThat(pairing.settings()).isEmpty();
  }

  @Test
  void pathsStartAtTheFileOrAtTheDataFolder(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("start.txt"), "");
    Files.writeString(folder.resolve("random"), "");
    String text =
        "algorithm A from=start.txt weights=random label=A\r\n"
            + "problem \"vending:my route?alpha=1\" label=own\r\nproblem vending:$DATA/theirs\r\n";
    Path file = Files.writeString(folder.resolve("a.study"), text, UTF_16);
    Study study = StudyFile.read(file, folder.resolve("data")).build();
    assertThat(study.pairing("A", "own").files())
        .containsExactly(folder.resolve("my route"), folder.resolve("start.txt"));
    assertThat(study.pairing("A", "vending:theirs").files())
        .contains(folder.resolve("data/theirs"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          version 2 | line 1: this Ateles reads study files of version 1, not 2
          runs 3; runs 4 | line 2: runs is given twice
          runs=3 | line 1: a line cannot start with 'runs=3'
          runs 0 | runs needs a whole number from 1
          evaluations 20,000 | evaluations needs a number written like 20000
          evaluations 3e9 | evaluations needs a whole number from 1 to 2147483647
          tolerance -1 | tolerance must be at least 0
          stopAtSuccess yes | needs true or false
          indicator r2 | needs one of igd, igd+
          algorithm | a name must follow
          algorithm A size = 3 | write 'size' as key=value
          algorithm A x=1 X=2 | X is given twice
          algorithm A x={1,2} label=B | the algorithm B is listed twice
          algorithm A maxEvaluations=9 | write evaluations=N
          algorithm A label="B | a quote is not closed
          problem P size=3 | there is no setting 'size'
          problem P{3..1} | runs backwards
          problem P{a,{b,c}} | braces cannot be nested
          problem P{1..99}{1..99} | more than 2000
          problem vending:$DATA/x | name that folder with --data
          algorithm A; problem P; set B * x=1 | line 3: 'B' matches no algorithm of the study; it has: A
          algorithm A; problem P; skip * * | skips every algorithm
          algorithm A | at least one algorithm and one problem
          runs 999999; algorithm A; problem P{1,2} | the limit is 1000000
          """)
  void aSlipIsNamedWithItsLine(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> study(text))
        .withMessageContaining(message);
  }

  @Test
  void aVeryLongWordIsQuotedInPart() {
    assertThat(catchThrowable(() -> study("x".repeat(3000))).getMessage())
        .contains("line 1", "write one of these")
        .hasSizeLessThan(1000);
  }

  @Test
  void aDamagedFileGivesAStudyOrAMessage() {
    Random random = new Random(9);
    String marks = "{}\",.=#*?$:\n\0 -e09\\";
    for (int trial = 0; trial < 1500; trial++) {
      StringBuilder text = new StringBuilder(FULL + "problem vending:a?b=c\n");
      for (int edit = 0; edit < 3; edit++) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), "" + marks.charAt(random.nextInt(marks.length())));
      }
      Throwable thrown = catchThrowable(() -> study(text.toString()));
      if (thrown != null) {
        assertThat(thrown).as(text::toString).isInstanceOf(IllegalArgumentException.class);
      }
    }
  }
}
