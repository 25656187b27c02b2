package io.ateles.study.solve;

import io.ateles.core.Described;
import io.ateles.report.Figure;
import io.ateles.report.ParallelCoordinates;
import io.ateles.report.Report;
import io.ateles.report.ReportTable;
import io.ateles.report.XyChart;
import io.ateles.table.Csv;
import io.ateles.table.Numbers;
import io.ateles.table.OutputFolder;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;

/** The answer to a problem with several objectives. */
final class Front implements Answer {
  private static final int PRINTED_OBJECTIVES = 10;
  private static final String WARNING =
      "Infeasible: no point that was tried meets every constraint. These violate them least.";

  private final Problem problem;
  private final List<Solution> solutions;
  private final String method;
  private final List<String> objectives;

  Front(Problem problem, List<Solution> solutions, String method) {
    this.problem = problem;
    this.solutions =
        solutions.stream()
            .sorted(Comparator.comparingDouble(point -> point.getObjective(0)))
            .toList();
    this.method = method;
    objectives =
        IntStream.range(0, problem.getNumberOfObjectives())
            .mapToObj(Described.of(problem)::objectiveName)
            .toList();
  }

  @Override
  public boolean feasible() {
    return Answer.isFeasible(solutions.get(0));
  }

  @Override
  public void print(PrintWriter out) {
    out.println(problem.getName() + ": " + method);
    out.println(feasible() ? "Non-dominated feasible points: " + solutions.size() : WARNING);
    for (int k = 0; k < Math.min(objectives.size(), PRINTED_OBJECTIVES); k++) {
      DoubleSummaryStatistics range = range(k);
      out.printf(
          "  %s (%s) from %s to %s%n",
          objectives.get(k),
          sense(k),
          Numbers.significant(range.getMin(), 6),
          Numbers.significant(range.getMax(), 6));
    }
    if (objectives.size() > PRINTED_OBJECTIVES) {
      out.println("  and " + (objectives.size() - PRINTED_OBJECTIVES) + " more; see report.html");
    }
  }

  @Override
  public void addFiles(OutputFolder files) {
    List<String> headings = new ArrayList<>(objectives);
    headings.addAll(SolutionTable.names(problem));
    headings.add("feasible");
    Csv csv = new Csv(headings);
    for (Solution solution : solutions) {
      List<Object> cells = new ArrayList<>(Arrays.stream(shown(solution)).boxed().toList());
      cells.addAll(SolutionTable.values(solution));
      cells.add(Answer.isFeasible(solution));
      csv.row(cells);
    }
    Answer.replace(files, "front.csv", csv, report());
  }

  private Report report() {
    Report report = new Report(problem.getName()).subtitle(method);
    report.tile("Points", String.valueOf(solutions.size()), feasible() ? "feasible" : "infeasible");
    report.tile("Objectives", String.valueOf(objectives.size()));
    if (!feasible()) {
      report.warning(WARNING);
    }
    report.section("Front").figure(figure(), "The points found; front.csv has their variables.");
    ReportTable table = new ReportTable("Objective", "Sense", "Least", "Greatest");
    for (int k = 0; k < objectives.size(); k++) {
      table.row(objectives.get(k), sense(k), range(k).getMin(), range(k).getMax());
    }
    return report.section("Ranges").table(table);
  }

  private Figure figure() {
    if (objectives.size() == 2) {
      return new XyChart(objectives.get(0), objectives.get(1))
          .points("front", column(0), column(1));
    }
    return new ParallelCoordinates(objectives)
        .add("front", solutions.stream().map(this::shown).toList());
  }

  private String sense(int objective) {
    return Described.of(problem).isMaximized(objective) ? "maximized" : "minimized";
  }

  private double[] shown(Solution solution) {
    return IntStream.range(0, objectives.size())
        .mapToDouble(k -> Answer.shown(problem, k, solution.getObjective(k)))
        .toArray();
  }

  private double[] column(int objective) {
    return solutions.stream()
        .mapToDouble(solution -> Answer.shown(problem, objective, solution.getObjective(objective)))
        .toArray();
  }

  private DoubleSummaryStatistics range(int objective) {
    return Arrays.stream(column(objective)).summaryStatistics();
  }
}
