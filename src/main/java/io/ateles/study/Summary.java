package io.ateles.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The runs of one algorithm on one problem. A number that does not apply is NaN.
 *
 * <p>Best, median and worst are places among all runs, with the infeasible and failed ones last;
 * they are NaN where such a run holds the place. The means and the deviation are those of the
 * feasible runs.
 *
 * @param feasibleRate from 0 to 1
 * @param successRate from 0 to 1; NaN without a known optimum or a target
 * @param sd the sample standard deviation
 * @param meanRelativeGap the mean gap as a share of the optimum's magnitude
 * @param meanEvaluationsToSuccess among the successful runs
 * @param medianEvaluationsToSuccess among the successful runs
 */
public record Summary(
    int runs,
    int failed,
    double feasibleRate,
    double successRate,
    double best,
    double median,
    double mean,
    double worst,
    double sd,
    double meanGap,
    double meanRelativeGap,
    double meanEvaluationsToSuccess,
    double medianEvaluationsToSuccess,
    double meanSeconds) {

  static Summary of(List<Run> runs, Measure measure) {
    int count = runs.size();
    double[] costs = known(runs, run -> run.feasible() ? measure.value(run.value()) : Double.NaN);
    double[] toSuccess = known(runs, Run::evaluationsToSuccess);
    double meanGap = StatUtils.mean(known(runs, Run::gap));
    return new Summary(
        count,
        (int) runs.stream().filter(Run::failed).count(),
        costs.length / (double) count,
        measure.hasGoal()
            ? runs.stream().filter(Run::success).count() / (double) count
            : Double.NaN,
        measure.value(place(costs, 0)),
        measure.value(median(costs, count)),
        measure.value(StatUtils.mean(costs)),
        measure.value(place(costs, count - 1)),
        costs.length < 2 ? Double.NaN : Math.sqrt(Math.max(0, StatUtils.variance(costs))),
        meanGap,
        measure.optimum() == 0 ? Double.NaN : meanGap / Math.abs(measure.optimum()),
        StatUtils.mean(toSuccess),
        median(toSuccess, toSuccess.length),
        StatUtils.mean(known(runs, Run::seconds)));
  }

  private static double[] known(List<Run> runs, ToDoubleFunction<Run> number) {
    double[] values = runs.stream().mapToDouble(number).filter(x -> !Double.isNaN(x)).toArray();
    Arrays.sort(values);
    return values;
  }

  private static double median(double[] sorted, int count) {
    return place(sorted, (count - 1) / 2) / 2 + place(sorted, count / 2) / 2;
  }

  private static double place(double[] sorted, int index) {
    return index < sorted.length ? sorted[index] : Double.NaN;
  }
}
