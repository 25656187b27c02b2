package io.ateles.packaged;

import io.ateles.plugin.AlgorithmEntry;
import io.ateles.plugin.Catalogue;
import io.ateles.plugin.ProblemEntry;
import java.util.ArrayList;
import java.util.List;
import org.moeaframework.Executor;

/** Runs every name, ours and some of the framework's, and the problems given as arguments. */
public final class EveryName {
  private EveryName() {}

  public static void main(String[] fileProblems) {
    for (AlgorithmEntry entry : Catalogue.algorithms()) {
      entry.names().forEach(name -> run(name, entry.exampleProblem()));
    }
    List<String> problems = new ArrayList<>(List.of(fileProblems));
    Catalogue.problems().stream()
        .filter(entry -> !entry.readsFile())
        .map(ProblemEntry::name)
        .forEach(problems::add);
    problems.forEach(problem -> run("Random", problem));
    run("NSGAII", "DTLZ2_2");
    System.out.println("every name ran");
  }

  private static void run(String algorithm, String problem) {
    if (new Executor()
        .withAlgorithm(algorithm)
        .withProblem(problem)
        .withMaxEvaluations(50)
        .run()
        .isEmpty()) {
      throw new AssertionError(algorithm + " gave no result on " + problem);
    }
  }
}
