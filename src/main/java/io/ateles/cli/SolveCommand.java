package io.ateles.cli;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Described;
import io.ateles.core.SearchSpace;
import io.ateles.plugin.Catalogue;
import io.ateles.study.solve.Answer;
import io.ateles.study.solve.Convergence;
import io.ateles.study.solve.SolutionTable;
import io.ateles.table.Numbers;
import io.ateles.table.OutputFolder;
import io.ateles.table.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.Problem;
import org.moeaframework.core.spi.ProblemFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    description = {
      "Runs one algorithm on one problem.",
      "By default it picks a method that suits the problem and spends 100,000 evaluations. It"
          + " writes solution.csv, or front.csv for several objectives, and report.html."
    },
    footer = {
      "%nExamples:",
      "  java -jar ateles.jar solve --problem model:spring.txt",
      "  java -jar ateles.jar solve --problem Vending --algorithm IDSMO --set populationSize=40"
    })
final class SolveCommand implements Callable<Integer> {
  private static final int DEFAULT_EVALUATIONS = 100_000;

  @Spec private CommandSpec spec;

  @Option(
      names = "--problem",
      required = true,
      paramLabel = "NAME",
      description = "A name from 'list', one of the framework's, or a file such as model:FILE.")
  private String problemName;

  @Mixin private SearchOptions search;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description = "A solution.csv to start from; the result is never worse.")
  private @Nullable Path start;

  @Mixin private OutputOptions output;
  @Mixin private TableOptions tables;

  @Override
  public Integer call() {
    try (Problem problem = ProblemFactory.getInstance().getProblem(problemName)) {
      // The start file is read first, and may be an earlier result that this one replaces.
      OutputFolder files =
          output.open(
              Catalogue.file(problemName).map(file -> Source.of(file.path())).stream()
                  .toArray(Source[]::new));
      String name = Objects.requireNonNullElseGet(search.algorithm(), () -> suitedTo(problem));
      Convergence curve = new Convergence(problem);
      Algorithm algorithm = search.create(curve, name, DEFAULT_EVALUATIONS, Map.of());
      curve.follow(algorithm);
      if (start != null) {
        startFrom(tables.source(start), algorithm, problem);
      }
      SearchOptions.run(algorithm, search.evaluations(DEFAULT_EVALUATIONS), -1);

      Answer answer = Answer.of(problem, algorithm.getResult(), curve, describe(name, algorithm));
      PrintWriter out = spec.commandLine().getOut();
      answer.print(out);
      answer.addFiles(files);
      OutputOptions.commit(files, out);
      return answer.feasible() ? ExitStatus.DONE : ExitStatus.INFEASIBLE;
    }
  }

  private static String suitedTo(Problem problem) {
    try {
      return Described.of(problem)
          .preferredAlgorithm()
          .orElseGet(() -> Capabilities.suggestedAlgorithm(problem, new SearchSpace(problem)));
    } catch (IllegalArgumentException otherVariables) {
      return problem.getNumberOfObjectives() == 1 ? "GA" : "NSGAII";
    }
  }

  private void startFrom(Source file, Algorithm algorithm, Problem problem) {
    if (!(algorithm instanceof AtelesAlgorithm own)) {
      throw new IllegalArgumentException("--start needs one of the algorithms that 'list' shows");
    }
    own.setInitialSolutions(List.of(SolutionTable.read(file, problem)));
    tables.refuseUnusedColumns();
  }

  private String describe(String name, Algorithm algorithm) {
    String reason = algorithm instanceof AtelesAlgorithm own ? own.getStopReason() : "";
    return "%s, seed %s, %s evaluations%s"
        .formatted(
            name,
            search.seed(),
            Numbers.grouped(algorithm.getNumberOfEvaluations(), 0),
            reason.isEmpty() ? "" : " (" + reason + ")");
  }
}
