package io.ateles.cli;

import io.ateles.model.digraph.Answer;
import io.ateles.model.digraph.CycleSolver;
import io.ateles.model.digraph.Digraph;
import io.ateles.model.digraph.DigraphFile;
import io.ateles.model.digraph.DigraphProblem;
import io.ateles.model.digraph.DigraphReport;
import io.ateles.model.digraph.Digraphs;
import io.ateles.model.digraph.LongestCycleProblem;
import io.ateles.model.digraph.Solver;
import io.ateles.model.digraph.SparsestSubgraphProblem;
import io.ateles.model.digraph.SubgraphSolver;
import io.ateles.model.digraph.Transformations;
import io.ateles.model.digraph.Verdict;
import io.ateles.table.OutputFolder;
import io.ateles.table.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Tests and searches a digraph. */
@Command(
    name = "digraph",
    description = {
      "Tests whether a digraph is minimal strong, and finds its longest cycle or sparsest strong subgraph.",
      "A search ends when its answer is proved optimal, or after 10 seconds. It writes report.html, and cycle.csv or subgraph.csv."
    },
    footer = {
      "%nExamples:",
      "  java -jar ateles.jar digraph resources/digraph/shuttle.txt",
      "  java -jar ateles.jar digraph --example Petersen --subdivide"
    })
final class DigraphCommand implements Callable<Integer> {
  private static final long USUAL_MILLIS = 10_000;

