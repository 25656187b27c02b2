package io.ateles.model.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PgmFileTest {
  private static List<Integer> samples(String file) throws IOException {
    Plane plane =
        PictureFile.read("in.pgm", new ByteArrayInputStream(file.getBytes(ISO_8859_1)))
            .channels()
            .get(0);
    return IntStream.range(0, plane.width * plane.height)
        .mapToObj(i -> plane.get(i % plane.width, i / plane.width))
        .toList();
  }

  @Test
  void readsPlainSamplesAmongComments() throws IOException {
    assertThat(samples("P2\r\n# scan 7\r\n2 2#size\n255\n0  7\n128\t255"))
        .containsExactly(0, 7, 128, 255);
  }

  @Test
  void readsBinarySamplesThatLookLikeBlanksOrComments() throws IOException {
    assertThat(samples("P5 3 1 255\n\n#\377")).containsExactly(10, 35, 255);
    assertThat(samples("P5 2 1 65535\n\1\2\377\377")).containsExactly(258, 65_535);
  }

  @Test
  void stretchesOtherDepthsSoThatWhiteStaysWhite() throws IOException {
    assertThat(samples("P2 3 1 15 0 1 15")).containsExactly(0, 17, 255);
    assertThat(samples("P2 2 1 4095 1 4095")).containsExactly(16, 65_535);
  }

  @Test
  void refusesAnOversizedImageByItsHeaderAlone() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> samples("P5 100000 100000 255\n"))
        .withMessageContaining("100000 x 100000 pixels, beyond the limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P5",
        "P5 2 1 255\na",
        "P5 1 1 65535\na",
        "P2 0 1 255",
        "P2 1 1 0 0",
        "P2 1 1 65536 0",
        "P2 1 1 15 16",
        "P2 1 1 15 -1",
        "P2 99999999999 1 255 0"
      })
  void refusesDamage(String file) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> samples(file))
        .withMessageStartingWith("in.pgm is damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"P2 # c\n2 2 255\n0 7 128 255\n", "P5 2 2 999\n\1a\1b\1c\1d"})
  void mutationsGiveAPictureOrARefusal(String valid) throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      StringBuilder file = new StringBuilder(valid);
      file.setCharAt(random.nextInt(valid.length()), "0925 #\n-\377".charAt(random.nextInt(9)));
      try {
        assertThat(samples(file.toString())).isNotEmpty();
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageStartingWith("in.pgm ");
      }
    }
  }
}
