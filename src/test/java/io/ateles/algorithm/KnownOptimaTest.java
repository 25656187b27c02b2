package io.ateles.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.testing.SeededRuns;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Short runs on fixed seeds; the papers' protocols are the bundled studies. */
class KnownOptimaTest {
  @ParameterizedTest
  @CsvSource({
    "AMODE, ShiftedSchwefel, 10000",
    "AMODE, CEC2006_G08, 3000",
    "L-SHADE, CEC2006_G04, 20000",
    "jSO, CEC2006_G09, 30000",
    "DEEPC, CEC2006_G05, 25000",
    "PSOEPC, CEC2006_G06, 25000",
    "PSOEPC, CEC2006_G11, 15000",
    "SMO, ShiftedSphere_5, 10000",
    "SMO3, ShiftedAckley_5, 20000",
    "CSMO3, CEC2006_G24, 15000"
  })
  void endsWithinTheCecTolerance(String algorithm, String problem, int budget) {
    assertThat(SeededRuns.gaps(algorithm, problem, budget))
        .containsExactly(new double[3], within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"Spring, 1e-8", "PressureVessel, 5e-3", "PressureVesselDiscrete, 6e-3"})
  void reachesADesignsOptimumAndNeverGoesBelow(String problem, double millionth) {
    assertThat(Arrays.stream(SeededRuns.gaps("L-SHADE", problem, 30_000, "populationSize=200")))
        .allSatisfy(gap -> assertThat(gap).isBetween(0.0, millionth));
  }
}
