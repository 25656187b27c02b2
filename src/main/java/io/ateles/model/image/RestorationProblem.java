package io.ateles.model.image;

import io.ateles.core.Range;
import io.ateles.core.SmoothProblem;
import io.ateles.core.StartingGuess;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chooses the values that the median filter changed, so that the image is smooth but keeps its
 * edges. It minimizes the sum of sqrt(100 + t^2) over the differences t between horizontal or
 * vertical neighbours of which at least one is unknown, on a scale from 0 to 255.
 */
public final class RestorationProblem extends SmoothProblem implements StartingGuess {
  private static final double WHITE = 255;

  /** Differences well below its root count as their square, larger ones as their size. */
  private static final double SMOOTHING = 100;

  private static final int KNOWN = -1;

  private final String name;
  private final Plane filtered;

  /** The pixel of each variable, and the variable of each pixel. */
  private final int[] pixels;

  private final int[] variables;
  private final double[] levels;

  RestorationProblem(String name, Plane filtered, int[] pixels) {
    super(Range.real(0, WHITE).times(pixels.length));
    this.name = name;
    this.filtered = filtered;
    this.pixels = pixels;
    int width = filtered.width;
    levels = new double[width * filtered.height];
    Arrays.setAll(levels, i -> filtered.get(i % width, i / width) * WHITE / filtered.white);
    variables = new int[levels.length];
    Arrays.fill(variables, KNOWN);
    for (int v = 0; v < pixels.length; v++) {
      variables[pixels[v]] = v;
    }
  }

  /** The synthetic image of the given side, with 60% noise. */
  public static RestorationProblem example(String name, int side) {
    if (side < 4 || side > 1024) {
      throw new IllegalArgumentException("the size must be from 4 to 1024, not " + side);
    }
    Plane noisy = Plane.synthetic(side).withNoise(0.6, 1);
    Plane filtered = new AdaptiveMedian(AdaptiveMedian.USUAL_WINDOW).filter(noisy);
    return new RestorationProblem(name, filtered, changedPixels(noisy, filtered));
  }

  static int[] changedPixels(Plane noisy, Plane filtered) {
    int width = noisy.width;
    return IntStream.range(0, width * noisy.height)
        .filter(i -> noisy.get(i % width, i / width) != filtered.get(i % width, i / width))
        .toArray();
  }

  @Override
  public double evaluate(double[] x, double[] gradient) {
    int width = filtered.width;
    double total = 0;
    for (int v = 0; v < x.length; v++) {
      int pixel = pixels[v];
      int column = pixel % width;
      total += column > 0 ? pair(x, gradient, v, pixel - 1) : 0;
      total += column < width - 1 ? pair(x, gradient, v, pixel + 1) : 0;
      total += pixel >= width ? pair(x, gradient, v, pixel - width) : 0;
      total += pixel < levels.length - width ? pair(x, gradient, v, pixel + width) : 0;
    }
    return total;
  }

  /** Two unknowns are counted once, from the later one. */
  private double pair(double[] x, double[] gradient, int v, int neighbour) {
    int other = variables[neighbour];
    if (other > v) {
      return 0;
    }
    double difference = x[v] - (other == KNOWN ? levels[neighbour] : x[other]);
    double cost = Math.sqrt(SMOOTHING + difference * difference);
    double slope = difference / cost;
    gradient[v] += slope;
    if (other != KNOWN) {
      gradient[other] -= slope;
    }
    return cost;
  }

  @Override
  public double[] startingGuess() {
    return Arrays.stream(pixels).mapToDouble(pixel -> levels[pixel]).toArray();
  }

  /** The filtered image with these values for the unknowns. */
  Plane restored(double[] x) {
    Plane plane = filtered.copy();
    for (int v = 0; v < x.length; v++) {
      plane.set(pixels[v] % plane.width, pixels[v] / plane.width, x[v] * plane.white / WHITE);
    }
    return plane;
  }

  @Override
  public String getName() {
    return name;
  }
}
