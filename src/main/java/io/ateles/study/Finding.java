package io.ateles.study;

import io.ateles.study.stats.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What remains of a problem once its runs are summed up. The maps are by algorithm.
 *
 * @param meanRanks the mean rank of an algorithm's runs among all runs on the problem
 * @param failures the first reason of each algorithm that has a failed run
 */
record Finding(
    String problem,
    Measure measure,
    boolean bySpeed,
    Map<String, Summary> summaries,
    Map<String, Double> meanRanks,
    List<Comparison> comparisons,
    Map<String, String> failures) {

  static Finding of(ProblemRuns problem, String firstAlgorithm) {
    List<Standing> all = new ArrayList<>();
    problem.algorithms().forEach(algorithm -> all.addAll(problem.standings(algorithm)));
    double[] ranks = Ranks.of(all, Standing.ORDER);
    int runs = all.size() / problem.algorithms().size();
    Map<String, Summary> summaries = new LinkedHashMap<>();
    Map<String, Double> meanRanks = new LinkedHashMap<>();
    Map<String, String> failures = new LinkedHashMap<>();
    for (String algorithm : problem.algorithms()) {
      int start = meanRanks.size() * runs;
      meanRanks.put(algorithm, Arrays.stream(ranks, start, start + runs).sum() / runs);
      summaries.put(algorithm, Summary.of(problem.runs(algorithm), problem.measure));
      problem.runs(algorithm).stream()
          .filter(Run::failed)
          .forEach(run -> failures.putIfAbsent(algorithm, run.failure()));
    }
    return new Finding(
        problem.label,
        problem.measure,
        problem.bySpeed(),
        summaries,
        meanRanks,
        Comparison.against(firstAlgorithm, problem),
        failures);
  }

  Optional<Comparison> comparison(String rival) {
    return comparisons.stream().filter(one -> one.rival().equals(rival)).findFirst();
  }

  /** Whether it shares the best mean rank, and some other algorithm does not. */
  boolean leads(String algorithm) {
    double best = Collections.min(meanRanks.values());
    return meanRanks.getOrDefault(algorithm, Double.NaN) == best
        && best < Collections.max(meanRanks.values());
  }
}
