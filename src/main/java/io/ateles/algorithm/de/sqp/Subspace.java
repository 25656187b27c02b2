package io.ateles.algorithm.de.sqp;

import io.ateles.core.Point;
import io.ateles.core.SearchSpace;
import java.util.Arrays;

/** The variables that a search may move. Steps are measured in shares of each one's range. */
final class Subspace {
  private final SearchSpace space;
  private final Probes probes;
  private final int[] variables;

  Subspace(SearchSpace space, Probes probes, int[] variables) {
    this.space = space;
    this.probes = probes;
    this.variables = variables;
  }

  int size() {
    return variables.length;
  }

  int[] variables() {
    return variables;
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

  /** For each variable a step that counts as large: its own size, if far below its range. */
  double[] scales(Point point) {
    double[] scales = new double[size()];
    Arrays.setAll(scales, i -> Math.max(1e-3, Math.min(1, magnitude(point, i))));
    return scales;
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
