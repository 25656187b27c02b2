package io.ateles.plugin;

import io.ateles.core.AtelesAlgorithm;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.moeaframework.core.Problem;

/**
 * One algorithm of the catalogue.
 *
 * @param summary one line, with the paper's authors and year, or "Ours:" first
 * @param exampleProblem the name of a small problem that it accepts
 */
public record AlgorithmEntry(
    String name,
    String summary,
    String exampleProblem,
    Function<Problem, ? extends AtelesAlgorithm> constructor,
    List<String> aliases) {

  static AlgorithmEntry of(
      String name,
      String summary,
      String exampleProblem,
      Function<Problem, ? extends AtelesAlgorithm> constructor,
      String... aliases) {
    return new AlgorithmEntry(name, summary, exampleProblem, constructor, List.of(aliases));
  }

  public AtelesAlgorithm create(Problem problem) {
    return constructor.apply(problem);
  }

  /** The name, then its aliases. */
  public List<String> names() {
    return Stream.concat(Stream.of(name), aliases.stream()).toList();
  }
}
