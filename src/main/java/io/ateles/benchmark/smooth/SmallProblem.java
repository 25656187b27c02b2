package io.ateles.benchmark.smooth;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;
import io.ateles.core.StartingGuess;
import io.ateles.core.Structures;
import java.util.Optional;
import org.moeaframework.core.Solution;

/** A {@link SmallFunction} from one start. It offers no gradient, as in the paper. */
public final class SmallProblem extends Benchmark implements StartingGuess {
  private static final double[][] ROSENBROCK_STARTS = {
    {-1.5, -1}, {0, 0}, {-4, 4}, {-3, 0}, {10, 0}, {7, -7}, {4, 5}, {-2, -2}, {1, 1.2}, {0, 4}
  };

  private final SmallFunction function;
  private final double[] start;

  public SmallProblem(String name, SmallFunction function) {
    this(name, function, function.start());
  }

  private SmallProblem(String name, SmallFunction function, double[] start) {
    super(name, new Box().add(start.length, LargeProblem.WIDE), 0, 0, function.minimum());
    this.function = function;
    this.start = start;
  }

  /** Rosenbrock's function from a row of Table 1, counted from 1. */
  public static SmallProblem rosenbrockFrom(String name, int row) {
    if (row > ROSENBROCK_STARTS.length) {
      throw new IllegalArgumentException("the start must be from 1 to 10, not " + row);
    }
    return new SmallProblem(name, SmallFunction.ROSENBROCK, ROSENBROCK_STARTS[row - 1]);
  }

  /** Table 5: Rosenbrock's valley between all neighbours, from the origin. */
  public static SmallProblem largeRosenbrock(String name, int size) {
    if (size < 2) {
      throw new IllegalArgumentException("the size must be at least 2, not " + size);
    }
    return new SmallProblem(name, SmallFunction.ROSENBROCK, new double[size]);
  }

  /** Table 6: Wood's function on separate blocks of four, from the origin. */
  public static SmallProblem largeWood(String name, int size) {
    return new SmallProblem(
        name, SmallFunction.WOOD, new double[LargeProblem.checkedSize(BlockFunction.WOOD, size)]);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    return function.value(x);
  }

  @Override
  public double[] startingGuess() {
    return start.clone();
  }

  @Override
  public Solution newSolution() {
    return Structures.attach(super.newSolution(), this);
  }

  @Override
  public Optional<String> preferredAlgorithm() {
    return Optional.of("QBFGS");
  }
}
