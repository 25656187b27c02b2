package io.ateles.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.algorithm.descent.NMHSDY;
import io.ateles.algorithm.descent.NMHSDY.Variant;
import io.ateles.cli.Main;
import io.ateles.model.image.AdaptiveMedian;
import io.ateles.model.image.Picture;
import io.ateles.model.image.PictureFile;
import io.ateles.model.image.Plane;
import io.ateles.model.image.Restorer;
import io.ateles.testing.JavaRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;

/**
 * Restores images with 20% and 60% noise, from PNG file to PNG bytes and as a whole command, beside
 * the median filter alone. The arguments are clean images; without any, it uses the synthetic one
 * at 512 x 512.
 */
public final class DenoiseBenchmark {
  private DenoiseBenchmark() {}

  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      Plane plane = Plane.synthetic(512);
      measure("synthetic grey", new Picture(List.of(plane), null));
      measure("synthetic colour", new Picture(List.of(plane, plane, plane), null));
    }
    for (String file : args) {
      measure(Path.of(file).getFileName().toString(), PictureFile.read(Path.of(file)));
    }
  }

  private static void measure(String name, Picture clean) throws IOException {
    AdaptiveMedian median = new AdaptiveMedian(AdaptiveMedian.USUAL_WINDOW);
    for (double noise : new double[] {0.6, 0.2}) {
      Picture noisy =
          new Picture(
              IntStream.range(0, clean.channels().size())
                  .mapToObj(c -> clean.channels().get(c).withNoise(noise, c + 1))
                  .toList(),
              null);
      Path folder = Files.createTempDirectory("denoise");
      Path file = Files.write(folder.resolve("noisy.png"), PictureFile.png(noisy));
      double seconds =
          Measure.seconds(
              () -> {
                Picture read = PictureFile.read(file);
                PictureFile.png(restorer(Variant.NMHSDY).restore(read, median.filter(read)));
              });
      double command = commandSeconds(file);
      FileUtils.deleteDirectory(folder.toFile());
      Picture filtered = median.filter(noisy);
      Measure.print(
          "%s, %.0f%% noise: %.2f s, whole command %.2f s; PSNR filter %.2f, NMHSDY %.2f, MHSCG %.2f",
          name,
          100 * noise,
          seconds,
          command,
          filtered.psnr(clean),
          restorer(Variant.NMHSDY).restore(noisy, filtered).psnr(clean),
          restorer(Variant.MHSCG).restore(noisy, filtered).psnr(clean));
    }
  }

  /** In a new JVM with its default options. */
  private static double commandSeconds(Path file) {
    List<Object> words =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "denoise",
            file);
    Path folder = file.getParent();
    return Measure.medianSeconds(
        3, () -> assertThat(JavaRun.ofProgram(folder, words).status()).isZero())[0];
  }

  private static Restorer restorer(Variant variant) {
    return new Restorer(
        tile -> {
          NMHSDY method = new NMHSDY(tile, variant);
          method.setStoppingRule(NMHSDY.StoppingRule.IMAGE);
          return method.minimizeOnArrays(tile::evaluate);
        },
        done -> {});
  }
}
