package io.ateles.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.ProblemWrapper;

/**
 * Records every call to a problem, and can tamper with what it returns. Not for distributed runs.
 */
public final class Spy extends ProblemWrapper {
  private final List<Solution> calls = new ArrayList<>();
  private final ObjIntConsumer<Solution> tamper;

  public Spy(Problem problem) {
    this(problem, (solution, call) -> {});
  }

  /** {@code tamper} gets each evaluated solution and the number of calls before it. */
  public Spy(Problem problem, ObjIntConsumer<Solution> tamper) {
    super(problem);
    this.tamper = tamper;
  }

  @Override
  public synchronized void evaluate(Solution solution) {
    super.evaluate(solution);
    tamper.accept(solution, calls.size());
    calls.add(solution.copy());
  }

  public synchronized List<Solution> calls() {
    return List.copyOf(calls);
  }
}
