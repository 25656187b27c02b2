package io.ateles.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.VariableKind;
import io.ateles.testing.Spy;
import io.ateles.testing.ToyProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.Executor;
import org.moeaframework.Instrumenter;
import org.moeaframework.analysis.collector.Observation;
import org.moeaframework.core.Problem;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProviderLookupException;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Subset;
import org.moeaframework.util.TypedProperties;

/** What every algorithm promises about properties, refusals and instrumentation. */
class SetupContractTest {
  private static final String EXAMPLES = "io.ateles.plugin.ContractCase#examples";
  private static final Set<String> MAY_BE_NEGATIVE = Set.of("maxEvaluations", "maxTime", "seed");

  @ParameterizedTest(name = "{0}")
  @MethodSource(EXAMPLES)
  void readsBackEveryPropertyItReports(ContractCase test) {
    Problem problem = test.problem().get();
    AtelesAlgorithm first = test.create(problem, 300, 1);
    TypedProperties properties = first.getConfiguration();
    properties.clearAccessedProperties();
    AtelesAlgorithm second = create(test, properties, problem);

    assertThat(first.getName()).isEqualTo(test.algorithm());
    assertThat(properties.getUnaccessedProperties()).isEmpty();
    assertThat(ContractCase.outcome(ContractCase.finish(second)))
        .isEqualTo(ContractCase.outcome(ContractCase.finish(first)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(EXAMPLES)
  void refusesSenselessPropertiesByName(ContractCase test) {
    Problem problem = test.problem().get();
    TypedProperties defaults = test.create(problem, 300, 1).getConfiguration();
    for (String key : defaults.keySet()) {
      String value = defaults.getString(key);
      if (value.matches("-?[0-9][0-9.E-]*")) {
        assertRefused(test, problem, key, "many");
        if (!MAY_BE_NEGATIVE.contains(key) && Double.parseDouble(value) > 0) {
          assertRefused(test, problem, key, "-1000000");
        }
      }
      if (value.matches("-?[0-9]+\\.[0-9E-]+")) {
        assertRefused(test, problem, key, "NaN");
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(EXAMPLES)
  void refusesUnsuitableProblemsBeforeEvaluating(ContractCase test) {
    Capabilities accepts = test.create(test.problem().get(), 1, 1).getCapabilities();
    int objectives = accepts.severalObjectives() ? 3 : 1;
    List<Problem> unsuitable = new ArrayList<>();
    unsuitable.add(new ToyProblem(() -> List.of(new Subset(2, 5)), objectives, false));
    unsuitable.add(
        new ToyProblem(
            () -> List.of(new RealVariable(0, Double.POSITIVE_INFINITY)), objectives, false));
    for (VariableKind kind : VariableKind.values()) {
      unsuitable.add(new ToyProblem(ContractCase.variables(kind), 4 - objectives, false));
      if (accepts.structure() != null || !accepts.variables().contains(kind)) {
        unsuitable.add(new ToyProblem(ContractCase.variables(kind), objectives, false));
      } else if (!accepts.constraints()) {
        unsuitable.add(new ToyProblem(ContractCase.variables(kind), objectives, true));
      }
    }
    for (Problem problem : unsuitable) {
      Spy spy = new Spy(problem);
      assertThatThrownBy(() -> test.create(spy, 100, 1))
          .isInstanceOf(ProviderLookupException.class)
          .hasMessageMatching(test.algorithm() + " cannot solve ToyProblem: .+; (try|use|give) .+");
      assertThat(spy.calls()).isEmpty();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(EXAMPLES)
  void feedsAnInstrumenterUpToItsLastEvaluation(ContractCase test) {
    Instrumenter instrumenter =
        new Instrumenter()
            .withProblem(test.label())
            .withFrequency(100)
            .attachInvertedGenerationalDistanceCollector()
            .attachApproximationSetCollector()
            .attachPopulationSizeCollector();
    new Executor()
        .withProblem(test.label())
        .withAlgorithm(test.algorithm())
        .withMaxEvaluations(450)
        .withProperty("seed", 1)
        .withInstrumenter(instrumenter)
        .run();

    Observation last = instrumenter.getObservations().last();
    assertThat(last.getNFE()).isBetween(1, 450);
    assertThat(last.keys())
        .contains("Violation", "InvertedGenerationalDistance", "Population Size");
  }

  private static void assertRefused(ContractCase test, Problem problem, String key, String value) {
    assertThatThrownBy(
            () -> create(test, TypedProperties.of(key, value), problem), "%s=%s", key, value)
        .isInstanceOf(ProviderLookupException.class)
        .hasMessageContaining(key);
  }

  private static AtelesAlgorithm create(
      ContractCase test, TypedProperties properties, Problem problem) {
    return (AtelesAlgorithm)
        AlgorithmFactory.getInstance().getAlgorithm(test.algorithm(), properties, problem);
  }
}
