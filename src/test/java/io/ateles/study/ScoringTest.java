package io.ateles.study;

import static io.ateles.study.StudyFiles.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Point;
import io.ateles.core.SignedValues;
import io.ateles.core.State;
import io.ateles.core.VariableKind;
import io.ateles.study.Standing.Kind;
import io.ateles.study.TestProblems.Countdown;
import io.ateles.study.TestProblems.Profit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeaframework.Executor;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.Hypervolume;
import org.moeaframework.core.indicator.InvertedGenerationalDistance;
import org.moeaframework.core.indicator.Normalizer;
import org.moeaframework.core.spi.ProblemFactory;

class ScoringTest {
  private static final String COUNTDOWN = "algorithm GA; problem " + Countdown.class.getName();

  @TempDir Path folder;

  private Run only(String text) throws IOException {
    Study study = study("runs 1;" + text);
    try (Results results =
        new StudyRunner(study, folder).redo(List.of(StudyRunner.Redo.ALL)).threads(1).run()) {
      return results.runs(study.algorithms().get(0), study.problems().get(0)).get(0);
    }
  }

  @Test
  void anAlgorithmThatOvershootsIsScoredOnExactlyItsBudget() throws IOException {
    Run run = only(COUNTDOWN + " evaluations=130");
    assertThat(run.evaluations()).isEqualTo(130);
    assertThat(run.value()).isEqualTo(870);
    assertThat(run.gap()).isEqualTo(70);
    assertThat(run.success()).isFalse();
  }

  @Test
  void successIsCountedToTheEvaluation() throws IOException {
    String base = COUNTDOWN + " evaluations=300 ";
    assertThat(only(base).evaluationsToSuccess()).isEqualTo(200);
    assertThat(only(base + "tolerance=3").evaluationsToSuccess()).isEqualTo(197);
    assertThat(only(base + "relativeTolerance=0.01").evaluationsToSuccess()).isEqualTo(192);
    assertThat(only(base + "optimum=850").evaluationsToSuccess()).isEqualTo(150);
    assertThat(only(base + "target=999").evaluationsToSuccess()).as("first feasible").isEqualTo(10);
  }

  @Test
  void aRunCanStopAtSuccess() throws IOException {
    Run run = only(COUNTDOWN + " evaluations=1e9 target=877 stopAtSuccess=true");
    assertThat(run.evaluations()).isEqualTo(123);
    assertThat(run.value()).isEqualTo(877);
  }

  @Test
  void aMaximizedObjectiveKeepsItsOwnSign() throws IOException {
    Run run = only("algorithm GA; evaluations 130; target -880; problem " + Profit.class.getName());
    assertThat(run.value()).isEqualTo(-870);
    assertThat(run.gap()).isEqualTo(70);
    assertThat(run.evaluationsToSuccess()).isEqualTo(120);
  }

  @Test
  void anInfeasibleRunHasNoGapAndNoSuccess() throws IOException {
    Run run = only(COUNTDOWN + " evaluations=7 target=5000");
    assertThat(run.violation()).isEqualTo(3);
    assertThat(run.gap()).isNaN();
    assertThat(run.success()).isFalse();
  }

  @Test
  void aTimeLimitAloneLeavesTheEvaluationsOpen() throws IOException {
    String timed = COUNTDOWN + " seconds=600 target=-25000 stopAtSuccess=true";
    assertThat(only(timed).evaluations()).isEqualTo(26_000);
    assertThat(only(COUNTDOWN + " seconds=0.02").failed()).isFalse();
  }

  @Test
  void theFrameworksOnePointReferenceSetIsAnOptimum() throws IOException {
    Run run = only("algorithm DE; problem Rosenbrock evaluations=200");
    assertThat(run.gap()).isEqualTo(run.value());
  }

  @Test
  void aPlaceholderReferenceSetIsNoOptimum() throws IOException {
    Run run = only("algorithm IG; problem FlowShop evaluations=20");
    assertThat(run.feasible()).isTrue();
    assertThat(run.gap()).isNaN();
  }

  private static ValueMeter meter(String settings) {
    Pairing pairing = study("algorithm A; problem P " + settings).pairing("A", "P");
    return new ValueMeter(new Countdown(), pairing, Measure.of(new Countdown(), pairing));
  }

  @Test
  void violationsOnlyHidesTheSignedValues() {
    for (boolean hidden : List.of(false, true)) {
      ValueMeter meter = meter("violationsOnly=" + hidden);
      Solution solution = meter.newSolution();
      meter.evaluate(solution);
      assertThat(SignedValues.of(solution) == null).isEqualTo(hidden);
      assertThat(solution.getConstraint(0)).isEqualTo(9);
    }
  }

