package io.ateles.cli;

import io.ateles.core.AtelesAlgorithm;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Problem;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.util.TypedProperties;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** The options of every command that can run an algorithm by name, and the run itself. */
final class SearchOptions {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "An algorithm of Ateles or the framework, in place of the command's default.")
  private @Nullable String algorithm;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "The algorithm's budget of evaluations.")
  private @Nullable Integer evaluations;

  @Option(names = "--seed", paramLabel = "N", description = "One seed gives one result.")
  private long seed = 1;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      showDefaultValue = Visibility.NEVER,
      description = "A property of the algorithm; may be repeated. 'list NAME' shows them.")
  private Map<String, String> settings = new LinkedHashMap<>();

  /** The algorithm that the user chose, if any. */
  @Nullable String algorithm() {
    return algorithm;
  }

  long seed() {
    return seed;
  }

  /** The budget that the user gave, or else the fallback. */
  int evaluations(int fallback) {
    if (evaluations != null && evaluations < 1) {
      throw new IllegalArgumentException("--evaluations must be at least 1, not " + evaluations);
    }
    return evaluations == null ? fallback : evaluations;
  }

  /** For a command whose default method is exact: refuses options that it would ignore. */
  void refuseWithoutAlgorithm() {
    if (algorithm == null && (evaluations != null || !settings.isEmpty())) {
      throw new IllegalArgumentException("--evaluations and --set need --algorithm");
    }
  }

  /**
   * Builds the chosen algorithm, or else the default one, seeded and configured.
   *
   * @param defaultEvaluations the budget without {@code --evaluations}; negative for none
   * @param presets the command's own properties, which {@code --set} overrides
   */
  Algorithm create(
      Problem problem,
      String defaultAlgorithm,
      int defaultEvaluations,
      Map<String, String> presets) {
    String name = algorithm == null ? defaultAlgorithm : algorithm;
    TypedProperties properties = new TypedProperties();
    presets.forEach(properties::setString);
    properties.setInt("maxEvaluations", evaluations(defaultEvaluations));
    settings.forEach(properties::setString);
    String budget = settings.get("maxEvaluations");
    if (budget != null && !(NumberUtils.toDouble(budget) >= 1)) {
      throw new IllegalArgumentException("maxEvaluations must be at least 1, not " + budget);
    }
    PRNG.setSeed(seed);
    Algorithm created = AlgorithmFactory.getInstance().getAlgorithm(name, properties, problem);
    Set<String> unread = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    unread.addAll(properties.getUnaccessedProperties());
    for (String key : settings.keySet()) {
      if (unread.contains(key)) {
        Iterable<String> known =
            created instanceof Configurable own ? own.getConfiguration().keySet() : List.of();
        throw new IllegalArgumentException(
            "%s has no property '%s'; it has: %s".formatted(name, key, String.join(", ", known)));
      }
    }
    return created;
  }

  /** {@link #create}s the algorithm and {@link #run}s it. */
  Algorithm search(Problem problem, String defaultAlgorithm, int defaultEvaluations) {
    Algorithm created = create(problem, defaultAlgorithm, defaultEvaluations, Map.of());
    run(created, evaluations(defaultEvaluations), -1);
    return created;
  }

  /** Runs to the end under a progress bar. A negative limit is none; one must be given. */
  static void run(Algorithm algorithm, int evaluations, long millis) {
    run(algorithm, evaluations, millis, running -> false);
  }

  /** Also ends after the first step that leaves the algorithm {@code done}. */
  static void run(Algorithm algorithm, int evaluations, long millis, Predicate<Algorithm> done) {
    int budget = algorithm instanceof AtelesAlgorithm own ? own.getMaxEvaluations() : evaluations;
    long start = System.nanoTime();
    try (Progress progress = new Progress("Searching", millis < 0 ? budget : millis)) {
      while (!algorithm.isTerminated()) {
        algorithm.step();
        long elapsed = (System.nanoTime() - start) / 1_000_000;
        progress.update(millis < 0 ? algorithm.getNumberOfEvaluations() : elapsed);
        boolean spent = budget >= 0 && algorithm.getNumberOfEvaluations() >= budget;
        boolean late = millis >= 0 && elapsed >= millis;
        if (!algorithm.isTerminated() && (spent || late || done.test(algorithm))) {
          algorithm.terminate();
        }
      }
    }
  }
}
