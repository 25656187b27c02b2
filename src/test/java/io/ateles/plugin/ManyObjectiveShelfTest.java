package io.ateles.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.Analyzer;
import org.moeaframework.Executor;
import org.moeaframework.Instrumenter;
import org.moeaframework.analysis.DefaultEpsilons;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.Problem;
import org.moeaframework.core.indicator.DefaultNormalizer;
import org.moeaframework.core.indicator.Normalizer;
import org.moeaframework.core.indicator.StandardIndicator;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.WFG.WFG3;

class ManyObjectiveShelfTest {
  private final AtelesProblems provider = new AtelesProblems();

  @ParameterizedTest
  @ValueSource(strings = {"DTLZ2_3", "dtlz7_8", "WFG4_2", "DTLZ2", "ZDT1"})
  void leavesAloneWhatTheFrameworkShips(String name) {
    assertThat(provider.getReferenceSet(name)).isNull();
    assertThat(provider.getEpsilons(name)).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"DTLZ2_5", "dtlz5_100", "WFG3_100", "WFG2_4", "DTLZ7_20", "C3_DTLZ4_3"})
  void servesASetThatTheFrameworkCanNormalizeBy(String name) {
    Problem problem = ProblemFactory.getInstance().getProblem(name);
    NondominatedPopulation set = ProblemFactory.getInstance().getReferenceSet(name);
    NondominatedPopulation scaled =
        DefaultNormalizer.getInstance().getNormalizer(problem, set).normalize(set);

    assertThat(set.size()).isGreaterThan(2000);
    assertThat(StatUtils.max(scaled.getUpperBounds())).isEqualTo(1);
  }

  @Test
  void keepsTheUsersNormalization() {
    DefaultNormalizer.getInstance().disableNormalization("WFG3_17");
    NondominatedPopulation set = provider.getReferenceSet("WFG3_17");

    assertThat(DefaultNormalizer.getInstance().getNormalizer(new WFG3(17), set))
        .isInstanceOf(Normalizer.none().getClass());
  }

  @Test
  void theGuisInstrumenterAndTheAnalyzerWorkAtTwentyObjectives() {
    provider.getDiagnosticToolProblems();
    Instrumenter instrumenter =
        new Instrumenter()
            .withProblem("DTLZ2_20")
            .withEpsilons(DefaultEpsilons.getInstance().getEpsilons("DTLZ2_20"))
            .attachGenerationalDistanceCollector()
            .attachApproximationSetCollector();
    NondominatedPopulation result =
        new Executor()
            .withSameProblemAs(instrumenter)
            .withInstrumenter(instrumenter)
            .withAlgorithm("MOEA/D-DE-ACA")
            .withMaxEvaluations(10)
            .run();
    Analyzer analyzer =
        new Analyzer()
            .withProblem("DTLZ2_20")
            .includeInvertedGenerationalDistance()
            .add("a", result);

    assertThat((Double) instrumenter.getObservations().last().get("GenerationalDistance"))
        .isBetween(0.0, 5.0);
    assertThat(
            analyzer
                .getAnalysis()
                .getStatistics("a", StandardIndicator.InvertedGenerationalDistance)
                .getMean())
        .isBetween(0.5, 5.0);
  }
}
