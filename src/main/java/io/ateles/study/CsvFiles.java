package io.ateles.study;

import io.ateles.study.stats.Friedman;
import io.ateles.study.stats.PerformanceProfile;
import io.ateles.table.Csv;
import io.ateles.table.OutputFolder;
import java.util.List;

/** A study's tables with all their digits. Only a last column named for seconds is a timing. */
final class CsvFiles {
  private final Csv runs =
      table(
          "algorithm problem seed value feasible violation gap success evaluations"
              + " evaluations_to_success measure failure seconds");

  private static Csv table(String headings) {
    return new Csv(List.of(headings.split(" ", -1)));
  }

  void add(ProblemRuns problem) {
    for (String algorithm : problem.algorithms()) {
      for (Run run : problem.runs(algorithm)) {
        runs.row(
            algorithm,
            problem.label,
            run.seed(),
            run.value(),
            run.feasible(),
            run.violation(),
            run.gap(),
            problem.measure.hasGoal() ? run.success() : "",
            run.evaluations(),
            run.evaluationsToSuccess(),
            problem.measure.name(),
            run.failure(),
            toMicroseconds(run.seconds()));
      }
    }
  }

  void writeTo(OutputFolder files, Analysis analysis) {
    files
        .add("runs.csv", runs)
        .add("summary.csv", summaries(analysis))
        .add("ranks.csv", totals(analysis))
        .add("wilcoxon.csv", comparisons(analysis))
        .add("friedman.csv", friedman(analysis))
        .add("profiles.csv", profiles(analysis));
  }

  private static Csv summaries(Analysis analysis) {
    Csv table =
        table(
            "algorithm problem measure runs failed feasible_rate success_rate best median mean"
                + " worst sd optimum mean_gap mean_relative_gap mean_evaluations_to_success"
                + " median_evaluations_to_success mean_seconds");
    for (Finding finding : analysis.findings) {
      Measure measure = finding.measure();
      finding
          .summaries()
          .forEach(
              (algorithm, summary) ->
                  table.row(
                      algorithm,
                      finding.problem(),
                      measure.name(),
                      summary.runs(),
                      summary.failed(),
                      summary.feasibleRate(),
                      summary.successRate(),
                      summary.best(),
                      summary.median(),
                      summary.mean(),
                      summary.worst(),
                      summary.sd(),
                      measure.value(measure.optimum()),
                      summary.meanGap(),
                      summary.meanRelativeGap(),
                      summary.meanEvaluationsToSuccess(),
                      summary.medianEvaluationsToSuccess(),
                      toMicroseconds(summary.meanSeconds())));
    }
    return table;
  }

  private static Csv totals(Analysis analysis) {
    Csv table =
        table(
            "algorithm mean_rank feasible_rate success_rate always_solved failed_runs better"
                + " similar worse");
    for (Totals totals : analysis.totals()) {
      table.row(
          totals.algorithm(),
          totals.meanRank(),
          totals.feasibleRate(),
          totals.successRate(),
          totals.alwaysSolved(),
          totals.failedRuns(),
          totals.better(),
          totals.similar(),
          totals.worse());
    }
    return table;
  }

  private static Csv comparisons(Analysis analysis) {
    Csv table =
        table("algorithm problem against rank_sum_better rank_sum_worse p holm_p delta verdict");
    for (Finding finding : analysis.findings) {
      for (Comparison one : finding.comparisons()) {
        table.row(
            one.rival(),
            finding.problem(),
            analysis.study.algorithms().get(0),
            one.test().less(),
            one.test().greater(),
            one.test().p(),
            one.holm(),
            one.delta(),
            one.verdict().word());
      }
    }
    return table;
  }

  private static Csv friedman(Analysis analysis) {
    Csv table = table("first second rank_difference p holm_p blocks friedman_chi2 friedman_p");
    List<String> names = analysis.study.algorithms();
    for (Friedman test : analysis.friedman().stream().toList()) {
      for (Friedman.Pair pair : test.pairs()) {
        table.row(
            names.get(pair.first()),
            names.get(pair.second()),
            test.meanRank(pair.first()) - test.meanRank(pair.second()),
            pair.p(),
            pair.holm(),
            test.blocks(),
            test.statistic(),
            test.p());
      }
    }
    return table;
  }

  private static Csv profiles(Analysis analysis) {
    Csv table = table("profile algorithm factor share");
    addProfile(table, "speed", analysis.speed, analysis.study.algorithms());
    addProfile(table, "quality", analysis.quality, analysis.study.algorithms());
    return table;
  }

  private static void addProfile(
      Csv table, String name, PerformanceProfile profile, List<String> algorithms) {
    for (int i = 0; i < algorithms.size(); i++) {
      for (double factor : profile.steps(i)) {
        table.row(name, algorithms.get(i), factor, profile.share(i, factor));
      }
    }
  }

  private static double toMicroseconds(double seconds) {
    return Math.rint(seconds * 1e6) / 1e6;
  }
}
