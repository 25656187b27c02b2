package io.ateles.study;

import io.ateles.report.Axis;
import io.ateles.report.Figure;
import io.ateles.report.Numbers;
import io.ateles.report.Palette;
import io.ateles.report.Report;
import io.ateles.report.XyChart;
import io.ateles.study.stats.Friedman;
import io.ateles.study.stats.PerformanceProfile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A study's page. It shows no timings, so the same runs always give the same page. */
final class StudyReport {
  /** Algorithms times problems: beyond this many curves a browser slows down. */
  private static final int MAX_CURVES = 600;

  private final Analysis analysis;
  private final Study study;
  private final StudyTables tables;
  private final Map<String, Consumer<Report>> charts = new HashMap<>();

  StudyReport(Analysis analysis) {
    this.analysis = analysis;
    study = analysis.study;
    tables = new StudyTables(analysis);
  }

  void add(ProblemRuns problem) {
    if (charts.size() * study.algorithms().size() < MAX_CURVES) {
      charts.put(problem.label, ProblemCharts.of(problem, study));
    }
  }

  String html(List<String> notes) {
    Report report =
        new Report(study.title())
            .subtitle(
                "%s, seeds %s to %s"
                    .formatted(
                        study.size(), study.firstSeed(), study.firstSeed() + study.runs() - 1));
    List<String> failures = analysis.failures();
    if (!failures.isEmpty()) {
      report.warning("Some runs broke off. They rank last, and runs.csv gives each reason.");
      report.list(failures);
    }
    notes.forEach(report::notice);
    report.section("Ranking");
    add(report, tables.totals());
    analysis.friedman().ifPresent(test -> addFriedman(report, test));
    report.section("Medians");
    add(report, tables.medians());
    addProfiles(report);
    report.section("Problems");
    analysis.findings.forEach(finding -> addProblem(report, finding));
    return report.html();
  }

  private static void add(Report report, TextTable table) {
    if (table.size() > 0) {
      report.paragraph(table.caption).table(table.html());
    }
  }

  private void addFriedman(Report report, Friedman test) {
    report.paragraph(
        "Friedman's test over %s gives chi-squared %s and p = %s. %s"
            .formatted(
                Numbers.count(test.blocks(), analysis.ranksSeeds() ? "seed" : "problem"),
                Numbers.significant(test.statistic(), 4),
                Numbers.significant(test.p(), 2),
                test.p() < Comparison.LEVEL
                    ? "The algorithms differ."
                    : "That shows no difference among the algorithms, so the order may be chance."));
    report.figure(
        new RankDiagram(study.algorithms(), test),
        "Mean ranks, the best on the left. A bar joins algorithms that Holm's procedure cannot"
            + " tell apart at 5%.");
    report.collapsible("All pairs", part -> add(part, tables.pairs(test)));
  }

  private void addProfiles(Report report) {
    if (analysis.speed.widest() > 0 || analysis.quality.widest() > 0) {
      report.section("Profiles");
    }
    if (analysis.speed.widest() > 0) {
      report.figure(successes(), "The share of all runs that succeeded within a budget.");
    }
    report.sideBySide(
        row -> {
          addProfile(
              row,
              analysis.speed,
              "Speed on %s: the expected evaluations to success, failed attempts included.");
          addProfile(
              row,
              analysis.quality,
              "Quality on %s: the median's gap to the optimum, or else the median itself.");
        });
  }

  private Figure successes() {
    int[] used =
        IntStream.range(0, analysis.successes[0].length)
            .filter(bin -> Arrays.stream(analysis.successes).anyMatch(own -> own[bin] > 0))
            .toArray();
    int first = Math.max(0, used[0] - 1);
    int end = Math.min(analysis.successes[0].length, used[used.length - 1] + 3);
    double[] counts =
        IntStream.range(first, end)
            .mapToDouble(bin -> Math.pow(10, bin / (double) Analysis.BINS_PER_DECADE))
            .toArray();
    double runs = (double) analysis.speed.problems() * study.runs();
    XyChart chart =
        new XyChart(Axis.log("evaluations").tight(), Axis.linear("share of runs").include(0, 1));
    for (int i = 0; i < analysis.successes.length; i++) {
      double[] shares = Arrays.stream(analysis.successes[i], first, end).asDoubleStream().toArray();
      for (int bin = 0; bin < shares.length; bin++) {
        shares[bin] = shares[bin] / runs + (bin == 0 ? 0 : shares[bin - 1]);
      }
      addSteps(chart, i, counts, shares);
    }
    return chart;
  }

  private void addProfile(Report report, PerformanceProfile profile, String caption) {
    if (profile.widest() == 0) {
      return;
    }
    String label = "within this factor of the best";
    double end = profile.widest() * Math.max(1.02, Math.pow(profile.widest(), 0.05));
    XyChart chart =
        new XyChart(
                (end > 10 ? Axis.log(label) : Axis.linear(label)).tight(),
                Axis.linear("share of problems").include(0, 1))
            .size(ProblemCharts.HALF_WIDTH, 300);
    for (int i = 0; i < study.algorithms().size(); i++) {
      int solver = i;
      double[] factors =
          DoubleStream.concat(DoubleStream.of(1, end), Arrays.stream(profile.steps(solver)))
              .sorted()
              .toArray();
      addSteps(
          chart, i, factors, Arrays.stream(factors).map(x -> profile.share(solver, x)).toArray());
    }
    report.figure(chart, caption.formatted(Numbers.count(profile.problems(), "problem")));
  }

  private void addSteps(XyChart chart, int algorithm, double[] x, double[] y) {
    String name = study.algorithms().get(algorithm);
    chart.colour(name, Palette.series(algorithm)).steps(name, x, y);
  }

  private void addProblem(Report report, Finding finding) {
    report.collapsible(
        finding.problem(),
        finding.problem().equals(analysis.findings.get(0).problem()),
        part -> {
          add(part, tables.summaries(finding));
          charts
              .getOrDefault(
                  finding.problem(),
                  page -> page.paragraph("For charts, pick this problem with --problems."))
              .accept(part);
          add(part, tables.tests(finding));
          part.collapsible("What was run", inner -> inner.list(plans(finding)));
        });
  }

  private List<String> plans(Finding finding) {
    return finding.summaries().keySet().stream()
        .map(label -> label + ": " + study.pairing(label, finding.problem()).describe())
        .toList();
  }
}
