package io.ateles.bench;

import io.ateles.algorithm.descent.QBFGS;
import io.ateles.benchmark.smooth.LargeFunction;
import io.ateles.benchmark.smooth.LargeProblem;
import io.ateles.benchmark.smooth.SmallFunction;
import io.ateles.benchmark.smooth.SmallProblem;
import io.ateles.core.SearchSpace;
import io.ateles.testing.NamedRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * With no argument, times NMHSDY on Extended Rosenbrock with 90,000 variables. With {@code
 * iterations}, prints the iteration counts by which the two descent papers compare their methods.
 * With {@code rounding}, shows how two of those counts depend on the last bits of the start.
 */
public final class DescentBenchmark {
  private static final String LARGE = "CG_ROSENBROCK_90000";

  private static final List<String> CONJUGATE_METHODS =
      List.of(
          "NMHSDY",
          "NMHSDY powellRestart=true",
          "NMHSDY acceleration=false",
          "NMHSDY variant=REGULARIZED",
          "MHSCG",
          "MHSCG acceleration=true",
          "DK-Plus",
          "DK-Plus acceleration=true",
          "HSDY",
          "HSDY acceleration=true");

  private DescentBenchmark() {}

  public static void main(String[] args) {
    if (List.of(args).contains("iterations")) {
      quasiNewton();
      conjugate();
    } else if (List.of(args).contains("rounding")) {
      rounding("QBFGS_FROTH");
      rounding("QBFGS_ROSENBROCK_START_6");
    } else {
      speed();
    }
  }

  /** A method is an algorithm's name and its settings. */
  private static NamedRun run(String method, String problem, String... more) {
    List<String> words = List.of(method.split(" "));
    return NamedRun.of(
        words.get(0),
        problem,
        Stream.concat(words.stream().skip(1), Stream.of(more)).toArray(String[]::new));
  }

  private static void speed() {
    Measure.print("%s, heap limit %.0f MB", LARGE, Measure.heapLimitMegabytes());
    for (String method : CONJUGATE_METHODS.subList(0, 2)) {
      double seconds =
          Measure.seconds(() -> Measure.print("%s: %s", method, run(method, LARGE).stopReason()));
      Measure.print("  %.2f s", seconds);
    }
    Measure.print("  %.2f s", Measure.seconds(DescentBenchmark::peer));
  }

  /** Commons Math's conjugate gradients, on plain arrays and to the same gradient test. */
  private static void peer() {
    LargeFunction function = LargeFunction.table().get(2);
    LargeProblem problem = new LargeProblem(LARGE, function, 90_000);
    NonLinearConjugateGradientOptimizer peer =
        new NonLinearConjugateGradientOptimizer(
            NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE,
            (iteration, last, now) ->
                MathArrays.safeNorm(problem.gradient(now.getPoint())) <= 1e-6 || iteration >= 5000);
    double[] x =
        peer.optimize(
                MaxEval.unlimited(),
                GoalType.MINIMIZE,
                new InitialGuess(problem.startingGuess()),
                new ObjectiveFunction(point -> function.evaluate(point, new double[point.length])),
                new ObjectiveFunctionGradient(problem::gradient))
            .getPoint();
    Measure.print(
        "Commons Math Polak-Ribiere: iterations %d, gradient norm %.1e",
        peer.getIterations(), MathArrays.safeNorm(problem.gradient(x)));
  }

  private static void quasiNewton() {
    List<String> problems =
        new ArrayList<>(Stream.of(SmallFunction.values()).map(Enum::name).toList());
    IntStream.rangeClosed(1, 10).forEach(row -> problems.add("ROSENBROCK_START_" + row));
    problems.addAll(List.of("LARGE_ROSENBROCK_50", "LARGE_ROSENBROCK_100", "LARGE_WOOD_100"));
    List<String> methods = List.of("QBFGS", "QBFGS-Plain", "BFGS", "QBFGS fallback=false");
    Measure.print("Iterations/evaluations of %s; ! marks a run that did not converge", methods);
    for (String problem : problems) {
      Measure.print(
          "%-22s %s",
          problem,
          methods.stream()
              .map(method -> run(method, "QBFGS_" + problem))
              .map(run -> "%-14s".formatted(iterations(run) + "/" + run.evaluations()))
              .collect(Collectors.joining()));
    }
  }

  /** Moves the first coordinate of the start by up to 500 units in its last place. */
  private static void rounding(String name) {
    SmallProblem problem = (SmallProblem) NamedRun.problem(name);
    Map<Integer, Integer> starts = new TreeMap<>();
    for (int units = -500; units <= 500; units++) {
      double[] x = problem.startingGuess();
      x[0] += units * Math.ulp(x[0]);
      QBFGS method = new QBFGS(problem);
      method.setInitialSolutions(List.of(new SearchSpace(problem).toSolution(x)));
      method.run(10_000);
      starts.merge(method.getNumberOfIterations(), 1, Integer::sum);
    }
    Measure.print("%s, iterations=starts: %s", name, starts);
  }

  private static boolean converged(NamedRun run) {
    return run.stopReason().startsWith("converged");
  }

  private static String iterations(NamedRun run) {
    return run.iterations() + (converged(run) ? "" : "!");
  }

  private static void conjugate() {
    for (String method : CONJUGATE_METHODS) {
      List<NamedRun> table =
          LargeFunction.table().stream()
              .map(function -> run(method, "CG_" + function.name()))
              .toList();
      List<NamedRun> hilbert =
          IntStream.rangeClosed(5, 50)
              .mapToObj(n -> run(method, "CG_HILBERT_" + n, "stoppingRule=HIMMELBLAU"))
              .toList();
      Measure.print(
          "%-28s size 300: %d of %d converge, median %.0f iterations, %.0f evaluations; Hilbert: %d of 46 at most 1e-5, %d iterations",
          method,
          table.stream().filter(DescentBenchmark::converged).count(),
          table.size(),
          StatUtils.percentile(table.stream().mapToDouble(NamedRun::iterations).toArray(), 50),
          StatUtils.percentile(table.stream().mapToDouble(NamedRun::evaluations).toArray(), 50),
          hilbert.stream().filter(run -> run.value() <= 1e-5).count(),
          hilbert.stream().mapToInt(NamedRun::iterations).sum());
    }
    Measure.print("Iterations at size 3,000 of %s", CONJUGATE_METHODS.subList(0, 3));
    for (String name :
        List.of(
            "ROSENBROCK",
            "BEALE",
            "RAYDAN1",
            "RAYDAN2",
            "PERTURBED_QUADRATIC",
            "QF1",
            "HIMMELBLAU",
            "TRIDIA",
            "LIARWHD")) {
      Measure.print(
          "%-22s %s",
          name,
          CONJUGATE_METHODS.subList(0, 3).stream()
              .map(method -> iterations(run(method, "CG_" + name + "_3000")))
              .toList());
    }
  }
}
