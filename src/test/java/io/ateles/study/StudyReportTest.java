package io.ateles.study;

import static io.ateles.study.StudyFiles.study;
import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.study.stats.Friedman;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyReportTest {
  @TempDir Path folder;

  private Document page(String text) throws IOException {
    try (Results results = new StudyRunner(study(text), folder).run()) {
      return Jsoup.parse(results.write(folder).get(0).toFile(), "UTF-8");
    }
  }

  @Test
  void aClearWinnerShowsInEveryTableAndChart() throws IOException {
    Document page =
        page(
            "runs 7; algorithm Random evaluations=100 label=<b>_50%; problem Sphere tolerance=0.01;"
                + " algorithm DE populationSize=10 evaluations=600 label==DE");
    assertThat(page.select("script, link, img, b")).isEmpty();
    assertThat(page.select("svg")).hasSize(7);
    assertThat(page.text())
        .contains("<b>_50%", "Friedman's test over 7 seeds", "algorithms differ");
    assertThat(Files.readAllLines(folder.resolve("wilcoxon.csv")))
        .endsWith("'=DE,Sphere,<b>_50%,28,0,0.015625,0.015625,1,better");
    assertThat(Files.readAllLines(folder.resolve("ranks.csv")))
        .last()
        .asString()
        .startsWith("'=DE,1,1,")
        .endsWith(",0,1,0,0");
    assertThat(folder.resolve("tables.tex"))
        .content()
        .contains("\\textless{}b\\textgreater{}\\_50\\% &", "\\textbf{=DE}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "runs 1; algorithm GA; problem Spring evaluations=1",
        "runs 2; algorithm {GA,DE}; problem CEC2006_G05 evaluations=50",
        "runs 2; algorithm {GA,DE}; problem {Sphere,Spring}; skip GA Sphere; skip DE Spring",
        "runs 2; algorithm {GA,DE}; problem {Sphere,Spring}; skip * Sphere; stopAtSuccess true",
        "runs 2; algorithm {NSGAII,jSO}; problem Srinivas indicator=hypervolume; problem Step"
      })
  void sparseStudiesStillGiveAPage(String text) throws IOException {
    Document page = page("evaluations 200;" + text);
    assertThat(page.select("table")).isNotEmpty();
    assertThat(page.html()).doesNotContain("NaN", "Infinity");
  }

  @Test
  void theDiagramJoinsOnlyTheLongestUndecidedStretches() {
    Friedman test = new Friedman(Collections.nCopies(8, new double[] {4, 2, 3, 1}));
    assertThat(test.criticalDifference(0.05)).isBetween(1.0, 2.0);
    assertThat(new RankDiagram(List.of("D", "B", "C", "A"), test).groups())
        .containsExactly(new int[] {0, 1}, new int[] {1, 2}, new int[] {2, 3});
  }
}
