package io.ateles.algorithm.de;

import org.moeaframework.core.Problem;

/**
 * L-SHADE, for one objective over real and integer variables: R. Tanabe and A. Fukunaga, "Improving
 * the search performance of SHADE using linear population size reduction", CEC 2014.
 *
 * <p>Differences from the paper: it has no constraints, so the feasibility rule is our default. The
 * first population, 18 points for each variable, is capped for small budgets and very many
 * variables. A terminal crossover slot can be overwritten later, as in the jSO authors' code.
 */
public final class LShade extends ShrinkingShade {
  public LShade(Problem problem) {
    super(problem, "L-SHADE", 6, 2.6, 0.11);
  }

  @Override
  double paperSize(int variables) {
    return 18.0 * variables;
  }

  @Override
  SuccessMemory firstMemory(int size) {
    return new SuccessMemory(size, 0.5, 0.5);
  }

  @Override
  void learn(SuccessMemory memory, int slot) {
    memory.store(slot, memory.lehmerScale(), memory.lehmerRate());
  }
}
