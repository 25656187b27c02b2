package io.ateles.benchmark.front;

import io.ateles.core.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** The fronts of WFG1 to WFG3 (Huband et al. 2006), before objective i is stretched by 2i. */
enum WfgShape implements Shape {
  MIXED {
    @Override
    public List<double[]> sample(int objectives, int count, Rng random) {
      DoubleUnaryOperator last = x -> 1 - x + Math.sin(10 * Math.PI * x) / (10 * Math.PI);
      return alongRays(objectives, count, last, random);
    }
  },

  DISCONNECTED {
    @Override
    public List<double[]> sample(int objectives, int count, Rng random) {
      DoubleUnaryOperator last = x -> 1 - x * Math.pow(Math.cos(5 * Math.PI * x), 2);
      return alongRays(objectives, count, last, random);
    }
  },

  LINE {
    @Override
    public List<double[]> sample(int objectives, int count, Rng random) {
      return IntStream.range(0, count)
          .mapToObj(i -> onLine(objectives, (i + 0.5) / count))
          .toList();
    }

    @Override
    public List<double[]> extremes(int objectives) {
      return List.of(onLine(objectives, 0), onLine(objectives, 1));
    }
  };

  private static final int GRID = 100_000;

  private static double[] onLine(int objectives, double share) {
    double[] point = new double[objectives];
    Arrays.setAll(point, i -> Math.scalb(share, Math.max(i, 1) + 1 - objectives));
    point[objectives - 1] = 1 - share;
    return point;
  }

  /**
   * Where rays through uniform points of the simplex meet the front. The first position parameter
   * sets both the last objective and the size of the convex surface that the others lie on. It is
   * not dominated only where the last objective is lower than ever before.
   */
  private static List<double[]> alongRays(
      int objectives, int count, DoubleUnaryOperator last, Rng random) {
    int[] steps = new int[GRID];
    double[] ratios = new double[GRID];
    int size = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int step = 0; step < GRID; step++) {
      double x = step / (double) GRID;
      if (last.applyAsDouble(x) < lowest) {
        lowest = last.applyAsDouble(x);
        steps[size] = step;
        ratios[size++] = convex(x) / lowest;
      }
    }
    double[] rising = Arrays.copyOf(ratios, size);
    return Shape.collect(
        count,
        () -> {
          double[] ray = Shape.onSimplex(objectives, random);
          double surface = convexSize(ray);
          int above = -1 - Arrays.binarySearch(rising, surface / ray[objectives - 1]);
          if (above < 1 || above == rising.length || steps[above] != steps[above - 1] + 1) {
            return null;
          }
          double x = steps[above] / (double) GRID;
          double[] point = MathArrays.scale(convex(x) / surface, ray);
          point[objectives - 1] = last.applyAsDouble(x);
          return point;
        });
  }

  private static double convex(double x) {
    return 1 - Math.cos(x * Math.PI / 2);
  }

  /**
   * The scale of the convex surface through all coordinates but the last. Each coordinate b joins
   * those before it, of scale a, on the circle (1 - a/s)^2 + (1 - b/s)^2 = 1.
   */
  private static double convexSize(double[] point) {
    double size = point[0];
    for (int i = 1; i < point.length - 1; i++) {
      size += point[i] + Math.sqrt(2 * size * point[i]);
    }
    return size;
  }
}
