package io.ateles.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.Variable;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;

/**
 * Lets a problem hand its structure (gradients, matrices, fast moves) to an algorithm.
 *
 * <p>Problems arrive wrapped, and distribution drops the attributes of a new solution, so the
 * structure rides on the first variable, which every wrapper copies.
 */
public final class Structures {
  private Structures() {}

  /**
   * For {@code newSolution()}: attaches the structure to the first variable, real or permutation.
   */
  public static Solution attach(Solution solution, Object structure) {
    Variable first = solution.getVariable(0);
    solution.setVariable(
        0,
        first instanceof Permutation permutation
            ? new PermutationCarrier(permutation.toArray(), structure)
            : new RealCarrier((RealVariable) first, structure));
    return solution;
  }

  /** The structure attached to a solution, if it is of the given type. */
  public static <T> Optional<T> find(Solution solution, Class<T> type) {
    return solution.getNumberOfVariables() > 0 && solution.getVariable(0) instanceof Carrier carrier
        ? Optional.ofNullable(carrier.structure()).filter(type::isInstance).map(type::cast)
        : Optional.empty();
  }

  /** The structure is transient in both carriers: stored and sent solutions go without it. */
  private interface Carrier {
    @Nullable Object structure();
  }

  private static final class RealCarrier extends RealVariable implements Carrier {
    private static final long serialVersionUID = 1L;
    private final transient @Nullable Object structure;

    RealCarrier(RealVariable source, @Nullable Object structure) {
      super(source.getValue(), source.getLowerBound(), source.getUpperBound());
      this.structure = structure;
    }

    @Override
    public @Nullable Object structure() {
      return structure;
    }

    @Override
    public RealVariable copy() {
      return new RealCarrier(this, structure);
    }
  }

  private static final class PermutationCarrier extends Permutation implements Carrier {
    private static final long serialVersionUID = 1L;
    private final transient @Nullable Object structure;

    PermutationCarrier(int[] order, @Nullable Object structure) {
      super(order);
      this.structure = structure;
    }

    @Override
    public @Nullable Object structure() {
      return structure;
    }

    @Override
    public Permutation copy() {
      return new PermutationCarrier(toArray(), structure);
    }
  }
}
