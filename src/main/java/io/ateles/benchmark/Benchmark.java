package io.ateles.benchmark;

import io.ateles.core.ConstrainedProblem;
import java.util.OptionalDouble;

/** A test problem of one objective, with a catalogue name and a best known value. */
public abstract class Benchmark extends ConstrainedProblem {
  private final String name;
  private final double optimum;

  protected Benchmark(String name, Box box, int inequalities, int equalities, double optimum) {
    super(box.ranges(), inequalities, equalities);
    this.name = name;
    this.optimum = optimum;
  }

  @Override
  public final String getName() {
    return name;
  }

  @Override
  public final OptionalDouble knownOptimum() {
    return OptionalDouble.of(optimum);
  }
}
