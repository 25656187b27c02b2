package io.ateles.study.solve;

import io.ateles.core.Described;
import io.ateles.core.Point;
import io.ateles.core.SearchSpace;
import io.ateles.model.formula.FormulaProblem;
import io.ateles.report.Report;
import io.ateles.table.Csv;
import io.ateles.table.OutputFolder;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;

/** A finished run, as text for the terminal and as files. */
public sealed interface Answer permits BestPoint, Front, RootList {
  /**
   * Reads a run's result.
   *
   * @param method how it was found, in a phrase
   */
  static Answer of(Problem problem, Iterable<Solution> result, Convergence curve, String method) {
    List<Solution> solutions = new ArrayList<>();
    result.forEach(solutions::add);
    if (solutions.isEmpty()) {
      throw new IllegalArgumentException("the run evaluated nothing; give it a larger budget");
    }
    if (problem instanceof FormulaProblem formulas && formulas.isSystem()) {
      // Whatever form was searched, only a root counts as an answer.
      Problem system = formulas.withEquationsAsConstraints();
      SearchSpace space = new SearchSpace(system);
      Solution best = space.toSolution(space.read(solutions.get(0)));
      system.evaluate(best);
      return new BestPoint(system, best, curve, method);
    }
    // The framework's algorithms can leave failed evaluations beside real ones.
    if (solutions.stream().anyMatch(Answer::isFeasible)) {
      solutions.removeIf(solution -> !isFeasible(solution));
    }
    return problem.getNumberOfObjectives() == 1
        ? new BestPoint(problem, solutions.get(0), curve, method)
        : new Front(problem, solutions, method);
  }

  /** Feasible, and with finite values. */
  static boolean isFeasible(Solution solution) {
    return new Point(new double[0], solution).feasible();
  }

  /** A stored objective with the sign that the user wrote it in. */
  static double shown(Problem problem, int objective, double stored) {
    return Described.of(problem).isMaximized(objective) ? 0 - stored : stored;
  }

  /** Adds an answer's table and report, and removes a table that another kind of run has left. */
  static void replace(OutputFolder files, String table, Csv csv, Report report) {
    files.add(table, csv).add("report.html", report.html());
    Stream.of("solution.csv", "front.csv", "roots.csv")
        .filter(other -> !other.equals(table))
        .forEach(files::remove);
  }

  boolean feasible();

  void print(PrintWriter out);

  void addFiles(OutputFolder files);
}
