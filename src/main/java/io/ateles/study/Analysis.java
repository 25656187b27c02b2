package io.ateles.study;

import io.ateles.study.stats.Friedman;
import io.ateles.study.stats.PerformanceProfile;
import io.ateles.study.stats.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The statistics of a whole study, gathered one problem at a time. Whatever spans problems uses
 * only those that every algorithm ran.
 */
final class Analysis {
  /** Evaluations to success are counted in bins, this many to a decade, up to 10^10. */
  static final int BINS_PER_DECADE = 20;

  private static final int MAX_FAILURE_LINES = 10;

  final Study study;
  final List<Finding> findings = new ArrayList<>();
  final PerformanceProfile speed = new PerformanceProfile();
  final PerformanceProfile quality = new PerformanceProfile();

  /** By algorithm and bin; the runs are those of the problems in {@link #speed}. */
  final int[][] successes;

  private final List<double[]> problemBlocks = new ArrayList<>();
  private List<double[]> seedBlocks = List.of();

  Analysis(Study study) {
    this.study = study;
    successes = new int[study.algorithms().size()][10 * BINS_PER_DECADE + 1];
  }

  void add(ProblemRuns problem) {
    Finding finding = Finding.of(problem, study.algorithms().get(0));
    findings.add(finding);
    if (!problem.algorithms().equals(study.algorithms())) {
      return;
    }
    problemBlocks.add(finding.meanRanks().values().stream().mapToDouble(rank -> rank).toArray());
    seedBlocks = problemBlocks.size() == 1 ? seedBlocks(problem) : List.of();
    if (problem.measure.hasGoal() && !problem.measure.fronts()) {
      addSpeed(problem);
    }
    double[] errors =
        finding.summaries().values().stream()
            .mapToDouble(summary -> error(summary.median(), problem.measure))
            .toArray();
    if (Arrays.stream(errors).allMatch(error -> error > 0)) {
      quality.add(errors);
    }
  }

  private List<double[]> seedBlocks(ProblemRuns problem) {
    List<List<Standing>> standings = study.algorithms().stream().map(problem::standings).toList();
    return IntStream.range(0, study.runs())
        .mapToObj(
            seed -> Ranks.of(standings.stream().map(own -> own.get(seed)).toList(), Standing.ORDER))
        .toList();
  }

  /** The cost is the expected evaluations to success when a run that misses is started again. */
  private void addSpeed(ProblemRuns problem) {
    double[] costs = new double[successes.length];
    for (int i = 0; i < costs.length; i++) {
      double spent = 0;
      int solved = 0;
      for (Outcome run : problem.outcomes(study.algorithms().get(i))) {
        spent += (double) (run.successAt() < 0 ? run.evaluations() : run.successAt());
        if (run.successAt() >= 0) {
          solved++;
          int bin = (int) Math.ceil(BINS_PER_DECADE * Math.log10((double) run.successAt()));
          successes[i][Math.min(bin, successes[i].length - 1)]++;
        }
      }
      costs[i] = solved == 0 ? Double.POSITIVE_INFINITY : spent / solved;
    }
    speed.add(costs);
  }

  /** A positive number for which a ratio means something; zero or less if there is none. */
  private static double error(double median, Measure measure) {
    if (Double.isNaN(median)) {
      return Double.POSITIVE_INFINITY;
    }
    if (measure.hasOptimum()) {
      return Math.max(measure.value(median), measure.goal()) - measure.optimum();
    }
    return measure.maximized() ? 1 / median : median;
  }

  /** A line for each of the first few pairings that have failed runs. */
  List<String> failures() {
    List<String> lines = new ArrayList<>();
    for (Finding finding : findings) {
      finding
          .failures()
          .forEach(
              (algorithm, reason) ->
                  lines.add("%s on %s: %s".formatted(algorithm, finding.problem(), reason)));
    }
    return lines.stream().limit(MAX_FAILURE_LINES).toList();
  }

  /** A caution if even a win on every seed could not be significant after Holm's correction. */
  Optional<String> tooFewSeeds() {
    int rivals = study.algorithms().size() - 1;
    int needed = 1;
    while (rivals * 2.0 / Math.pow(2, needed) >= Comparison.LEVEL) {
      needed++;
    }
    return study.runs() >= needed
        ? Optional.empty()
        : Optional.of(
            "With fewer than %s seeds, no test on one problem can tell %s algorithms apart at 5%%."
                .formatted(needed, rivals + 1));
  }

  /** Whether the blocks of the Friedman test are seeds, there being only one problem. */
  boolean ranksSeeds() {
    return problemBlocks.size() == 1;
  }

  Optional<Friedman> friedman() {
    return problemBlocks.isEmpty() || study.algorithms().size() < 2
        ? Optional.empty()
        : Optional.of(new Friedman(ranksSeeds() ? seedBlocks : problemBlocks));
  }

  /** One line of totals for each algorithm, in the study's order. */
  List<Totals> totals() {
    Optional<Friedman> friedman = friedman();
    List<Totals> totals = new ArrayList<>();
    for (String algorithm : study.algorithms()) {
      double rank = friedman.map(test -> test.meanRank(totals.size())).orElse(Double.NaN);
      totals.add(Totals.of(algorithm, rank, findings));
    }
    return totals;
  }
}
