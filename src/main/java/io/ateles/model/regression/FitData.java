package io.ateles.model.regression;

import io.ateles.core.Rng;
import io.ateles.table.Column;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** A user's table as a partially linear model. */
public final class FitData {
  public static final int USUAL_KNOTS = 3;
  static final int MAX_COEFFICIENTS = 2000;
  private static final int MAX_KNOTS = 100;

  /**
   * Which column does what.
   *
   * @param linear the linear columns; if empty, all that have no other role and are not ignored
   * @param categories columns of numbers that are codes; text is a category anyway
   * @param logarithm whether the model is of the response's natural logarithm
   * @param knots the spline's interior knots
   */
  public record Roles(
      String response,
      String smooth,
      List<String> linear,
      List<String> ignored,
      List<String> categories,
      boolean logarithm,
      int knots) {
    public Roles {
      if (knots < 0 || knots > MAX_KNOTS) {
        throw new IllegalArgumentException(
            "the knots must be from 0 to " + MAX_KNOTS + ", not " + knots);
      }
    }
  }

  /** Rows whose response is to be predicted. */
  record NewRows(long[] lines, List<double[]> x, double[] z) {}

  final String sourceName;
  final String responseName;
  final boolean logarithm;
  final List<Covariate> covariates;
  final long[] lines;
  private final PartiallyLinearModel model;

  private FitData(Sheet sheet, Roles roles, @Nullable Source constraints) {
    Column response = sheet.column(roles.response());
    Column smooth = sheet.select(List.of(roles.smooth()), List.of(), List.of(response)).get(0);
    List<Column> linear = sheet.select(roles.linear(), roles.ignored(), List.of(response, smooth));
    List<Column> codes = roles.categories().stream().map(sheet::column).toList();
    if (!linear.containsAll(codes)) {
      throw sheet.source().error("the categories " + codes + " must be among the linear columns");
    }
    sourceName = sheet.source().name();
    logarithm = roles.logarithm();
    responseName = logarithm ? "log(" + response.name() + ")" : response.name();
    lines = sheet.lines();
    covariates = linear.stream().map(c -> Covariate.of(sheet, c, codes.contains(c))).toList();
    List<String> names = covariates.stream().flatMap(Covariate::coefficientNames).toList();
    if (names.size() > MAX_COEFFICIENTS
        || (long) (names.size() + roles.knots()) * lines.length > Sheet.MAX_CELLS) {
      throw sheet
          .source()
          .error(
              "%s rows of %s coefficients are beyond the limits of %s coefficients and %s cells; use fewer columns"
                  .formatted(lines.length, names.size(), MAX_COEFFICIENTS, Sheet.MAX_CELLS));
    }
    double[] z = sheet.numbers(smooth);
    model =
        new PartiallyLinearModel(
            names,
            smooth.name(),
            encode(sheet).toArray(double[][]::new),
            z,
            logarithm
                ? sheet.rows().stream()
                    .mapToDouble(row -> Math.log(row.positive(response)))
                    .toArray()
                : sheet.numbers(response),
            constraints == null
                ? new LinearConstraints(names.size())
                : LinearConstraints.read(constraints, names),
            PartiallyLinearModel.splineOver(z, smooth.name(), roles.knots()));
  }

  public static FitData read(Source data, Roles roles, @Nullable Source constraints) {
    return Sheet.read(Table.openAll(data), sheet -> new FitData(sheet, roles, constraints));
  }

  NewRows readNewRows(Source source) {
    return Sheet.read(
        Table.openAll(source),
        sheet ->
            new NewRows(
                sheet.lines(), encode(sheet), sheet.numbers(sheet.column(model.smoothName))));
  }

  private List<double[]> encode(Sheet sheet) {
    List<Column> columns = covariates.stream().map(c -> sheet.column(c.name())).toList();
    return sheet.rows().stream().map(row -> encode(row, columns)).toList();
  }

  private double[] encode(Row row, List<Column> columns) {
    return IntStream.range(0, columns.size())
        .boxed()
        .flatMapToDouble(j -> covariates.get(j).encode(row, columns.get(j)))
        .toArray();
  }

  public PartiallyLinearModel model() {
    return model;
  }

  /** Draws a share of the rows, but leaves one of each level, which could not be fitted without. */
  boolean[] drawHeldOut(double share, Rng random) {
    boolean[] heldOut = new boolean[lines.length];
    Set<List<Integer>> seenLevels = new HashSet<>();
    long wanted = Math.round(share * lines.length);
    for (int row : random.permutation(lines.length)) {
      if (!seenLevels.addAll(levelsOf(row)) && wanted > 0) {
        heldOut[row] = true;
        wanted--;
      }
    }
    return heldOut;
  }

  /** For each category its place, and the index of the row's indicator or -1. */
  private Set<List<Integer>> levelsOf(int row) {
    Set<List<Integer>> levels = new HashSet<>();
    int first = 0;
    for (Covariate covariate : covariates) {
      int width = Math.max(1, covariate.levels().size() - 1);
      if (covariate.isCategory()) {
        double[] indicators = Arrays.copyOfRange(model.x[row], first, first + width);
        levels.add(List.of(first, ArrayUtils.indexOf(indicators, 1)));
      }
      first += width;
    }
    return levels;
  }
}
