package io.ateles.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.model.image.Picture;
import io.ateles.model.image.PictureFile;
import io.ateles.model.image.Plane;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DenoiseCommandTest {
  private static final Path CLEAN = Path.of("resources/images/synthetic-clean.png");

  @TempDir Path folder;

  private Path save(String name, Plane... channels) throws IOException {
    return Files.write(folder.resolve(name), PictureFile.png(new Picture(List.of(channels), null)));
  }

  @Test
  void restoresAColourImageAndMeasuresIt() throws IOException {
    Plane plane = Plane.synthetic(48);
    Path clean = save("clean.png", plane, plane, plane);
    Path noisy = save("noisy.png", plane.withNoise(0.2, 1), plane.withNoise(0.2, 2), plane);
    CommandRun run =
        CommandRun.of(DenoiseCommand.class, noisy, "--reference", clean, "--out", folder);

    long damaged = PictureFile.read(noisy).differingPixels(PictureFile.read(clean));
    assertThat(run.out())
        .contains(
            "Repaired " + damaged + " pixels of a colour image of 48 x 48", "median filter alone");
    assertThat(PictureFile.read(folder.resolve("restored.png")).psnr(PictureFile.read(clean)))
        .isGreaterThan(50);
  }

  @Test
  void refusesBadInputAndWritesNothing() throws IOException {
    Path small = save("small.png", Plane.synthetic(8).withNoise(0.5, 1));
    assertRefused("give one of the same size", small, "--reference", CLEAN);
    assertRefused(
        "not a PNG, BMP or PGM image", Files.writeString(folder.resolve("text.png"), "text"));
    assertRefused("no such file", folder.resolve("absent.png"));
    assertRefused("odd number", small, "--window", 4);
    assertRefused("use NMHSDY", small, "--algorithm", "GA");
  }

  private void assertRefused(String message, Object... args) {
    Path out = folder.resolve("out");
    CommandRun run =
        CommandRun.of(
            DenoiseCommand.class,
            Stream.concat(Stream.of(args), Stream.of("--out", out)).toArray());
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(message);
    assertThat(out.resolve("restored.png")).doesNotExist();
  }
}
