package io.ateles.plugin;

import static io.ateles.plugin.ContractCase.describe;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeaframework.Executor;
import org.moeaframework.Instrumenter;
import org.moeaframework.analysis.collector.Observation;
import org.moeaframework.analysis.io.ResultEntry;
import org.moeaframework.analysis.io.ResultFileWriter;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TerminationCondition;
import org.moeaframework.core.spi.ProblemFactory;

/** The first way in: the framework's Executor, as its manual uses it. */
class ExecutorTest {
  private static final int BUDGET = 20_000;
  private static final NondominatedPopulation PLAIN = idsmo("Vending").run();

  @TempDir Path folder;

  @Test
  void runsIdsmoOnTheBundledRoute() {
    assertThat(PLAIN).hasSize(1).allMatch(Solution::isFeasible);
  }

  @Test
  void aFolderAndAllCoresGiveTheSameResult() {
    assertThat(
            describe(idsmo("vending:resources/vending/five-machines").distributeOnAllCores().run()))
        .isEqualTo(describe(PLAIN));
  }

  @Test
  void anInstrumentedRunResumesFromItsCheckpoint() {
    File checkpoint = folder.resolve("run.checkpoint").toFile();
    idsmo("Vending")
        .withInstrumenter(instrumenter())
        .withCheckpointFile(checkpoint)
        .withCheckpointFrequency(3000)
        .withTerminationCondition(new StopAfter(7000))
        .run();
    Instrumenter instrumenter = instrumenter();
    NondominatedPopulation resumed =
        idsmo("Vending")
            .withInstrumenter(instrumenter)
            .withCheckpointFile(checkpoint)
            .withCheckpointFrequency(3000)
            .run();

    List<Observation> seen = new ArrayList<>();
    instrumenter.getObservations().forEach(seen::add);
    assertThat(describe(resumed)).isEqualTo(describe(PLAIN));
    assertThat(seen)
        .extracting(Observation::getNFE)
        .allMatch(count -> count > 7000)
        .endsWith(BUDGET);
    assertThat(instrumenter.getObservations().last().get("Best Objective"))
        .isEqualTo(PLAIN.get(0).getObjective(0));
  }

  @Test
  void aCheckpointOfAnotherRunIsRefusedAndKept() throws Exception {
    File checkpoint = folder.resolve("run.checkpoint").toFile();
    idsmo("Vending_1").withMaxEvaluations(100).withCheckpointFile(checkpoint).run();
    byte[] before = Files.readAllBytes(checkpoint.toPath());

    assertThatThrownBy(() -> idsmo("Vending").withCheckpointFile(checkpoint).run())
        .hasMessageContaining("cannot resume");
    assertThat(checkpoint).hasBinaryContent(before);
  }

  @Test
  void startsFromAResultFile() throws Exception {
    File results = folder.resolve("results.txt").toFile();
    try (ResultFileWriter writer =
        ResultFileWriter.overwrite(ProblemFactory.getInstance().getProblem("Vending"), results)) {
      writer.append(new ResultEntry(PLAIN));
    }
    Executor brief =
        idsmo("Vending").withMaxEvaluations(1).withProperty("initialSolutions", results.getPath());

    assertThat(describe(brief.run())).isEqualTo(describe(PLAIN));
    assertThatThrownBy(() -> brief.withProblem("Vending_1").run())
        .hasMessageContaining("results.txt");
  }

  @Test
  void aTimeLimitAloneGivesAResult() {
    assertThat(
            new Executor().withProblem("Vending").withAlgorithm("IDSMO-LS").withMaxTime(50).run())
        .hasSize(1);
  }

  @Test
  void aBadPropertyIsNamedInTheMessageItself() {
    assertThatThrownBy(() -> idsmo("Vending").withProperty("constraintTreatment", "lenient").run())
        .hasMessageContainingAll(
            "IDSMO cannot take constraintTreatment=lenient", "DYNAMIC_PENALTY");
  }

  private static Executor idsmo(String problem) {
    PRNG.setSeed(1);
    return new Executor().withProblem(problem).withAlgorithm("IDSMO").withMaxEvaluations(BUDGET);
  }

  private static Instrumenter instrumenter() {
    return new Instrumenter().withProblem("Vending").withFrequency(1000).attachAll();
  }

  private record StopAfter(int evaluations) implements TerminationCondition {
    @Override
    public void initialize(Algorithm algorithm) {}

    @Override
    public boolean shouldTerminate(Algorithm algorithm) {
      return algorithm.getNumberOfEvaluations() >= evaluations;
    }
  }
}
