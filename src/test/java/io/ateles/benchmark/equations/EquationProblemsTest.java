package io.ateles.benchmark.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ateles.testing.NamedRun;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationProblemsTest {
  @ParameterizedTest
  @CsvSource({
    "2, 0.042124781715274 0.061754610138946",
    "3, -0.947268146986263 -0.785020015568289",
    "5, 0.5 3.14159265358979",
    "5, 0.299448692445072 2.83692777036299",
    "6, -0.779548045079158 -0.779548045079158 -0.779548045079158"
  })
  void thePapersRootsAreRoots(int system, String point) {
    assertThat(NamedRun.valueAt("IAOA_NES" + system, parse(point))).isLessThan(1e-19);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1.05462e-10, 0.257838650825518 0.381098185347242 0.278742562628776 0.200665586275865 0.445255928027431 0.149188813621332 0.432010769672038 0.073406152818720 0.345966262513093 0.427324518269459",
    "4, 2.97972e-19, -0.000000091835793 0.000013971597535 0.000030454051416 0.000010000404353 0.000011275918099 0.000000019800029 -0.000000000138437 -0.000000454282127 0.000000000736505 -0.000002006069864"
  })
  void thePapersBestPointsHaveItsValues(int system, double value, String point) {
    assertThat(NamedRun.valueAt("IAOA_NES" + system, parse(point)))
        .isCloseTo(value, withinPercentage(0.01));
  }

  private static double[] parse(String point) {
    return Stream.of(point.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private static double[] evenNodes(Integral integral, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToDouble(i -> integral.end() * i / (count + 1))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "F01,2.66666667",
    "F02,6.4",
    "F03,2.95788572",
    "F04,1.09861229",
    "F05,1.41614684",
    "F06,6.38905610",
    "F07,58.47046915",
    "F08,1.54603603",
    "F09,0.74682413",
    "F10M10,-0.63466518",
    "F10M20,-0.31494663",
    "F10M30,-0.20967248"
  })
  void exactValuesMatchThePaperAndTheIntegrands(Integral integral, double printed) {
    assertThat(integral.exact()).isCloseTo(printed, within(1e-8));
    assertThat(integral.estimate(evenNodes(integral, 2000))).isCloseTo(printed, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"F01, 0, 1e-13", "F02, -1.0e-8, 1e-9", "F07, 7.2e-4, 1e-5"})
  void evenNodesHaveTheKnownErrors(Integral integral, double error, double tolerance) {
    assertThat(integral.estimate(evenNodes(integral, 100)) - integral.exact())
        .isCloseTo(error, within(tolerance));
  }

  @Test
  void theSpreadIsHalfTheGapBetweenUpperAndLowerSums() {
    // Segments [0, 0.5], [0.5, 1] and [1, 2] of x^2, given out of order.
    assertThat(NamedRun.valueAt("IAOA_F01_SPREAD_2", 1, 0.5)).isEqualTo((0.125 + 0.375 + 3) / 2);
  }

  @Test
  void thePapersArmResultNeedsDegreesReadAsRadians() {
    assertThat(NamedRun.valueAt("IAOA_ARM_PRINTED", 145.7291, 139.0180, 123.9864))
        .isCloseTo(13.6176, within(0.05));
    assertThat(NamedRun.valueAt("IAOA_ARM", 145.7291, 139.0180, 123.9864)).isGreaterThan(1e6);
  }

  @Test
  void theCorrectedArmStartsAtTwentyAndCanReachTheTarget() {
    RobotArm arm = new RobotArm("arm", RobotArm.Reading.CORRECTED);
    assertThat(arm.tip(new double[] {150, 132.7026, 127.0177}))
        .containsExactly(new double[] {20, 20}, within(1e-3));
    assertThat(NamedRun.valueAt("IAOA_ARM", 150.28369959, 59.42556165, 127.0177))
        .isCloseTo(arm.knownOptimum().orElseThrow(), within(1e-8));
  }
}
