package io.ateles.plugin;

import io.ateles.algorithm.de.DeSqp;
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
}
