package io.ateles.benchmark.smooth;

import io.ateles.core.Range;
import io.ateles.core.SmoothProblem;
import io.ateles.core.StartingGuess;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A {@link LargeFunction} at one size. */
public final class LargeProblem extends SmoothProblem implements StartingGuess {
  /** The functions have no bounds; these are too wide to matter to a descent from the start. */
  static final Range WIDE = Range.real(-1e7, 1e7);

  private final String name;
  private final LargeFunction function;

  public LargeProblem(String name, LargeFunction function, int size) {
    super(WIDE.times(checkedSize(function, size)));
    this.name = name;
    this.function = function;
  }

  static int checkedSize(LargeFunction function, int size) {
    String rule = null;
    if (size % function.blockSize() != 0) {
      rule = "a multiple of " + function.blockSize();
    } else if (size < function.leastSize()) {
      rule = "at least " + function.leastSize();
    } else if (size > function.greatestSize()) {
      rule = "at most " + function.greatestSize();
    }
    if (rule != null) {
      throw new IllegalArgumentException("the size must be " + rule + ", not " + size);
    }
    return size;
  }

  @Override
  protected double evaluate(double[] x, double[] gradient) {
    return function.evaluate(x, gradient);
  }

  @Override
  public double[] startingGuess() {
    return IntStream.range(0, numberOfVariables)
        .mapToDouble(i -> function.start(i, numberOfVariables))
        .toArray();
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public OptionalDouble knownOptimum() {
    return function.minimum(numberOfVariables);
  }
}
