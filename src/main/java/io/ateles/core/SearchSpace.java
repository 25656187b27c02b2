package io.ateles.core;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.Variable;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;

/**
 * A problem's variables seen as one array of numbers. An integer coordinate is rounded on its way
 * into a solution, and a permutation of n items is n whole coordinates.
 */
public final class SearchSpace {
  private final Problem problem;
  private final Solution prototype;
  private final boolean permutation;
  private final double[] lower;
  private final double[] upper;
  private final boolean[] whole;

  /**
   * Reads the problem's variables.
   *
   * @throws IllegalArgumentException if one is unbounded or of a type that no algorithm here takes
   */
  public SearchSpace(Problem problem) {
    this.problem = problem;
    prototype = problem.newSolution();
    int size = prototype.getNumberOfVariables();
    if (size == 0) {
      throw new IllegalArgumentException(
          "the problem has no variables, so there is nothing to search");
    }
    permutation = size == 1 && prototype.getVariable(0) instanceof Permutation;
    if (permutation) {
      size = ((Permutation) prototype.getVariable(0)).size();
    }
    lower = new double[size];
    upper = new double[size];
    whole = new boolean[size];
    for (int i = 0; i < size; i++) {
      Range range = permutation ? Range.integer(0, size - 1) : rangeOf(prototype.getVariable(i), i);
      lower[i] = range.lower();
      upper[i] = range.upper();
      whole[i] = range.whole();
    }
  }

  private static Range rangeOf(Variable variable, int index) {
    if (variable instanceof RealVariable real) {
      double from = real.getLowerBound();
      double to = real.getUpperBound();
      if (!(from <= to) || !Double.isFinite(to - from)) {
        throw new IllegalArgumentException(
            "variable %s has the bounds [%s, %s]; give it finite bounds, the lower one first"
                .formatted(index + 1, from, to));
      }
      return isInteger(real) ? new Range(from, Math.floor(to), true) : Range.real(from, to);
    }
    if (variable instanceof BinaryIntegerVariable integer) {
      return Range.integer(integer.getLowerBound(), integer.getUpperBound());
    }
    if (variable instanceof BinaryVariable bits && bits.getNumberOfBits() == 1) {
      return Range.integer(0, 1);
    }
    throw new IllegalArgumentException(
        "variable %s is a %s; use real and integer variables or a single permutation, or one of the framework's algorithms, such as GA"
            .formatted(index + 1, variable == null ? "null" : variable.getClass().getSimpleName()));
  }

  /** The framework's integers are reals that end one ulp short of a whole number. */
  public static boolean isInteger(RealVariable variable) {
    double lower = variable.getLowerBound();
    double upper = variable.getUpperBound();
    double next = Math.nextUp(upper);
    return lower == Math.rint(lower) && upper != Math.rint(upper) && next == Math.rint(next);
  }

  public int size() {
    return lower.length;
  }

  public double lower(int index) {
    return lower[index];
  }

  public double upper(int index) {
    return upper[index];
  }

  /** Upper less lower bound; zero for a fixed variable. */
  public double width(int index) {
    return upper[index] - lower[index];
  }

  public boolean isWhole(int index) {
    return whole[index];
  }

  public boolean isPermutation() {
    return permutation;
  }

  public Set<VariableKind> kinds() {
    if (permutation) {
      return EnumSet.of(VariableKind.PERMUTATION);
    }
    Set<VariableKind> kinds = EnumSet.noneOf(VariableKind.class);
    for (boolean integer : whole) {
      kinds.add(integer ? VariableKind.INTEGER : VariableKind.REAL);
    }
    return kinds;
  }

  /** What the problem attached with {@link Structures#attach}, if it is of the given type. */
  public <T> Optional<T> structure(Class<T> type) {
    return Structures.find(prototype, type);
  }

  /** The nearest value within the bounds; the middle of the range for NaN. */
  public double clamp(int index, double value) {
    if (value >= lower[index]) {
      return value <= upper[index] ? value : upper[index];
    }
    return value < lower[index] ? lower[index] : lower[index] + width(index) / 2;
  }

  /** A uniform value of one coordinate; whole for an integer. */
  public double random(int index, Rng random) {
    return whole[index]
        ? lower[index] + Math.floor(random.nextDouble() * (width(index) + 1))
        : random.nextDouble(lower[index], upper[index]);
  }

  /** A uniform point of the space. */
  public double[] random(Rng random) {
    if (permutation) {
      return toDoubles(random.permutation(size()));
    }
    double[] x = new double[size()];
    Arrays.setAll(x, i -> random(i, random));
    return x;
  }

  /** A new, unevaluated solution at a point within the bounds. */
  public Solution toSolution(double[] x) {
    Solution solution = problem.newSolution();
    if (permutation) {
      ((Permutation) solution.getVariable(0)).fromArray(toInts(x));
      return solution;
    }
    for (int i = 0; i < x.length; i++) {
      double value = whole[i] ? Math.floor(x[i] + 0.5) : x[i];
      Variable variable = solution.getVariable(i);
      if (variable instanceof RealVariable real) {
        RealValues.set(real, value);
      } else if (variable instanceof BinaryIntegerVariable integer) {
        integer.setValue((int) value);
      } else {
        ((BinaryVariable) variable).set(0, value == 1);
      }
    }
    return solution;
  }

  /**
   * The coordinates of a solution.
   *
   * @throws IllegalArgumentException if it is not a point of this space
   */
  public double[] read(Solution solution) {
    double[] x = coordinates(solution);
    if (x.length != size() || permutation != (solution.getVariable(0) instanceof Permutation)) {
      throw new IllegalArgumentException(
          "a solution with %s values does not fit the problem's %s; make it with the problem's newSolution()"
              .formatted(x.length, size()));
    }
    for (int i = 0; i < x.length; i++) {
      x[i] = whole[i] ? Math.floor(x[i]) : x[i];
      if (clamp(i, x[i]) != x[i]) {
        throw new IllegalArgumentException(
            "variable %s of a solution is %s; set it to a value in [%s, %s]"
                .formatted(i + 1, x[i], lower[i], upper[i]));
      }
    }
    return x;
  }

  private static double[] coordinates(Solution solution) {
    double[] x = new double[solution.getNumberOfVariables()];
    if (x.length == 1 && solution.getVariable(0) instanceof Permutation order) {
      return toDoubles(order.toArray());
    }
    for (int i = 0; i < x.length; i++) {
      Variable variable = solution.getVariable(i);
      if (variable instanceof RealVariable real) {
        x[i] = real.getValue();
      } else if (variable instanceof BinaryIntegerVariable integer) {
        x[i] = integer.getValue();
      } else {
        x[i] = variable instanceof BinaryVariable bits ? bits.cardinality() : Double.NaN;
      }
    }
    return x;
  }

  /** Changes when the count, kind or bounds of the variables change. */
  int fingerprint() {
    return Arrays.hashCode(
        new int[] {
          Arrays.hashCode(lower),
          Arrays.hashCode(upper),
          Arrays.hashCode(whole),
          permutation ? 1 : 0
        });
  }

  public static double[] toDoubles(int[] values) {
    double[] x = new double[values.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = values[i];
    }
    return x;
  }

  /** Rounds as {@link #toSolution} does. */
  public static int[] toInts(double[] x) {
    int[] values = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      values[i] = (int) Math.floor(x[i] + 0.5);
    }
    return values;
  }
}
