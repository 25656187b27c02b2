package io.ateles.core.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.testing.Checkpoints;
import io.ateles.testing.SeededRuns;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Problem;
import org.moeaframework.core.variable.EncodingUtils;

class ConstrainedAlgorithmTest {
  static Stream<Arguments> everyPairing() {
    return Stream.of("AMODE", "L-SHADE", "jSO", "DEEPC", "PSOEPC", "SMO", "SMO3", "CSMO3")
        .flatMap(
            name ->
                Arrays.stream(ConstraintHandling.values())
                    .map(handling -> Arguments.of(name, handling)));
  }

  /** On g08, which is undefined on one bound. */
  @ParameterizedTest
  @MethodSource("everyPairing")
  void aResumedRunFollowsTheUnbrokenOneUnderAnyHandler(String name, ConstraintHandling handling)
      throws Exception {
    Problem problem = SeededRuns.problem("CEC2006_G08");
    String setting = "constraintHandler=" + handling;
    AtelesAlgorithm unbroken = SeededRuns.create(name, problem, 1, 1500, setting);
    unbroken.run(150);
    AtelesAlgorithm resumed =
        Checkpoints.load(
            SeededRuns.create(name, problem, 2, 1500, setting), Checkpoints.save(unbroken));
    SeededRuns.finish(unbroken);
    SeededRuns.finish(resumed);
    assertThat(positions(resumed)).isDeepEqualTo(positions(unbroken));
  }

  @ParameterizedTest
  @CsvSource({
    "AMODE, STATIC",
    "L-SHADE, FEASIBILITY",
    "jSO, FEASIBILITY",
    "DEEPC, EPC",
    "PSOEPC, EPC",
    "CSMO3, COUNT_FIRST"
  })
  void theDefaultIsThePapersAndThePropertySwapsIt(String name, String paper) {
    Problem problem = SeededRuns.problem("CEC2006_G07");
    double[][] byDefault = endOf(name, problem);
    assertThat(endOf(name, problem, "constraintHandler=" + paper)).isDeepEqualTo(byDefault);
    assertThat(endOf(name, problem, "constraintHandler=balanced")).isNotEqualTo(byDefault);
  }

  @Test
  void anUnknownHandlerIsAnsweredWithTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                SeededRuns.create(
                    "jSO", SeededRuns.problem("Spring"), 1, 10, "constraintHandler=deb"))
        .withMessageContainingAll("constraintHandler=deb", "FEASIBILITY", "EPC");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AMODE opposition=false",
        "AMODE multiOperator=false",
        "AMODE adaptation=false",
        "PSOEPC topology=gbest",
        "PSOEPC mutationRate=0",
        "L-SHADE archiveRate=0",
        "SMO3 orthogonalDesign=false",
        "SMO3 oppositionRate=0",
        "SMO3 historyRate=0",
        "CSMO3 swarmRate=0"
      })
  void aSwitchChangesTheSearch(String variant) {
    String[] words = variant.split(" ", 2);
    Problem problem = SeededRuns.problem("CEC2006_G07");
    assertThat(endOf(words[0], problem, words[1])).isNotEqualTo(endOf(words[0], problem));
  }

  @ParameterizedTest
  @CsvSource({
    "DEEPC, minScale=1, maxScale",
    "PSOEPC, maxScale=0.1, minScale",
    "SMO, populationSize=9, raise it to 10",
    "jSO, populationSize=3, finalPopulationSize"
  })
  void propertiesThatDoNotFitEachOtherAreRefused(String name, String setting, String advice) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SeededRuns.create(name, SeededRuns.problem("Spring"), 1, 10, setting))
        .withMessageContaining(advice);
  }

  private static double[][] endOf(String name, Problem problem, String... settings) {
    AtelesAlgorithm search = SeededRuns.create(name, problem, 1, 1000, settings);
    SeededRuns.finish(search);
    return positions(search);
  }

  private static double[][] positions(AtelesAlgorithm search) {
    return search.getPopulation().asList().stream()
        .map(EncodingUtils::getReal)
        .toArray(double[][]::new);
  }
}
