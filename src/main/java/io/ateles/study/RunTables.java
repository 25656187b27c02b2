package io.ateles.study;

import io.ateles.table.Csv;
import io.ateles.table.OutputFolder;
import java.util.List;

/** The files runs.csv and summary.csv. In both, only the last column is a timing. */
final class RunTables {
  private final Csv runs =
      table(
          "algorithm problem seed value feasible violation gap success evaluations"
              + " evaluations_to_success measure failure seconds");
  private final Csv summaries =
      table(
          "algorithm problem measure runs failed feasible_rate success_rate best median mean worst"
              + " sd optimum mean_gap mean_relative_gap mean_evaluations_to_success"
              + " median_evaluations_to_success mean_seconds");

  static Csv table(String headings) {
    return new Csv(List.of(headings.split(" ", -1)));
  }

  void add(ProblemRuns problem) {
    for (String algorithm : problem.algorithms()) {
      problem.runs(algorithm).forEach(run -> addRun(algorithm, problem, run));
      addSummary(algorithm, problem, problem.summary(algorithm));
    }
  }

  private void addRun(String algorithm, ProblemRuns problem, Run run) {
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
        microseconds(run.seconds()));
  }

  private void addSummary(String algorithm, ProblemRuns problem, Summary summary) {
    summaries.row(
        algorithm,
        problem.label,
        problem.measure.name(),
        summary.runs(),
        summary.failed(),
        summary.feasibleRate(),
        summary.successRate(),
        summary.best(),
        summary.median(),
        summary.mean(),
        summary.worst(),
        summary.sd(),
        problem.measure.value(problem.measure.optimum()),
        summary.meanGap(),
        summary.meanRelativeGap(),
        summary.meanEvaluationsToSuccess(),
        summary.medianEvaluationsToSuccess(),
        microseconds(summary.meanSeconds()));
  }

  private static double microseconds(double seconds) {
    return Math.rint(seconds * 1e6) / 1e6;
  }

  void writeTo(OutputFolder files) {
    files.add("runs.csv", runs).add("summary.csv", summaries);
  }
}
