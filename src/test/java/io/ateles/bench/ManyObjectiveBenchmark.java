package io.ateles.bench;

import io.ateles.benchmark.front.ReferenceFront;
import io.ateles.covering.ArrayBuilder;
import io.ateles.covering.ArrayTables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.problem.DTLZ.DTLZ2;
import org.moeaframework.problem.TimingProblem;
import org.moeaframework.util.TypedProperties;

/**
 * Ours beside the framework's MOEA/D and NSGA-III on DTLZ2, for 500 generations of one population
 * size. The argument is {@code speed} (the default), {@code igd} or {@code arrays}.
 */
public final class ManyObjectiveBenchmark {
  private static final int GENERATIONS = 500;
  private static final int PAPERS_POPULATION = 288;
  private static final int SEEDS = 3;
  private static final int FRONT_POINTS = 5000;

  private ManyObjectiveBenchmark() {}

  private record Run(double seconds, double problemSeconds, List<double[]> front) {}

  public static void main(String[] args) {
    switch (args.length == 0 ? "speed" : args[0]) {
      case "speed" -> speed();
      case "igd" -> IntStream.of(30, 100).forEach(ManyObjectiveBenchmark::quality);
      case "arrays" -> arrays();
      default -> throw new IllegalArgumentException("the argument is speed, igd or arrays");
    }
  }

  private static void speed() {
    Measure.print("DTLZ2_100, heap limit %.0f MB", Measure.heapLimitMegabytes());
    List<String> algorithms = List.of("MOEAD-ACA", "MOEAD-ACA-PBI", "MOEAD");
    algorithms.forEach(algorithm -> run(algorithm, 20, rows(20), 1));
    for (int population : new int[] {rows(100), PAPERS_POPULATION}) {
      Measure.print("%d subproblems", population);
      for (String algorithm : algorithms) {
        Run run = run(algorithm, 100, population, 1);
        Measure.print(
            "%-14s %5.1f s, %5.1f s in the problem (%.2f times)",
            algorithm, run.seconds(), run.problemSeconds(), run.seconds() / run.problemSeconds());
      }
    }
  }

  private static void quality(int objectives) {
    List<double[]> sphere =
        ReferenceFront.of("DTLZ2_" + objectives).orElseThrow().sample(FRONT_POINTS, 1);
    Measure.print("DTLZ2_%d: unnormalized IGD over %d seeds", objectives, SEEDS);
    List<String> algorithms = new ArrayList<>(List.of("MOEAD-ACA-PBI", "MOEAD-ACA", "MOEAD"));
    if (objectives == 30) {
      algorithms.add("NSGAIII");
    }
    for (String algorithm : algorithms) {
      double[] values =
          IntStream.rangeClosed(1, SEEDS)
              .mapToDouble(
                  seed -> igd(sphere, run(algorithm, objectives, rows(objectives), seed).front()))
              .toArray();
      Measure.print(
          "%-32s mean %.3f, from %.3f to %.3f",
          algorithm, StatUtils.mean(values), StatUtils.min(values), StatUtils.max(values));
    }
    List<double[]> rays = ArrayTables.augmented(objectives, 2, 9).weights().generate();
    double[] centre = new double[objectives];
    Arrays.fill(centre, 1);
    Measure.print("%-32s %.3f", "every point on its weight's ray", igd(sphere, onSphere(rays)));
    Measure.print("%-32s %.3f", "the centre alone", igd(sphere, onSphere(List.of(centre))));
  }

  private static void arrays() {
    ArrayBuilder builder = new ArrayBuilder(1, 1);
    for (int alphabet : new int[] {9, 17}) {
      for (int columns : new int[] {200, 101, 9, 2}) {
        int[] rows = new int[1];
        double seconds =
            Measure.seconds(() -> rows[0] = builder.augmented(columns, 2, alphabet).size());
        Measure.print(
            "%3d columns, %2d symbols: %3d rows in %.2f s", columns, alphabet, rows[0], seconds);
      }
    }
  }

  private static int rows(int objectives) {
    return ArrayTables.augmented(objectives, 2, 9).weights().size();
  }

  /** The start-up is timed too. */
  private static Run run(String algorithm, int objectives, int population, long seed) {
    TypedProperties properties = new TypedProperties();
    properties.setInt("populationSize", population);
    properties.setInt("maxEvaluations", GENERATIONS * population);
    TimingProblem problem = new TimingProblem(new DTLZ2(objectives));
    List<double[]> front = new ArrayList<>();
    PRNG.setSeed(seed);
    double seconds =
        Measure.seconds(
            () -> {
              Algorithm search =
                  AlgorithmFactory.getInstance().getAlgorithm(algorithm, properties, problem);
              search.run(GENERATIONS * population);
              for (Solution solution : search.getResult()) {
                front.add(solution.getObjectives());
              }
            });
    return new Run(seconds, problem.getNanoseconds() / 1e9, front);
  }

  private static List<double[]> onSphere(List<double[]> rays) {
    return rays.stream().map(ray -> MathArrays.scale(1 / MathArrays.safeNorm(ray), ray)).toList();
  }

  private static double igd(List<double[]> reference, List<double[]> front) {
    return reference.stream()
        .mapToDouble(
            p -> front.stream().mapToDouble(f -> MathArrays.distance(p, f)).min().orElseThrow())
        .average()
        .orElseThrow();
  }
}
