package io.ateles.study.solve;

import io.ateles.core.Described;
import io.ateles.core.SearchSpace;
import io.ateles.table.Column;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.Variable;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;

/** A solution as named values: one for each variable, or for each position of a permutation. */
public final class SolutionTable {
  private static final Column VARIABLE = Column.required("variable", "name");
  private static final Column VALUE = Column.required("value");

  private SolutionTable() {}

  static List<String> names(Problem problem) {
    Solution blank = problem.newSolution();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < blank.getNumberOfVariables(); i++) {
      String name = Described.of(problem).variableName(i);
      if (blank.getVariable(i) instanceof Permutation order) {
        for (int position = 1; position <= order.size(); position++) {
          names.add(name + "[" + position + "]");
        }
      } else {
        names.add(name);
      }
    }
    return names;
  }

  /** Numbers where the variables are numbers, and the framework's text for other kinds. */
  static List<Object> values(Solution solution) {
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < solution.getNumberOfVariables(); i++) {
      Variable variable = solution.getVariable(i);
      if (variable instanceof Permutation order) {
        Arrays.stream(order.toArray()).forEach(values::add);
      } else if (variable instanceof RealVariable real) {
        values.add(SearchSpace.isInteger(real) ? Math.floor(real.getValue()) : real.getValue());
      } else if (variable instanceof BinaryIntegerVariable) {
        values.add(EncodingUtils.getInt(variable));
      } else {
        values.add(variable.encode());
      }
    }
    return values;
  }

  /** Reads a file of the form that {@code solve} writes, with every variable once. */
  public static Solution read(Source source, Problem problem) {
    SearchSpace space = new SearchSpace(problem);
    List<String> names = names(problem);
    Map<String, Integer> missing = new LinkedHashMap<>();
    names.forEach(name -> missing.put(name, missing.size()));
    double[] x = new double[space.size()];
    try (Table table = Table.open(source, VARIABLE, VALUE)) {
      for (Row row : table) {
        Integer index = missing.remove(row.text(VARIABLE));
        if (index == null) {
          throw row.error(
              VARIABLE,
              names.contains(row.text(VARIABLE))
                  ? "is listed twice"
                  : "is not a variable of " + problem.getName());
        }
        x[index] = space.isWhole(index) ? row.integer(VALUE) : row.number(VALUE);
        if (space.clamp(index, x[index]) != x[index]) {
          throw row.error(
              VALUE, "is outside [%s, %s]".formatted(space.lower(index), space.upper(index)));
        }
      }
    }
    if (!missing.isEmpty()) {
      throw source.error("has no value for " + missing.keySet().iterator().next());
    }
    if (space.isPermutation() && !Permutation.isPermutation(SearchSpace.toInts(x))) {
      throw source.error("is no permutation: each of 0 to " + (x.length - 1) + " must occur once");
    }
    return space.toSolution(x);
  }
}
