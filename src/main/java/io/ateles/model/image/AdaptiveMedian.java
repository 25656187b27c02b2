package io.ateles.model.image;

import java.util.Arrays;

/**
 * Finds the noise. Each black or white value is replaced by the median of the smallest window
 * around it whose median is neither its least nor its greatest value; the edges are mirrored.
 */
public final class AdaptiveMedian {
  public static final int USUAL_WINDOW = 19;
  private static final int MAX_WINDOW = 39;

  private final int maxRadius;

  /** The window grows from 3 to this odd width, where its median is taken in any case. */
  public AdaptiveMedian(int maxWindow) {
    if (maxWindow < 3 || maxWindow > MAX_WINDOW || maxWindow % 2 == 0) {
      throw new IllegalArgumentException(
          "the window must be an odd number from 3 to " + MAX_WINDOW + ", not " + maxWindow);
    }
    maxRadius = maxWindow / 2;
  }

  public Picture filter(Picture noisy) {
    return new Picture(noisy.channels().parallelStream().map(this::filter).toList(), noisy.alpha());
  }

  Plane filter(Plane noisy) {
    Plane filtered = noisy.copy();
    int[] columns = mirrored(noisy.width);
    int[] rows = mirrored(noisy.height);
    int[] window = new int[(2 * maxRadius + 1) * (2 * maxRadius + 1)];
    for (int y = 0; y < noisy.height; y++) {
      for (int x = 0; x < noisy.width; x++) {
        if (noisy.get(x, y) == 0 || noisy.get(x, y) == noisy.white) {
          filtered.set(x, y, median(noisy, columns, rows, x + maxRadius, y + maxRadius, window));
        }
      }
    }
    return filtered;
  }

  /** The index that stands in for each from -maxRadius on. */
  private int[] mirrored(int size) {
    int[] indices = new int[size + 2 * maxRadius];
    for (int i = 0; i < indices.length; i++) {
      int place = Math.floorMod(i - maxRadius, 2 * size);
      indices[i] = place < size ? place : 2 * size - 1 - place;
    }
    return indices;
  }

  private int median(Plane plane, int[] columns, int[] rows, int x, int y, int[] window) {
    int size = 0;
    int blacks = 0;
    int whites = 0;
    for (int radius = 0; ; radius++) {
      for (int dy = -radius; dy <= radius; dy++) {
        int step = Math.abs(dy) == radius ? 1 : 2 * radius;
        for (int dx = -radius; dx <= radius; dx += step) {
          int value = plane.get(columns[x + dx], rows[y + dy]);
          window[size++] = value;
          blacks += value == 0 ? 1 : 0;
          whites += value == plane.white ? 1 : 0;
        }
      }
      // A black or white majority settles the median without a sort, which keeps blank areas quick.
      boolean extreme = Math.max(blacks, whites) > size / 2;
      if (!extreme) {
        Arrays.sort(window, 0, size);
      }
      int median = extreme ? (blacks > whites ? 0 : plane.white) : window[size / 2];
      if (radius == maxRadius || (!extreme && window[0] < median && median < window[size - 1])) {
        return median;
      }
    }
  }
}
