package io.ateles.testing;

import io.ateles.algorithm.descent.DescentMethod;
import io.ateles.core.AtelesAlgorithm;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.EncodingUtils;

/** A finished run of a catalogue algorithm on a problem of one objective. */
public record NamedRun(AtelesAlgorithm algorithm) {
  /** Settings are written key=value; the seed is 1 and the budget a million unless they say so. */
  public static NamedRun of(String algorithm, String problem, String... settings) {
    return of(algorithm, problem(problem), settings);
  }

  public static NamedRun of(String name, Problem problem, String... settings) {
    AtelesAlgorithm algorithm = SeededRuns.create(name, problem, 1, 1_000_000, settings);
    algorithm.run(Integer.MAX_VALUE);
    return new NamedRun(algorithm);
  }

  public static Problem problem(String name) {
    return SeededRuns.problem(name);
  }

  /** The objective of a catalogue problem at a point. */
  public static double valueAt(String name, double... x) {
    Problem problem = problem(name);
    Solution solution = problem.newSolution();
    EncodingUtils.setReal(solution, x);
    problem.evaluate(solution);
    return solution.getObjective(0);
  }

  public double value() {
    return algorithm.getResult().get(0).getObjective(0);
  }

  public double[] x() {
    return EncodingUtils.getReal(algorithm.getResult().get(0));
  }

  public int evaluations() {
    return algorithm.getNumberOfEvaluations();
  }

  public String stopReason() {
    return algorithm.getStopReason();
  }

  /** For the descent methods. */
  public int iterations() {
    return ((DescentMethod) algorithm).getNumberOfIterations();
  }
}
