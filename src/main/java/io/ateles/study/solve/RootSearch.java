package io.ateles.study.solve;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.SearchSpace;
import io.ateles.model.formula.FormulaProblem;
import io.ateles.study.solve.Residuals.At;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;

/**
 * Lists the distinct roots of a system. It runs an algorithm again and again, each time until it
 * reaches a root, and sharpens each run's result by Newton's method.
 */
public final class RootSearch {
  static final int MAX_ROOTS = 1000;
  private static final int MAX_VARIABLES = 100;

  /** No run may spend more than this share of the budget, or else this many evaluations. */
  private static final double RUN_SHARE = 0.02;

  private static final int SHORTEST_RUN_PER_VARIABLE = 200;

  /** Points that agree to this relative precision are one root. */
  private static final double SAME = 1e-7;

  private final FormulaProblem system;
  private final SearchSpace space;
  private final Residuals residuals;
  private final List<Root> roots = new ArrayList<>();

  /** The first point within the tolerance. It is listed if Newton's method confirms no root. */
  private @Nullable Root blunt;

  private long searched;
  private int runs;

  public RootSearch(FormulaProblem problem) {
    if (problem.getNumberOfVariables() > MAX_VARIABLES) {
      throw new IllegalArgumentException(
          "--roots takes at most %s variables; leave it out to find one root"
              .formatted(MAX_VARIABLES));
    }
    system = problem.withEquationsAsConstraints();
    space = new SearchSpace(system);
    residuals = new Residuals(system);
  }

  /**
   * Spends the budget.
   *
   * @param algorithms makes the algorithm of each run, with a seed of its own
   * @param progress is told the evaluations spent
   */
  public void run(Supplier<AtelesAlgorithm> algorithms, int budget, LongConsumer progress) {
    long share =
        Math.max((long) (RUN_SHARE * budget), (long) SHORTEST_RUN_PER_VARIABLE * space.size());
    double tolerance = system.tolerance();
    // A run needs one evaluation, its result another, and the comparison with known roots a third.
    while (budget - evaluations() >= 3 && roots.size() < MAX_ROOTS) {
      AtelesAlgorithm algorithm = algorithms.get();
      runs++;
      algorithm.setMaxEvaluations((int) Math.min(share, budget - evaluations() - 2));
      Solution best;
      do {
        algorithm.step();
        best = algorithm.getResult().get(0);
      } while (!algorithm.isTerminated() && !isNearRoot(best, tolerance));
      searched += algorithm.getNumberOfEvaluations();
      At point = residuals.at(space.read(best));
      if (point.isRoot() && blunt == null) {
        blunt = new Root(point.x(), point.largest(), evaluations(), 1);
      }
      residuals.sharpen(point, budget - evaluations() - 1).ifPresent(this::note);
      progress.accept(evaluations());
    }
  }

  private static boolean isNearRoot(Solution best, double tolerance) {
    // Newton steps on constraints stop at the edge of the tolerance, in every equation at once.
    double equations = Math.max(1, best.getNumberOfConstraints());
    return Answer.isFeasible(best) && best.getObjective(0) <= equations * tolerance * tolerance;
  }

  private void note(At point) {
    int nearest =
        IntStream.range(0, roots.size())
            .boxed()
            .min(Comparator.comparingDouble(k -> distance(roots.get(k).x(), point.x())))
            .orElse(-1);
    if (nearest < 0 || !isSame(roots.get(nearest), point)) {
      roots.add(new Root(point.x(), point.largest(), evaluations(), 1));
      return;
    }
    Root known = roots.get(nearest);
    boolean sharper = point.largest() < known.residual();
    roots.set(
        nearest,
        new Root(
            sharper ? point.x() : known.x(),
            Math.min(point.largest(), known.residual()),
            known.evaluations(),
            known.runs() + 1));
  }

  private double distance(double[] a, double[] b) {
    double distance = 0;
    for (int i = 0; i < a.length; i++) {
      distance += a[i] == b[i] ? 0 : Math.abs(a[i] - b[i]) / space.width(i);
    }
    return distance;
  }

  /** Two points are one root if they all but coincide, or no residual rises between them. */
  private boolean isSame(Root known, At point) {
    double[] a = known.x();
    double[] b = point.x();
    boolean coincide = true;
    for (int i = 0; i < a.length; i++) {
      if (space.isWhole(i) && a[i] != b[i]) {
        return false;
      }
      coincide &= Math.abs(a[i] - b[i]) <= SAME * Math.min(Math.abs(a[i]), space.width(i));
    }
    if (coincide) {
      return true;
    }
    // Not the middle, where evenly spaced roots have another root.
    double[] between = new double[a.length];
    Arrays.setAll(between, i -> space.clamp(i, a[i] + 0.381966 * (b[i] - a[i])));
    double level = 2 * Math.max(known.residual(), point.largest());
    return residuals.at(between).largest() <= Math.max(level, 1e-8 * system.tolerance());
  }

  public long evaluations() {
    return searched + residuals.calls();
  }

  /**
   * What was found.
   *
   * @param method how, in a phrase
   */
  public Answer answer(String method) {
    List<Root> sorted = new ArrayList<>(roots);
    if (roots.isEmpty() && blunt != null) {
      sorted.add(blunt);
    }
    sorted.sort((a, b) -> Arrays.compare(a.x(), b.x()));
    return new RootList(system, sorted, runs, method);
  }
}
