package io.ateles.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;

/** Calls the problem within a run's limits, and remembers the best point. */
final class Evaluator {
  /** Unwinds the step that asks for more than the limits allow. */
  static final class BudgetSpent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BudgetSpent() {
      super(null, null, false, false);
    }
  }

  private final Problem problem;
  private final SearchSpace space;
  private long limit = Long.MAX_VALUE;
  private double timeLimitMillis = -1;
  private long startNanos;
  private long count;
  private long shortcuts;
  private @Nullable Point best;
  private List<Point> unreturned = new ArrayList<>();

  Evaluator(Problem problem, SearchSpace space) {
    this.problem = problem;
    this.space = space;
  }

  void limitEvaluations(long limit) {
    this.limit = limit;
  }

  /** Starts the clock; a negative limit is none. */
  void limitTime(double millis) {
    timeLimitMillis = millis;
    startNanos = System.nanoTime();
  }

  long count() {
    return count;
  }

  long shortcuts() {
    return shortcuts;
  }

  long remaining() {
    return Math.max(0, limit - count);
  }

  @Nullable Point best() {
    return best;
  }

  /** The points of batches that the budget cut short, which the algorithm never saw. */
  List<Point> unreturned() {
    return unreturned;
  }

  /** Time never runs out before the first point, so that a run always has a result. */
  boolean spent() {
    return count >= limit || (timeLimitMillis >= 0 && best != null && timeShare() >= 1);
  }

  /** The share of the evaluations used, else of the time, else of {@code horizon} evaluations. */
  double progress(long horizon) {
    if (limit == Long.MAX_VALUE && timeLimitMillis >= 0) {
      return Math.min(1, timeShare());
    }
    return Math.min(1, count / (double) Math.max(1, limit == Long.MAX_VALUE ? horizon : limit));
  }

  private double timeShare() {
    return (System.nanoTime() - startNanos) / 1e6 / Math.max(timeLimitMillis, 1e-6);
  }

  Point evaluate(double[] candidate) {
    if (spent()) {
      throw new BudgetSpent();
    }
    return evaluateLate(candidate);
  }

  /** Heeds the budget but not the clock. */
  Point evaluateLate(double[] candidate) {
    if (count >= limit) {
      throw new BudgetSpent();
    }
    double[] x = clamped(candidate);
    return collect(x, submit(x));
  }

  /** Submits the whole batch before reading any result, so that a distributed problem overlaps. */
  Point[] evaluate(double[][] candidates) {
    int size = spent() ? 0 : (int) Math.min(candidates.length, remaining());
    double[][] xs = new double[size][];
    Solution[] solutions = new Solution[size];
    for (int i = 0; i < size; i++) {
      xs[i] = clamped(candidates[i]);
      solutions[i] = submit(xs[i]);
    }
    Point[] points = new Point[size];
    for (int i = 0; i < size; i++) {
      points[i] = collect(xs[i], solutions[i]);
    }
    if (size < candidates.length) {
      if (problem.getNumberOfObjectives() > 1) {
        unreturned.addAll(List.of(points));
      }
      throw new BudgetSpent();
    }
    return points;
  }

  void charge(long evaluations) {
    long granted = spent() ? 0 : Math.min(evaluations, remaining());
    count += granted;
    shortcuts += granted;
    if (granted < evaluations) {
      throw new BudgetSpent();
    }
  }

  /** Counts a call that was made from outside the search. */
  void countCall() {
    count++;
  }

  private double[] clamped(double[] candidate) {
    double[] x = new double[space.size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = space.clamp(i, candidate[i]);
    }
    return x;
  }

  private Solution submit(double[] x) {
    Solution solution = space.toSolution(x);
    count++;
    problem.evaluate(solution);
    return solution;
  }

  private Point collect(double[] x, Solution solution) {
    Point point = new Point(x, solution);
    if (best == null || point.beats(best)) {
      best = point;
    }
    return point;
  }

  void exchange(State state) {
    count = state.wide("evaluations", count);
    shortcuts = state.wide("shortcuts", shortcuts);
    best = state.optionalPoint("best", best);
    unreturned = state.points("unreturned", unreturned);
  }
}
