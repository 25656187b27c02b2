package io.ateles.covering;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoveringArrayTest {
  private static final String SMALL = "0 0 0\n0 1 1\n1 0 1\n1 1 0\n";

  private static int[][] table5() throws IOException {
    try (InputStream in = CoveringArrayTest.class.getResourceAsStream("table5.txt")) {
      return ArrayFile.parse(in);
    }
  }

  private static int[][] parse(byte[] bytes) throws IOException {
    return ArrayFile.parse(new ByteArrayInputStream(bytes));
  }

  @Test
  void verifiesThePapersExample() throws IOException {
    CoveringArray array = CoveringArray.of(table5(), 2);

    assertThat(array).hasToString("ACA(42; 2, 10, 5)");
    assertThat(array.levels()).containsExactly(entry(2, 6), entry(3, 16), entry(5, 42));
    assertThat(array.weights().generate().get(25)).startsWith(3 / 22.0, 4 / 22.0, 2 / 22.0);
  }

  @Test
  void namesTheMissingCombination() {
    int[][] rows = {{0, 0, 0}, {0, 1, 1}, {1, 0, 1}, {1, 1, 1}, {1, 0, 0}};

    assertThatIllegalArgumentException()
        .isThrownBy(() -> CoveringArray.of(rows, 2))
        .withMessageContaining("no row has the symbols (1, 0) in columns (2, 3)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CoveringArray.of(rows, 3))
        .withMessageContaining("no row has the symbols (0, 0, 1) in columns (1, 2, 3)");
  }

  @Test
  void aRowOutOfPlaceBreaksTheNestingButNotTheCoverage() throws IOException {
    int[][] rows = table5();
    ArrayUtils.swap(rows, 5, 41);
    CoveringArray array = CoveringArray.of(rows, 2);

    assertThat(array).hasToString("CA(42; 2, 10, 5)");
    assertThat(array.nestingGap().orElseThrow())
        .startsWith("among the 5 leading rows over the symbols 0 to 1, no row has");
  }

  @Test
  void weightsLeaveOutZerosAndMultiples() {
    int[][] all = {{0, 0}, {0, 1}, {1, 0}, {1, 1}, {0, 2}, {2, 0}, {1, 2}, {2, 1}, {2, 2}};

    assertThat(CoveringArray.of(all, 2).weights().generate().stream().map(weight -> weight[0]))
        .containsExactly(0.0, 1.0, 0.5, 1 / 3.0, 2 / 3.0);
  }

  @Test
  void readsAFileAsPeopleSaveIt() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(SMALL.getBytes(UTF_8));
    }
    int[][] rows = parse(SMALL.getBytes(UTF_8));

    assertThat(ArrayFile.format(CoveringArray.of(rows, 2))).isEqualTo(SMALL);
    for (byte[] variant :
        List.of(
            ("\ufeff" + SMALL.replace("\n", " \r\n\r\n")).getBytes(UTF_8),
            ("# ateles-array 1\n# a title\n" + SMALL.replace(' ', ';')).getBytes(UTF_8),
            ("\ufeff" + SMALL.replace(' ', '\t')).getBytes(UTF_16LE),
            SMALL.getBytes(UTF_16BE),
            zipped.toByteArray())) {
      assertThat(parse(variant)).isDeepEqualTo(rows);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 1/0 x | line 2, column 2: 'x'",
        "0 1/0 -1 | line 2, column 2: '-1'",
        "0 1//0 1 1 | line 3 has 3 symbols",
        "/ | no rows",
        "/# ateles-array 2/0 1 | format version 2"
      })
  void refusesABadFileByLine(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parse(text.replace('/', '\n').getBytes(UTF_8)))
        .withMessageContaining(message);
  }

  @Test
  void aMutatedFileGivesAnArrayOrARefusal() throws IOException {
    byte[] valid = ArrayFile.format(CoveringArray.of(table5(), 2)).getBytes(UTF_8);
    byte[] likely = "0129 \n#,-\0".getBytes(UTF_8);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] bytes = ArrayUtils.subarray(valid, 0, trial % 5 == 0 ? trial / 5 : valid.length);
      if (bytes.length > 0) {
        bytes[random.nextInt(bytes.length)] =
            trial % 2 == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
      }
      try {
        assertThat(CoveringArray.of(parse(bytes), 2).weights().size()).isPositive();
      } catch (IllegalArgumentException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 499);
  }
}
