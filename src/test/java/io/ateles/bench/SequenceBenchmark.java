package io.ateles.bench;

import io.ateles.algorithm.sequence.BMA;
import io.ateles.algorithm.sequence.SwapAnnealing;
import io.ateles.core.AtelesAlgorithm;
import io.ateles.model.flowshop.FlowShopGenerator;
import io.ateles.model.flowshop.FlowShopProblem;
import io.ateles.model.slotting.SlottingGenerator;
import io.ateles.testing.Shops;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Problem;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.util.TypedProperties;

/**
 * The permutation methods beside the framework's GA: time per evaluation and memory at ten times
 * the jobs or items. With the argument "qap", their gaps on QAPLIB instances instead.
 */
public final class SequenceBenchmark {
  private static final int FAST_BUDGET = 3_000_000;
  private static final int GA_BUDGET = 200;

  private SequenceBenchmark() {}

  public static void main(String[] args) {
    if (Arrays.asList(args).contains("qap")) {
      List.of("nug12", "had12", "els19", "nug30", "kra30a").forEach(SequenceBenchmark::gaps);
      return;
    }
    // Loads the catalogue's classes, which would otherwise count towards the first shop.
    run("GA", SlottingGenerator.generate("warehouse", 20, 1), GA_BUDGET);
    for (int setupFactor : new int[] {0, 50}) {
      for (int jobs : setupFactor == 0 ? new int[] {500, 5000} : new int[] {50, 500}) {
        scale(
            jobs + " jobs, setup factor " + setupFactor,
            () ->
                new FlowShopProblem(
                    "shop", FlowShopGenerator.generate(jobs, 10, setupFactor, 1), 7),
            // Enough to leave the construction, whose tests grow with the square of the jobs.
            FAST_BUDGET + 2 * jobs * jobs,
            "IG",
            "MIG");
      }
    }
    for (int items : new int[] {SlottingGenerator.PAPER_ITEMS, 7000, 70_000}) {
      scale(
          items + " items",
          () -> SlottingGenerator.generate("warehouse", items, 1),
          FAST_BUDGET / 10 + 8 * items,
          "SwapAnnealing",
          "BMA");
    }
  }

  private static void scale(String label, Supplier<Problem> maker, int budget, String... names) {
    double before = liveMegabytes();
    Problem problem = maker.get();
    for (String name : List.of(names[0], names[1], "GA")) {
      int evaluations = name.equals("GA") ? GA_BUDGET : budget;
      run(name, problem, Math.min(evaluations, FAST_BUDGET) / 3);
      Algorithm[] run = new Algorithm[1];
      double seconds = Measure.seconds(() -> run[0] = run(name, problem, evaluations));
      Measure.print(
          "%-28s %-14s %10.0f ns per evaluation %7.1f MB",
          label, name, 1e9 * seconds / run[0].getNumberOfEvaluations(), liveMegabytes() - before);
      Reference.reachabilityFence(run);
    }
  }

  /** The serial collector leaves dead objects in place in three full collections out of four. */
  private static double liveMegabytes() {
    return DoubleStream.generate(Measure::liveMegabytes).limit(4).min().orElseThrow();
  }

  private static Algorithm run(String name, Problem problem, int evaluations) {
    PRNG.setSeed(1);
    Algorithm algorithm =
        AlgorithmFactory.getInstance().getAlgorithm(name, new TypedProperties(), problem);
    algorithm.run(evaluations);
    return algorithm;
  }

  private static void gaps(String instance) {
    Shops.Qap problem = new Shops.Qap(instance);
    Measure.print(
        "%-7s median gap: BMA %.2f%%, contiguous %.2f%%, SwapAnnealing %.2f%%",
        instance,
        medianGap(problem, () -> bacteria(problem, true)),
        medianGap(problem, () -> bacteria(problem, false)),
        medianGap(problem, () -> new SwapAnnealing(problem)));
  }

  private static BMA bacteria(Problem problem, boolean scattered) {
    BMA algorithm = new BMA(problem);
    algorithm.setEugenic(0);
    algorithm.setScattered(scattered);
    return algorithm;
  }

  private static double medianGap(Shops.Qap problem, Supplier<AtelesAlgorithm> maker) {
    double[] gaps = new double[15];
    for (int seed = 1; seed <= gaps.length; seed++) {
      AtelesAlgorithm algorithm = maker.get();
      algorithm.setSeed(seed);
      algorithm.run(30_000);
      gaps[seed - 1] = 100 * (algorithm.getResult().get(0).getObjective(0) / problem.optimum - 1);
    }
    Arrays.sort(gaps);
    return gaps[gaps.length / 2];
  }
}
