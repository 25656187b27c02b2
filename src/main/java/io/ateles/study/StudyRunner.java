package io.ateles.study;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Carries out a study and stores each run in a folder as it ends. Run again, it does only what the
 * folder lacks, so it resumes after a crash and extends a study by seeds, algorithms or problems.
 */
public final class StudyRunner {
  /** Stored runs to be made again. */
  public enum Redo {
    /** Those whose algorithm, problem, files or settings differ from the study's. */
    CHANGED,
    /** Those that broke off with an error. */
    FAILED,
    /** Those of the study's algorithms on its problems; others in the folder stay. */
    SELECTED,
    /** Every one: the folder starts afresh. */
    ALL
  }

  private final Study study;
  private final Path folder;
  private final Set<Redo> redo = EnumSet.noneOf(Redo.class);
  private Workers workers = new LocalWorkers(Runtime.getRuntime().availableProcessors());
  private IntConsumer progress = done -> {};

  public StudyRunner(Study study, Path folder) {
    this.study = study;
    this.folder = folder;
  }

  /**
   * Builds every algorithm on every problem, and runs nothing.
   *
   * @throws IllegalArgumentException for the first that cannot be built
   */
  public static void check(Study study) {
    Preflight.checkAll(study);
  }

  /** The runs at a time in this JVM; one for each processor by default. */
  public StudyRunner threads(int threads) {
    return on(new LocalWorkers(threads));
  }

  /** Sends the runs elsewhere, such as to a cluster. */
  public StudyRunner on(Workers newWorkers) {
    workers = newWorkers;
    return this;
  }

  public StudyRunner redo(Collection<Redo> kinds) {
    redo.addAll(kinds);
    return this;
  }

  /** Told the number of stored runs, at the start and after each run, from any thread. */
  public StudyRunner onProgress(IntConsumer listener) {
    progress = listener;
    return this;
  }

  /**
   * Makes the missing runs. The results read from the folder, and hold it until they are closed.
   *
   * @throws IllegalArgumentException if a name or property is wrong, or the folder holds runs of a
   *     changed study
   */
  public Results run() throws IOException {
    Map<String, Measure> measures = Preflight.measures(study);
    Store store = new Store(study, folder, redo);
    boolean handedOver = false;
    try {
      int kept = store.size();
      progress.accept(kept);
      if (kept < study.totalRuns()) {
        fill(store, new AtomicInteger(kept));
      }
      handedOver = true;
      return new Results(study, measures, store, kept);
    } finally {
      if (!handedOver) {
        store.close();
      }
    }
  }

  private void fill(Store store, AtomicInteger done) throws IOException {
    int threads = workers.start();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            new BasicThreadFactory.Builder().namingPattern("study-%d").daemon(true).build());
    CompletionService<Boolean> lanes = new ExecutorCompletionService<>(pool);
    AtomicInteger next = new AtomicInteger();
    try {
      List<Future<Boolean>> started =
          IntStream.range(0, threads)
              .mapToObj(i -> lanes.submit(() -> work(store, next, done)))
              .toList();
      // In the order they end, so that the first failure stops the study at once.
      for (int i = 0; i < started.size(); i++) {
        lanes.take().get();
      }
    } catch (ExecutionException e) {
      throw ExceptionUtils.asRuntimeException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the study was interrupted; run it again to finish it");
    } finally {
      pool.shutdownNow();
    }
  }

  /** Takes runs in the order problem, seed, algorithm, so that timed rivals share conditions. */
  private boolean work(Store store, AtomicInteger next, AtomicInteger done) throws IOException {
    List<String> algorithms = study.algorithms();
    int perProblem = algorithms.size() * study.runs();
    int end = perProblem * study.problems().size();
    while (!Thread.currentThread().isInterrupted()) {
      int index = next.getAndIncrement();
      if (index >= end) {
        return true;
      }
      String problem = study.problems().get(index / perProblem);
      String algorithm = algorithms.get(index % algorithms.size());
      int run = index % perProblem / algorithms.size();
      if (study.find(algorithm, problem).isPresent() && !store.has(algorithm, problem, run)) {
        Pairing pairing = study.pairing(algorithm, problem);
        List<String> outcome = workers.run(pairing, study.firstSeed() + run);
        if (Thread.currentThread().isInterrupted()) {
          // The interruption may be what made the run fail.
          return false;
        }
        store.add(algorithm, problem, run, outcome);
        progress.accept(done.incrementAndGet());
      }
    }
    return false;
  }
}
