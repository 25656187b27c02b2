package io.ateles.plugin;

import io.ateles.algorithm.de.DeSqp;
import io.ateles.model.formula.FormulaProblem;
import io.ateles.table.Source;
import java.util.List;

/** Problems written as formulas, and the method that solves them by default. */
final class FormulaShelf implements Shelf {
  @Override
  public List<AlgorithmEntry> algorithms() {
    return List.of(
        AlgorithmEntry.of(
            "DE-SQP",
            "Ours: adaptive DE, SQP on finite differences and Newton repair; needs no tuning",
            "Spring",
            DeSqp::new,
            "DESQP"));
  }

  @Override
  public List<ProblemEntry> problems() {
    return List.of(
        example("FormulaSpring", "spring", "the lightest spring with a whole number of coils"),
        example("FormulaTruss", "truss", "volume against stress in a two-bar truss"),
        example("FormulaDiode", "diode", "a system of two equations with three roots"),
        ProblemEntry.file(
            "model",
            "model:FILE",
            "Variables, objectives and constraints, or equations, written as formulas",
            file -> FormulaProblem.read(file.name(), ProblemSources.text(file))));
  }

  private static ProblemEntry example(String name, String file, String summary) {
    return ProblemEntry.named(
        name,
        "The formula file " + file + ".txt: " + summary,
        asked -> FormulaProblem.read(asked, Source.bundled("models/" + file + ".txt")));
  }
}
