package io.ateles.benchmark.front;

import io.ateles.core.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** The fronts of the DTLZ problems (Deb, Thiele, Laumanns and Zitzler 2005). */
enum DtlzShape implements Shape {
  /** The objectives sum to 0.5. */
  PLANE {
    @Override
    public List<double[]> sample(int objectives, int count, Rng random) {
      return Shape.collect(count, () -> MathArrays.scale(0.5, Shape.onSimplex(objectives, random)));
    }

    @Override
    public List<double[]> extremes(int objectives) {
      return Shape.corners(objectives, 0.5);
    }
  },

  SPHERE {
    @Override
    public List<double[]> sample(int objectives, int count, Rng random) {
      return Shape.collect(count, () -> Shape.onSphere(objectives, random));
    }
  },

  /** The quarter circle of DTLZ5 and DTLZ6, evenly divided. */
  ARC {
    @Override
    public List<double[]> sample(int objectives, int count, Rng random) {
      return IntStream.range(0, count).mapToObj(i -> onArc(objectives, (i + 0.5) / count)).toList();
    }

    @Override
    public List<double[]> extremes(int objectives) {
      return List.of(onArc(objectives, 0), onArc(objectives, 1));
    }
  },

  /** The patches of DTLZ7. Steep parts have more area, so flat ones are rejected more often. */
  PATCHES {
    @Override
    public List<double[]> sample(int objectives, int count, Rng random) {
      double mostArea = Math.sqrt(1 + (objectives - 1) * STEEPEST * STEEPEST);
      return Shape.collect(
          count,
          () -> {
            double[] point = new double[objectives];
            double squaredArea = 1;
            for (int i = 0; i < objectives - 1; i++) {
              double along = random.nextDouble(0, FIRST_END + SECOND_END - SECOND_START);
              point[i] = along <= FIRST_END ? along : along - FIRST_END + SECOND_START;
              double angle = 3 * Math.PI * point[i];
              double slope = 1 + Math.sin(angle) + angle * Math.cos(angle);
              squaredArea += slope * slope;
            }
            return random.chance(Math.sqrt(squaredArea) / mostArea) ? onPatch(point) : null;
          });
    }

    @Override
    public List<double[]> extremes(int objectives) {
      double[] farthest = new double[objectives];
      Arrays.fill(farthest, SECOND_END);
      return List.of(onPatch(new double[objectives]), onPatch(farthest));
    }
  };

  // Where x (1 + sin 3 pi x) exceeds all its earlier values, rounded inwards; and its top slope.
  private static final double FIRST_END = 0.251411;
  private static final double SECOND_START = 0.631627;
  private static final double SECOND_END = 0.859400;
  private static final double STEEPEST = 7.7;

  private static double[] onArc(int objectives, double share) {
    double[] point = new double[objectives];
    double level = Math.cos(share * Math.PI / 2);
    for (int i = objectives - 2; i > 0; i--) {
      level *= Math.sqrt(0.5);
      point[i] = level;
    }
    point[0] = level;
    point[objectives - 1] = Math.sin(share * Math.PI / 2);
    return point;
  }

  /** Fills in the last objective. */
  private static double[] onPatch(double[] point) {
    double last = 2.0 * point.length;
    for (int i = 0; i < point.length - 1; i++) {
      last -= point[i] * (1 + Math.sin(3 * Math.PI * point[i]));
    }
    point[point.length - 1] = last;
    return point;
  }
}
