package io.ateles.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.testing.SavedForm;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
  private static String text(byte[] bytes) {
    return Source.ofBytes("f", bytes, ReadOptions.detect()).text();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, Crème 緑茶 Чай",
    "UTF-16, Crème 緑茶",
    "UTF-16LE, Crème",
    "UTF-16BE, Crème",
    "UTF-32, Crème",
    "windows-1252, Crème brûlée",
    "windows-1252, Müller",
    "windows-1252, McDonald’s",
    "windows-1252, £5",
    "windows-1252, Größe 5 €",
    "windows-1252, ÄPFEL",
    "windows-1252, CAFÉ “Señor”",
    "windows-1252, 5 m³",
    "windows-1252, Kellogg’s’s",
    "windows-31j, 緑茶",
    "windows-31j, 水",
    "windows-31j, 茶",
    "windows-31j, コーラ",
    "windows-31j, ｺｰﾗ",
    "windows-31j, お茶①",
    "windows-31j, 150円",
    "windows-31j, 2024年1月5日",
    "windows-31j, 缶珈琲"
  })
  void detectsTheEncodingHoweverLateItShows(String encoding, String words) {
    String text = "a,1\n".repeat(encoding.startsWith("UTF-") ? 1 : 20_000) + words + ",2";
    byte[] bytes =
        (encoding.equals("UTF-32") ? '\ufeff' + text : text).getBytes(Charset.forName(encoding));
    assertThat(text(bytes).equals(text)).as(words).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Зелёный чай",
    "windows-1251, МОЛОКО",
    "windows-1250, Łódź Gdańsk",
    "windows-1253, Καφές",
    "GBK, 绿茶饮料",
    "GBK, 骋徊才齿",
    "EUC-KR, 녹차 음료"
  })
  void asksForAnEncodingThatItCannotTell(String encoding, String words) {
    byte[] bytes = ("a\n" + words).getBytes(Charset.forName(encoding));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> text(bytes))
        .withMessageContainingAll("line 2", "--encoding");
    assertThat(Source.ofBytes("f", bytes, ReadOptions.detect().with("encoding", encoding)).lines())
        .containsExactly("a", words);
  }

  @Test
  void namesTheLineOfAStrayByte() {
    byte[] bytes = "é é é\né\n?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xeb;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> text(bytes))
        .withMessageContaining("line 3");
  }

  @Test
  void unzipsAndRefusesADamagedArchive() {
    byte[] zipped = SavedForm.gzip("\ufeffa\r\nb\rc".getBytes(UTF_8));
    assertThat(text(zipped)).isEqualTo("a\nb\nc");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> text(Arrays.copyOf(zipped, zipped.length - 9)))
        .withMessageContaining("gzip");
  }

  @Test
  void refusesAWorkbook() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> text("PK\3\4....".getBytes(ISO_8859_1)))
        .withMessageContaining("save the sheet as CSV");
  }

  @Test
  void findsAFoldersFileUnderALikeName(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("Columns.TSV"), "x");
    Source source = Source.of(folder);
    assertThat(source.child("columns.csv").text()).isEqualTo("x");
    assertThatIllegalArgumentException()
        .isThrownBy(source.child("other.csv")::text)
        .withMessageContaining("other.csv: no such file");
    assertThatIllegalArgumentException().isThrownBy(source::text).withMessageContaining("folder");
  }

  @Test
  void aTextBeyondItsLimitOrTheHeapIsRefused() {
    Source source = Source.ofText("arcs.txt", "1 2\n".repeat(100));

    assertThat(source.text(400, 100 * 256)).hasSize(400);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> source.text(399))
        .withMessageContaining("limit of 399 characters");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> source.text(400, 1600))
        .withMessageContainingAll("100 characters", "-Xmx");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> source.text(400, 99 * 256))
        .withMessageContainingAll("99 lines", "-Xmx");
  }
}
