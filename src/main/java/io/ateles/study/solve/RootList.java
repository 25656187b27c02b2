package io.ateles.study.solve;

import io.ateles.model.formula.FormulaProblem;
import io.ateles.report.Axis;
import io.ateles.report.Report;
import io.ateles.report.ReportTable;
import io.ateles.report.XyChart;
import io.ateles.table.Csv;
import io.ateles.table.Numbers;
import io.ateles.table.OutputFolder;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The distinct roots of a system. */
final class RootList implements Answer {
  private static final int PRINTED_ROOTS = 20;
  private static final int SHOWN_VARIABLES = 6;

  private final FormulaProblem system;
  private final List<Root> roots;
  private final int runs;
  private final String method;
  private final List<String> names;

  RootList(FormulaProblem system, List<Root> roots, int runs, String method) {
    this.system = system;
    this.roots = roots;
    this.runs = runs;
    this.method = method;
    names = SolutionTable.names(system);
  }

  @Override
  public boolean feasible() {
    return !roots.isEmpty();
  }

  @Override
  public void print(PrintWriter out) {
    out.println(system.getName() + ": " + method);
    out.println("Distinct roots: " + roots.size() + ", from " + Numbers.grouped(runs, 0) + " runs");
    for (Root root : roots.subList(0, Math.min(roots.size(), PRINTED_ROOTS))) {
      StringJoiner line =
          new StringJoiner(", ", "  ", names.size() > SHOWN_VARIABLES ? ", ..." : "");
      for (int i = 0; i < Math.min(names.size(), SHOWN_VARIABLES); i++) {
        line.add(names.get(i) + " = " + Numbers.significant(root.x()[i], 10));
      }
      out.println(line + " (residual " + Numbers.significant(root.residual(), 2) + ")");
    }
    if (roots.size() > PRINTED_ROOTS) {
      out.println("  and " + (roots.size() - PRINTED_ROOTS) + " more; see roots.csv");
    }
    out.println(caveat());
  }

  private String caveat() {
    if (roots.isEmpty()) {
      return "Infeasible: no point that was tried meets every equation. Leave out --roots to see the nearest.";
    }
    if (system.isUnderdetermined()) {
      return "There are fewer equations than real variables, so these may be samples of a continuum.";
    }
    if (roots.size() >= RootSearch.MAX_ROOTS) {
      return "The list stops at "
          + RootSearch.MAX_ROOTS
          + " roots; narrow the bounds to see the rest.";
    }
    long rare = roots.stream().filter(root -> root.runs() == 1).count();
    return rare > 0
        ? "Only one run led to " + rare + " of them, so more --evaluations may well find others."
        : "Each was found more than once; that does not prove that there are no others.";
  }

  @Override
  public void addFiles(OutputFolder files) {
    List<String> headings = new ArrayList<>(names);
    headings.addAll(List.of("largest residual", "found at evaluation", "times found"));
    Csv csv = new Csv(headings);
    ReportTable table = new ReportTable(headings);
    for (Root root : roots) {
      List<Object> cells = new ArrayList<>(Arrays.stream(root.x()).boxed().toList());
      cells.addAll(List.of(root.residual(), root.evaluations(), root.runs()));
      csv.row(cells);
      table.row(cells);
    }
    Answer.replace(files, "roots.csv", csv, report(table));
  }

  private Report report(ReportTable table) {
    Report report = new Report(system.getName()).subtitle(method);
    report.tile("Distinct roots", String.valueOf(roots.size()));
    report.tile("Runs", Numbers.grouped(runs, 0));
    if (roots.isEmpty()) {
      return report.warning(caveat());
    }
    report.section("Roots").notice(caveat()).table(table);
    if (names.size() == 2) {
      report.figure(
          new XyChart(names.get(0), names.get(1)).points("roots", column(0), column(1)),
          "Where the roots lie.");
    }
    double[] found =
        roots.stream().mapToDouble(root -> (double) root.evaluations()).sorted().toArray();
    double[] counts = IntStream.rangeClosed(1, found.length).asDoubleStream().toArray();
    XyChart curve =
        new XyChart(Axis.log("Evaluations"), Axis.linear("Distinct roots").include(0).whole());
    return report
        .section("Convergence")
        .figure(
            curve.steps("roots", found, counts), "The roots known so far, up to the last new one.");
  }

  private double[] column(int variable) {
    return roots.stream().mapToDouble(root -> root.x()[variable]).toArray();
  }
}
