package io.ateles.algorithm.de.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A thin QR factorization whose columns come and go: the normals of the active constraints. */
final class Basis {
  /** A vector as its coordinates in Q, and the remainder at right angles to Q. */
  record Split(double[] inside, double[] outside) {}

  private final List<double[]> q = new ArrayList<>();

  /** The columns of R, each down to its diagonal. */
  private final List<double[]> r = new ArrayList<>();

  Split split(double[] vector) {
    Split split = new Split(new double[q.size()], vector.clone());
    project(split);
    // Gram-Schmidt loses orthogonality when most of the vector cancels; twice is enough.
    if (Vectors.norm(split.outside) < 0.1 * Vectors.norm(vector)) {
      project(split);
    }
    return split;
  }

  private void project(Split split) {
    for (int k = 0; k < q.size(); k++) {
      double share = Vectors.dot(q.get(k), split.outside);
      if (share != 0) {
        split.inside[k] += share;
        Vectors.add(split.outside, -share, q.get(k));
      }
    }
  }

  /** The weights of the columns that add up to the inside part of a vector. */
  double[] weights(Split split) {
    double[] rest = split.inside.clone();
    double[] weights = new double[rest.length];
    for (int k = weights.length - 1; k >= 0; k--) {
      weights[k] = rest[k] / r.get(k)[k];
      Vectors.add(rest, -weights[k], r.get(k));
    }
    return weights;
  }

  /** The shortest vector that has the given product with each column. */
  double[] shortestWith(double[] products, int dimension) {
    double[] shares = new double[products.length];
    double[] vector = new double[dimension];
    for (int k = 0; k < shares.length; k++) {
      shares[k] = (products[k] - Vectors.dot(r.get(k), shares, 0, k)) / r.get(k)[k];
      Vectors.add(vector, shares[k], q.get(k));
    }
    return vector;
  }

  void append(Split split) {
    double length = Vectors.norm(split.outside);
    double[] column = Arrays.copyOf(split.inside, q.size() + 1);
    column[q.size()] = length;
    r.add(column);
    q.add(Vectors.scaled(split.outside, 1 / length));
  }

  /** Givens rotations make R triangular again. */
  void remove(int index) {
    r.remove(index);
    for (int k = index; k < r.size(); k++) {
      double length = Math.hypot(r.get(k)[k], r.get(k)[k + 1]);
      double cos = r.get(k)[k] / length;
      double sin = r.get(k)[k + 1] / length;
      for (double[] column : r.subList(k, r.size())) {
        double upper = column[k];
        column[k] = cos * upper + sin * column[k + 1];
        column[k + 1] = cos * column[k + 1] - sin * upper;
      }
      r.set(k, Arrays.copyOf(r.get(k), k + 1));
      double[] left = q.get(k);
      double[] right = q.get(k + 1);
      for (int i = 0; i < left.length; i++) {
        double held = left[i];
        left[i] = cos * held + sin * right[i];
        right[i] = cos * right[i] - sin * held;
      }
    }
    q.remove(q.size() - 1);
  }
}
