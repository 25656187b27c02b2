package io.ateles.benchmark.front;

import io.ateles.core.Rng;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The fronts of the C-DTLZ problems (Jain and Deb 2014), with the framework's radii. */
enum ConstrainedShape implements Shape {
  /** C2-DTLZ2: the sphere near an axis or near the diagonal. */
  CAPS {
    @Override
    public List<double[]> sample(int objectives, int count, Rng random) {
      double radius = objectives > 3 ? 0.5 : 0.4;
      double cosine = 1 - radius * radius / 2;
      double leastSum = cosine * Math.sqrt(objectives);
      if (objectives > MOST_BY_REJECTION) {
        return walkMiddleCap(objectives, count, leastSum, random);
      }
      return Shape.collect(
          count,
          () -> {
            double[] point = Shape.onSphere(objectives, random);
            return StatUtils.max(point) > cosine || StatUtils.sum(point) > leastSum ? point : null;
          });
    }
  },

  /**
   * Convex C2-DTLZ2: the convex surface outside a cylinder around the diagonal. With many
   * objectives only its spikes are left, so each draw is pulled towards a random corner.
   */
  SPIKES {
    @Override
    public List<double[]> sample(int objectives, int count, Rng random) {
      double radius = objectives <= 5 ? 0.225 : objectives <= 10 ? 0.26 : 0.27;
      return Shape.collect(
          count,
          () -> {
            double pull = random.nextDouble();
            double[] point = MathArrays.scale(1 - pull, Shape.onSimplex(objectives, random));
            point[random.nextInt(objectives)] += pull;
            for (int i = 0; i < objectives - 1; i++) {
              point[i] *= point[i];
            }
            return objectives * StatUtils.populationVariance(point) > radius * radius
                ? point
                : null;
          });
    }
  },

  /** C3-DTLZ1: one plane per objective, which binds where that objective is the largest. */
  FACETS {
    @Override
    public List<double[]> sample(int objectives, int count, Rng random) {
      return Shape.collect(
          count,
          () -> {
            double[] point = MathArrays.scale(0.5, Shape.onSimplex(objectives, random));
            int axis = random.nextInt(objectives);
            point[axis] *= 2;
            return point[axis] == StatUtils.max(point) ? point : null;
          });
    }
  },

  /** C3-DTLZ4: likewise one ellipsoid per objective. Stretching enlarges areas unevenly. */
  ELLIPSOIDS {
    @Override
    public List<double[]> sample(int objectives, int count, Rng random) {
      return Shape.collect(
          count,
          () -> {
            double[] point = Shape.onSphere(objectives, random);
            int axis = random.nextInt(objectives);
            double area = Math.sqrt(1 - 0.75 * point[axis] * point[axis]);
            point[axis] *= 2;
            return point[axis] == StatUtils.max(point) && random.chance(area) ? point : null;
          });
    }

    @Override
    public List<double[]> extremes(int objectives) {
      return Shape.corners(objectives, 2);
    }
  };

  /** Beyond this few draws hit a cap, and those at the axes have almost none of the area. */
  private static final int MOST_BY_REJECTION = 25;

  private static final int TURNS_PER_OBJECTIVE = 4;

  /** Turning two coordinates to a random angle, if the point stays inside, keeps it uniform. */
  private static List<double[]> walkMiddleCap(
      int objectives, int count, double leastSum, Rng random) {
    double[] point = new double[objectives];
    Arrays.fill(point, 1 / Math.sqrt(objectives));
    return Shape.collect(
        count,
        () -> {
          double sum = StatUtils.sum(point);
          for (int turn = 0; turn < TURNS_PER_OBJECTIVE * objectives; turn++) {
            int i = random.nextInt(objectives);
            int j = random.nextIntExcept(objectives, i);
            double length = Math.sqrt(point[i] * point[i] + point[j] * point[j]);
            double angle = random.nextDouble(0, Math.PI / 2);
            double first = length * Math.cos(angle);
            double second = length * Math.sin(angle);
            double turnedSum = sum + first + second - point[i] - point[j];
            if (turnedSum > leastSum) {
              sum = turnedSum;
              point[i] = first;
              point[j] = second;
            }
          }
          return point.clone();
        });
  }
}
