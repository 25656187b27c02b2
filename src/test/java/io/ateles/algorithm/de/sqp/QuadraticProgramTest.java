package io.ateles.algorithm.de.sqp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.Rng;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class QuadraticProgramTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Property(tries = 200, seed = "1")
  void theAnswerMeetsTheOptimalityConditions(
      @ForAll @IntRange(min = 1, max = 8) int size,
      @ForAll @IntRange(max = 14) int count,
      @ForAll long seed) {
    Rng random = new Rng(seed);
    RealMatrix root = MatrixUtils.createRealMatrix(gaussians(size, size + 2, random));
    Metric metric = Metric.of(root.multiply(root.transpose()).getData());
    double[] gradient = Vectors.scaled(gaussians(1, size, random)[0], 10);
    double[] inside = gaussians(1, size, random)[0];
    double[][] rows = gaussians(count, size, random);
    Intervals limits = Intervals.unlimited(count);
    for (int j = 0; j < count; j++) {
      if (j > 0 && random.chance(0.2)) {
        rows[j] = Vectors.scaled(rows[j - 1], -3);
      }
      double value = Vectors.dot(rows[j], inside);
      double room = random.chance(0.3) ? 0 : random.nextDouble();
      limits.set(j, random.chance(0.5) ? -NONE : value - room, value + room);
    }
    Intervals box = Intervals.unlimited(size);
    for (int i = 0; i < size; i++) {
      box.set(i, inside[i] - random.nextDouble(), inside[i] + random.nextDouble());
    }

    QuadraticProgram.Solution answer = QuadraticProgram.solve(metric, gradient, rows, limits, box);

    double[] slope = metric.bend(answer.step());
    Vectors.add(slope, 1, gradient);
    for (int j = 0; j < count; j++) {
      Vectors.add(slope, answer.multipliers()[j], rows[j]);
      assertComplementary(limits, j, Vectors.dot(rows[j], answer.step()), answer.multipliers()[j]);
    }
    for (int i = 0; i < size; i++) {
      assertComplementary(box, i, answer.step()[i], -slope[i]);
    }
  }

  private static void assertComplementary(
      Intervals limits, int index, double value, double multiplier) {
    assertThat(value).isCloseTo(limits.clamp(index, value), within(1e-7));
    if (Math.abs(multiplier) > 1e-6) {
      double end = multiplier > 0 ? limits.upper()[index] : limits.lower()[index];
      assertThat(value).isCloseTo(end, within(1e-7));
    }
  }

  private static double[][] gaussians(int rows, int columns, Rng random) {
    double[][] values = new double[rows][columns];
    for (double[] row : values) {
      Arrays.setAll(row, i -> random.nextGaussian());
    }
    return values;
  }

  @Test
  void contradictoryRowsHaveNoAnswer() {
    double[][] rows = {{1, 1}, {2, 2}};
    Intervals limits = new Intervals(new double[] {1, -NONE}, new double[] {NONE, 1});

    assertThat(
            QuadraticProgram.solve(
                Metric.IDENTITY, new double[2], rows, limits, Intervals.unlimited(2)))
        .isNull();
  }

  @Test
  void aNearlyLinearProgramEndsExactlyOnItsCorner() {
    double[][] rows = {{1, 3}, {3, 1}};
    Intervals limits = new Intervals(new double[] {-NONE, -NONE}, new double[] {0.4, 0.4});

    QuadraticProgram.Solution answer =
        QuadraticProgram.solve(
            Metric.IDENTITY, new double[] {-1e12, -1.1e12}, rows, limits, Intervals.unlimited(2));

    assertThat(answer.step()).containsExactly(new double[] {0.1, 0.1}, within(1e-15));
  }

  @Test
  void curvatureLearnsTheLastStepExactly() {
    Curvature curvature = new Curvature();
    curvature.reset(new double[] {1, 1, 1}, new double[] {1, 0.1, 1}, 0.3);
    curvature.update(new double[] {1, 0, 0.5}, new double[] {4, 1, 3});
    curvature.update(new double[] {0, 0.1, -1}, new double[] {-1, 9, -5});

    assertThat(curvature.metric().bend(new double[] {0, 0.1, -1}))
        .containsExactly(new double[] {-1, 9, -5}, within(1e-10));
  }
}
