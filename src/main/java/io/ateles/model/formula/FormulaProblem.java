package io.ateles.model.formula;

import io.ateles.core.Described;
import io.ateles.core.SignedValues;
import io.ateles.model.formula.Model.Condition;
import io.ateles.model.formula.Model.Objective;
import io.ateles.model.formula.Model.Variable;
import io.ateles.table.Source;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * The problem of a formula file, with signed constraints.
 *
 * <p>A file with no objective is a system. Its equations are then not constraints: the objective is
 * the sum of their squared residuals, so that methods which take no constraints can solve it.
 */
public final class FormulaProblem extends AbstractProblem implements Described {
  // Arrays, not the model: Ignite cannot send records to another node.
  private final String name;
  private final Program program;
  private final String[] variableNames;
  private final RealVariable[] variables;
  private final boolean[] whole;
  private final String[] objectiveNames;
  private final int[] objectives;
  private final boolean[] maximized;
  private final String[] constraintNames;
  private final int[] inequalities;
  private final int[] equalities;
  private final double tolerance;

  private FormulaProblem(String name, Model model, boolean equationsConstrain) {
    super(
        model.variables().size(),
        Math.max(1, model.objectives().size()),
        model.inequalities().size() + (equationsConstrain ? model.equalities().size() : 0));
    this.name = name;
    program = model.program();
    variableNames = model.variables().stream().map(Variable::name).toArray(String[]::new);
    variables = new RealVariable[numberOfVariables];
    whole = new boolean[numberOfVariables];
    for (int i = 0; i < numberOfVariables; i++) {
      variables[i] = model.variables().get(i).range().newVariable();
      whole[i] = model.variables().get(i).range().whole();
    }
    objectiveNames = model.objectives().stream().map(Objective::name).toArray(String[]::new);
    objectives = model.objectives().stream().mapToInt(Objective::cell).toArray();
    maximized = new boolean[numberOfObjectives];
    for (int k = 0; k < objectives.length; k++) {
      maximized[k] = model.objectives().get(k).maximized();
    }
    constraintNames =
        Stream.concat(model.inequalities().stream(), model.equalities().stream())
            .map(Condition::name)
            .toArray(String[]::new);
    inequalities = cells(model.inequalities());
    equalities = cells(model.equalities());
    tolerance = model.tolerance();
  }

  /** The same problem, with all its equations among the constraints. */
  private FormulaProblem(FormulaProblem system) {
    super(system.numberOfVariables, system.numberOfObjectives, system.constraintNames.length);
    name = system.name;
    program = system.program;
    variableNames = system.variableNames;
    variables = system.variables;
    whole = system.whole;
    objectiveNames = system.objectiveNames;
    objectives = system.objectives;
    maximized = system.maximized;
    constraintNames = system.constraintNames;
    inequalities = system.inequalities;
    equalities = system.equalities;
    tolerance = system.tolerance;
  }

  /**
   * Reads a formula file.
   *
   * @param name what {@link #getName} returns
   * @throws IllegalArgumentException with the line and column of the file's first fault
   */
  public static FormulaProblem read(String name, Source source) {
    Model model = ModelReader.read(source);
    return new FormulaProblem(name, model, !model.objectives().isEmpty());
  }

  private static int[] cells(List<Condition> conditions) {
    return conditions.stream().mapToInt(Condition::cell).toArray();
  }

  /** Whether the file has equations and no objective. */
  public boolean isSystem() {
    return objectives.length == 0 && equalities.length > 0;
  }

  /** Whether there are fewer equations than real variables that can move. */
  public boolean isUnderdetermined() {
    return equalities.length
        < IntStream.range(0, numberOfVariables)
            .filter(i -> !whole[i] && variables[i].getLowerBound() < variables[i].getUpperBound())
            .count();
  }

  /** How far from zero an equation's residual may be. */
  public double tolerance() {
    return tolerance;
  }

  /** A system with its equations as constraints too, so that only its roots are feasible. */
  public FormulaProblem withEquationsAsConstraints() {
    return new FormulaProblem(this);
  }

  @Override
  public void evaluate(Solution solution) {
    double[] x = new double[numberOfVariables];
    for (int i = 0; i < x.length; i++) {
      double value = ((RealVariable) solution.getVariable(i)).getValue();
      x[i] = whole[i] ? Math.floor(value) : value;
    }
    double[] cells = program.run(x);
    double[] residuals = pick(cells, equalities);
    solution.setObjectives(
        objectives.length > 0 ? pick(cells, objectives) : new double[] {sumOfSquares(residuals)});
    if (numberOfConstraints > 0) {
      double[] h = numberOfConstraints > inequalities.length ? residuals : new double[0];
      new SignedValues(pick(cells, inequalities), h, tolerance).storeIn(solution);
    }
  }

  private static double[] pick(double[] cells, int[] wanted) {
    double[] values = new double[wanted.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = cells[wanted[k]];
    }
    return values;
  }

  private static double sumOfSquares(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    return sum;
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(
          i, new RealVariable(variables[i].getLowerBound(), variables[i].getUpperBound()));
    }
    return solution;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String variableName(int index) {
    return variableNames[index];
  }

  @Override
  public String objectiveName(int index) {
    return objectives.length > 0 ? objectiveNames[index] : "sum of squared residuals";
  }

  @Override
  public String constraintName(int index) {
    return constraintNames[index];
  }

  @Override
  public boolean isMaximized(int objective) {
    return maximized[objective];
  }
}
