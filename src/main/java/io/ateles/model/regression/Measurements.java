package io.ateles.model.regression;

import io.ateles.table.Column;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The rows of a wafer table or of any numeric table: inputs, responses and a layer for each. */
public final class Measurements {
  /** The layer of a table without such a column, and of a model for all layers. */
  static final String ALL = "all";

  private static final Column LAYER = Column.optional("layer", "layer_id", "wafer", "wafer_id");
  private static final Column WAFER_X = Column.required("wafer_x", "wx", "x");
  private static final Column WAFER_Y = Column.required("wafer_y", "wy", "y");
  private static final Column FIELD_X = Column.optional("field_x", "fx");
  private static final Column FIELD_Y = Column.optional("field_y", "fy");
  private static final Column OVERLAY_X = Column.required("overlay_x", "ovl_x", "dx");
  private static final Column OVERLAY_Y = Column.required("overlay_y", "ovl_y", "dy");

  /** The monomials up to the third degree. */
  private static final int USUAL_FIELD_TERMS = 9;

  final String sourceName;
  final List<String> inputNames;
  final List<String> responseNames;

  /** The columns that would have been inputs, had they held numbers. */
  final List<String> textColumns;

  final double[][] inputs;
  final double[][] responses;
  final List<String> layers;
  final long[] lines;

  private Measurements(
      Sheet sheet,
      List<Column> inputColumns,
      List<Column> responseColumns,
      @Nullable Column layer,
      List<Column> text) {
    sourceName = sheet.source().name();
    inputNames = inputColumns.stream().map(Column::name).toList();
    responseNames = responseColumns.stream().map(Column::name).toList();
    textColumns = text.stream().map(Column::name).toList();
    inputs = sheet.numbers(inputColumns);
    responses = sheet.numbers(responseColumns);
    lines = sheet.lines();
    layers = layer == null ? Collections.nCopies(lines.length, ALL) : sheet.labels(layer);
  }

  /** Reads a wafer table. Without field columns, the field coordinates are zero. */
  public static Measurements ofWafers(Source source) {
    return Sheet.read(
        Table.open(source, LAYER, WAFER_X, WAFER_Y, FIELD_X, FIELD_Y, OVERLAY_X, OVERLAY_Y),
        sheet -> {
          if (sheet.has(FIELD_X) != sheet.has(FIELD_Y)) {
            throw source.error("there is only one of the columns field_x and field_y; give both");
          }
          List<Column> coordinates = List.of(WAFER_X, WAFER_Y, FIELD_X, FIELD_Y);
          Measurements wafers =
              new Measurements(
                  sheet,
                  coordinates.stream().filter(sheet::has).toList(),
                  List.of(OVERLAY_X, OVERLAY_Y),
                  sheet.has(LAYER) ? LAYER : null,
                  List.of());
          Arrays.setAll(wafers.inputs, i -> Arrays.copyOf(wafers.inputs[i], coordinates.size()));
          return wafers;
        });
  }

  /**
   * Reads any numeric table.
   *
   * @param predictors if empty, all numeric columns that have no other role and are not ignored
   * @param layer a column whose values split the rows into separate fits
   */
  public static Measurements ofTable(
      Source source,
      List<String> responses,
      List<String> predictors,
      List<String> ignored,
      @Nullable String layer) {
    return Sheet.read(
        Table.openAll(source),
        sheet -> {
          Column layerColumn = layer == null ? null : sheet.column(layer);
          List<Column> taken =
              new ArrayList<>(layerColumn == null ? List.of() : List.of(layerColumn));
          List<Column> responseColumns = sheet.select(responses, List.of(), taken);
          taken.addAll(responseColumns);
          List<Column> text =
              sheet.select(predictors, ignored, taken).stream()
                  .filter(column -> predictors.isEmpty() && !sheet.isNumeric(column))
                  .toList();
          taken.addAll(text);
          List<Column> inputs = sheet.select(predictors, ignored, taken);
          if (inputs.size() > Basis.MAX_TERMS) {
            throw source.error(
                "%s predictors are beyond the limit of %s; choose fewer"
                    .formatted(inputs.size(), Basis.MAX_TERMS));
          }
          return new Measurements(sheet, inputs, responseColumns, layerColumn, text);
        });
  }

  public List<String> inputNames() {
    return inputNames;
  }

  /** The inputs as they are, standardized. */
  public Basis standardBasis() {
    return new StandardBasis(inputNames, inputs);
  }

  /**
   * Polynomials of a wafer table, whose outermost points are scaled to 1.
   *
   * @param fieldTerms null for the cubic ones, or none if the table has no field columns
   */
  public Basis waferBasis(int waferDegree, @Nullable Integer fieldTerms) {
    boolean hasFields = inputNames.contains(FIELD_X.name());
    if (!hasFields && fieldTerms != null && fieldTerms != 0) {
      throw new IllegalArgumentException(
          sourceName + " has no columns field_x and field_y, so it can have no field terms");
    }
    double radius = extent(point -> Math.hypot(point[0], point[1]));
    return new WaferBasis(
        waferDegree,
        fieldTerms != null ? fieldTerms : hasFields ? USUAL_FIELD_TERMS : 0,
        new double[] {radius, radius, extent(point -> point[2]), extent(point -> point[3])});
  }

  private double extent(ToDoubleFunction<double[]> coordinate) {
    double largest = Arrays.stream(inputs).mapToDouble(coordinate).map(Math::abs).max().orElse(0);
    return largest > 0 ? largest : 1;
  }

  /** The rows of each layer, in the order in which the layers appear. */
  Map<String, int[]> rowsByLayer() {
    Map<String, List<Integer>> lists = new LinkedHashMap<>();
    for (int i = 0; i < layers.size(); i++) {
      lists.computeIfAbsent(layers.get(i), layer -> new ArrayList<>()).add(i);
    }
    Map<String, int[]> rows = new LinkedHashMap<>();
    lists.forEach((layer, list) -> rows.put(layer, list.stream().mapToInt(i -> i).toArray()));
    return rows;
  }

  /** Refuses a design matrix that would not fit in memory. */
  double[][] design(Basis basis) {
    int terms = basis.terms().size();
    if ((long) terms * inputs.length > Sheet.MAX_CELLS) {
      throw new IllegalArgumentException(
          "%s: %s rows of %s terms are beyond the limit of %s cells; use fewer terms or rows"
              .formatted(sourceName, inputs.length, terms, Sheet.MAX_CELLS));
    }
    return basis.rows(inputs);
  }
}
