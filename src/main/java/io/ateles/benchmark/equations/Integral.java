package io.ateles.benchmark.equations;

import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/** The twelve integrals of Table 8, which all start at zero, and the two ways to score nodes. */
public enum Integral {
  F01("x^2", 2),
  F02("x^4", 2),
  F03("sqrt(1 + x^2)", 2),
  F04("1 / (1 + x)", 2),
  F05("sin x", 2),
  F06("exp x", 2),
  F07("sqrt(1 + cos^2 x)", 48),
  F08("a piecewise exponential", 3),
  F09("exp(-x^2)", 1),
  F10M10("x cos x sin 10x", 2 * Math.PI),
  F10M20("x cos x sin 20x", 2 * Math.PI),
  F10M30("x cos x sin 30x", 2 * Math.PI);

  /** Eq. 5's weights for the values 0 to 4 widths in from each end. */
  private static final double[] END_WEIGHTS = {-25.0 / 144, 1.0 / 3, -0.25, 1.0 / 9, -1.0 / 48};

  private final String formula;
  private final double end;

  Integral(String formula, double end) {
    this.formula = formula;
    this.end = end;
  }

  public String formula() {
    return formula;
  }

  double end() {
    return end;
  }

  double at(double x) {
    return switch (this) {
      case F01 -> x * x;
      case F02 -> x * x * x * x;
      case F03 -> sqrt(1 + x * x);
      case F04 -> 1 / (1 + x);
      case F05 -> sin(x);
      case F06 -> exp(x);
      case F07 -> sqrt(1 + Math.pow(cos(x), 2));
      case F08 -> exp(-x / (x < 1 ? 1 : x < 2 ? 2 : 3));
      case F09 -> exp(-x * x);
      case F10M10 -> x * cos(x) * sin(10 * x);
      case F10M20 -> x * cos(x) * sin(20 * x);
      case F10M30 -> x * cos(x) * sin(30 * x);
    };
  }

  double exact() {
    return switch (this) {
      case F01 -> 8.0 / 3;
      case F02 -> 6.4;
      case F03 -> sqrt(5) + log(2 + sqrt(5)) / 2;
      case F04 -> log(3);
      case F05 -> 1 - cos(2);
      case F06 -> exp(2) - 1;
      // An elliptic integral, by adaptive quadrature.
      case F07 -> 58.47046915489933;
      case F08 -> 1 - exp(-1) + 2 * (exp(-0.5) - exp(-1)) + 3 * (exp(-2.0 / 3) - exp(-1));
      case F09 -> sqrt(Math.PI) / 2 * Erf.erf(1);
      case F10M10 -> oscillating(10);
      case F10M20 -> oscillating(20);
      case F10M30 -> oscillating(30);
    };
  }

  private static double oscillating(double m) {
    return -2 * Math.PI * m / (m * m - 1);
  }

  /** Eq. 5: the trapezoids, plus the mean over the segments of a correction at the two ends. */
  double estimate(double[] interiorNodes) {
    double[] nodes = withEnds(interiorNodes);
    double trapezoids = 0;
    double corrections = 0;
    double left = at(0);
    double ends = left + at(end);
    for (int i = 1; i < nodes.length; i++) {
      double width = nodes[i] - nodes[i - 1];
      double right = at(nodes[i]);
      trapezoids += width * (left + right) / 2;
      left = right;
      corrections += width * END_WEIGHTS[0] * ends;
      for (int k = 1; k < END_WEIGHTS.length; k++) {
        corrections += width * END_WEIGHTS[k] * (at(k * width) + at(end - k * width));
      }
    }
    return trapezoids + corrections / (nodes.length - 1);
  }

  /** Half the gap between an upper and a lower sum, from three samples of each segment. */
  double spread(double[] interiorNodes) {
    double[] nodes = withEnds(interiorNodes);
    double gap = 0;
    double left = at(0);
    for (int i = 1; i < nodes.length; i++) {
      double middle = at((nodes[i - 1] + nodes[i]) / 2);
      double right = at(nodes[i]);
      double highest = Math.max(middle, Math.max(left, right));
      double lowest = Math.min(middle, Math.min(left, right));
      gap += (nodes[i] - nodes[i - 1]) * (highest - lowest);
      left = right;
    }
    return gap / 2;
  }

  private double[] withEnds(double[] interiorNodes) {
    double[] nodes = Arrays.copyOf(interiorNodes, interiorNodes.length + 2);
    nodes[nodes.length - 1] = end;
    Arrays.sort(nodes);
    return nodes;
  }
}
