package io.ateles.bench;

import io.ateles.bench.Measure.Task;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.moeaframework.Executor;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.util.TypedProperties;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * What the population methods cost beside the framework's DE and MOEA/D and jMetal's DE. The
 * arguments choose among the parts {@code overhead}, {@code growth}, {@code parallel} and {@code
 * moead}; without any, all run.
 */
public final class SpeedBenchmark {
  private static final List<String> METHODS =
      List.of("DE", "AMODE", "L-SHADE", "jSO", "DEEPC", "DE-SQP", "PSOEPC", "SMO", "SMO3", "CSMO3");
  private static final double BOUND = 100;

  private SpeedBenchmark() {}

  public static void main(String[] args) {
    List<String> parts = List.of(args);
    if (parts.isEmpty() || parts.contains("overhead")) {
      overhead();
    }
    if (parts.isEmpty() || parts.contains("growth")) {
      growth();
    }
    if (parts.isEmpty() || parts.contains("parallel")) {
      parallel();
    }
    if (parts.isEmpty() || parts.contains("moead")) {
      Measure.print("");
      ManyObjectiveBenchmark.main(new String[] {"speed"});
    }
  }

  private static void overhead() {
    int variables = 30;
    int evaluations = 100_000;
    List<Task> tasks = new ArrayList<>();
    METHODS.forEach(
        name ->
            tasks.add(
                () -> run(name, new Sphere(variables, 0), evaluations, new TypedProperties())));
    tasks.add(() -> runJmetal(variables, evaluations));
    Task[] all = tasks.toArray(Task[]::new);
    Measure.medianSeconds(2, all);
    double[] seconds = Measure.medianSeconds(9, all);
    double jmetal = seconds[METHODS.size()];
    Measure.print("Sphere of %d variables, %,d evaluations, median of 9", variables, evaluations);
    Measure.print("%-10s %14s %10s %14s", "", "ns/evaluation", "/ DE", "/ jMetal's DE");
    for (int i = 0; i < seconds.length; i++) {
      Measure.print(
          "%-10s %14.0f %10.2f %14.2f",
          i < METHODS.size() ? METHODS.get(i) : "jMetal DE",
          seconds[i] * 1e9 / evaluations,
          seconds[i] / seconds[0],
          seconds[i] / jmetal);
    }
  }

  /** The population is held at one size, so that only the variables change. */
  private static void growth() {
    int evaluations = 10_000;
    TypedProperties size = TypedProperties.of("populationSize", "100");
    Measure.print("%nSphere of 100, then 1,000 variables; population 100; median of 5");
    Measure.print("%-10s %22s %8s %18s %8s", "", "ns/evaluation", "growth", "live MB", "growth");
    // All timings come first: weighing forces collections, after which the heap must grow again.
    List<double[]> timings = new ArrayList<>();
    for (String name : METHODS) {
      timings.add(
          Measure.medianSeconds(
              5,
              () -> run(name, new Sphere(100, 0), evaluations, size),
              () -> run(name, new Sphere(1000, 0), evaluations, size)));
    }
    for (String name : METHODS) {
      double[] seconds = timings.get(METHODS.indexOf(name));
      double small = heldMegabytes(name, 100, size);
      double large = heldMegabytes(name, 1000, size);
      Measure.print(
          "%-10s %11.0f %10.0f %8.1f %9.2f %8.2f %8.1f",
          name,
          seconds[0] * 1e9 / evaluations,
          seconds[1] * 1e9 / evaluations,
          seconds[1] / seconds[0],
          small,
          large,
          large / small);
    }
  }

  /** Early in a long run, when the population is still full. */
  private static double heldMegabytes(String name, int variables, TypedProperties properties) {
    double before = Measure.liveMegabytes();
    Algorithm algorithm = create(name, new Sphere(variables, 0), 1_000_000, properties);
    algorithm.run(3000);
    double after = Measure.liveMegabytes();
    Reference.reachabilityFence(algorithm);
    return after - before;
  }

