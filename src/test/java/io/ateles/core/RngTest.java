package io.ateles.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.TestUtils;
import org.junit.jupiter.api.Test;

class RngTest {
  private final Rng random = new Rng(0);

  @Test
  void isTheSplitMixOfTheJdk() {
    SplittableRandom reference = new SplittableRandom(0);
    for (int i = 0; i < 100; i++) {
      assertThat(random.nextLong()).isEqualTo(reference.nextLong());
    }
  }

  @Test
  void drawsFollowTheirDistributions() {
    assertThat(
            TestUtils.kolmogorovSmirnovStatistic(
                new UniformRealDistribution(2, 5), sample(() -> random.nextDouble(2, 5))))
        .isLessThan(0.02);
    assertThat(
            TestUtils.kolmogorovSmirnovStatistic(
                new NormalDistribution(), sample(random::nextGaussian)))
        .isLessThan(0.02);
    assertThat(
            TestUtils.kolmogorovSmirnovStatistic(
                new CauchyDistribution(), sample(random::nextCauchy)))
        .isLessThan(0.02);
  }

  @Test
  void leavesOutOnlyTheExcludedValue() {
    assertThat(sample(() -> random.nextIntExcept(4, 2))).containsOnly(0, 1, 3);
  }

  private static double[] sample(DoubleSupplier draw) {
    return DoubleStream.generate(draw).limit(10_000).toArray();
  }
}
