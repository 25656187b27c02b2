package io.ateles.model.digraph;

import io.ateles.core.Described;
import java.util.Optional;
import java.util.OptionalDouble;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.problem.AbstractProblem;

/** A problem whose one variable orders the vertices or the arcs of a digraph. */
public abstract sealed class DigraphProblem extends AbstractProblem implements Described
    permits LongestCycleProblem, SparsestSubgraphProblem {
  final Digraph graph;
  private final String name;
  private final int size;

  DigraphProblem(String name, Digraph graph, int size) {
    super(1, 1);
    this.name = name;
    this.graph = graph;
    this.size = size;
  }

  abstract Solver newSolver();

  /** How good an evaluated solution is; it is proved optimal only if it meets the bound. */
  public abstract Answer judge(Solution solution);

  static int[] order(Solution solution) {
    return ((Permutation) solution.getVariable(0)).toArray();
  }

  @Override
  public final String getName() {
    return name;
  }

  @Override
  public final Solution newSolution() {
    Solution solution = new Solution(1, 1);
    solution.setVariable(0, new Permutation(size));
    return solution;
  }

  /** Present if a short exact search settles it. */
  @Override
  public final OptionalDouble knownOptimum() {
    if (graph.arcs() > Solver.MAX_ENUMERATED) {
      return OptionalDouble.empty();
    }
    Answer answer = newSolver().solveQuickly();
    return answer.isOptimal()
        ? OptionalDouble.of(isMaximized(0) ? 0 - answer.value() : answer.value())
        : OptionalDouble.empty();
  }

  @Override
  public final Optional<String> preferredAlgorithm() {
    return Optional.of("SwapClimber");
  }
}