  @Test
  void shortcutEvaluationsCount() {
    ValueMeter meter = meter("evaluations=100 target=989");
    AtelesAlgorithm algorithm = new FourShortcutsThenACall(meter);
    meter.initialize(algorithm);
    algorithm.run(100);
    Outcome outcome = meter.outcome(List.of(), 0);
    assertThat(outcome.successAt()).isEqualTo(11 * 5);
    assertThat(outcome.evaluations()).isEqualTo(100);
    assertThat(outcome.curve()).startsWith(50, 990).endsWith(100, 980);
  }

  @Test
  void frontsGetTheFrameworksIndicatorsWithoutOvershooting() throws IOException {
    PRNG.setSeed(1);
    NondominatedPopulation front =
        new Executor()
            .withProblem("Srinivas")
            .withAlgorithm("NSGAII")
            .withMaxEvaluations(300)
            .run();
    Problem problem = ProblemFactory.getInstance().getProblem("Srinivas");
    NondominatedPopulation truth = ProblemFactory.getInstance().getReferenceSet("Srinivas");
    String base = "algorithm NSGAII; problem Srinivas evaluations=350 ";
    assertThat(only(base).evaluations()).isEqualTo(300);
    assertThat(only(base).value())
        .isCloseTo(new InvertedGenerationalDistance(problem, truth).evaluate(front), within(1e-12));
    assertThat(only(base + "normalize=false").value())
        .isCloseTo(
            new InvertedGenerationalDistance(problem, truth, Normalizer.none(), 1).evaluate(front),
            within(1e-12));
    Run volume = only(base + "indicator=hypervolume target=0.1");
    assertThat(volume.value())
        .isCloseTo(new Hypervolume(problem, truth).evaluate(front), within(1e-12));
    assertThat(volume.success()).isTrue();
  }

  @Test
  void withoutATrueFrontRunsAreScoredAgainstTheirPool() throws IOException {
    String name = TestProblems.TwoAims.class.getName();
    Study study =
        study("runs 2; algorithm NSGAII evaluations={100,1500}; problem " + name + " label=P");
    try (Results results = new StudyRunner(study, folder).run()) {
      assertThat(results.summary("NSGAII evaluations=1500", "P").worst())
          .isLessThan(results.summary("NSGAII evaluations=100", "P").best());
      assertThat(results.overview()).contains("IGD (pooled front)");
    }
  }

  @Test
  void hypervolumeIsRefusedWhereItIsTooSlow() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> only("algorithm NSGAII; problem DTLZ2_8 indicator=hypervolume"))
        .withMessageContaining("too slow beyond 6 objectives");
  }

  private static Outcome outcome(double cost, double violation, long successAt) {
    return new Outcome(cost, violation, 100, successAt, 0, new double[0], List.of(), "");
  }

  @Test
  void infeasibleRunsRankBehindFeasibleOnesAndFailuresLast() {
    List<Outcome> bestFirst =
        List.of(
            outcome(2, 0, 10),
            outcome(1, 0, 20),
            outcome(5, 0, -1),
            outcome(-8, 0.1, -1),
            outcome(-9, 0.2, -1),
            Outcome.failed("broke"));
    assertThat(bestFirst.stream().map(run -> Standing.of(run, true)).toList())
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Standing.ORDER);
  }

  @Test
  void aRivalWithLowButInfeasibleValuesIsWorse() {
    List<Standing> feasible =
        DoubleStream.of(5, 6, 7, 8, 9, 10).mapToObj(x -> new Standing(Kind.FEASIBLE, x)).toList();
    List<Standing> infeasible = Collections.nCopies(6, new Standing(Kind.INFEASIBLE, 0.1));
    Comparison comparison = Comparison.of("rival", infeasible, feasible);
    assertThat(comparison.delta()).isEqualTo(-1);
    assertThat(comparison.test().p()).isEqualTo(2.0 / 64);
    assertThat(comparison.verdict()).isEqualTo(Comparison.Verdict.WORSE);
  }

  @Test
  void aSummaryPlacesInfeasibleRunsLast() {
    double none = Double.NaN;
    List<Run> runs =
        List.of(
            new Run(1, 8, 0, 2, false, 9, none, 1, ""),
            new Run(2, 99, 1, none, false, 9, none, 1, ""),
            new Run(3, 10, 0, 0, true, 9, 4, 1, ""),
            new Run(4, 6, 0, 4, false, 9, none, 1, ""));
    assertThat(Summary.of(runs, new Measure("profit", false, true, -10, -10)))
        .isEqualTo(new Summary(4, 0, 0.75, 0.25, 10, 7, 8, none, 2, 2, 0.2, 4, 4, 1));
  }

  private static final class FourShortcutsThenACall extends AtelesAlgorithm {
    FourShortcutsThenACall(Problem problem) {
      super(problem, "test", Capabilities.of(VariableKind.REAL));
    }

    @Override
    protected void start() {}

    @Override
    protected void iterate() {
      charge(4);
      evaluate(new double[2]);
    }

    @Override
    protected List<Point> population() {
      return List.of();
    }

    @Override
    protected void exchange(State state) {}
  }
}
