package io.ateles.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.moeaframework.core.Indicator;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;

/** Scores fronts against one reference set. Threads may share it. */
final class FrontScorer {
  /** The reference points behind a convergence curve, which is scored many times a run. */
  static final int CURVE_POINTS = 100;

  private static final int MAX_POOL = 20_000;

  private final Indicator indicator;
  private final Indicator estimate;
  private final boolean maximized;

  FrontScorer(Problem problem, Pairing pairing, List<double[]> reference) {
    boolean normalize = pairing.flag(Setting.NORMALIZE, true);
    NondominatedPopulation all = population(reference);
    indicator = pairing.indicator().create(problem, all, all, normalize);
    estimate =
        FrontIndicator.IGD.create(
            problem, population(sample(reference, CURVE_POINTS)), all, normalize);
    maximized = pairing.indicator() == FrontIndicator.HYPERVOLUME;
  }

  /** The stand-in for an unknown front: what no run of any algorithm dominates. */
  static List<double[]> pool(List<List<double[]>> fronts) {
    int total = fronts.stream().mapToInt(List::size).sum();
    int share = total <= MAX_POOL ? total : Math.max(1, MAX_POOL / fronts.size());
    NondominatedPopulation pool = new NondominatedPopulation();
    fronts.forEach(front -> sample(front, share).forEach(point -> pool.add(solution(point))));
    return feasiblePoints(pool);
  }

  static List<double[]> feasiblePoints(Iterable<Solution> solutions) {
    List<double[]> points = new ArrayList<>();
    for (Solution solution : solutions) {
      double[] objectives = solution.getObjectives();
      if (Meter.violation(solution) == 0 && Arrays.stream(objectives).allMatch(Double::isFinite)) {
        points.add(objectives);
      }
    }
    return points;
  }

  /** The indicator's value, negated if more is better. */
  double cost(List<double[]> front) {
    double value = indicator.evaluate(population(front));
    return maximized ? -value : value;
  }

  /** IGD against a sample of the reference set. */
  double estimate(List<double[]> front) {
    return estimate.evaluate(population(front));
  }

  /** Fronts are often sorted or on a grid, where every n-th point would be a biased sample. */
  private static List<double[]> sample(List<double[]> points, int size) {
    if (points.size() <= size) {
      return points;
    }
    List<double[]> shuffled = new ArrayList<>(points);
    Collections.shuffle(shuffled, new Random(0));
    return shuffled.subList(0, size);
  }

  private static Solution solution(double[] objectives) {
    Solution solution = new Solution(0, objectives.length);
    solution.setObjectives(objectives);
    return solution;
  }

  private static NondominatedPopulation population(List<double[]> points) {
    Unchecked population = new Unchecked();
    points.forEach(population::append);
    return population;
  }

  private static final class Unchecked extends NondominatedPopulation {
    void append(double[] objectives) {
      forceAddWithoutCheck(solution(objectives));
    }
  }
}
