package io.ateles.bench;

import java.lang.ref.Reference;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.util.TypedProperties;

/** Time per evaluation and memory held at two sizes of a problem, alone and under algorithms. */
final class Growth {
  private static final int EVALUATIONS = 10_000;
  private static final int ROUNDS = 5;

  /** One problem weighs too little for the heap's gauge. */
  private static final int COPIES = 50;

  private Growth() {}

  /** Compares {@code problems} at a size and at ten times that size. */
  static void print(String title, IntFunction<Problem> problems, int size, String... algorithms) {
    Problem small = problems.apply(size);
    Problem large = problems.apply(10 * size);
    Measure.print(
        "%s: %,d, then %,d variables; %,d evaluations, median of %d",
        title, small.getNumberOfVariables(), large.getNumberOfVariables(), EVALUATIONS, ROUNDS);
    Measure.print("%-10s %17s %7s %17s %7s", "", "us/evaluation", "growth", "kB held", "growth");
    printRow(
        "alone",
        Measure.medianSeconds(ROUNDS, () -> evaluate(small), () -> evaluate(large)),
        kilobytes(COPIES, () -> problems.apply(size)),
        kilobytes(COPIES, () -> problems.apply(10 * size)));
    for (String name : algorithms) {
      printRow(
          name,
          Measure.medianSeconds(
              ROUNDS, () -> run(name, small, EVALUATIONS), () -> run(name, large, EVALUATIONS)),
          kilobytes(ROUNDS, () -> run(name, small, EVALUATIONS / 5)),
          kilobytes(ROUNDS, () -> run(name, large, EVALUATIONS / 5)));
    }
  }

  private static void printRow(String name, double[] seconds, double small, double large) {
    Measure.print(
        "%-10s %8.2f %8.2f %7.1f %8.0f %8.0f %7.1f",
        name,
        seconds[0] * 1e6 / EVALUATIONS,
        seconds[1] * 1e6 / EVALUATIONS,
        seconds[1] / seconds[0],
        small,
        large,
        large / small);
  }

  private static void evaluate(Problem problem) {
    PRNG.setSeed(1);
    Solution solution = problem.newSolution();
    for (int i = 0; i < solution.getNumberOfVariables(); i++) {
      solution.getVariable(i).randomize();
    }
    for (int i = 0; i < EVALUATIONS; i++) {
      problem.evaluate(solution);
    }
  }

  private static Algorithm run(String name, Problem problem, int evaluations) {
    PRNG.setSeed(1);
    TypedProperties budget = TypedProperties.of("maxEvaluations", Integer.toString(EVALUATIONS));
    Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm(name, budget, problem);
    algorithm.run(evaluations);
    return algorithm;
  }

  /** The serial collector leaves some garbage in place in three of four full collections. */
  private static double settledMegabytes() {
    return DoubleStream.generate(Measure::liveMegabytes).limit(4).min().orElseThrow();
  }

  private static double kilobytes(int copies, Supplier<Object> make) {
    double before = settledMegabytes();
    List<Object> held = Stream.generate(make).limit(copies).toList();
    double after = settledMegabytes();
    Reference.reachabilityFence(held);
    return 1024 * (after - before) / copies;
  }
}
