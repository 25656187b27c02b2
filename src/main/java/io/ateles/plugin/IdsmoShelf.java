package io.ateles.plugin;

import io.ateles.algorithm.monkey.IDSMO;
import io.ateles.algorithm.monkey.IdsmoLocalSearch;
import java.util.List;

/** The discrete spider monkeys. */
final class IdsmoShelf implements Shelf {
  @Override
  public List<AlgorithmEntry> algorithms() {
    return List.of(
        AlgorithmEntry.of(
            "IDSMO",
            "Discrete spider monkeys with a dynamic penalty (Hasegawa et al.)",
            "Vending_1",
            IDSMO::new),
        AlgorithmEntry.of(
            "IDSMO-LS",
            "Ours: IDSMO with an annealed local search",
            "Vending_1",
            IdsmoLocalSearch::new));
  }
}
