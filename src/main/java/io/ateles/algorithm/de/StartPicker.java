package io.ateles.algorithm.de;

import io.ateles.algorithm.de.sqp.LocalSearch;
import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Chooses where DE-SQP's local searches start, and which variables they move. */
final class StartPicker {
  /** A start with the variables that the search from it may move. */
  record Start(double[] x, int[] variables) {}

  private final SearchSpace space;
  private final Rng random;
  private final int[] movable;
  private final int[] integers;

  StartPicker(SearchSpace space, Rng random) {
    this.space = space;
    this.random = random;
    movable = IntStream.range(0, space.size()).filter(i -> space.width(i) > 0).toArray();
    integers = Arrays.stream(movable).filter(space::isWhole).toArray();
  }

  boolean hasChoice() {
    return movable.length > 0;
  }

  /** Whether one search can move every variable. */
  boolean movesAll() {
    return space.size() <= LocalSearch.MAX_VARIABLES;
  }

  /** The variables that can move, or a random part of them if there are very many. */
  int[] variables() {
    return movesAll() ? movable : some(movable, LocalSearch.BLOCK_SIZE);
  }

  int[] reals() {
    return Arrays.stream(variables()).filter(i -> !space.isWhole(i)).toArray();
  }

  private int[] some(int[] variables, int count) {
    if (count >= variables.length) {
      return variables;
    }
    int[] drawn = variables.clone();
    for (int k = 0; k < count; k++) {
      int other = k + random.nextInt(drawn.length - k);
      int held = drawn[other];
      drawn[other] = drawn[k];
      drawn[k] = held;
    }
    return Arrays.stream(drawn, 0, count).sorted().toArray();
  }

  /** A copy with the integers rounded, as the problem sees them. */
  double[] rounded(double[] x) {
    double[] rounded = new double[x.length];
    Arrays.setAll(rounded, i -> space.isWhole(i) ? Math.floor(x[i] + 0.5) : x[i]);
    return rounded;
  }

  /** A uniform point. Bounds are often far too generous, so some are drawn in towards zero. */
  Start anywhere() {
    double[] x = space.random(random);
    if (random.chance(0.25)) {
      double depth = random.nextDouble();
      for (int i : movable) {
        double origin = space.clamp(i, 0);
        if (Math.abs(origin) < 0.1 * space.width(i)) {
          x[i] = origin + (x[i] - origin) / Math.pow(Math.max(1e3, 10 * space.width(i)), depth);
        }
      }
    }
    return new Start(rounded(x), variables());
  }

  /** Changes a few variables. The search moves all the others, and at times these too. */
  Start hop(double[] from) {
    if (integers.length > 0 && random.chance(0.5)) {
      return new Start(neighbour(from), reals());
    }
    int[] changed = few();
    boolean holdReals = random.chance(0.25);
    boolean holdIntegers = random.chance(0.5);
    int[] variables =
        Arrays.stream(variables())
            .filter(
                i ->
                    Arrays.binarySearch(changed, i) >= 0
                        ? !space.isWhole(i) && !holdReals
                        : !space.isWhole(i) || !holdIntegers)
            .toArray();
    return new Start(changed(from, changed), variables);
  }

  /** Moves one integer by 1, or two in opposite directions, which keeps a sum in balance. */
  private double[] neighbour(double[] from) {
    double[] x = rounded(from);
    int first = integers[random.nextInt(integers.length)];
    double step = random.chance(0.5) ? 1 : -1;
    step = canMove(x, first, step) ? step : -step;
    x[first] += step;
    double back = -step;
    int[] partners =
        Arrays.stream(integers).filter(i -> i != first && canMove(x, i, back)).toArray();
    if (partners.length > 0 && random.chance(0.4)) {
      x[partners[random.nextInt(partners.length)]] += back;
    }
    return x;
  }

  private boolean canMove(double[] x, int variable, double step) {
    return space.clamp(variable, x[variable] + step) != x[variable];
  }

  /** Changes a few variables, and the search moves only those, which is cheap. */
  Start tweak(double[] from) {
    int[] changed = few();
    return new Start(
        changed(from, changed), Arrays.stream(changed).filter(i -> !space.isWhole(i)).toArray());
  }

  private int[] few() {
    int count = 1;
    while (random.chance(0.5)) {
      count++;
    }
    return some(movable, count);
  }

  private double[] changed(double[] from, int[] variables) {
    double[] x = rounded(from);
    for (int i : variables) {
      double distance = space.width(i) * Math.pow(10, -random.nextDouble(0.3, 2.5));
      if (space.isWhole(i)) {
        distance = random.chance(0.5) ? 1 : Math.ceil(distance);
      }
      double step = random.chance(0.5) ? distance : -distance;
      double near = x[i] + (canMove(x, i, step) ? step : -step);
      boolean far = random.chance(space.isWhole(i) ? 0.1 : 0.4);
      x[i] = far ? space.random(i, random) : space.clamp(i, near);
    }
    return x;
  }
}
