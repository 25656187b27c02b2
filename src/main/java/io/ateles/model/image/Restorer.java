package io.ateles.model.image;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Refines the filter's values, channel by channel and tile by tile, which bounds the memory. The
 * tiles are independent, so the result does not depend on the threads.
 */
public final class Restorer {
  private static final int TILE = 256;

  /** Each tile is solved with this much of its surroundings, so that no seam shows. */
  private static final int MARGIN = 12;

  private final Function<RestorationProblem, double[]> solver;
  private final IntConsumer progress;
  private final AtomicInteger tilesDone = new AtomicInteger();

  /**
   * Sets the method. Both arguments are called from several threads at once.
   *
   * @param solver gives the minimizer of a tile
   * @param progress is told how many of the {@link #tiles} are done
   */
  public Restorer(Function<RestorationProblem, double[]> solver, IntConsumer progress) {
    this.solver = solver;
    this.progress = progress;
  }

  public static int tiles(Picture picture) {
    return picture.channels().size() * tilesAlong(picture.width()) * tilesAlong(picture.height());
  }

  private static int tilesAlong(int pixels) {
    return 1 + (pixels - 1) / TILE;
  }

  /** Only the values in which the two pictures differ are changed. */
  public Picture restore(Picture noisy, Picture filtered) {
    List<Plane> channels = new ArrayList<>();
    int across = tilesAlong(noisy.width());
    for (int c = 0; c < noisy.channels().size(); c++) {
      Plane restored = filtered.channels().get(c).copy();
      Plane noisyChannel = noisy.channels().get(c);
      Plane filteredChannel = filtered.channels().get(c);
      IntStream.range(0, across * tilesAlong(noisy.height()))
          .parallel()
          .forEach(
              tile -> {
                restoreTile(
                    noisyChannel,
                    filteredChannel,
                    restored,
                    tile % across * TILE,
                    tile / across * TILE);
                progress.accept(tilesDone.incrementAndGet());
              });
      channels.add(restored);
    }
    return new Picture(channels, noisy.alpha());
  }

  private void restoreTile(Plane noisy, Plane filtered, Plane restored, int left, int top) {
    int fromX = Math.max(0, left - MARGIN);
    int fromY = Math.max(0, top - MARGIN);
    int toX = Math.min(noisy.width, left + TILE + MARGIN);
    int toY = Math.min(noisy.height, top + TILE + MARGIN);
    Plane start = filtered.crop(fromX, fromY, toX, toY);
    int[] unknowns = RestorationProblem.changedPixels(noisy.crop(fromX, fromY, toX, toY), start);
    if (unknowns.length == 0) {
      return;
    }
    RestorationProblem problem = new RestorationProblem("the image", start, unknowns);
    Plane tile = problem.restored(solver.apply(problem));
    for (int y = top; y < Math.min(toY, top + TILE); y++) {
      for (int x = left; x < Math.min(toX, left + TILE); x++) {
        restored.set(x, y, tile.get(x - fromX, y - fromY));
      }
    }
  }
}
