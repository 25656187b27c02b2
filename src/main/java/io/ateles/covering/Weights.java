package io.ateles.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.MathArrays;
import org.moeaframework.util.weights.WeightGenerator;

/** The rivals of {@link CoveringArray#weights}, and a way to change a set's size. */
public final class Weights {
  /** The most vectors in a set; spreading them takes time that grows with the square. */
  public static final int MAX_COUNT = 10_000;

  private static final int MAX_OBJECTIVES = 1000;
  private static final int CANDIDATES_PER_WEIGHT = 50;
  private static final int MAX_CANDIDATES = 20_000;
  private static final Recent<WeightGenerator> ENERGY = new Recent<>();

  private Weights() {}

  /**
   * The framework's default rule: the corners, then again and again the random candidate that is
   * farthest from those chosen. Remembering the distances makes it many times faster.
   */
  public static WeightGenerator random(int objectives, int count, long seed) {
    return resized(lattice(objectives, 1), count, seed);
  }

  /**
   * The largest simplex lattice (Das and Dennis 1998) of at most {@code most} vectors, and never
   * fewer than the corners. If it has no interior point, a second one at half scale fills the rest
   * (Deb and Jain 2014).
   */
  public static WeightGenerator lattice(int objectives, int most) {
    ArrayBuilder.requireBetween("number of objectives", objectives, 2, MAX_OBJECTIVES);
    ArrayBuilder.requireBetween("number of weights", most, 1, MAX_COUNT);
    int outer = Math.max(1, divisionsWithin(objectives, most));
    int inner =
        outer < objectives ? divisionsWithin(objectives, most - latticeSize(objectives, outer)) : 0;
    // The framework's generator would do, but it prints a warning for most of these sizes.
    List<double[]> weights = new ArrayList<>();
    addLayer(weights, objectives, outer, 1);
    if (inner > 0) {
      addLayer(weights, objectives, inner, 0.5);
    }
    return new FixedWeights(weights);
  }

  /** Adds every way to deal the divisions to the objectives, shrunk towards the centre. */
  private static void addLayer(
      List<double[]> weights, int objectives, int divisions, double scale) {
    int[] shares = new int[objectives];
    shares[0] = divisions;
    while (true) {
      weights.add(
          Arrays.stream(shares)
              .mapToDouble(share -> scale * share / divisions + (1 - scale) / objectives)
              .toArray());
      int first = 0;
      while (shares[first] == 0) {
        first++;
      }
      if (first == objectives - 1) {
        return;
      }
      int rest = shares[first] - 1;
      shares[first] = 0;
      shares[first + 1]++;
      shares[0] = rest;
    }
  }

  private static int divisionsWithin(int objectives, double most) {
    int divisions = 0;
    while (latticeSize(objectives, divisions + 1) <= most) {
      divisions++;
    }
    return divisions;
  }

  private static double latticeSize(int objectives, int divisions) {
    return CombinatoricsUtils.binomialCoefficientDouble(objectives + divisions - 1, divisions);
  }

  /**
   * Vectors that repel each other, at a low Riesz s-energy (Blank et al. 2021). No seed varies
   * them.
   */
  public static WeightGenerator energy(int objectives, int count) {
    return ENERGY.get(
        objectives + " " + count,
        () -> new FixedWeights(RieszEnergy.spread(random(objectives, count, 1).generate())));
  }

  /**
   * Exactly {@code count} vectors. With too many, it keeps a well-spread subset; with too few, it
   * keeps all and adds the random candidates that lie farthest from them.
   */
  public static WeightGenerator resized(WeightGenerator generator, int count, long seed) {
    ArrayBuilder.requireBetween("number of weights", count, 1, MAX_COUNT);
    List<double[]> weights = generator.generate();
    if (weights.size() == count) {
      return new FixedWeights(weights);
    }
    if (weights.size() > count) {
      return new FixedWeights(withFarthest(weights.subList(0, 1), weights, count));
    }
    Random random = new Random(seed);
    List<double[]> candidates = new ArrayList<>();
    while (candidates.size() < Math.min(CANDIDATES_PER_WEIGHT * count, MAX_CANDIDATES)) {
      double[] candidate = new double[weights.get(0).length];
      Arrays.setAll(candidate, i -> 1 - random.nextDouble());
      candidates.add(MathArrays.normalizeArray(candidate, 1));
    }
    return new FixedWeights(withFarthest(weights, candidates, count));
  }

  private static List<double[]> withFarthest(
      List<double[]> start, List<double[]> candidates, int count) {
    List<double[]> chosen = new ArrayList<>(start);
    double[] nearest = new double[candidates.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int next = 0; chosen.size() < count; next++) {
      int farthest = 0;
      for (int i = 0; i < nearest.length; i++) {
        nearest[i] = Math.min(nearest[i], squaredDistance(candidates.get(i), chosen.get(next)));
        farthest = nearest[i] > nearest[farthest] ? i : farthest;
      }
      if (next == chosen.size() - 1) {
        chosen.add(candidates.get(farthest));
      }
    }
    return chosen;
  }

  static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }
}
