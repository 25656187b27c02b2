package io.ateles.bench;

import io.ateles.model.regression.DirectFit;
import io.ateles.model.regression.FitData;
import io.ateles.model.regression.HoldOut;
import io.ateles.model.regression.LeastSquaresProblem;
import io.ateles.model.regression.PartiallyLinearModel;
import io.ateles.model.regression.PartiallyLinearProblem;
import io.ateles.model.regression.ResidualSummary;
import io.ateles.model.regression.Simulation;
import io.ateles.model.regression.SyntheticWafer;
import io.ateles.table.Source;
import io.ateles.testing.NamedRun;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * ADMM beside the direct solver on the paper's simulation, and ridge beside least squares. Given a
 * CSV file of the CPS85 wages, it reports the hold-out errors on those instead.
 */
public final class RegressionBenchmark {
  private static final double[] TRUE_BETA = {1, 2, 0.5, -1};
  private static final int DRAWS = 1000;
  private static final int LAYERS = 12;

  private RegressionBenchmark() {}

  public static void main(String[] args) {
    if (args.length > 0) {
      splitWages(Path.of(args[0]));
      return;
    }
    for (int[] size : new int[][] {{100, 9}, {100, 109}, {200, 209}, {100, 1009}}) {
      for (Simulation simulation : Simulation.values()) {
        compareSolvers(simulation, size[0], size[1]);
      }
    }
    for (int rows : new int[] {100, 200}) {
      for (double sigma : new double[] {0.5, 1, 2}) {
        Measure.print(
            "n %d, sigma %.1f: mean squared error of beta %.4f with p 9, %.4f with p 109",
            rows, sigma, errorOfBeta(rows, 9, sigma), errorOfBeta(rows, 109, sigma));
      }
    }
    compareOnWafers(400, 1);
    compareOnWafers(1000, 1);
    compareOnWafers(1969, 1);
    compareOnWafers(1969, 30);
  }

  private static void splitWages(Path file) {
    FitData data =
        FitData.read(
            Source.of(file),
            new FitData.Roles(
                "wage",
                "experience",
                List.of(),
                List.of("age"),
                List.of(),
                true,
                FitData.USUAL_KNOTS),
            null);
    List<HoldOut> splits =
        IntStream.rangeClosed(1, 300).mapToObj(seed -> HoldOut.of(data, 0.25, seed)).toList();
    printMedians("model", splits.stream().map(HoldOut::model).toList());
    printMedians("mean", splits.stream().map(HoldOut::baseline).toList());
  }

  private static void printMedians(String predictor, List<ResidualSummary> splits) {
    Measure.print(
        "%s, medians of %d splits: median absolute error %.3f, RMSE %.3f",
        predictor,
        splits.size(),
        StatUtils.percentile(splits.stream().mapToDouble(ResidualSummary::median).toArray(), 50),
        StatUtils.percentile(splits.stream().mapToDouble(ResidualSummary::rms).toArray(), 50));
  }

  private static void compareSolvers(Simulation simulation, int rows, int columns) {
    PartiallyLinearModel model = simulation.draw(rows, columns, 1, 1);
    NamedRun run = NamedRun.of("ADMM", new PartiallyLinearProblem("simulation", model));
    Measure.print(
        "%s n %d p %d: %s, beta within %.0e of the direct fit",
        simulation,
        rows,
        columns,
        run.stopReason(),
        MathArrays.distanceInf(
            Arrays.copyOf(run.x(), columns),
            Arrays.copyOf(new DirectFit(model).coefficients(), columns)));
  }

  private static double errorOfBeta(int rows, int columns, double sigma) {
    return IntStream.rangeClosed(1, DRAWS)
        .mapToObj(seed -> new DirectFit(Simulation.ZERO_TAIL.draw(rows, columns, sigma, seed)))
        .mapToDouble(
            fit ->
                MathArrays.distance(
                    Arrays.copyOf(fit.coefficients(), columns), Arrays.copyOf(TRUE_BETA, columns)))
        .map(distance -> distance * distance)
        .average()
        .orElseThrow();
  }

  private static void compareOnWafers(int marks, double signal) {
    List<String> methods = List.of("OLS", "Ridge", "Ridge-CV");
    double[][] residuals = new double[methods.size()][LAYERS];
    for (int layer = 0; layer < LAYERS; layer++) {
      LeastSquaresProblem problem = SyntheticWafer.layer("layer", marks, signal, layer + 1);
      for (int m = 0; m < methods.size(); m++) {
        residuals[m][layer] =
            ResidualSummary.of(problem.residuals(NamedRun.of(methods.get(m), problem).x()))
                .percentile();
      }
    }
    for (int m = 0; m < methods.size(); m++) {
      double[] own = residuals[m];
      Measure.print(
          "%d marks, signal x%.0f, %s: median 99.7th percentile %.2f nm, below OLS on %d of %d",
          marks,
          signal,
          methods.get(m),
          StatUtils.percentile(own, 50),
          IntStream.range(0, LAYERS).filter(layer -> own[layer] < residuals[0][layer]).count(),
          LAYERS);
    }
  }
}
