package io.ateles.study;

import static java.util.stream.Collectors.joining;

import io.ateles.table.OutputFolder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finished study. It reads the runs from the study's folder as they are asked for, so it is not
 * for several threads at once.
 */
public final class Results implements Closeable {
  /** The most rows and columns of medians that suit a terminal. */
  private static final int MAX_PRINTED_PROBLEMS = 30;

  private static final int MAX_PRINTED_ALGORITHMS = 6;

  private final Study study;
  private final Map<String, Measure> measures;
  private final Store store;
  private final int keptRuns;
  private @Nullable ProblemRuns latest;
  private @Nullable Analysis analysis;

  Results(Study study, Map<String, Measure> measures, Store store, int keptRuns) {
    this.study = study;
    this.measures = measures;
    this.store = store;
    this.keptRuns = keptRuns;
  }

  public Study study() {
    return study;
  }

  /** How many of the runs were in the folder already. */
  public int keptRuns() {
    return keptRuns;
  }

  /** The runs of an algorithm on a problem, both by label, in the order of their seeds. */
  public List<Run> runs(String algorithm, String problem) {
    if (study.find(algorithm, problem).isEmpty()) {
      throw new IllegalArgumentException(
          "the study does not run %s on %s".formatted(algorithm, problem));
    }
    return on(problem).runs(algorithm);
  }

  public Summary summary(String algorithm, String problem) {
    return Summary.of(runs(algorithm, problem), on(problem).measure);
  }

  /** Each algorithm over all problems, in the study's order. */
  public List<Totals> totals() {
    return analysis().totals();
  }

  /** The ranking as lines of text, after the medians if they are few. */
  public String overview() {
    StudyTables tables = new StudyTables(analysis());
    boolean small =
        measures.size() <= MAX_PRINTED_PROBLEMS
            && study.algorithms().size() <= MAX_PRINTED_ALGORITHMS;
    return (small ? tables.medians().plain() + System.lineSeparator().repeat(2) : "")
        + tables.totals().plain()
        + notes(analysis()).stream().map(text -> System.lineSeparator() + text).collect(joining());
  }

  private List<String> notes(Analysis finished) {
    return Stream.concat(finished.tooFewSeeds().stream(), store.releaseNote().stream()).toList();
  }

  /** A line for each of the first few pairings that have failed runs, with the reason. */
  public List<String> failures() {
    return analysis().failures();
  }

  /** Writes the tables and the report, all or none, and returns their paths. */
  public List<Path> write(Path folder) {
    OutputFolder files = OutputFolder.at(folder);
    Analysis fresh = new Analysis(study);
    CsvFiles tables = new CsvFiles();
    StudyReport report = new StudyReport(fresh);
    analyse(fresh, ((Consumer<ProblemRuns>) tables::add).andThen(report::add));
    files.add("report.html", report.html(notes(fresh)));
    tables.writeTo(files, fresh);
    return files.add("tables.tex", new StudyTables(fresh).latex()).commit();
  }

  private Analysis analysis() {
    return analysis == null ? analyse(new Analysis(study), problem -> {}) : analysis;
  }

  private Analysis analyse(Analysis fresh, Consumer<ProblemRuns> others) {
    for (String label : measures.keySet()) {
      fresh.add(on(label));
      others.accept(on(label));
    }
    analysis = fresh;
    return fresh;
  }

  private ProblemRuns on(String problem) {
    if (latest == null || !latest.label.equals(problem)) {
      latest =
          new ProblemRuns(study, problem, Objects.requireNonNull(measures.get(problem)), store);
    }
    return latest;
  }

  /** Releases the folder. */
  @Override
  public void close() throws IOException {
    store.close();
  }
}
