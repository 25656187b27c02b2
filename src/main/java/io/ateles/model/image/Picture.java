package io.ateles.model.image;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A grey or colour image.
 *
 * @param channels grey alone, or red, green and blue
 * @param alpha the opacity, if there is one; it is never changed or compared
 */
public record Picture(List<Plane> channels, @Nullable Plane alpha) {
  public int width() {
    return channels.get(0).width;
  }

  public int height() {
    return channels.get(0).height;
  }

  public boolean isGrey() {
    return channels.size() == 1;
  }

  /** The pixels that differ in any channel from those of a picture of the same kind. */
  public long differingPixels(Picture other) {
    long count = 0;
    for (int y = 0; y < height(); y++) {
      for (int x = 0; x < width(); x++) {
        boolean differs = false;
        for (int c = 0; c < channels.size(); c++) {
          differs |= channels.get(c).get(x, y) != other.channels.get(c).get(x, y);
        }
        count += differs ? 1 : 0;
      }
    }
    return count;
  }

  /**
   * The peak signal-to-noise ratio in decibels, over all channels; infinite for equal pictures.
   * Grey counts as three equal channels, and the two may differ in depth.
   *
   * @throws IllegalArgumentException if they differ in size
   */
  public double psnr(Picture reference) {
    if (reference.width() != width() || reference.height() != height()) {
      throw new IllegalArgumentException(
          "the reference has %s x %s pixels and the image %s x %s; give one of the same size"
              .formatted(reference.width(), reference.height(), width(), height()));
    }
    int count = Math.max(channels.size(), reference.channels.size());
    double squares = 0;
    for (int c = 0; c < count; c++) {
      Plane own = channels.get(c % channels.size());
      Plane other = reference.channels.get(c % reference.channels.size());
      for (int y = 0; y < height(); y++) {
        for (int x = 0; x < width(); x++) {
          double error =
              own.get(x, y) / (double) own.white - other.get(x, y) / (double) other.white;
          squares += error * error;
        }
      }
    }
    return -10 * Math.log10(squares / count / width() / height());
  }
}
