package io.ateles.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.testing.Checkpoints;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checkpoints that an earlier build wrote must still open and go on. */
class StoredCheckpointTest {
  private static final Path VERSION_1 = Path.of("src", "test", "resources", "checkpoints", "1");
  private static final int BUDGET = 3000;

  @ParameterizedTest(name = "{0}")
  @MethodSource("io.ateles.plugin.ContractCase#examples")
  void resumesFromVersion1(ContractCase test) throws Exception {
    Path file = VERSION_1.resolve(test.algorithm() + ".gz");
    if (Boolean.getBoolean("ateles.rewrite") && Files.notExists(file)) {
      store(test, file);
    }
    assertThat(file).as("add a new algorithm's with -Dateles.rewrite").exists();
    AtelesAlgorithm algorithm = test.create(test.problem().get(), BUDGET, 2);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      Checkpoints.load(algorithm, in.readAllBytes());
    }
    int spent = algorithm.getNumberOfEvaluations();

    assertThat(spent).isPositive();
    assertThat(algorithm.getResult()).isNotEmpty();
    assertThat(ContractCase.finish(algorithm).getNumberOfEvaluations()).isBetween(spent, BUDGET);
  }

  private static void store(ContractCase test, Path file) throws Exception {
    AtelesAlgorithm algorithm = test.create(test.problem().get(), BUDGET, 1);
    algorithm.step();
    algorithm.step();
    Files.createDirectories(VERSION_1);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(Checkpoints.save(algorithm));
    }
  }
}
