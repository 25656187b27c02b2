package io.ateles.cli;

import io.ateles.report.Numbers;
import io.ateles.study.BundledStudies;
import io.ateles.study.Results;
import io.ateles.study.Study;
import io.ateles.study.StudyFile;
import io.ateles.study.StudyRunner;
import io.ateles.study.Totals;
import io.ateles.study.cluster.Cluster;
import io.ateles.study.cluster.Endpoint;
import io.ateles.study.cluster.Tls;
import io.ateles.table.ReadOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a study and prints its summary. */
@Command(
    name = "compare",
    description = "Compares algorithms over problems and seeds. Run it again to resume.",
    footer = {
      "%nExamples:",
      "  java -jar ateles.jar compare tour",
      "  java -jar ateles.jar compare --algorithms \"GA,DE populationSize={20,50}\" --problems Spring"
    })
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "STUDY",
      description = "A study file, or the name of a bundled study.")
  private @Nullable String source;

  @Option(
      names = "--algorithms",
      paramLabel = "A,B",
      description = "Names, each with any key=value properties. With a STUDY: the labels to keep.")
  private @Nullable String algorithms;

  @Option(
      names = "--problems",
      paramLabel = "P,Q",
      description = "Names. With a STUDY: the labels to keep; * stands for any text.")
  private @Nullable String problems;

  @Option(names = "--runs", paramLabel = "N", description = "The number of seeds; 30 by default.")
  private @Nullable Integer runs;

  @Option(names = "--seed", paramLabel = "N", description = "The first seed; 1 by default.")
  private @Nullable Long seed;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "The budget of every run; 25000 by default.")
  private @Nullable String evaluations;

  @Option(
      names = "--set",
      paramLabel = "[ALGORITHM:]KEY=VALUE",
      showDefaultValue = Visibility.NEVER,
      description = "A property of one algorithm, or of all; may be repeated.")
  private Map<String, String> properties = new LinkedHashMap<>();

  @Option(
      names = "--with",
      paramLabel = "SETTING=VALUE",
      showDefaultValue = Visibility.NEVER,
      description =
          "A setting for every run; may be repeated: seconds, timeout, tolerance, relativeTolerance, optimum,"
              + " target, stopAtSuccess, violationsOnly, indicator, normalize.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--data",
      paramLabel = "FOLDER",
      description = "What $DATA stands for in the study file.")
  private @Nullable Path data;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The study file's encoding, if it is not detected.")
  private @Nullable String encoding;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time; one for each processor by default.")
  private @Nullable Integer threads;

  @Option(
      names = "--cluster",
      split = ",",
      paramLabel = "HOST:PORT",
      showDefaultValue = Visibility.NEVER,
      description = "Send the runs to these nodes; see 'node'.")
  private List<String> nodes = new ArrayList<>();

  @Option(
      names = "--redo",
      split = ",",
      paramLabel = "KIND",
      showDefaultValue = Visibility.NEVER,
      description = "Make stored runs again: changed, failed, selected or all.")
  private List<StudyRunner.Redo> redo = new ArrayList<>();

  @Option(names = "--check", description = "Try every name and property, and run nothing.")
  private boolean check;

  @Option(names = "--list", description = "Name the bundled studies.")
  private boolean list;

  @Mixin private OutputOptions output;
  @Mixin private TlsOptions tls;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (list) {
      BundledStudies.names().forEach(out::println);
      return ExitStatus.DONE;
    }
    if (nodes.isEmpty() ? tls.given() : threads != null) {
      throw new IllegalArgumentException(
          nodes.isEmpty()
              ? "the TLS options need --cluster"
              : "--threads does not go with --cluster; give it to each node");
    }
    Study study = study();
    if (check) {
      StudyRunner.check(study);
      out.println(study.size() + ". Every name and property is in order.");
      return ExitStatus.DONE;
    }
    Path folder = output.open().path();
    StudyRunner runner = new StudyRunner(study, folder).redo(redo);
    if (threads != null) {
      runner.threads(threads);
    }
    try (Results results = nodes.isEmpty() ? run(runner, study) : runOnCluster(runner, study)) {
      List<Path> files = results.write(folder);
      int status = print(results, out, spec.commandLine().getErr());
      out.println(
          "Wrote "
              + files.get(0)
              + " and, beside it, "
              + files.stream()
                  .skip(1)
                  .map(file -> file.getFileName().toString())
                  .collect(Collectors.joining(", ")));
      return status;
    }
  }

  private Results runOnCluster(StudyRunner runner, Study study) throws IOException {
    Tls keys = tls.load();
    List<Endpoint> endpoints = nodes.stream().map(node -> Endpoint.parse(node, keys)).toList();
    PrintWriter err = spec.commandLine().getErr();
    try (Cluster cluster = new Cluster(endpoints, text -> err.println("Warning: " + text))) {
      return run(runner.on(cluster), study);
    }
  }

  private static Results run(StudyRunner runner, Study study) throws IOException {
    try (Progress progress = new Progress("Runs", study.totalRuns())) {
      return runner.onProgress(progress::update).run();
    }
  }

  private Study study() throws IOException {
    Study.Builder study;
    if (source != null) {
      ReadOptions reading =
          encoding == null ? ReadOptions.detect() : ReadOptions.detect().with("encoding", encoding);
      study = StudyFile.read(BundledStudies.locate(source), data, reading);
      if (algorithms != null) {
        study.onlyAlgorithms(StudyFile.items(algorithms));
      }
      if (problems != null) {
        study.onlyProblems(StudyFile.items(problems));
      }
    } else if (algorithms != null && problems != null) {
      study = StudyFile.ofLists(algorithms, problems);
    } else {
      throw new IllegalArgumentException(
          "give a study, as in 'compare tour', or both --algorithms and --problems");
    }
    if (runs != null) {
      study.runs(runs);
    }
    if (seed != null) {
      study.seed(seed);
    }
    if (evaluations != null) {
      study.override("evaluations", evaluations);
    }
    settings.forEach(study::override);
    properties.forEach(
        (key, value) -> {
          int colon = key.lastIndexOf(':');
          String algorithm = colon < 0 ? "*" : key.substring(0, colon);
          study.set(algorithm, "*", Map.of(key.substring(colon + 1), value));
        });
    return study.build();
  }

  private static int print(Results results, PrintWriter out, PrintWriter err) {
    int total = results.study().totalRuns();
    int kept = results.keptRuns();
    out.println(
        results.study().size()
            + (kept == 0 ? "" : "; " + Numbers.whole(kept) + " were stored already"));
    out.println();
    out.println(results.overview());
    out.println();
    int failed = results.totals().stream().mapToInt(Totals::failedRuns).sum();
    if (failed > 0) {
      err.println(
          "Warning: " + Numbers.count(failed, "run") + " failed; runs.csv has each reason.");
      results.failures().forEach(line -> err.println("  " + line));
    }
    return failed == total ? ExitStatus.BAD_INPUT : ExitStatus.DONE;
  }
}
