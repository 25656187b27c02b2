package io.ateles.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.algorithm.monkey.IDSMO;
import io.ateles.algorithm.monkey.IdsmoLocalSearch;
import io.ateles.testing.Checkpoints;
import io.ateles.testing.ToyProblem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.moeaframework.algorithm.single.GeneticAlgorithm;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.Problem;

class CheckpointTest {
  private final Problem problem = new ToyProblem(ToyProblem::integers, 1, true);
  private byte[] saved;

  @BeforeEach
  void saveARun() throws IOException {
    IDSMO idsmo = new IDSMO(problem);
    idsmo.setSeed(1);
    idsmo.run(200);
    saved = Checkpoints.save(idsmo);
  }

  @Test
  void refusesAnotherAlgorithmProblemOrSetting() {
    IDSMO larger = new IDSMO(problem);
    larger.setPopulationSize(30);

    assertRefused(new IdsmoLocalSearch(problem), saved, "written by IDSMO, not IDSMO-LS");
    assertRefused(
        new IDSMO(new ToyProblem(ToyProblem::permutation, 1, true)), saved, "other variables");
    assertRefused(larger, saved, "populationSize=20, and this run has 30");
  }

  @Test
  void refusesTheFrameworksOwnCheckpoint() throws IOException {
    Algorithm ga = new GeneticAlgorithm(new ToyProblem(ToyProblem::reals, 1, false));
    ga.step();

    assertRefused(new IDSMO(problem), Checkpoints.save(ga), "not written by an Ateles algorithm");
  }

  @Test
  void refusesALaterFormat() {
    String marker = "ateles-checkpoint";
    saved[new String(saved, ISO_8859_1).indexOf(marker) + marker.length() + 3] = 2;

    assertRefused(new IDSMO(problem), saved, "format version 2");
  }

  @Test
  void refusesSenselessValuesUnderASoundChecksum() throws IOException {
    Map<String, byte[]> fields =
        Checkpoint.read(new ObjectInputStream(new ByteArrayInputStream(saved)));
    // Zeros read as points that have no variables.
    fields.replaceAll((name, bytes) -> name.startsWith("method.") ? new byte[13 * 4] : bytes);
    ByteArrayOutputStream edited = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(edited)) {
      Checkpoint.write(fields, out);
    }

    assertRefused(new IDSMO(problem), edited.toByteArray(), "it holds values that do not fit");
  }

  /** The first four bytes are Java's stream header, which the framework reads before we do. */
  @Test
  void aDamagedCopyIsRefusedOrReadIntact() throws Exception {
    Rng random = new Rng(1);
    for (int trial = 0; trial < 400; trial++) {
      int place = 4 + random.nextInt(saved.length - 4);
      byte[] damaged = Arrays.copyOf(saved, trial % 4 == 0 ? place : saved.length);
      if (trial % 4 != 0) {
        damaged[place] ^= (byte) (1 + random.nextInt(255));
      }

      try {
        // Java's framing between our bytes can be damaged without harm.
        assertThat(Checkpoints.save(Checkpoints.load(new IDSMO(problem), damaged)))
            .isEqualTo(saved);
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageStartingWith("cannot resume");
      }
    }
  }

  private static void assertRefused(Algorithm algorithm, byte[] checkpoint, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Checkpoints.load(algorithm, checkpoint))
        .withMessageContaining(reason);
  }
}
