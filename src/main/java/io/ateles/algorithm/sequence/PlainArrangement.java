package io.ateles.algorithm.sequence;

import io.ateles.core.Point;
import io.ateles.core.State;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Any permutation, scored by calling the problem. A problem cannot evaluate part of a permutation,
 * so the withdrawn values wait at its end.
 */
final class PlainArrangement implements Arrangement {
  /** Bounds the memory of a batch, and how long it can overrun a time limit. */
  private static final int BATCH = 64;

  private final MoveSearch search;
  private final JobQueue unsettled;
  private int[] order = new int[0];
  private int placed;
  private Score score = Score.WORST;

  /** The queue receives the values beside every change. */
  PlainArrangement(MoveSearch search, JobQueue unsettled) {
    this.search = search;
    this.unsettled = unsettled;
  }

  @Override
  public boolean isComplete() {
    return placed == order.length;
  }

  @Override
  public void withdraw(int job, int length) {
    int position = ArrayUtils.indexOf(order, job);
    for (int i = 0; i < length && position < placed; i++) {
      order = moved(position, order.length - 1);
      placed--;
    }
    disturb(position);
  }

  @Override
  public void placeNext() {
    moveToBest(placed, placed, Score.WORST);
    placed++;
  }

  @Override
  public boolean improve(int job) {
    return moveToBest(ArrayUtils.indexOf(order, job), order.length - 1, score);
  }

  /**
   * Tries the value at {@code from} in every position up to {@code last}.
   *
   * @param known its score where it stands, or {@link Score#WORST} to find that out too
   */
  private boolean moveToBest(int from, int last, Score known) {
    Score best = known;
    int target = from;
    for (int first = 0; first <= last; first += BATCH) {
      List<Integer> positions = new ArrayList<>();
      for (int to = first; to <= last && to < first + BATCH; to++) {
        if (to != from || known.equals(Score.WORST)) {
          positions.add(to);
        }
      }
      Point[] points = search.call(positions.stream().map(to -> moved(from, to)).toList());
      for (int i = 0; i < points.length; i++) {
        if (Score.of(points[i]).beats(best)) {
          best = Score.of(points[i]);
          target = positions.get(i);
        }
      }
    }
    order = moved(from, target);
    score = best;
    if (best.beats(known)) {
      disturb(from);
      disturb(target);
    }
    return best.beats(known);
  }

  private int[] moved(int from, int to) {
    int[] moved = order.clone();
    ArrayUtils.shift(moved, Math.min(from, to), Math.max(from, to) + 1, from < to ? -1 : 1);
    return moved;
  }

  private void disturb(int position) {
    for (int i = Math.max(0, position - 1); i <= position + 1 && i < order.length; i++) {
      unsettled.add(order[i]);
    }
  }

  @Override
  public Score score() {
    return score;
  }

  @Override
  public double costScale() {
    return Math.abs(score.cost()) / order.length;
  }

  @Override
  public int[] encode() {
    return order.clone();
  }

  @Override
  public void decode(int[] permutation, Score known) {
    order = permutation.clone();
    placed = order.length;
    score = known;
  }

  @Override
  public void exchange(State state) {
    order = state.integers("order", order);
    placed = state.integer("placed", placed);
    score = score.exchange(state, "score");
  }
}
