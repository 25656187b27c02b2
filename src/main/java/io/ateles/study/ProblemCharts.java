package io.ateles.study;

import io.ateles.report.Axis;
import io.ateles.report.Colour;
import io.ateles.report.Figure;
import io.ateles.report.Legend;
import io.ateles.report.Palette;
import io.ateles.report.PlotFrame;
import io.ateles.report.Report;
import io.ateles.report.Svg;
import io.ateles.report.XyChart;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The convergence bands, box plots and distributions of one problem. */
final class ProblemCharts {
  static final int HALF_WIDTH = 440;

  private static final int CURVE_SAMPLES = 60;
  private static final int MAX_BANDS = 6;
  private static final int MAX_OUTLIERS = 20;
  private static final int MAX_STEPS = 100;

  private final ProblemRuns problem;
  private final Measure measure;
  private final Study study;

  /** Sorted, by algorithm: what the feasible runs ended with, as the charts show it. */
  private final Map<String, double[]> finals = new LinkedHashMap<>();

  private ProblemCharts(ProblemRuns problem, Study study) {
    this.problem = problem;
    this.study = study;
    measure = problem.measure;
    boolean bySpeed = problem.bySpeed();
    for (String algorithm : problem.algorithms()) {
      finals.put(
          algorithm,
          problem.outcomes(algorithm).stream()
              .filter(run -> run.violation() == 0 && (!bySpeed || run.successAt() >= 0))
              .mapToDouble(run -> bySpeed ? (double) run.successAt() : shown(run.cost()))
              .sorted()
              .toArray());
    }
  }

  /** Draws now, so that the runs need not be kept until the page is put together. */
  static Consumer<Report> of(ProblemRuns problem, Study study) {
    ProblemCharts charts = new ProblemCharts(problem, study);
    boolean anyCurve = charts.curveEnds().findAny().isPresent();
    Consumer<Report> convergence = anyCurve ? charts.convergence() : report -> {};
    if (charts.finals.values().stream().allMatch(values -> values.length == 0)) {
      return convergence;
    }
    Svg boxes = charts.boxes().draw();
    Svg shares = charts.distributions().draw();
    String runs = problem.bySpeed() ? "successful runs" : "feasible runs";
    return convergence.andThen(
        report ->
            report.sideBySide(
                row ->
                    row.figure(boxes, "The " + runs + ": quartiles, and whiskers to 1.5 boxes.")
                        .figure(shares, "The share of all runs that did at least so well.")));
  }

  /** Gaps end at the twelfth digit of the optimum, so that an exact hit fits a log axis. */
  private double shown(double cost) {
    return measure.hasOptimum()
        ? Math.max(cost - measure.optimum(), 1e-12 * Math.max(1e-4, Math.abs(measure.optimum())))
        : measure.value(cost);
  }

  private String shownName() {
    return measure.hasOptimum() ? "gap to the optimum" : measure.name();
  }

  private static Axis axis(String label, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    boolean wide = range.getMin() > 0 && range.getMax() > 20 * range.getMin();
    return (wide ? Axis.log(label) : Axis.linear(label)).include(range.getMin(), range.getMax());
  }

  private Axis finalAxis() {
    return axis(
        problem.bySpeed() ? "evaluations to success" : shownName(),
        finals.values().stream().flatMapToDouble(Arrays::stream));
  }

  private Colour colour(String algorithm) {
    return Palette.series(study.algorithms().indexOf(algorithm));
  }

  /** The evaluations at which each curve begins and ends. */
  private DoubleStream curveEnds() {
    return problem.algorithms().stream()
        .flatMap(algorithm -> problem.outcomes(algorithm).stream())
        .filter(run -> run.curve().length > 0)
        .flatMapToDouble(run -> DoubleStream.of(run.curve()[0], (double) run.evaluations()));
  }

  private Consumer<Report> convergence() {
    DoubleSummaryStatistics span = curveEnds().summaryStatistics();
    double first = Math.max(span.getMin(), Math.min(10, span.getMax()));
    double[] counts = new double[CURVE_SAMPLES + 1];
    Arrays.setAll(
        counts,
        i -> Math.rint(first * Math.pow(span.getMax() / first, i / (double) CURVE_SAMPLES)));
    Map<String, double[][]> bands = new LinkedHashMap<>();
    problem.algorithms().forEach(algorithm -> bands.put(algorithm, quartiles(algorithm, counts)));
    DoubleStream all =
        bands.values().stream().flatMap(Arrays::stream).flatMapToDouble(Arrays::stream);
    XyChart chart =
        new XyChart(
            Axis.log("evaluations").tight(),
            axis(measure.fronts() ? "IGD, estimated" : shownName(), all));
    bands.forEach(
        (algorithm, band) -> {
          chart.colour(algorithm, colour(algorithm)).line(algorithm, counts, band[1]);
          if (bands.size() <= MAX_BANDS) {
            chart.band(algorithm, counts, band[0], band[2]);
          }
        });
    boolean reached =
        problem.algorithms().stream()
            .flatMap(algorithm -> problem.outcomes(algorithm).stream())
            .anyMatch(run -> run.successAt() >= 0);
    if (reached && measure.goal() > measure.optimum()) {
      chart.horizontalLine(shown(measure.goal()), "success");
    }
    Svg drawing = chart.draw();
    String caption =
        (bands.size() <= MAX_BANDS ? "Median and middle half of the runs." : "Median of the runs.")
            + " A line starts once half of them are feasible."
            + (measure.fronts()
                ? " IGD is taken against at most %s reference points here."
                    .formatted(FrontScorer.CURVE_POINTS)
                : "");
    return report -> report.figure(drawing, caption);
  }

