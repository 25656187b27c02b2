package io.ateles.model.digraph;

import io.ateles.core.InfeasibleException;
import java.util.BitSet;
import org.moeaframework.core.Solution;

/**
 * The lightest set of arcs that keeps a digraph strong; without weights, the fewest arcs.
 *
 * <p>The permutation orders the arcs, and each is dropped if the digraph stays strong without it.
 * Every result is minimal, so it has at most twice the fewest arcs possible. The problem is ours,
 * not the paper's.
 */
public final class SparsestSubgraphProblem extends DigraphProblem {
  /** Dropping takes a search for each arc. */
  public static final int MAX_ARCS = 200_000;

  private final double bound;

  /** Refuses a digraph that is not strong, or has no arcs or too many. */
  public SparsestSubgraphProblem(String name, Digraph graph) {
    super(name, graph, graph.arcs());
    requireSuitable(graph);
    bound = new SubgraphEnumeration(graph, StrongBridges.of(graph)).bound();
  }

  static void requireSuitable(Digraph graph) {
    if (Verdict.of(graph) instanceof Verdict.Unreachable pair) {
      throw new InfeasibleException(
          "no subgraph is strong, since no path leads from '%s' to '%s'"
              .formatted(graph.name(pair.from()), graph.name(pair.to())));
    }
    if (graph.arcs() < 1 || graph.arcs() > MAX_ARCS) {
      throw new IllegalArgumentException(
          "the sparsest subgraph is sought for 1 to %s arcs, not %s"
              .formatted(MAX_ARCS, graph.arcs()));
    }
  }

  @Override
  public void evaluate(Solution solution) {
    solution.setObjective(0, StrongSubset.weight(graph, kept(solution)));
  }

  /** The subgraph that a solution stands for. */
  public Digraph subgraph(Solution solution) {
    return graph.keeping(kept(solution)::get);
  }

  private BitSet kept(Solution solution) {
    StrongSubset subset = new StrongSubset(graph);
    subset.prune(order(solution));
    return subset.snapshot();
  }

  @Override
  public Answer judge(Solution solution) {
    return Answer.of(solution.getObjective(0), bound, false);
  }

  @Override
  Solver newSolver() {
    return new SubgraphSolver(graph, 1);
  }

  @Override
  public String variableName(int index) {
    return "arc_order";
  }

  @Override
  public String objectiveName(int index) {
    return graph.isWeighted() ? "weight kept" : "arcs kept";
  }
}
