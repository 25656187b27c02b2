package io.ateles.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.moeaframework.core.Problem;
import org.moeaframework.problem.ProblemStub;

/** All runs on one problem, read from the store. Only one problem is in memory at a time. */
final class ProblemRuns {
  final String label;
  final Measure measure;

  private final Study study;
  private final Map<String, List<Outcome>> outcomes = new LinkedHashMap<>();

  ProblemRuns(Study study, String label, Measure declared, Store store) {
    this.study = study;
    this.label = label;
    List<List<double[]>> fronts = new ArrayList<>();
    for (String algorithm : study.algorithmsOn(label)) {
      List<Outcome> own = new ArrayList<>();
      for (int run = 0; run < study.runs(); run++) {
        own.add(store.get(algorithm, label, run));
      }
      own.stream().map(Outcome::front).filter(front -> !front.isEmpty()).forEach(fronts::add);
      outcomes.put(algorithm, own);
    }
    measure = fronts.isEmpty() ? declared : declared.againstPool();
    if (!fronts.isEmpty()) {
      scoreAgainst(FrontScorer.pool(fronts));
    }
  }

  private void scoreAgainst(List<double[]> pool) {
    try (Problem shape = new ProblemStub(pool.get(0).length)) {
      FrontScorer scorer = new FrontScorer(shape, pairing(algorithms().get(0)), pool);
      for (List<Outcome> own : outcomes.values()) {
        own.replaceAll(run -> run.front().isEmpty() ? run : run.withCost(scorer.cost(run.front())));
      }
    }
  }

  List<String> algorithms() {
    return List.copyOf(outcomes.keySet());
  }

  private Pairing pairing(String algorithm) {
    return study.pairing(algorithm, label);
  }

  /** In the order of the seeds. */
  List<Outcome> outcomes(String algorithm) {
    return Objects.requireNonNull(outcomes.get(algorithm));
  }

  List<Run> runs(String algorithm) {
    List<Run> runs = new ArrayList<>();
    for (Outcome outcome : outcomes(algorithm)) {
      boolean feasible = outcome.violation() == 0;
      runs.add(
          new Run(
              study.firstSeed() + runs.size(),
              measure.value(outcome.cost()),
              outcome.violation(),
              feasible ? outcome.cost() - measure.optimum() : Double.NaN,
              feasible && outcome.cost() <= measure.goal(),
              outcome.evaluations(),
              outcome.successAt() < 0 ? Double.NaN : outcome.successAt(),
              outcome.seconds(),
              outcome.failure()));
    }
    return runs;
  }

  /** Whether runs were stopped at success, and so are ranked by the evaluations they took. */
  boolean bySpeed() {
    return !measure.fronts()
        && measure.hasGoal()
        && outcomes.keySet().stream()
            .anyMatch(algorithm -> pairing(algorithm).flag(Setting.STOP_AT_SUCCESS, false));
  }

  List<Standing> standings(String algorithm) {
    boolean bySpeed = bySpeed();
    return outcomes(algorithm).stream().map(run -> Standing.of(run, bySpeed)).toList();
  }
}
