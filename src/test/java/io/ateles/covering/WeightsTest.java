package io.ateles.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.problem.DTLZ.DTLZ2;
import org.moeaframework.util.weights.WeightGenerator;

class WeightsTest {
  private final WeightGenerator array = ArrayTables.augmented(10, 2, 9).weights();

  @Test
  void theFrameworksMoeadRunsOnAnArray() {
    MOEAD moead = new MOEAD(new DTLZ2(10));
    moead.setWeightGenerator(array);
    moead.setInitialPopulationSize(array.size());
    moead.run(2 * array.size());

    assertThat(moead.getNumberOfEvaluations()).isEqualTo(2 * array.size());
  }

  /** The first three are the sizes that Deb and Jain (2014) use. */
  @ParameterizedTest
  @CsvSource({"3, 91, 91", "10, 275, 275", "15, 135, 135", "3, 90, 78", "30, 191, 60", "30, 5, 30"})
  void takesTheLargestLatticeThatFits(int objectives, int most, int size) {
    assertDistinctOnSimplex(Weights.lattice(objectives, most), size);
  }

  @Test
  void randomWeightsStartWithTheCorners() {
    WeightGenerator random = Weights.random(4, 30, 1);

    assertDistinctOnSimplex(random, 30);
    assertThat(random.generate().subList(0, 4))
        .allMatch(weight -> Arrays.stream(weight).max().orElseThrow() == 1);
  }

  @Test
  void energyWeightsComeCloseToTheSpacingOfALattice() {
    WeightGenerator energy = Weights.energy(3, 28);

    assertDistinctOnSimplex(energy, 28);
    assertThat(closest(energy))
        .isGreaterThan(0.8 * closest(Weights.lattice(3, 28)))
        .isGreaterThan(closest(Weights.random(3, 28, 1)));
  }

  @Test
  void resizingKeepsTheArraysOwnWeights() {
    WeightGenerator fewer = Weights.resized(array, 40, 1);
    WeightGenerator more = Weights.resized(array, 130, 1);

    assertDistinctOnSimplex(fewer, 40);
    assertDistinctOnSimplex(more, 130);
    assertThat(array.generate()).containsAll(fewer.generate());
    assertThat(more.generate()).containsAll(array.generate());
  }

  private static void assertDistinctOnSimplex(WeightGenerator generator, int size) {
    assertThat(generator.size()).isEqualTo(size);
    assertThat(closest(generator)).isGreaterThan(1e-3);
    for (double[] weight : generator.generate()) {
      assertThat(Arrays.stream(weight).sum()).isCloseTo(1, within(1e-12));
      assertThat(Arrays.stream(weight).min().orElseThrow()).isNotNegative();
    }
  }

  private static double closest(WeightGenerator generator) {
    List<double[]> weights = generator.generate();
    double closest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < weights.size(); i++) {
      for (int j = 0; j < i; j++) {
        closest = Math.min(closest, MathArrays.distance(weights.get(i), weights.get(j)));
      }
    }
    return closest;
  }
}
