package io.ateles.study;

import io.ateles.study.Comparison.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * One algorithm over all its problems. A number that does not apply is NaN.
 *
 * @param meanRank that of the Friedman test; 1 is best
 * @param successRate over the problems that have an optimum or a target
 * @param alwaysSolved the problems on which every run succeeded
 * @param better the problems on which it is significantly better than the study's first algorithm
 * @param similar those with no significant difference from that algorithm
 * @param worse those on which it is significantly worse
 */
public record Totals(
    String algorithm,
    double meanRank,
    double feasibleRate,
    double successRate,
    int alwaysSolved,
    int failedRuns,
    int better,
    int similar,
    int worse) {

  static Totals of(String algorithm, double meanRank, List<Finding> findings) {
    List<Summary> summaries =
        findings.stream()
            .map(finding -> finding.summaries().get(algorithm))
            .filter(Objects::nonNull)
            .toList();
    List<Verdict> verdicts =
        findings.stream()
            .flatMap(finding -> finding.comparison(algorithm).stream())
            .map(Comparison::verdict)
            .toList();
    return new Totals(
        algorithm,
        meanRank,
        mean(summaries, Summary::feasibleRate),
        mean(summaries, Summary::successRate),
        (int) summaries.stream().filter(summary -> summary.successRate() == 1).count(),
        summaries.stream().mapToInt(Summary::failed).sum(),
        Collections.frequency(verdicts, Verdict.BETTER),
        Collections.frequency(verdicts, Verdict.SIMILAR),
        Collections.frequency(verdicts, Verdict.WORSE));
  }

  private static double mean(List<Summary> summaries, ToDoubleFunction<Summary> rate) {
    return summaries.stream()
        .mapToDouble(rate)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
