package io.ateles.study;

import io.ateles.plugin.ReferenceSets;
import io.ateles.table.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.moeaframework.Executor;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Problem;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProviderLookupException;

/** Carries out each run on the calling thread, through the framework's Executor. Internal. */
public final class LocalWorkers implements Workers {
  /** Runs arrive problem by problem, so a few reference sets in memory are enough. */
  private static final int KEPT_JUDGES = 3;

  private final int threads;
  private final Map<Pairing, Judge> judges = new LinkedHashMap<>();

  public LocalWorkers(int threads) {
    if (threads < 1 || threads > 1024) {
      throw new IllegalArgumentException("threads must be from 1 to 1024, not " + threads);
    }
    this.threads = threads;
  }

  @Override
  public int start() {
    return threads;
  }

  /** Lack of memory is no fault of one run, so it ends the study instead of being recorded. */
  @Override
  public List<String> run(Pairing pairing, long seed) {
    try {
      Judge judge = judge(pairing.problemOnly());
      OptionalDouble timeout = pairing.number(Setting.TIMEOUT);
      Outcome outcome =
          timeout.isPresent()
              ? within(timeout.getAsDouble(), () -> execute(pairing, seed, judge))
              : execute(pairing, seed, judge);
      return outcome.toFields();
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      return Outcome.failed(reason(e)).toFields();
    }
  }

  static String reason(Throwable failure) {
    Throwable root = ExceptionUtils.getRootCause(failure);
    if (failure instanceof ProviderLookupException && failure.getMessage() != null) {
      return failure.getMessage();
    }
    return root instanceof IllegalArgumentException && root.getMessage() != null
        ? root.getMessage()
        : ExceptionUtils.getMessage(root);
  }

  /** A run that is given up ends at its next evaluation; Java cannot end one that makes none. */
  private static Outcome within(double seconds, Callable<Outcome> run) {
    FutureTask<Outcome> task = new FutureTask<>(run);
    Thread thread = new Thread(task, "study-run");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(Math.round(seconds * 1000), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return Outcome.failed("no end within the timeout of " + Numbers.exact(seconds) + " s");
    } catch (ExecutionException e) {
      throw ExceptionUtils.asRuntimeException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Outcome.failed("the run was interrupted");
    } finally {
      task.cancel(true);
    }
  }

  private static Outcome execute(Pairing pairing, long seed, Judge judge) {
    // A problem may draw numbers as it is built; the algorithm's draws must not depend on that.
    PRNG.setSeed(seed);
    try (Problem problem = ProblemFactory.getInstance().getProblem(pairing.problem())) {
      Meter meter =
          judge.measure.fronts()
              ? new FrontMeter(problem, pairing, judge.scorer)
              : new ValueMeter(problem, pairing, judge.measure);
      Executor executor =
          new Executor()
              .withProblem(meter)
              .withAlgorithm(pairing.algorithm())
              .withTerminationCondition(meter);
      pairing.properties().forEach(executor::withProperty);
      if (pairing.evaluations() > 0) {
        executor.withMaxEvaluations(pairing.evaluations());
      }
      pairing
          .number(Setting.SECONDS)
          .ifPresent(time -> executor.withMaxTime(Math.round(time * 1000)));
      PRNG.setSeed(seed);
      long start = System.nanoTime();
      NondominatedPopulation result = executor.run();
      return meter.outcome(result.asList(), (System.nanoTime() - start) / 1e9);
    }
  }

  private synchronized Judge judge(Pairing problemOnly) {
    Judge judge = judges.computeIfAbsent(problemOnly, LocalWorkers::load);
    if (judges.size() > KEPT_JUDGES) {
      judges.remove(judges.keySet().iterator().next());
    }
    return judge;
  }

  private static Judge load(Pairing pairing) {
    PRNG.setSeed(0);
    try (Problem problem = ProblemFactory.getInstance().getProblem(pairing.problem())) {
      Measure measure = Measure.of(problem, pairing);
      NondominatedPopulation set =
          measure.fronts() ? ProblemFactory.getInstance().getReferenceSet(pairing.problem()) : null;
      boolean known = set != null && !set.isEmpty() && !ReferenceSets.isPlaceholder(set);
      return new Judge(
          measure,
          set != null && known
              ? new FrontScorer(problem, pairing, FrontScorer.feasiblePoints(set))
              : null);
    }
  }

  private record Judge(Measure measure, @Nullable FrontScorer scorer) {}
}
