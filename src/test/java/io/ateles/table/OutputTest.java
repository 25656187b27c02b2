package io.ateles.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @Test
  void guardsFormulasAndLeavesCodesAlone() {
    Csv csv =
        new Csv("a", "b").row("=1+1", -2.5).row("@x", null).row("00123", 3.0).row("1E5", "-7");
    assertThat(csv).hasToString("a,b\n'=1+1,-2.5\n'@x,\n00123,3\n1E5,-7\n");
  }

  @Test
  void marksUtf8OnlyWhereExcelNeedsIt() {
    assertThat(new Csv("a").bytes()).startsWith('a');
    assertThat(new Csv("é").bytes()).startsWith(0xef, 0xbb, 0xbf);
  }

  @Test
  void formatsNumbers() {
    assertThat(Numbers.exact(-0.0)).isEqualTo("0");
    assertThat(Numbers.exact(12_500_000.5)).isEqualTo("12500000.5");
    assertThat(Numbers.exact(1.5e-9)).isEqualTo("1.5E-9");
    assertThat(Numbers.significant(1234.5, 3)).isEqualTo("1230");
    assertThat(Numbers.fixed(-0.001, 2)).isEqualTo("0.00");
  }

  @Test
  void writesNothingBeforeTheCommit(@TempDir Path parent) {
    Path folder = parent.resolve("new/out");
    OutputFolder files = OutputFolder.at(folder).add("a.txt", "x");
    assertThat(parent).isEmptyDirectory();
    assertThat(files.commit()).containsExactly(folder.resolve("a.txt"));
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void keepsTheOldFilesWhenOneCannotBeWritten(@TempDir Path folder) throws IOException {
    Path old = Files.writeString(folder.resolve("a.txt"), "old");
    OutputFolder files = OutputFolder.at(folder).add("a.txt", "new").add("a.txt/b.txt", "x");
    assertThatIllegalArgumentException().isThrownBy(files::commit).withMessageContaining("--out");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OutputFolder.at(old))
        .withMessageContaining("is a file");
  }

  @Test
  void neverOverwritesOrRemovesAnInput(@TempDir Path folder) throws IOException {
    Path input = Files.writeString(folder.resolve("plan.csv"), "mine");
    Source source = Source.of(folder);
    OutputFolder files = OutputFolder.at(folder.resolve("."), source);
    assertThat(source.child("plan.csv").text()).isEqualTo("mine");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> files.add("plan.csv", "x"))
        .withMessageContaining("an input");
    files.remove("plan.csv").commit();
    assertThat(input).hasContent("mine");
  }
}
