package io.ateles.model.digraph;

import java.util.Arrays;
import org.moeaframework.core.Solution;

/**
 * The cycle with the most arcs, which is NP-hard even in a minimal strong digraph (Theorem 1).
 *
 * <p>The permutation gives the vertices their priority in a depth-first search, and the result is
 * the longest cycle that a back arc closes. Any cycle listed first is found, so the optimum can be
 * reached. The objective is the length, negated.
 */
public final class LongestCycleProblem extends DigraphProblem {
  private static final int NEW = 0;
  private static final int LEFT = -1;

  private final int bound;

  public LongestCycleProblem(String name, Digraph graph) {
    super(name, graph, graph.vertices());
    bound = CycleSolver.bound(graph, new Kernel(graph));
  }

  @Override
  public void evaluate(Solution solution) {
    solution.setObjective(0, -cycle(solution).length);
  }

  /** The vertices of the cycle that a solution stands for; empty if the digraph has none. */
  public int[] cycle(Solution solution) {
    int[] order = order(solution);
    int[] heads = headsByPriority(order);
    int[] slot = graph.out.start.clone();
    int[] depth = new int[order.length];
    int[] parent = new int[order.length];
    int length = 0;
    int last = 0;
    for (int root : order) {
      int vertex = depth[root] == NEW ? root : Incidence.NONE;
      if (vertex == root) {
        depth[root] = 1;
        parent[root] = Incidence.NONE;
      }
      while (vertex != Incidence.NONE) {
        if (slot[vertex] == graph.out.start[vertex + 1]) {
          depth[vertex] = LEFT;
          vertex = parent[vertex];
          continue;
        }
        int head = heads[slot[vertex]++];
        if (depth[head] == NEW) {
          depth[head] = depth[vertex] + 1;
          parent[head] = vertex;
          vertex = head;
        } else if (depth[head] != LEFT && depth[vertex] - depth[head] + 1 > length) {
          length = depth[vertex] - depth[head] + 1;
          last = vertex;
        }
      }
    }
    int[] cycle = new int[length];
    for (int i = length - 1; i >= 0; i--) {
      cycle[i] = last;
      last = parent[last];
    }
    return cycle;
  }

  /** Sorts every vertex's arcs at once, by dealing them out in the order of their heads. */
  private int[] headsByPriority(int[] order) {
    int[] heads = new int[graph.arcs()];
    int[] next = Arrays.copyOf(graph.out.start, order.length);
    for (int head : order) {
      for (int slot = graph.in.start[head]; slot < graph.in.start[head + 1]; slot++) {
        heads[next[graph.in.neighbour(slot)]++] = head;
      }
    }
    return heads;
  }

  @Override
  public Answer judge(Solution solution) {
    return Answer.of(0 - solution.getObjective(0), bound, false);
  }

  @Override
  Solver newSolver() {
    return new CycleSolver(graph, 1);
  }

  @Override
  public String variableName(int index) {
    return "vertex_order";
  }

  @Override
  public String objectiveName(int index) {
    return "cycle length";
  }

  @Override
  public boolean isMaximized(int objective) {
    return true;
  }
}
