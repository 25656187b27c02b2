package io.ateles.bench;

import io.ateles.model.formula.FormulaProblem;
import io.ateles.table.Source;
import io.ateles.testing.NamedRun;
import java.util.StringJoiner;
import org.moeaframework.core.Problem;

/** The time of an evaluation under DE-SQP and under L-SHADE, on formulas that cost little. */
public final class DeSqpBenchmark {
  private static final int EVALUATIONS = 30_000;

  private DeSqpBenchmark() {}

  public static void main(String[] args) {
    Measure.print("variables, constraints: microseconds an evaluation and final value");
    for (int size : new int[] {10, 100, 400}) {
      compare(problem(size, false));
      compare(problem(size, true));
    }
  }

  private static void compare(Problem problem) {
    String budget = "maxEvaluations=" + EVALUATIONS;
    NamedRun[] runs = new NamedRun[2];
    double[] seconds =
        Measure.medianSeconds(
            1,
            () -> runs[0] = NamedRun.of("DE-SQP", problem, budget),
            () -> runs[1] = NamedRun.of("L-SHADE", problem, budget));
    Measure.print(
        "%4d, %3d: DE-SQP %6.1f %s   L-SHADE %6.1f %s",
        problem.getNumberOfVariables(),
        problem.getNumberOfConstraints(),
        seconds[0] * 1e6 / EVALUATIONS,
        outcome(runs[0]),
        seconds[1] * 1e6 / EVALUATIONS,
        outcome(runs[1]));
  }

  private static String outcome(NamedRun run) {
    boolean infeasible = run.algorithm().getResult().get(0).violatesConstraints();
    return infeasible ? "infeasible" : String.valueOf((float) run.value());
  }

  /** A quadratic under a limit on the sum of all variables, or on that of each two neighbours. */
  private static Problem problem(int size, boolean chained) {
    StringJoiner file = new StringJoiner("\n");
    StringJoiner objective = new StringJoiner(" + ", "minimize ", "");
    StringJoiner total = new StringJoiner(" + ", "", " <= " + size);
    for (int i = 0; i < size; i++) {
      file.add("var x" + i + " in [-5, 5]");
      objective.add((1 + i % 5) + " * (x" + i + " - " + (1 + i % 2) + ")^2");
      total.add("x" + i);
      if (chained && i > 0) {
        file.add("x" + (i - 1) + " + x" + i + " <= 2");
      }
    }
    file.add(objective.toString()).add(chained ? "" : total.toString());
    return FormulaProblem.read("benchmark", Source.ofText("benchmark", file.toString()));
  }
}