  enum Goal {
    AUTO,
    CYCLE,
    SPARSEST,
    NONE
  }

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "Lines of 'tail head [weight]', a DIMACS file, or a table with tail,head[,weight].")
  private @Nullable Path file;

  @Option(
      names = "--example",
      paramLabel = "NAME",
      description = "In place of FILE: " + Digraphs.NAMES + ".")
  private @Nullable String example;

  @Option(
      names = "--find",
      paramLabel = "auto|cycle|sparsest|none",
      description =
          "auto: the longest cycle of a minimal digraph, or the sparsest subgraph of another strong one.")
  private Goal goal = Goal.AUTO;

  @Option(
      names = "--cycle",
      paramLabel = "VERTEX",
      split = ",",
      showDefaultValue = Visibility.NEVER,
      description = "Report on this cycle, such as a,b,c, in place of a search.")
  private List<String> givenCycle = new ArrayList<>();

  @Option(
      names = "--contract",
      paramLabel = "VERTEX",
      split = ",",
      showDefaultValue = Visibility.NEVER,
      description = "First merge this cycle or chain into one vertex.")
  private List<String> contracted = new ArrayList<>();

  @Option(names = "--subdivide", description = "First put a new vertex on every arc.")
  private boolean subdivide;

  @Mixin private TimeOption time;
  @Mixin private SearchOptions search;
  @Mixin private OutputOptions output;
  @Mixin private TableOptions tables;

  @Override
  public Integer call() {
    refuseIdleOptions();
    Source source = file == null ? null : tables.source(file);
    Digraph read =
        source == null
            ? Digraphs.named(Objects.requireNonNull(example), search.seed())
            : DigraphFile.read(source);
    tables.refuseUnusedColumns();
    OutputFolder files = source == null ? output.open() : output.open(source);
    Digraph graph = transformed(read);
    boolean changed = subdivide || !contracted.isEmpty();
    if (source == null || changed) {
      files.add("digraph.csv", DigraphFile.write(graph));
    } else {
      files.remove("digraph.csv");
    }
    Verdict verdict = Verdict.of(graph);
    String name = (source == null ? example : source.name()) + (changed ? ", transformed" : "");
    DigraphReport report = new DigraphReport(name, graph, verdict, files);
    int[] cycle = new int[0];
    Goal chosen = goal == Goal.AUTO ? usualGoal(verdict) : goal;
    if (!givenCycle.isEmpty()) {
      cycle = graph.path(givenCycle.stream().map(String::strip).toList());
      graph.requireCycle(cycle);
      report.addGivenCycle(cycle);
    } else if (chosen == Goal.CYCLE) {
      cycle = findCycle(graph, report);
    } else if (goal == Goal.AUTO
        && chosen == Goal.SPARSEST
        && graph.arcs() > SparsestSubgraphProblem.MAX_ARCS) {
      report.say(
          "The sparsest subgraph is sought for at most "
              + SparsestSubgraphProblem.MAX_ARCS
              + " arcs.");
    } else if (chosen == Goal.SPARSEST) {
      findSubgraph(graph, report);
    }
    PrintWriter out = spec.commandLine().getOut();
    report.finish(cycle).forEach(out::println);
    OutputOptions.commit(files, out);
    return goal == Goal.CYCLE && cycle.length == 0 ? ExitStatus.INFEASIBLE : ExitStatus.DONE;
  }

  private void refuseIdleOptions() {
    if ((file == null) == (example == null)) {
      throw new IllegalArgumentException(
          "give either a FILE or --example NAME, such as --example Petersen");
    }
    if (!givenCycle.isEmpty() && goal != Goal.AUTO) {
      throw new IllegalArgumentException("--cycle takes the place of a search; leave out --find");
    }
    if (search.algorithm() != null && (goal == Goal.NONE || !givenCycle.isEmpty())) {
      throw new IllegalArgumentException("--algorithm has no part in a run without a search");
    }
    search.refuseWithoutAlgorithm();
  }

  private static Goal usualGoal(Verdict verdict) {
    if (verdict instanceof Verdict.Unreachable) {
      return Goal.NONE;
    }
    return verdict instanceof Verdict.Minimal ? Goal.CYCLE : Goal.SPARSEST;
  }

  private Digraph transformed(Digraph read) {
    Digraph graph = read;
    if (!contracted.isEmpty()) {
      int[] path = graph.path(contracted.stream().map(String::strip).toList());
      graph =
          graph.hasArc(path[path.length - 1], path[0])
              ? Transformations.contractCycle(graph, path)
              : Transformations.contractChain(graph, path);
    }
    return subdivide ? Transformations.subdivide(graph) : graph;
  }

  private int[] findCycle(Digraph graph, DigraphReport report) {
    if (search.algorithm() == null) {
      CycleSolver solver = new CycleSolver(graph, search.seed());
      Answer answer = solve(solver);
      report.addCycle(solver.cycle(), answer);
      return solver.cycle();
    }
    LongestCycleProblem problem = new LongestCycleProblem("digraph", graph);
    Solution best = runAlgorithm(problem);
    report.addCycle(problem.cycle(best), problem.judge(best));
    return problem.cycle(best);
  }

  private void findSubgraph(Digraph graph, DigraphReport report) {
    if (search.algorithm() == null) {
      SubgraphSolver solver = new SubgraphSolver(graph, search.seed());
      Answer answer = solve(solver);
      report.addSubgraph(solver.subgraph(), answer);
      return;
    }
    SparsestSubgraphProblem problem = new SparsestSubgraphProblem("digraph", graph);
    Solution best = runAlgorithm(problem);
    report.addSubgraph(problem.subgraph(best), problem.judge(best));
  }

  private Answer solve(Solver solver) {
    long millis = time.millis(USUAL_MILLIS);
    long start = System.nanoTime();
    try (Progress progress = new Progress("Searching", millis)) {
      return solver.solve(
          () -> {
            long elapsed = (System.nanoTime() - start) / 1_000_000;
            progress.update(elapsed);
            return elapsed >= millis;
          });
    }
  }

  /** Unlike other searches it ends as soon as the bound is met. */
  private Solution runAlgorithm(DigraphProblem problem) {
    int evaluations = search.evaluations(-1);
    long millis = time.millis(evaluations < 0 ? USUAL_MILLIS : -1);
    Algorithm algorithm = search.create(problem, "", -1, Map.of("maxTime", Long.toString(millis)));
    SearchOptions.run(
        algorithm,
        evaluations,
        millis,
        running ->
            running.getResult().asList().stream()
                .anyMatch(best -> problem.judge(best).isOptimal()));
    if (algorithm.getResult().isEmpty()) {
      throw new IllegalArgumentException(
          search.algorithm() + " found no solution; give it more time or evaluations");
    }
    return algorithm.getResult().get(0);
  }
}
