package io.ateles.plugin;

import io.ateles.model.digraph.Digraph;
import io.ateles.model.digraph.DigraphFile;
import io.ateles.model.digraph.Digraphs;
import io.ateles.model.digraph.LongestCycleProblem;
import io.ateles.model.digraph.SparsestSubgraphProblem;
import io.ateles.model.digraph.Transformations;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeaframework.core.Problem;

/** Longest cycles and sparsest strong subgraphs. */
final class DigraphShelf implements Shelf {
  @Override
  public List<ProblemEntry> problems() {
    return List.of(
        examples(
            "LongestCycle",
            "the longest cycle of a subdivided, and so minimal, digraph",
            (name, graph) -> new LongestCycleProblem(name, Transformations.subdivide(graph))),
        examples(
            "SparsestSubgraph",
            "the fewest arcs that keep a digraph strong",
            SparsestSubgraphProblem::new),
        ProblemEntry.file(
            "digraph",
            "digraph:FILE[?find=cycle|sparsest]",
            "the longest cycle or the sparsest strong subgraph of your digraph",
            DigraphShelf::load));
  }

  private static ProblemEntry examples(
      String prefix, String summary, BiFunction<String, Digraph, Problem> factory) {
    Pattern pattern = Pattern.compile(prefix + "(?:_(\\w+))?", Pattern.CASE_INSENSITIVE);
    return new ProblemEntry(
        prefix,
        prefix + "[_GRAPH]",
        summary + "; GRAPH is " + Digraphs.NAMES + " (Dodecahedron by default)",
        false,
        asked -> {
          Matcher match = pattern.matcher(asked);
          if (!match.matches()) {
            return Optional.empty();
          }
          Digraph graph =
              Digraphs.named(match.group(1) == null ? "Dodecahedron" : match.group(1), 1);
          return Optional.of(factory.apply(prefix + asked.substring(prefix.length()), graph));
        });
  }

  private static Problem load(ProblemFile file) {
    String goal = file.text("find").orElse("cycle");
    Digraph graph = ProblemSources.read(file, DigraphFile::read);
    return switch (goal.toLowerCase(Locale.ROOT)) {
      case "cycle" -> new LongestCycleProblem(file.name(), graph);
      case "sparsest" -> new SparsestSubgraphProblem(file.name(), graph);
      default ->
          throw new IllegalArgumentException(
              "the option find must be cycle or sparsest, not " + goal);
    };
  }
}
