package io.ateles.cli;

import io.ateles.algorithm.descent.NMHSDY;
import io.ateles.model.image.AdaptiveMedian;
import io.ateles.model.image.Picture;
import io.ateles.model.image.PictureFile;
import io.ateles.model.image.RestorationProblem;
import io.ateles.model.image.Restorer;
import io.ateles.table.Numbers;
import io.ateles.table.OutputFolder;
import io.ateles.table.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "denoise",
    description = "Removes salt-and-pepper noise from an image, and writes restored.png.",
    footer = {
      "",
      "Example:",
      "  java -jar ateles.jar denoise resources/images/synthetic-noisy.png \\",
      "      --reference resources/images/synthetic-clean.png --out out"
    })
final class DenoiseCommand implements Callable<Integer> {
  /** For each tile; the paper's stopping rule ends a run long before. */
  private static final int EVALUATIONS = 1000;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A grey or colour PNG, BMP or PGM image.")
  private Path file;

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description = "The clean image, to measure the PSNR against.")
  private @Nullable Path referenceFile;

  @Option(
      names = "--window",
      paramLabel = "N",
      description = "The widest median window; a smaller one spares thin black or white lines.")
  private int window = AdaptiveMedian.USUAL_WINDOW;

  @Mixin private SearchOptions search;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() throws IOException {
    AdaptiveMedian median = new AdaptiveMedian(window);
    // Refuses a bad --algorithm or --set now, and even if the image has no noise.
    method(RestorationProblem.example("the image", 4));
    OutputFolder folder =
        output.open(Source.of(file), Source.of(referenceFile == null ? file : referenceFile));
    Picture noisy = PictureFile.read(file);
    Picture reference = referenceFile == null ? null : PictureFile.read(referenceFile);
    double noisyPsnr = reference == null ? Double.NaN : noisy.psnr(reference);

    Picture filtered;
    Picture restored;
    try (Progress progress = new Progress("Restoring", Restorer.tiles(noisy))) {
      filtered = median.filter(noisy);
      restored = new Restorer(this::solve, progress::update).restore(noisy, filtered);
    }

    PrintWriter out = spec.commandLine().getOut();
    long repaired = restored.differingPixels(noisy);
    out.printf(
        "Repaired %s pixels of a %s image of %s x %s (%s)%n",
        Numbers.grouped((double) repaired, 0),
        noisy.isGrey() ? "grey" : "colour",
        noisy.width(),
        noisy.height(),
        Numbers.percent(repaired / (double) noisy.width() / noisy.height(), 1));
    if (reference != null) {
      out.printf(
          "PSNR %s (noisy %s, median filter alone %s)%n",
          decibels(restored.psnr(reference)),
          decibels(noisyPsnr),
          decibels(filtered.psnr(reference)));
    }
    OutputOptions.commit(folder.add("restored.png", PictureFile.png(restored)), out);
    return ExitStatus.DONE;
  }

  private double[] solve(RestorationProblem tile) {
    return method(tile).minimizeOnArrays(tile::evaluate);
  }

  private NMHSDY method(Problem tile) {
    Algorithm algorithm =
        search.create(tile, "NMHSDY", EVALUATIONS, Map.of("stoppingRule", "IMAGE"));
    if (!(algorithm instanceof NMHSDY descent)) {
      throw new IllegalArgumentException(
          "an image has too many unknowns for %s; use NMHSDY, MHSCG, DK+ or HSDY"
              .formatted(search.algorithm()));
    }
    return descent;
  }

  private static String decibels(double psnr) {
    return Double.isInfinite(psnr) ? "infinite" : Numbers.fixed(psnr, 2) + " dB";
  }
}
