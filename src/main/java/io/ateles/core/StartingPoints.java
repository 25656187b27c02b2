package io.ateles.core;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moeaframework.analysis.io.ResultFileReader;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.Initialization;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;

/** Where a run begins: the user's solutions first, then random points. */
final class StartingPoints {
  private final SearchSpace space;
  private List<double[]> given = List.of();
  private List<Point> evaluated = List.of();
  private List<Point> initialized = List.of();
  private @Nullable Initialization initialization;

  StartingPoints(SearchSpace space) {
    this.space = space;
  }

  void give(Iterable<? extends Solution> solutions) {
    List<double[]> points = new ArrayList<>();
    solutions.forEach(solution -> points.add(space.read(solution)));
    given = points;
  }

  /** Takes the last entry of one of the framework's result files. */
  void give(Problem problem, File resultFile) {
    Iterable<Solution> last = List.of();
    try (ResultFileReader reader = new ResultFileReader(problem, resultFile)) {
      while (reader.hasNext()) {
        last = reader.next().getPopulation();
      }
    } catch (IOException | FrameworkException e) {
      throw new IllegalArgumentException("cannot read " + resultFile + ": " + e.getMessage(), e);
    }
    if (!last.iterator().hasNext()) {
      throw new IllegalArgumentException(
          resultFile
              + " holds no solution of this problem; give a result file with its variables, as the framework's Solve writes");
    }
    give(last);
  }

  void drawFrom(Initialization initialization) {
    this.initialization = initialization;
  }

  /** Evaluates the user's solutions, once. */
  void evaluateGiven(Evaluator evaluator) {
    if (evaluated.isEmpty() && !given.isEmpty()) {
      List<Point> points =
          new ArrayList<>(List.of(evaluator.evaluate(given.toArray(double[][]::new))));
      points.sort(Point.FEASIBILITY_FIRST);
      evaluated = points;
    }
  }

  /** The user's solutions, best first. */
  List<Point> evaluated() {
    return evaluated;
  }

  /** The points that came from the user's initialization, which may have injected solutions. */
  List<Point> initialized() {
    return initialized;
  }

  Point[] population(int size, Evaluator evaluator, Rng random) {
    List<Point> points = new ArrayList<>(evaluated.subList(0, Math.min(size, evaluated.size())));
    // One past the budget is enough to end the run, however large the population.
    int missing = (int) Math.min(size - points.size() - 1L, evaluator.remaining()) + 1;
    double[][] fresh = new double[missing][];
    Solution[] drawn =
        initialization == null ? new Solution[0] : initialization.initialize(missing);
    for (int i = 0; i < missing; i++) {
      fresh[i] = i < drawn.length ? space.read(drawn[i]) : space.random(random);
    }
    List<Point> added = List.of(evaluator.evaluate(fresh));
    if (initialization != null) {
      initialized = added;
    }
    points.addAll(added);
    return points.toArray(Point[]::new);
  }

  void exchange(State state) {
    evaluated = state.points("initialSolutions", evaluated);
    initialized = state.points("initialized", initialized);
  }
}
