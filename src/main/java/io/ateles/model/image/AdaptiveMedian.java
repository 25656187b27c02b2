package io.ateles.model.image;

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

  /** Black and white are only counted; the values between them are kept sorted in {@code greys}. */
  private int median(Plane plane, int[] columns, int[] rows, int x, int y, int[] greys) {
    int count = 0;
    int blacks = 0;
    int whites = 0;
    for (int radius = 0; ; radius++) {
      for (int dy = -radius; dy <= radius; dy++) {
        int step = Math.abs(dy) == radius ? 1 : 2 * radius;
        for (int dx = -radius; dx <= radius; dx += step) {
          int value = plane.get(columns[x + dx], rows[y + dy]);
          if (value == 0) {
            blacks++;
          } else if (value == plane.white) {
            whites++;
          } else {
            insert(greys, count++, value);
          }
        }
      }
      int middle = (blacks + count + whites) / 2 - blacks;
      int median = middle < 0 ? 0 : middle < count ? greys[middle] : plane.white;
      int least = blacks > 0 || count == 0 ? 0 : greys[0];
      int greatest = whites > 0 || count == 0 ? plane.white : greys[count - 1];
      if (radius == maxRadius || (least < median && median < greatest)) {
        return median;
      }
    }
  }

  private static void insert(int[] sorted, int count, int value) {
    int place = count;
    while (place > 0 && sorted[place - 1] > value) {
      sorted[place] = sorted[place - 1];
      place--;
    }
    sorted[place] = value;
  }
}
