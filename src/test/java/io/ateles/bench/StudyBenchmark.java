package io.ateles.bench;

import io.ateles.study.Results;
import io.ateles.study.Study;
import io.ateles.study.StudyFile;
import io.ateles.study.StudyRunner;
import io.ateles.testing.Background;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.io.FileUtils;
import org.moeaframework.Executor;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.PRNG;

/** What a study costs. The arguments pick among threads, overhead, memory and cluster. */
public final class StudyBenchmark {
  private static final int THREAD_EVALUATIONS = 50_000;
  private static final int ROUNDS = 5;

  private final Path folder;

  private StudyBenchmark(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) throws Exception {
    StudyBenchmark benchmark = new StudyBenchmark(Files.createTempDirectory("ateles-bench"));
    try {
      for (String part :
          args.length == 0 ? List.of("memory", "threads", "overhead", "cluster") : List.of(args)) {
        switch (part) {
          case "threads" -> benchmark.threads();
          case "overhead" -> benchmark.overhead();
          case "memory" -> benchmark.memory();
          case "cluster" -> benchmark.cluster();
          default -> throw new IllegalArgumentException("there is no part " + part);
        }
      }
    } finally {
      FileUtils.deleteQuietly(benchmark.folder.toFile());
    }
  }

  private static Study study(String algorithms, String problems, int runs, int evaluations) {
    return StudyFile.ofLists(algorithms, problems)
        .runs(runs)
        .setting("evaluations", evaluations)
        .build();
  }

  private StudyRunner afresh(Study study, int threads) {
    return new StudyRunner(study, folder).redo(List.of(StudyRunner.Redo.ALL)).threads(threads);
  }

  /** The peer makes the same runs on bare threads, which shows what the machine allows. */
  private void threads() {
    for (int runs : List.of(8, 30)) {
      Study study = study("jSO,GA", "CEC2006_G{01,07,09}", runs, THREAD_EVALUATIONS);
      double[] seconds =
          Measure.medianSeconds(
              ROUNDS,
              () -> afresh(study, 1).run().close(),
              () -> afresh(study, 2).run().close(),
              () -> onBareThreads(study, 1),
              () -> onBareThreads(study, 2));
      Measure.print(
          "%s: %.2f s on one thread, %.2f s on two, %.2f times as fast; bare threads %.2f times",
          study.size(), seconds[0], seconds[1], seconds[0] / seconds[1], seconds[2] / seconds[3]);
    }
  }

  private static void onBareThreads(Study study, int threads)
      throws InterruptedException, ExecutionException {
    List<Callable<NondominatedPopulation>> runs = new ArrayList<>();
    for (String problem : study.problems()) {
      for (int seed = 1; seed <= study.runs(); seed++) {
        for (String algorithm : study.algorithms()) {
          long own = seed;
          Executor executor = new Executor().withAlgorithm(algorithm).withProblem(problem);
          runs.add(
              () -> {
                PRNG.setSeed(own);
                return executor.withMaxEvaluations(THREAD_EVALUATIONS).run();
              });
        }
      }
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<NondominatedPopulation> run : pool.invokeAll(runs)) {
        run.get();
      }
    } finally {
      pool.shutdown();
    }
  }

  private void overhead() {
    int runs = 10;
    int evaluations = 200_000;
    Study study = study("jSO", "CEC2006_G09", runs, evaluations);
    Executor bare =
        new Executor()
            .withAlgorithm("jSO")
            .withProblem("CEC2006_G09")
            .withMaxEvaluations(evaluations);
    Measure.Task loop =
        () -> {
          for (int seed = 1; seed <= runs; seed++) {
            PRNG.setSeed(seed);
            bare.run();
          }
        };
    double[] seconds = Measure.medianSeconds(ROUNDS, loop, () -> afresh(study, 1).run().close());
    Measure.print(
        "jSO on CEC2006_G09: %.0f ns an evaluation in a loop over the Executor, %.0f ns in a study",
        seconds[0] * 1e9 / runs / evaluations, seconds[1] * 1e9 / runs / evaluations);
  }

  private void memory() throws IOException {
    // The first round loads the classes.
    for (int runs : List.of(1000, 1000, 10_000)) {
      Study study = study("jSO,GA", "CEC2006_G{04,06,08,09,24}", runs / 10, 500);
      double[] most = {0};
      StudyRunner runner =
          afresh(study, 1)
              .onProgress(
                  done -> {
                    if (done % (runs / 4) == 0) {
                      most[0] = Math.max(most[0], Measure.liveMegabytes());
                    }
                  });
      try (Results results = runner.run()) {
        double seconds = Measure.seconds(() -> results.write(folder));
        Measure.print(
            "%,d runs within %.0f MB: %.1f MB live while running, %.1f MB after %.2f s of reporting;"
                + " journal %.1f MB",
            runs,
            Measure.heapLimitMegabytes(),
            most[0],
            Measure.liveMegabytes(),
            seconds,
            Files.size(folder.resolve("study.journal")) / (double) (1 << 20));
      }
    }
  }

  /** Runs of one evaluation cost next to nothing, so what remains is the price of a run. */
  private void cluster() throws Exception {
    int port = Background.freePorts(1)[0];
    int many = 10_000;
    long start = System.nanoTime();
    try (Background node =
        new Background(folder, List.of(), List.of("node", "--port", port, "--threads", 1))) {
      node.awaitOutput("Listening");
      Measure.print("a node starts in %.1f s", (System.nanoTime() - start) / 1e9);
      for (String where : List.of("--threads=1", "--cluster=127.0.0.1:" + port)) {
        compare(1, where);
        double fixed = compare(1, where);
        Measure.print(
            "compare %s: %.1f s, and %.2f ms a run",
            where, fixed, (compare(many + 1, where) - fixed) * 1000 / many);
      }
    }
  }

  private double compare(int runs, String where) {
    List<Object> args =
        new ArrayList<>(List.of("compare", "--algorithms=jSO", "--problems=Spring"));
    args.addAll(List.of("--evaluations=1", "--runs", runs, "--redo=all", "--out", folder, where));
    return Measure.seconds(
        () -> {
          try (Background study = new Background(folder, List.of(), args)) {
            if (study.awaitExit() != 0) {
              throw new IllegalStateException(study.output());
            }
          }
        });
  }
}
