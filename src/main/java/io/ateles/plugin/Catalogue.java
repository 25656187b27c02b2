package io.ateles.plugin;

import java.util.List;
import java.util.Optional;
import org.moeaframework.core.Problem;

/** Every name that Ateles adds to the framework. Names ignore case. */
public final class Catalogue {
  static final List<Shelf> SHELVES =
      List.of(
          new IdsmoShelf(),
          new VendingShelf(),
          new ConstrainedShelf(),
          new FormulaShelf(),
          new ManyObjectiveShelf(),
          new InventoryShelf(),
          new SequenceShelf(),
          new WallShelf(),
          new DigraphShelf(),
          new NumericalShelf());

  private static final List<AlgorithmEntry> ALGORITHMS =
      SHELVES.stream().flatMap(shelf -> shelf.algorithms().stream()).toList();

  private static final List<ProblemEntry> PROBLEMS =
      SHELVES.stream().flatMap(shelf -> shelf.problems().stream()).toList();

  private Catalogue() {}

  public static List<AlgorithmEntry> algorithms() {
    return ALGORITHMS;
  }

  public static List<ProblemEntry> problems() {
    return PROBLEMS;
  }

  public static Optional<AlgorithmEntry> algorithm(String name) {
    return ALGORITHMS.stream()
        .filter(entry -> entry.names().stream().anyMatch(name::equalsIgnoreCase))
        .findFirst();
  }

  /**
   * Builds the named problem, if the name is ours.
   *
   * @throws IllegalArgumentException if it is ours, but its file, size or options are bad
   */
  public static Optional<Problem> problem(String name) {
    for (ProblemEntry entry : PROBLEMS) {
      Optional<Problem> problem = entry.lookup().apply(name);
      if (problem.isPresent()) {
        return problem;
      }
    }
    return Optional.empty();
  }

  /** The file or folder behind a name such as {@code vending:FOLDER}. */
  public static Optional<ProblemFile> file(String name) {
    return PROBLEMS.stream()
        .filter(entry -> entry.readsFile() && ProblemEntry.hasPrefix(name, entry.name()))
        .findFirst()
        .map(entry -> ProblemFile.parse(name));
  }
}
