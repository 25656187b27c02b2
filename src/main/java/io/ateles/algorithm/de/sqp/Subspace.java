package io.ateles.algorithm.de.sqp;

import io.ateles.core.Point;
import io.ateles.core.SearchSpace;
import io.ateles.core.State;
import java.util.Arrays;

/** The variables that a search may move. Steps are measured in shares of each one's range. */
final class Subspace {
  private final SearchSpace space;
  private final Probes probes;
  private final int[] variables;

  /** The scale of each variable while its value is near zero. */
  private double[] floors;

  Subspace(SearchSpace space, Probes probes, int[] variables) {
    this.space = space;
    this.probes = probes;
    this.variables = variables;
    floors = new double[variables.length];
    Arrays.fill(floors, 1e-3);
  }

  int size() {
    return variables.length;
  }

  boolean isWhole(int i) {
    return space.isWhole(variables[i]);
  }

  boolean hasIntegers() {
    return Arrays.stream(variables).anyMatch(space::isWhole);
  }

  int[] reals() {
    return Arrays.stream(variables).filter(variable -> !space.isWhole(variable)).toArray();
  }

  double width(int i) {
    return space.width(variables[i]);
  }

  /** The size of the variable's value, as a step. */
  double magnitude(Point point, int i) {
    return Math.abs(point.x()[variables[i]]) / width(i);
  }

  /** The size of a linear function's terms at the point, which bounds what rounding does to it. */
  double terms(Point point, double[] row) {
    double terms = 0;
    for (int i = 0; i < row.length; i++) {
      terms += row[i] == 0 ? 0 : Math.abs(row[i]) * magnitude(point, i);
    }
    return terms;
  }

  /** For each variable a step that counts as large: its own size, if far below its range. */
  double[] scales(Point point) {
    double[] scales = new double[size()];
    Arrays.setAll(scales, i -> Math.max(floors[i], Math.min(1, magnitude(point, i))));
    return scales;
  }

  /** Lowers the scales that are far too coarse for these lengths, and says whether any was. */
  boolean zoom(Point point, double[] lengths) {
    double[] scales = scales(point);
    boolean any = false;
    for (int i = 0; i < scales.length; i++) {
      double finer = Math.max(Math.max(lengths[i], magnitude(point, i)), 1e-6 * scales[i]);
      if (finer < 0.01 * scales[i]) {
        floors[i] = finer;
        any = true;
      }
    }
    return any;
  }

  /** Saves or restores a subspace. */
  Subspace exchange(State state) {
    Subspace restored = new Subspace(space, probes, state.integers("variables", variables));
    restored.floors = state.reals("floors", floors);
    return restored;
  }

  /** The steps that stay within the bounds. */
  Intervals box(Point point) {
    Intervals box = Intervals.unlimited(size());
    for (int i = 0; i < size(); i++) {
      double x = point.x()[variables[i]];
      box.set(
          i,
          (space.lower(variables[i]) - x) / width(i),
          (space.upper(variables[i]) - x) / width(i));
    }
    return box;
  }

  /** The coordinates after a step, within the bounds and with integers rounded. */
  double[] moved(Point from, double[] step) {
    double[] x = from.x().clone();
    for (int i = 0; i < size(); i++) {
      move(x, i, step[i]);
    }
    return x;
  }

  /** The coordinates after a step in one variable. */
  double[] moved(Point from, int i, double step) {
    double[] x = from.x().clone();
    move(x, i, step);
    return x;
  }

  private void move(double[] x, int i, double step) {
    int variable = variables[i];
    double value = x[variable] + step * width(i);
    if (step == (space.lower(variable) - x[variable]) / width(i)) {
      value = space.lower(variable);
    } else if (step == (space.upper(variable) - x[variable]) / width(i)) {
      value = space.upper(variable);
    }
    x[variable] = space.clamp(variable, isWhole(i) ? Math.rint(value) : value);
  }

  double step(Point from, double[] to, int i) {
    return (to[variables[i]] - from.x()[variables[i]]) / width(i);
  }

  double[] step(Point from, double[] to) {
    double[] step = new double[size()];
    Arrays.setAll(step, i -> step(from, to, i));
    return step;
  }

  Point evaluate(double[] x) {
    return probes.evaluate(new double[][] {x})[0];
  }

  Point[] evaluate(double[][] xs) {
    return probes.evaluate(xs);
  }
}
