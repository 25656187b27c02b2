package io.ateles.algorithm.sequence;

import io.ateles.core.Assigning;
import io.ateles.core.Assigning.Tracker;
import io.ateles.core.Point;
import io.ateles.core.SearchSpace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;

/**
 * A permutation that is changed in place. Changes are scored incrementally where the problem is an
 * {@link Assigning}, and otherwise by calling the problem.
 */
final class Individual {
  /** New values for some genes, which leave a permutation. */
  record Change(int[] genes, int[] values) {}

  /** A scored change, with its point if the problem was called. */
  record Trial(Change change, Score score, @Nullable Point point) {}

  private final MoveSearch search;
  private final @Nullable Tracker tracker;
  private final int[] values;
  private final int[] geneOf;
  private Score score;
  private @Nullable Point point;

  Individual(MoveSearch search, Point start) {
    this.search = search;
    values = start.ints();
    geneOf = new int[values.length];
    for (int gene = 0; gene < values.length; gene++) {
      geneOf[values[gene]] = gene;
    }
    tracker = search.shortcut(Assigning.class).map(model -> model.track(values)).orElse(null);
    score = tracker == null ? Score.of(start) : new Score(0, tracker.cost());
    point = start;
  }

  /** Shared, and not to be changed. */
  int[] values() {
    return values;
  }

  int geneOf(int value) {
    return geneOf[value];
  }

  Score score() {
    return score;
  }

  Change swap(int first, int second) {
    return new Change(new int[] {first, second}, new int[] {values[second], values[first]});
  }

  /** Scores each change by itself, at one evaluation each, and returns the first of the best. */
  Trial bestOf(List<Change> changes) {
    List<Trial> trials = new ArrayList<>(changes.size());
    if (tracker == null) {
      Point[] points = search.call(changes.stream().map(this::changed).toList());
      for (int i = 0; i < points.length; i++) {
        trials.add(new Trial(changes.get(i), Score.of(points[i]), points[i]));
      }
    } else {
      search.pay(changes.size());
      for (Change change : changes) {
        tracker.move(change.genes(), change.values());
        trials.add(new Trial(change, new Score(0, tracker.cost()), null));
        tracker.undo();
      }
    }
    Trial best = trials.get(0);
    for (Trial trial : trials) {
      best = trial.score().beats(best.score()) ? trial : best;
    }
    return best;
  }

  /** Makes the best of the changes if it is an improvement. */
  void improve(List<Change> changes) {
    if (!changes.isEmpty()) {
      Trial best = bestOf(changes);
      if (best.score().beats(score)) {
        apply(best);
      }
    }
  }

  void apply(Trial trial) {
    Change change = trial.change();
    if (score.beats(trial.score())) {
      search.release(values);
    }
    for (int i = 0; i < change.genes().length; i++) {
      values[change.genes()[i]] = change.values()[i];
      geneOf[change.values()[i]] = change.genes()[i];
    }
    score = trial.score();
    point = trial.point();
    if (tracker != null) {
      tracker.move(change.genes(), change.values());
      search.offer(values, score.cost());
    }
  }

  private int[] changed(Change change) {
    int[] changed = values.clone();
    for (int i = 0; i < change.genes().length; i++) {
      changed[change.genes()[i]] = change.values()[i];
    }
    return changed;
  }

  /** For the population and for checkpoints. */
  Point toPoint(SearchSpace space) {
    if (point != null) {
      return point;
    }
    double[] x = SearchSpace.toDoubles(values);
    Solution solution = space.toSolution(x);
    solution.setObjective(0, score.cost());
    return new Point(x, solution);
  }
}