  private static void parallel() {
    int evaluations = 2000;
    Problem problem = new Sphere(30, 1_000_000);
    Measure.print(
        "%nA problem of 1 ms, %,d evaluations, %d cores; median of 3",
        evaluations, Runtime.getRuntime().availableProcessors());
    Measure.print("%-10s %10s %14s %9s", "", "serial s", "distributed s", "speed-up");
    for (String name : METHODS) {
      Measure.seconds(() -> executor(name, new Sphere(30, 0), 20_000).distributeOnAllCores().run());
      double[] seconds =
          Measure.medianSeconds(
              3,
              () -> executor(name, problem, evaluations).run(),
              () -> executor(name, problem, evaluations).distributeOnAllCores().run());
      Measure.print(
          "%-10s %10.2f %14.2f %9.2f", name, seconds[0], seconds[1], seconds[0] / seconds[1]);
    }
  }

  private static Executor executor(String name, Problem problem, int evaluations) {
    PRNG.setSeed(1);
    return new Executor().withProblem(problem).withAlgorithm(name).withMaxEvaluations(evaluations);
  }

  private static Algorithm create(
      String name, Problem problem, int budget, TypedProperties settings) {
    PRNG.setSeed(1);
    TypedProperties properties = new TypedProperties();
    properties.addAll(settings);
    properties.setInt("maxEvaluations", budget);
    return AlgorithmFactory.getInstance().getAlgorithm(name, properties, problem);
  }

  private static void run(String name, Problem problem, int evaluations, TypedProperties settings) {
    Algorithm algorithm = create(name, problem, evaluations, settings);
    algorithm.run(evaluations);
    if (algorithm.getNumberOfEvaluations() != evaluations) {
      throw new IllegalStateException(
          name + " made " + algorithm.getNumberOfEvaluations() + " evaluations");
    }
  }

  private static void runJmetal(int variables, int evaluations) {
    JMetalRandom.getInstance().setSeed(1);
    new DifferentialEvolutionBuilder(new JmetalSphere(variables))
        .setMaxEvaluations(evaluations)
        .build()
        .run();
  }

  /** An ordinary framework problem, which keeps a core busy for a given time in each evaluation. */
  private static final class Sphere extends AbstractProblem {
    private final long busyNanos;

    Sphere(int variables, long busyNanos) {
      super(variables, 1);
      this.busyNanos = busyNanos;
    }

    @Override
    public void evaluate(Solution solution) {
      double sum = 0;
      for (int i = 0; i < numberOfVariables; i++) {
        double x = ((RealVariable) solution.getVariable(i)).getValue();
        sum += x * x;
      }
      solution.setObjective(0, sum);
      if (busyNanos > 0) {
        burn();
      }
    }

    /** By the thread's own clock, so that a thread without a core makes no progress. */
    private void burn() {
      ThreadMXBean threads = ManagementFactory.getThreadMXBean();
      long end = threads.getCurrentThreadCpuTime() + busyNanos;
      while (threads.getCurrentThreadCpuTime() < end) {
        Thread.onSpinWait();
      }
    }

    @Override
    public Solution newSolution() {
      Solution solution = new Solution(numberOfVariables, 1);
      for (int i = 0; i < numberOfVariables; i++) {
        solution.setVariable(i, new RealVariable(-BOUND, BOUND));
      }
      return solution;
    }
  }

  private static final class JmetalSphere extends AbstractDoubleProblem {
    private static final long serialVersionUID = 1L;

    JmetalSphere(int variables) {
      numberOfObjectives(1);
      numberOfConstraints(0);
      variableBounds(Collections.nCopies(variables, -BOUND), Collections.nCopies(variables, BOUND));
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      double sum = 0;
      for (double x : solution.variables()) {
        sum += x * x;
      }
      solution.objectives()[0] = sum;
      return solution;
    }
  }
}
