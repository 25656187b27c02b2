package io.ateles.model.wall;

import io.ateles.core.Described;
import io.ateles.core.Range;
import io.ateles.core.SignedValues;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.problem.AbstractProblem;

/**
 * Chooses a wall's grades and dimensions. The six integer variables are the places of the concrete
 * and the steel among the site's grades, crown, base and footing in centimetres, and the place of
 * the density; places count from 0. Each check is one constraint, measured as a share of its limit.
 */
public final class WallProblem extends AbstractProblem implements Described {
  private static final List<String> VARIABLES =
      List.of(
          "concrete_index", "steel_index", "crown_cm", "base_cm", "footing_cm", "density_index");

  private final String name;
  private final Site site;
  private final WallModel model;
  private final Objective[] objectives;
  private transient @Nullable List<Wall> front;

  /** Takes one objective, or cost and CO2 for their front. */
  public WallProblem(String name, Site site, WallModel model, Objective... objectives) {
    super(VARIABLES.size(), objectives.length, Check.madeBy(model, site.soil).size());
    if (objectives.length != 1
        && !List.of(objectives).equals(List.of(Objective.COST, Objective.CO2))) {
      throw new IllegalArgumentException(
          "a wall takes one objective, or COST and CO2, not " + List.of(objectives));
    }
    this.name = name;
    this.site = site;
    this.model = model;
    this.objectives = objectives.clone();
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    solution.setVariable(0, Range.integer(0, site.concretes.length - 1).newVariable());
    solution.setVariable(1, Range.integer(0, site.steels.length - 1).newVariable());
    solution.setVariable(2, Range.integer(site.crowns.least, site.crowns.most).newVariable());
    solution.setVariable(3, Range.integer(site.bases.least, site.bases.most).newVariable());
    solution.setVariable(4, Range.integer(site.footings.least, site.footings.most).newVariable());
    solution.setVariable(5, Range.integer(0, site.densities.length - 1).newVariable());
    return solution;
  }

  /** The design that a solution stands for. */
  public Wall wall(Solution solution) {
    int[] x = EncodingUtils.getInt(solution);
    return site.wall(
        model,
        site.concretes[x[0]],
        site.steels[x[1]],
        x[2] / 100.0,
        x[3] / 100.0,
        x[4] / 100.0,
        site.densities[x[5]]);
  }

  @Override
  public void evaluate(Solution solution) {
    Wall wall = wall(solution);
    for (int i = 0; i < objectives.length; i++) {
      solution.setObjective(i, objectives[i].of(wall));
    }
    List<Check> checks = wall.checks();
    double[] excess = new double[checks.size()];
    for (int i = 0; i < excess.length; i++) {
      excess[i] = -checks.get(i).margin(wall);
    }
    new SignedValues(excess, new double[0], 0).storeIn(solution);
  }

  private synchronized List<Wall> front() {
    if (front == null) {
      front = WallFront.of(site, model).walls();
    }
    return front;
  }

  @Override
  public OptionalDouble knownOptimum() {
    return objectives.length == 1
        ? front().stream().mapToDouble(objectives[0]::of).min()
        : OptionalDouble.empty();
  }

  @Override
  public List<double[]> referenceFront() {
    return objectives.length == 1
        ? List.of()
        : front().stream().map(wall -> new double[] {wall.cost(), wall.co2()}).toList();
  }

  @Override
  public String variableName(int index) {
    return VARIABLES.get(index);
  }

  /** It carries the model's caveat, so that general reports show it too. */
  @Override
  public String objectiveName(int index) {
    return objectives[index].label()
        + (model == WallModel.CORRECTED
            ? " (preliminary sizing)"
            : " (benchmark; unsafe to build)");
  }

  @Override
  public String constraintName(int index) {
    return Check.madeBy(model, site.soil).get(index).label();
  }
}
