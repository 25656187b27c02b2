package io.ateles.model.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFileTest {
  private static byte[] encode(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, format, bytes);
    return bytes.toByteArray();
  }

  private static Picture read(byte[] bytes) throws IOException {
    return PictureFile.read("in.png", new ByteArrayInputStream(bytes));
  }

  private static BufferedImage randomImage(int type) {
    BufferedImage image = new BufferedImage(7, 5, type);
    image.setRGB(0, 0, 7, 5, new Random(1).ints(35).toArray(), 0, 7);
    return image;
  }

  private static int[] colours(BufferedImage image) {
    return image.getRGB(0, 0, 7, 5, null, 0, 7);
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_BYTE_GRAY,
        BufferedImage.TYPE_USHORT_GRAY,
        BufferedImage.TYPE_INT_RGB,
        BufferedImage.TYPE_INT_ARGB,
        BufferedImage.TYPE_BYTE_INDEXED,
        BufferedImage.TYPE_BYTE_BINARY
      })
  void everyKindOfPngComesBackUnchanged(int type) throws IOException {
    BufferedImage image = randomImage(type);
    byte[] written = PictureFile.png(read(encode(image, "png")));
    assertThat(colours(ImageIO.read(new ByteArrayInputStream(written)))).isEqualTo(colours(image));
  }

  @Test
  void aBitmapEqualsItsPng() throws IOException {
    BufferedImage image = randomImage(BufferedImage.TYPE_INT_RGB);
    assertThat(read(encode(image, "bmp")).psnr(read(encode(image, "png")))).isInfinite();
  }

  @Test
  void refusesAnOversizedImageByItsHeaderAlone() throws IOException {
    ByteBuffer header =
        ByteBuffer.wrap(Arrays.copyOf(encode(randomImage(BufferedImage.TYPE_INT_RGB), "png"), 33));
    header.putInt(16, 100_000).putInt(20, 100_000);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(header.array()))
        .withMessageContaining("100000 x 100000 pixels, beyond the limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp"})
  void damageGivesAPictureOrARefusal(String format) throws IOException {
    byte[] valid = encode(randomImage(BufferedImage.TYPE_BYTE_INDEXED), format);
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      byte[] bytes =
          Arrays.copyOf(valid, trial % 5 == 0 ? random.nextInt(valid.length) + 1 : valid.length);
      bytes[random.nextInt(Math.min(bytes.length, trial % 2 == 0 ? 60 : valid.length))] ^=
          (byte) (1 << random.nextInt(8));
      try {
        assertThat(read(bytes).width()).isPositive();
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageStartingWith("in.png ");
      }
    }
  }
}
