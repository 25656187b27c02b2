package io.ateles.study;

import io.ateles.table.OutputFolder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A finished study. It reads its runs from the study's folder as they are asked for. */
public final class Results implements Closeable {
  private final Study study;
  private final Map<String, Measure> measures;
  private final Store store;
  private final int keptRuns;
  private @Nullable ProblemRuns latest;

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
    return on(algorithm, problem).runs(algorithm);
  }

  public Summary summary(String algorithm, String problem) {
    return on(algorithm, problem).summary(algorithm);
  }

  /** Writes the tables and the report, all or none, and returns their paths. */
  public List<Path> write(Path folder) {
    OutputFolder files = OutputFolder.at(folder);
    RunTables tables = new RunTables();
    for (String problem : measures.keySet()) {
      tables.add(on(problem));
    }
    tables.writeTo(files);
    return files.commit();
  }

  private ProblemRuns on(String algorithm, String problem) {
    if (study.find(algorithm, problem).isEmpty()) {
      throw new IllegalArgumentException(
          "the study does not run %s on %s".formatted(algorithm, problem));
    }
    return on(problem);
  }

  private synchronized ProblemRuns on(String problem) {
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
