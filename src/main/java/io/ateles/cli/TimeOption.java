package io.ateles.cli;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.table.Numbers;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import picocli.CommandLine.Option;

/** The option of the commands that search for a given time, and the timed search itself. */
final class TimeOption {
  private static final double MAX_SECONDS = 1e7;

  /** For starting Java and writing the files. */
  private static final double RESERVED_MILLIS = 1500;

  private static final double LEAST_MILLIS = 2000;

  /** The best solution, and the search in a few words. */
  record Found(Solution solution, String method, Algorithm algorithm) {}

  private final long startNanos = System.nanoTime();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "The time for the whole command; the search itself gets at least 2 s, or all of a shorter time. A run with only --evaluations repeats exactly.")
  private @Nullable Double seconds;

  /**
   * Searches within {@code --seconds} and {@code --evaluations}; with neither, for the usual time.
   *
   * @param starts given to our own algorithms
   */
  Found search(
      SearchOptions options,
      Problem problem,
      String usualAlgorithm,
      long usualMillis,
      List<Solution> starts) {
    int evaluations = options.evaluations(-1);
    long millis = millis(evaluations < 0 ? usualMillis : -1);
    Algorithm algorithm =
        options.create(problem, usualAlgorithm, -1, Map.of("maxTime", Long.toString(millis)));
    String name = options.algorithm() == null ? usualAlgorithm : options.algorithm();
    if (algorithm instanceof AtelesAlgorithm own && !starts.isEmpty()) {
      own.setInitialSolutions(starts);
    }
    long start = System.nanoTime();
    SearchOptions.run(algorithm, evaluations, millis);
    if (algorithm.getResult().isEmpty()) {
      throw new IllegalArgumentException(
          name + " found no solution; give it more time or evaluations");
    }
    String effort =
        millis < 0
            ? Numbers.grouped(algorithm.getNumberOfEvaluations(), 0) + " evaluations"
            : Numbers.fixed((System.nanoTime() - start) / 1e9, 1) + " s";
    return new Found(algorithm.getResult().get(0), name + ", " + effort, algorithm);
  }

  /** The search's share of the user's time, or else the fallback. */
  long millis(long fallback) {
    if (seconds != null && !(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new IllegalArgumentException(
          "--seconds must be above 0 and at most %s, not %s"
              .formatted((long) MAX_SECONDS, seconds));
    }
    if (seconds == null) {
      return fallback;
    }
    double given = 1000 * seconds;
    double left = given - (System.nanoTime() - startNanos) / 1e6 - RESERVED_MILLIS;
    return (long) Math.ceil(Math.max(left, Math.min(given, LEAST_MILLIS)));
  }
}
