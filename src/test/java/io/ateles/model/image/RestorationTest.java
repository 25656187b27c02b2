package io.ateles.model.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.algorithm.descent.NMHSDY;
import io.ateles.testing.NamedRun;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RestorationTest {
  private static final AdaptiveMedian MEDIAN = new AdaptiveMedian(AdaptiveMedian.USUAL_WINDOW);

  private static Picture grey(Plane plane) {
    return new Picture(List.of(plane), null);
  }

  private static NMHSDY method(RestorationProblem problem, int budget) {
    NMHSDY method = new NMHSDY(problem);
    method.setStoppingRule(NMHSDY.StoppingRule.IMAGE);
    method.setMaxEvaluations(budget);
    return method;
  }

  private static Picture restore(Picture noisy) {
    return new Restorer(tile -> method(tile, -1).minimizeOnArrays(tile::evaluate), done -> {})
        .restore(noisy, MEDIAN.filter(noisy));
  }

  @ParameterizedTest
  @CsvSource({"0.2, 42.0, 50", "0.6, 33.7, 40"})
  void beatsTheFilterOnTheSyntheticImage(double noise, double filterPsnr, double leastPsnr) {
    Picture clean = grey(Plane.synthetic(256));
    Picture noisy = grey(Plane.synthetic(256).withNoise(noise, 1));

    assertThat(MEDIAN.filter(noisy).psnr(clean)).isCloseTo(filterPsnr, within(0.7));
    assertThat(restore(noisy).psnr(clean)).isGreaterThan(leastPsnr);
  }

  @Test
  void changesOnlyNoiseAndLeavesNoSeamBetweenTiles() {
    Plane clean = new Plane(560, 8, 65_535);
    for (int i = 0; i < 560 * 8; i++) {
      clean.set(i % 560, i / 560, 1000 + 100 * (i % 560));
    }
    Plane noisy = clean.withNoise(0.3, 1);
    Plane restored = restore(grey(noisy)).channels().get(0);
    for (int y = 0; y < 8; y++) {
      for (int x = 0; x < 560; x++) {
        int allowed = noisy.get(x, y) == clean.get(x, y) ? 0 : 65_535 / 255;
        assertThat(restored.get(x, y)).isCloseTo(clean.get(x, y), within(allowed));
      }
    }
  }

  @Test
  void aRunOnArraysEqualsOneOnSolutions() {
    RestorationProblem problem = RestorationProblem.example("image", 24);
    NamedRun usual = NamedRun.of("NMHSDY", problem, "stoppingRule=image");
    NMHSDY method = method(problem, -1);

    assertThat(method.minimizeOnArrays(problem::evaluate)).containsExactly(usual.x());
    assertThat(method.getNumberOfEvaluations()).isEqualTo(usual.evaluations());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 9})
  void aRunOnArraysKeepsItsBudget(int budget) {
    RestorationProblem problem = RestorationProblem.example("image", 24);
    NMHSDY method = method(problem, budget);

    assertThat(method.minimizeOnArrays(problem::evaluate)).hasSameSizeAs(problem.startingGuess());
    assertThat(method.getNumberOfEvaluations()).isEqualTo(budget);
  }

  @Test
  void leavesACleanOrBlankImageAlone() {
    for (Plane plane : List.of(Plane.synthetic(20), new Plane(20, 20, 255), new Plane(1, 1, 255))) {
      assertThat(restore(grey(plane)).differingPixels(grey(plane))).isZero();
    }
  }

  @Test
  void countsEachPairOnceAndHasItsGradient() {
    // Three pixels in a row, of which the last two are unknown.
    RestorationProblem problem =
        new RestorationProblem("row", new Plane(3, 1, 255), new int[] {1, 2});
    double[] gradient = new double[2];

    assertThat(problem.evaluate(new double[] {24, 16.5}, gradient)).isEqualTo(26 + 12.5);
    assertThat(gradient).containsExactly(new double[] {24 / 26.0 + 0.6, -0.6}, within(1e-15));
  }
}
