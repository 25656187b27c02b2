package io.ateles.cli;

import io.ateles.core.AtelesAlgorithm;
import io.ateles.core.Capabilities;
import io.ateles.core.Described;
import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;
import io.ateles.model.formula.FormulaProblem;
import io.ateles.plugin.Catalogue;
import io.ateles.study.solve.Answer;
import io.ateles.study.solve.Convergence;
import io.ateles.study.solve.RootSearch;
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
      "  java -jar ateles.jar solve --problem model:diode.txt --roots",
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

  @Option(
      names = "--roots",
      description = "For a formula file of equations: list the distinct roots in roots.csv.")
  private boolean roots;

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
      Answer answer = roots ? listRoots(problem, name) : solve(problem, name);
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

  private Answer solve(Problem problem, String name) {
    Convergence curve = new Convergence(asSearched(problem, name));
    Algorithm algorithm = search.create(curve, name, DEFAULT_EVALUATIONS, Map.of());
    curve.follow(algorithm);
    if (start != null) {
      own(algorithm, "--start")
          .setInitialSolutions(List.of(SolutionTable.read(tables.source(start), problem)));
      tables.refuseUnusedColumns();
    }
    SearchOptions.run(algorithm, search.evaluations(DEFAULT_EVALUATIONS), -1);

    String reason = algorithm instanceof AtelesAlgorithm own ? own.getStopReason() : "";
    String method =
        describe(name, algorithm.getNumberOfEvaluations())
            + (reason.isEmpty() ? "" : "; " + reason);
    return Answer.of(problem, algorithm.getResult(), curve, method);
  }

  private Answer listRoots(Problem problem, String name) {
    if (!(problem instanceof FormulaProblem system && system.isSystem())) {
      throw new IllegalArgumentException(
          "--roots needs a formula file with equations and no objective, such as FormulaDiode");
    }
    if (start != null) {
      throw new IllegalArgumentException("--roots starts from random points; leave out --start");
    }
    RootSearch rootSearch = new RootSearch(system);
    Problem searched = asSearched(system, name);
    Rng seeds = new Rng(search.seed());
    int budget = search.evaluations(DEFAULT_EVALUATIONS);
    try (Progress progress = new Progress("Searching", budget)) {
      rootSearch.run(
          () -> {
            AtelesAlgorithm run = own(search.create(searched, name, budget, Map.of()), "--roots");
            run.setSeed(seeds.nextLong());
            return run;
          },
          budget,
          progress::update);
    }
    return rootSearch.answer(describe(name, rootSearch.evaluations()));
  }

  /** DE-SQP takes Newton steps on constraints, which beats descent on their sum of squares. */
  private static Problem asSearched(Problem problem, String algorithm) {
    boolean newton =
        Catalogue.algorithm(algorithm).filter(entry -> entry.name().equals("DE-SQP")).isPresent();
    return newton && problem instanceof FormulaProblem formulas
        ? formulas.withEquationsAsConstraints()
        : problem;
  }

  private static AtelesAlgorithm own(Algorithm algorithm, String option) {
    if (algorithm instanceof AtelesAlgorithm own) {
      return own;
    }
    throw new IllegalArgumentException(option + " needs one of the algorithms that 'list' shows");
  }

  private String describe(String name, long evaluations) {
    return "%s, seed %s, %s evaluations"
        .formatted(name, search.seed(), Numbers.grouped((double) evaluations, 0));
  }
}
