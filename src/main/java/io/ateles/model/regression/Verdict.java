package io.ateles.model.regression;

import io.ateles.model.regression.RidgeComparison.Score;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One measure of the residuals over all layers, as in Tables 1 and 2 of Magklaras et al. (2024).
 *
 * @param ols the mean of least squares over the layers
 * @param ridge the mean of ridge
 * @param wins the layers on which ridge is lower
 */
record Verdict(double ols, double ridge, long wins, int layers) {
  static Verdict of(List<Score> scores, ToDoubleFunction<ResidualSummary> measure) {
    return new Verdict(
        scores.stream().map(Score::ols).mapToDouble(measure).average().orElseThrow(),
        scores.stream().map(Score::ridge).mapToDouble(measure).average().orElseThrow(),
        scores.stream()
            .filter(
                score -> measure.applyAsDouble(score.ridge()) < measure.applyAsDouble(score.ols()))
            .count(),
        scores.size());
  }
}
