package io.ateles.study;

import io.ateles.report.Numbers;
import io.ateles.study.TextTable.Strong;
import io.ateles.study.stats.Friedman;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A study's tables, rounded for reading. */
final class StudyTables {
  private final Analysis analysis;
  private final List<String> algorithms;

  StudyTables(Analysis analysis) {
    this.analysis = analysis;
    algorithms = analysis.study.algorithms();
  }

  String latex() {
    List<TextTable> tables = new ArrayList<>(List.of(totals(), medians()));
    analysis.friedman().map(this::pairs).ifPresent(tables::add);
    analysis.findings.forEach(
        finding -> tables.addAll(List.of(summaries(finding), tests(finding))));
    StringBuilder text = new StringBuilder("% Needs \\usepackage{booktabs,longtable}\n");
    tables.stream()
        .filter(table -> table.size() > 0)
        .forEach(table -> text.append('\n').append(table.latex()));
    return text.toString();
  }

  TextTable totals() {
    TextTable table =
        new TextTable(
            "Over all problems. +/=/- counts those on which an algorithm is significantly"
                + " better than %s, similar to it, and worse.".formatted(algorithms.get(0)),
            1,
            List.of("Algorithm", "Mean rank", "Feasible", "Success", "Always solved", "+/=/-"));
    List<Totals> totals = new ArrayList<>(analysis.totals());
    totals.sort(Comparator.comparingDouble(Totals::meanRank));
    for (Totals one : totals) {
      table.row(
          List.of(
              one.algorithm(),
              Double.isNaN(one.meanRank()) ? "" : Numbers.fixed(one.meanRank(), 2),
              percent(one.feasibleRate()),
              percent(one.successRate()),
              Double.isNaN(one.successRate()) ? "" : Numbers.whole(one.alwaysSolved()),
              one.better() + one.similar() + one.worse() == 0
                  ? ""
                  : one.better() + "/" + one.similar() + "/" + one.worse()));
    }
    return table.compact();
  }

  TextTable medians() {
    List<String> headings = new ArrayList<>(List.of("Problem", "Median of"));
    headings.addAll(algorithms);
    TextTable table =
        new TextTable(
            ("Medians. The best by mean rank is bold; +, = and - mean better than, similar to and"
                    + " worse than %s (Wilcoxon, Holm, 5%%).")
                .formatted(algorithms.get(0)),
            2,
            headings);
    for (Finding finding : analysis.findings) {
      List<Object> row = new ArrayList<>();
      row.add(finding.problem());
      row.add(finding.bySpeed() ? "evaluations to success" : finding.measure().name());
      for (String algorithm : algorithms) {
        Summary summary = finding.summaries().get(algorithm);
        String mark =
            finding.comparison(algorithm).map(one -> " (" + one.verdict().mark + ")").orElse("");
        String text = summary == null ? "" : median(summary, finding) + mark;
        row.add(finding.leads(algorithm) ? new Strong(text) : text);
      }
      table.row(row);
    }
    return table;
  }

  private static String median(Summary summary, Finding finding) {
    if (!finding.bySpeed()) {
      return place(summary.median(), summary, digits(finding.measure()));
    }
    if (summary.successRate() == 0) {
      return "never";
    }
    return count(summary.medianEvaluationsToSuccess())
        + (summary.successRate() < 1 ? " in " + percent(summary.successRate()) : "");
  }

  TextTable pairs(Friedman friedman) {
    TextTable table =
        new TextTable(
            "All pairs by mean rank. Differences that hold at 5% are bold.",
            2, List.of("Better", "Worse", "Rank difference", "p", "Holm p"));
    List<Friedman.Pair> pairs = new ArrayList<>(friedman.pairs());
    pairs.sort(Comparator.comparingDouble(Friedman.Pair::p));
    for (Friedman.Pair pair : pairs) {
      double lead = friedman.meanRank(pair.second()) - friedman.meanRank(pair.first());
      table.row(
          List.of(
              algorithms.get(lead >= 0 ? pair.first() : pair.second()),
              algorithms.get(lead >= 0 ? pair.second() : pair.first()),
              Numbers.fixed(Math.abs(lead), 2),
              Numbers.significant(pair.p(), 2),
              adjusted(pair.holm())));
    }
    return table;
  }

  TextTable summaries(Finding finding) {
    Measure measure = finding.measure();
    List<String> headings =
        List.of(
            "Algorithm",
            "Best",
            "Median",
            "Mean",
            "Worst",
            "SD",
            "Feasible",
            "Success",
            "Mean to success");
    TextTable table = new TextTable(finding.problem() + ": " + measure.describe(), 1, headings);
    for (Map.Entry<String, Summary> entry : finding.summaries().entrySet()) {
      Summary summary = entry.getValue();
      int digits = digits(measure);
      table.row(
          List.of(
              finding.leads(entry.getKey()) ? new Strong(entry.getKey()) : entry.getKey(),
              place(summary.best(), summary, digits),
              place(summary.median(), summary, digits),
              number(summary.mean(), digits),
              place(summary.worst(), summary, digits),
              number(summary.sd(), 3),
              percent(summary.feasibleRate()),
              percent(summary.successRate()),
              count(summary.meanEvaluationsToSuccess())));
    }
    return table.compact();
  }

  TextTable tests(Finding finding) {
    TextTable table =
        new TextTable(
            "%s: Wilcoxon signed-rank tests and Cliff's delta against %s."
                .formatted(finding.problem(), algorithms.get(0)),
            2,
            List.of("Algorithm", "Against " + algorithms.get(0), "p", "Holm p", "Cliff's delta"));
    for (Comparison one : finding.comparisons()) {
      table.row(
          List.of(
              one.rival(),
              one.verdict().word(),
              Numbers.significant(one.test().p(), 2),
              adjusted(one.holm()),
              Numbers.fixed(one.delta(), 2)));
    }
    return table;
  }

  /** Objectives near an optimum differ in late digits; indicators do not. */
  private static int digits(Measure measure) {
    return measure.fronts() ? 4 : 8;
  }

  private static Object adjusted(double p) {
    String text = Numbers.significant(p, 2);
    return p < Comparison.LEVEL ? new Strong(text) : text;
  }

  private static String place(double value, Summary summary, int digits) {
    if (!Double.isNaN(value)) {
      return Numbers.significant(value, digits);
    }
    boolean someInfeasible =
        Math.round(summary.feasibleRate() * summary.runs()) + summary.failed() < summary.runs();
    return someInfeasible ? "infeasible" : "failed";
  }

  private static String number(double value, int digits) {
    return Double.isNaN(value) ? "" : Numbers.significant(value, digits);
  }

  private static String count(double value) {
    return Double.isNaN(value) ? "" : Numbers.whole(Math.round(value));
  }

  /** Only all runs make 100%, and only none make 0%. */
  private static String percent(double rate) {
    if (Double.isNaN(rate)) {
      return "";
    }
    boolean nearEnd = (rate > 0 && rate < 0.005) || (rate < 1 && rate >= 0.995);
    return nearEnd ? Numbers.significant(100 * rate, 6) + "%" : Numbers.percent(rate, 0);
  }
}