  /** Three curves; a run that is not yet feasible counts as the worst. */
  private double[][] quartiles(String algorithm, double[] counts) {
    List<Outcome> runs = problem.outcomes(algorithm);
    double[][] curves = new double[3][counts.length];
    for (int i = 0; i < counts.length; i++) {
      double count = counts[i];
      double[] costs = runs.stream().mapToDouble(run -> costAt(run, count)).sorted().toArray();
      for (int quartile = 0; quartile < curves.length; quartile++) {
        double cost = costs[(int) Math.round((quartile + 1) / 4.0 * (costs.length - 1))];
        curves[quartile][i] = measure.fronts() ? cost : shown(cost);
      }
    }
    return curves;
  }

  /** The best value holds until it is beaten; the few samples of an indicator are joined. */
  private double costAt(Outcome run, double count) {
    double[] curve = run.curve();
    int next = 0;
    while (next < curve.length && curve[next] <= count) {
      next += 2;
    }
    if (next == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (!measure.fronts() || next == curve.length) {
      return curve[next - 1];
    }
    double share = Math.log(count / curve[next - 2]) / Math.log(curve[next] / curve[next - 2]);
    return curve[next - 1] + share * (curve[next + 1] - curve[next - 1]);
  }

  private Figure boxes() {
    List<String> algorithms = problem.algorithms();
    double rowHeight = Math.max(24, Math.min(48, 240.0 / algorithms.size()));
    PlotFrame frame = PlotFrame.rows(HALF_WIDTH, rowHeight, finalAxis(), algorithms, new Legend());
    finals.forEach(
        (algorithm, values) -> {
          if (values.length > 0) {
            box(frame, frame.y(algorithms.indexOf(algorithm)), values, colour(algorithm));
          }
        });
    return frame;
  }

  private static void box(PlotFrame frame, double y, double[] sorted, Colour colour) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    double lower = percentile.evaluate(sorted, 25);
    double upper = percentile.evaluate(sorted, 75);
    double reach = 1.5 * (upper - lower);
    double least = Arrays.stream(sorted).filter(x -> x >= lower - reach).min().orElse(lower);
    double most = Arrays.stream(sorted).filter(x -> x <= upper + reach).max().orElse(upper);
    Svg svg = frame.svg();
    svg.line(frame.x(least), y, frame.x(most), y).stroke(colour, 1.5);
    svg.rect(frame.x(lower), y - 8, Math.max(1, frame.x(upper) - frame.x(lower)), 16)
        .fill(colour.pale())
        .stroke(colour, 1.5);
    double middle = frame.x(percentile.evaluate(sorted, 50));
    svg.line(middle, y - 8, middle, y + 8).stroke(colour, 3);
    double[] outliers = Arrays.stream(sorted).filter(x -> x < least || x > most).toArray();
    spread(outliers.length, MAX_OUTLIERS)
        .forEach(i -> svg.circle(frame.x(outliers[i]), y, 2.5).hollow().stroke(colour, 1));
  }

  /** At most so many indices, evenly apart, with the first and the last. */
  private static IntStream spread(int size, int most) {
    return size <= most
        ? IntStream.range(0, size)
        : IntStream.range(0, most).map(i -> (int) ((long) i * (size - 1) / (most - 1)));
  }

  private Figure distributions() {
    XyChart chart =
        new XyChart(finalAxis(), Axis.linear("share of runs").include(0, 1)).size(HALF_WIDTH, 260);
    boolean descending = !problem.bySpeed() && !measure.hasOptimum() && measure.maximized();
    DoubleSummaryStatistics all =
        finals.values().stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    finals.forEach(
        (algorithm, sorted) -> {
          int[] picks = spread(sorted.length, MAX_STEPS).toArray();
          double[] x = new double[picks.length + 2];
          double[] y = new double[picks.length + 2];
          x[0] = all.getMin();
          y[0] = descending ? sorted.length / (double) study.runs() : 0;
          for (int i = 0; i < picks.length; i++) {
            x[i + 1] = sorted[picks[i]];
            y[i + 1] = Math.abs(y[0] - (picks[i] + 1.0) / study.runs());
          }
          x[picks.length + 1] = all.getMax();
          y[picks.length + 1] = y[picks.length];
          chart.colour(algorithm, colour(algorithm)).steps(algorithm, x, y);
        });
    return chart;
  }
}
