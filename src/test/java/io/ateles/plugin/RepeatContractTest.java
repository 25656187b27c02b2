package io.ateles.plugin;

import static io.ateles.plugin.ContractCase.BUDGET;
import static io.ateles.plugin.ContractCase.finish;
import static io.ateles.plugin.ContractCase.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.testing.Checkpoints;
import io.ateles.testing.JavaRun;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Problem;
import org.moeaframework.parallel.DistributedProblem;

/** What every algorithm promises about seeds, distribution and checkpoints. */
class RepeatContractTest {
  private static final String ALL = "io.ateles.plugin.ContractCase#all";

  @Test
  void oneSeedGivesOneResultInANewJvm(@TempDir Path folder) throws Exception {
    JavaRun other =
        JavaRun.ofClass(folder, ContractCase.class, System.getProperty("ateles.only", ""));

    assertThat(other.output().lines()).containsExactlyElementsOf(ContractCase.exampleOutcomes());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(ALL)
  void oneSeedGivesOneResultDistributedAndBesideAnotherRun(ContractCase test) {
    Problem problem = test.problem().get();
    String alone = outcome(test.run(problem, BUDGET));
    try (Problem distributed = DistributedProblem.from(test.problem().get(), 2)) {
      AtelesAlgorithm algorithm = test.create(distributed, BUDGET, 1);
      AtelesAlgorithm neighbour = test.create(problem, BUDGET, 2);
      while (!algorithm.isTerminated()) {
        algorithm.step();
        neighbour.step();
        PRNG.nextDouble();
      }

      assertThat(outcome(algorithm)).isEqualTo(alone);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(ALL)
  void resumedRunsEndWhereAnUnbrokenRunEnds(ContractCase test) throws Exception {
    Problem problem = test.problem().get();
    int budget = 3 * BUDGET;
    String unbroken = outcome(test.run(problem, budget));
    AtelesAlgorithm algorithm = test.create(problem, budget, 1);
    int nextBreak = 0;
    while (!algorithm.isTerminated()) {
      algorithm.step();
      if (algorithm.getNumberOfEvaluations() >= nextBreak) {
        nextBreak = algorithm.getNumberOfEvaluations() + budget / 12;
        byte[] saved = Checkpoints.save(algorithm);
        assertThat(new String(saved, StandardCharsets.ISO_8859_1)).doesNotContain("io.ateles");
        algorithm = Checkpoints.load(test.create(problem, budget, 99), saved);
      }
    }

    assertThat(outcome(algorithm)).isEqualTo(unbroken);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(ALL)
  void aFinishedRunGoesOnUnderALargerBudget(ContractCase test) throws Exception {
    Problem problem = test.problem().get();
    AtelesAlgorithm algorithm = test.run(problem, 3);
    for (int budget = 5; budget < 2 * BUDGET; budget = budget * 3 / 2 + 7) {
      int spent = algorithm.getNumberOfEvaluations();
      double violation = algorithm.getResult().get(0).getSumOfConstraintViolations();
      algorithm =
          finish(Checkpoints.load(test.create(problem, budget, 1), Checkpoints.save(algorithm)));

      assertThat(algorithm.getNumberOfEvaluations()).isBetween(spent, budget);
      assertThat(algorithm.getResult().get(0).getSumOfConstraintViolations())
          .isLessThanOrEqualTo(violation);
    }
  }
}
