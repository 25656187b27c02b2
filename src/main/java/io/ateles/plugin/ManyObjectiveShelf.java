package io.ateles.plugin;

import io.ateles.algorithm.decomposition.MoeadAca;
import io.ateles.algorithm.decomposition.MoeadAcaPbi;
import io.ateles.benchmark.front.ReferenceFront;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.moeaframework.analysis.DefaultEpsilons;
import org.moeaframework.core.Epsilons;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Settings;
import org.moeaframework.core.indicator.DefaultNormalizer;
import org.moeaframework.problem.ProblemStub;

/** MOEA/D on covering arrays, and the fronts that the framework's scalable problems lack. */
final class ManyObjectiveShelf implements Shelf {
  private static final int DTLZ_PROBLEMS = 7;

  /** The most objectives of a set in the framework's jar. */
  private static final int MOST_SHIPPED = 8;

  @Override
  public List<AlgorithmEntry> algorithms() {
    return List.of(
        AlgorithmEntry.of(
            "MOEAD-ACA",
            "MOEA/D-DE with weights from augmented covering arrays (Cobos et al. 2024)",
            "DTLZ2_10",
            MoeadAca::new,
            "MOEA/D-DE-ACA"),
        AlgorithmEntry.of(
            "MOEAD-ACA-PBI",
            "Ours: MOEAD-ACA that normalizes the objectives and aims along each weight",
            "DTLZ2_10",
            MoeadAcaPbi::new));
  }

  @Override
  public List<double[]> frameworkFront(String problemName) {
    Optional<ReferenceFront> front = missingFront(problemName);
    front.flatMap(ReferenceFront::nominalRanges).ifPresent(top -> normalizeBy(problemName, top));
    return front.map(ReferenceFront::points).orElse(List.of());
  }

  /** The framework's own, 0.95 at 20 objectives, would thin a front to a single point. */
  @Override
  public Optional<Epsilons> epsilons(String problemName) {
    return missingFront(problemName)
        .map(front -> Epsilons.of(Math.min(0.01, 0.1 / front.objectives())));
  }

  /** The framework's DTLZ provider answers for epsilons before us if its jar comes first. */
  @Override
  public void prepareGui() {
    for (int problem = 1; problem <= DTLZ_PROBLEMS; problem++) {
      for (int objectives = 2; objectives <= ReferenceFront.MAX_OBJECTIVES; objectives++) {
        String name = "DTLZ" + problem + "_" + objectives;
        if (Settings.getProblemSpecificEpsilons(name) == null) {
          epsilons(name).ifPresent(ours -> DefaultEpsilons.getInstance().override(name, ours));
        }
      }
    }
  }

  /** Our provider may come first, and must not displace a set that the framework ships. */
  private static Optional<ReferenceFront> missingFront(String problemName) {
    String shipped = "/pf/" + problemName.toUpperCase(Locale.ROOT).replace('_', '.') + "D.pf";
    return ReferenceFront.of(problemName)
        .filter(
            front ->
                front.objectives() > MOST_SHIPPED || Problem.class.getResource(shipped) == null);
  }

  /** Sets the bounds, unless the user or an earlier call has set some. */
  private static synchronized void normalizeBy(String problemName, double[] top) {
    Problem named =
        new ProblemStub(top.length) {
          @Override
          public String getName() {
            return problemName;
          }
        };
    DefaultNormalizer normalizers = DefaultNormalizer.getInstance();
    try {
      // An empty set gives no bounds, so this succeeds only if they were set.
      normalizers.getNormalizer(named, new NondominatedPopulation());
    } catch (IllegalArgumentException unset) {
      normalizers.override(problemName, new double[top.length], top);
    }
  }
}
