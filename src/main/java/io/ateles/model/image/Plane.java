package io.ateles.model.image;

import io.ateles.core.Rng;
import java.util.Arrays;

/** One channel of an image, row by row. */
public final class Plane {
  final int width;
  final int height;

  /** The value of white: 255 or 65,535. */
  final int white;

  /** Unsigned, in half the memory of ints. */
  private final char[] values;

  Plane(int width, int height, int white) {
    this(width, height, white, new char[width * height]);
  }

  private Plane(int width, int height, int white, char[] values) {
    this.width = width;
    this.height = height;
    this.white = white;
    this.values = values;
  }

  /** A made-up grey image: smooth waves over a chequerboard with sharp edges. */
  public static Plane synthetic(int side) {
    if (side > PictureFile.MAX_PIXELS / side) {
      throw new IllegalArgumentException("the side " + side + " gives too large an image");
    }
    Plane plane = new Plane(side, side, 255);
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        int square = (y / 64 + x / 64) % 2;
        plane.set(x, y, 128 + 60 * Math.sin(y / 9.0) * Math.cos(x / 13.0) + 40 * square);
      }
    }
    return plane;
  }

  /** A copy in which about this share of the values is black or white, half of it each. */
  public Plane withNoise(double share, long seed) {
    Rng random = new Rng(seed);
    Plane noisy = copy();
    for (int i = 0; i < values.length; i++) {
      if (random.chance(share)) {
        noisy.values[i] = (char) (random.chance(0.5) ? 0 : white);
      }
    }
    return noisy;
  }

  int get(int x, int y) {
    return values[y * width + x];
  }

  /** Rounds the value. */
  void set(int x, int y, double value) {
    values[y * width + x] = (char) Math.round(value);
  }

  boolean hasValuesOf(Plane other) {
    return Arrays.equals(values, other.values);
  }

  Plane copy() {
    return new Plane(width, height, white, values.clone());
  }

  /** A copy of the columns and rows from the first given up to, but not including, the second. */
  Plane crop(int left, int top, int right, int bottom) {
    Plane part = new Plane(right - left, bottom - top, white);
    for (int y = top; y < bottom; y++) {
      System.arraycopy(values, y * width + left, part.values, (y - top) * part.width, part.width);
    }
    return part;
  }
}
