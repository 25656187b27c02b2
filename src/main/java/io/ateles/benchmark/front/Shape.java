package io.ateles.benchmark.front;

import io.ateles.core.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** A Pareto front that can be sampled. */
interface Shape {
  /** One attempt at a point of a front; null if it is rejected. */
  interface Attempt {
    double @Nullable [] draw();
  }

  /** Points spread over the front. */
  List<double[]> sample(int objectives, int count, Rng random);

  /** The points where the objectives reach their bounds, which a sample would miss. */
  default List<double[]> extremes(int objectives) {
    return corners(objectives, 1);
  }

  static List<double[]> corners(int objectives, double length) {
    return IntStream.range(0, objectives)
        .mapToObj(
            axis ->
                IntStream.range(0, objectives).mapToDouble(i -> i == axis ? length : 0).toArray())
        .toList();
  }

  static List<double[]> collect(int count, Attempt attempt) {
    List<double[]> points = new ArrayList<>();
    while (points.size() < count) {
      double[] point = attempt.draw();
      if (point != null) {
        points.add(point);
      }
    }
    return points;
  }

  /** Uniform over the non-negative points whose coordinates sum to 1. */
  static double[] onSimplex(int objectives, Rng random) {
    double[] point = new double[objectives];
    Arrays.setAll(point, i -> -Math.log(1 - random.nextDouble()));
    return MathArrays.normalizeArray(point, 1);
  }

  /** Uniform over the non-negative points of length 1. */
  static double[] onSphere(int objectives, Rng random) {
    double[] point = new double[objectives];
    Arrays.setAll(point, i -> Math.abs(random.nextGaussian()));
    return MathArrays.scale(1 / MathArrays.safeNorm(point), point);
  }
}
