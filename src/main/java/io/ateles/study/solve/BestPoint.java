package io.ateles.study.solve;

import io.ateles.core.Described;
import io.ateles.report.Axis;
import io.ateles.report.Cell;
import io.ateles.report.Report;
import io.ateles.report.ReportTable;
import io.ateles.report.XyChart;
import io.ateles.study.solve.Convergence.Improvement;
import io.ateles.table.Csv;
import io.ateles.table.Numbers;
import io.ateles.table.OutputFolder;
import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;

/** The answer to a problem with one objective. */
final class BestPoint implements Answer {
  private static final int DIGITS = 10;
  private static final int PRINTED_ROWS = 30;
  private static final int REPORTED_ROWS = 500;

  private final Problem problem;
  private final Solution solution;
  private final Convergence curve;
  private final String method;
  private final List<String> names;
  private final List<Object> values;
  private final List<ConstraintStatus> constraints;

  BestPoint(Problem problem, Solution solution, Convergence curve, String method) {
    this.problem = problem;
    this.solution = solution;
    this.curve = curve;
    this.method = method;
    names = SolutionTable.names(problem);
    values = SolutionTable.values(solution);
    constraints = ConstraintStatus.at(problem, solution);
  }

  @Override
  public boolean feasible() {
    return Answer.isFeasible(solution);
  }

  @Override
  public void print(PrintWriter out) {
    out.println(problem.getName() + ": " + method);
    if (!feasible()) {
      out.println(warning());
    }
    out.println(objectiveName() + " = " + objectiveText(solution.getObjective(0)));
    knownOptimum().ifPresent(optimum -> out.println("Best known: " + objectiveText(optimum)));
    out.println("Variables");
    for (int i = 0; i < Math.min(names.size(), PRINTED_ROWS); i++) {
      out.println("  " + names.get(i) + " = " + text(values.get(i)));
    }
    printRest(names.size(), "solution.csv", out);
    if (!constraints.isEmpty()) {
      out.println("Constraints");
    }
    for (ConstraintStatus status :
        constraints.subList(0, Math.min(constraints.size(), PRINTED_ROWS))) {
      String slack = Double.isNaN(status.slack()) ? "" : ", slack " + brief(status.slack());
      String residual =
          Double.isNaN(status.residual()) ? "" : ", residual " + brief(status.residual());
      out.println("  " + status.name() + ": " + status.verdict() + slack + residual);
    }
    printRest(constraints.size(), "report.html", out);
  }

  private static void printRest(int rows, String file, PrintWriter out) {
    if (rows > PRINTED_ROWS) {
      out.println("  and " + (rows - PRINTED_ROWS) + " more; see " + file);
    }
  }

  @Override
  public void addFiles(OutputFolder files) {
    Csv csv = new Csv("variable", "value");
    for (int i = 0; i < names.size(); i++) {
      csv.row(names.get(i), values.get(i));
    }
    Answer.replace(files, "solution.csv", csv, report());
  }

  private Report report() {
    Report report = new Report(problem.getName()).subtitle(method);
    report.tile(
        objectiveName(),
        objectiveText(solution.getObjective(0)),
        feasible() ? "feasible" : "infeasible");
    knownOptimum().ifPresent(optimum -> report.tile("Best known", objectiveText(optimum)));
    if (!feasible()) {
      report.warning(warning());
    }
    addCurves(report.section("Convergence"));
    ReportTable variables =
        new ReportTable("Variable", "Value").limit(REPORTED_ROWS, "solution.csv has them all.");
    for (int i = 0; i < names.size(); i++) {
      variables.row(names.get(i), text(values.get(i)));
    }
    report.section("Variables").table(variables);
    if (!constraints.isEmpty()) {
      ReportTable table = new ReportTable("Constraint", "Slack", "Residual", "Status");
      for (ConstraintStatus status : constraints) {
        boolean broken = status.verdict().equals(ConstraintStatus.BROKEN);
        table.row(
            status.name(),
            brief(status.slack()),
            brief(status.residual()),
            broken ? Cell.bad(status.verdict()) : status.verdict());
      }
      report.section("Constraints").table(table);
    }
    return report;
  }

  private void addCurves(Report report) {
    List<Improvement> feasible =
        curve.improvements().stream().filter(step -> step.violation() == 0).toList();
    List<Improvement> infeasible =
        curve.improvements().stream().filter(step -> step.violation() > 0).toList();
    if (!feasible.isEmpty()) {
      XyChart chart =
          chart(
              feasible,
              Axis.linear(objectiveName()),
              step -> Answer.shown(problem, 0, step.objective()));
      knownOptimum()
          .ifPresent(best -> chart.horizontalLine(Answer.shown(problem, 0, best), "best known"));
      report.figure(chart, "The best feasible value so far, up to its last improvement.");
    }
    if (infeasible.size() > 1) {
      report.figure(
          chart(infeasible, Axis.log("Total violation"), Improvement::violation),
          "The least violation so far, while no point was feasible.");
    }
  }

  private static XyChart chart(
      List<Improvement> steps, Axis axis, ToDoubleFunction<Improvement> value) {
    double[] x = steps.stream().mapToDouble(step -> (double) step.evaluation()).toArray();
    return new XyChart(Axis.log("Evaluations"), axis)
        .steps("best so far", x, steps.stream().mapToDouble(value).toArray());
  }

  private String warning() {
    return Double.isFinite(solution.getObjective(0))
        ? "Infeasible: no point that was tried meets every constraint. This one violates them least."
        : "Infeasible: the problem gave NaN or infinity at every point that was tried.";
  }

  private OptionalDouble knownOptimum() {
    return Described.of(problem).knownOptimum();
  }

  private String objectiveName() {
    Described described = Described.of(problem);
    return described.objectiveName(0) + (described.isMaximized(0) ? " (maximized)" : "");
  }

  private String objectiveText(double stored) {
    return text(Answer.shown(problem, 0, stored));
  }

  private static String brief(double value) {
    return Double.isNaN(value) ? "" : Numbers.significant(value, 4);
  }

  private static String text(Object value) {
    return value instanceof Double number ? Numbers.significant(number, DIGITS) : value.toString();
  }
}
