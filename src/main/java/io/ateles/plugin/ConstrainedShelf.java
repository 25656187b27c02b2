package io.ateles.plugin;

import io.ateles.algorithm.de.AMODE;
import io.ateles.algorithm.de.DEEPC;
import io.ateles.algorithm.de.Jso;
import io.ateles.algorithm.de.LShade;
import io.ateles.algorithm.monkey.CSMO3;
import io.ateles.algorithm.monkey.SMO;
import io.ateles.algorithm.monkey.SMO3;
import io.ateles.algorithm.swarm.PSOEPC;
import io.ateles.benchmark.cec2006.Cec2006;
import io.ateles.benchmark.classic.ClassicFunction;
import io.ateles.benchmark.classic.EqualitySphere;
import io.ateles.benchmark.engineering.FmSound;
import io.ateles.benchmark.engineering.PressureVessel;
import io.ateles.benchmark.engineering.Spring;
import java.util.ArrayList;
import java.util.List;

/** The general methods for real variables and constraints, and their papers' test problems. */
final class ConstrainedShelf implements Shelf {
  @Override
  public List<AlgorithmEntry> algorithms() {
    return List.of(
        AlgorithmEntry.of(
            "AMODE",
            "Adaptive multi-operator differential evolution (Feng et al. 2026)",
            "Spring",
            AMODE::new),
        AlgorithmEntry.of(
            "L-SHADE",
            "Success-history DE with a shrinking population (Tanabe and Fukunaga 2014)",
            "Spring",
            LShade::new,
            "LSHADE"),
        AlgorithmEntry.of(
            "jSO",
            "L-SHADE with weighted mutation and schedules (Brest et al. 2017)",
            "Spring",
            Jso::new),
        AlgorithmEntry.of(
            "DEEPC",
            "DE with the equivalent penalty coefficient (Takahama and Sakai 2019)",
            "Spring",
            DEEPC::new),
        AlgorithmEntry.of(
            "PSOEPC",
            "Particle swarm with the equivalent penalty coefficient (Takahama and Sakai)",
            "Spring",
            PSOEPC::new),
        AlgorithmEntry.of(
            "SMO", "Spider monkey optimization (Bansal et al. 2014)", "Kowalik", SMO::new),
        AlgorithmEntry.of(
            "SMO3",
            "SMO with swarm moves, opposition and an orthogonal design (Liao et al. 2023)",
            "Kowalik",
            SMO3::new),
        AlgorithmEntry.of(
            "CSMO3", "SMO3 for constraints (Liao et al. 2023)", "Spring", CSMO3::new));
  }

  @Override
  public List<ProblemEntry> problems() {
    List<ProblemEntry> entries = new ArrayList<>();
    for (int number = 1; number <= Cec2006.COUNT; number++) {
      entries.add(cec2006(number));
    }
    entries.add(ProblemEntry.named("Spring", "The lightest tension spring", Spring::new));
    entries.add(
        ProblemEntry.named(
            "PressureVessel", "The cheapest pressure vessel", PressureVessel::continuous));
    entries.add(
        ProblemEntry.named(
            "PressureVesselDiscrete",
            "The cheapest pressure vessel, with plates in steps of 1/16 inch",
            PressureVessel::discrete));
    entries.add(
        ProblemEntry.named(
            "FMSound", "The parameters of a frequency-modulated wave (CEC2011)", FmSound::new));
    entries.add(
        ProblemEntry.scalable(
            "EqualitySphere",
            "The sum of squares, held to 1 by an equality",
            50,
            EqualitySphere::new));
    for (ClassicFunction function : ClassicFunction.values()) {
      entries.add(classic(function));
    }
    return entries;
  }

  private static ProblemEntry cec2006(int number) {
    return ProblemEntry.named(
        Cec2006.name(number),
        "Constrained problem " + number + " of Liang et al. 2006",
        name -> Cec2006.problem(number));
  }

  private static ProblemEntry classic(ClassicFunction function) {
    String summary = "Unconstrained function " + function.number() + " of Liao et al. 2023";
    return function.isScalable()
        ? ProblemEntry.scalable(
            function.problemName(), summary, function.usualSize(), function::problem)
        : ProblemEntry.named(function.problemName(), summary, function::problem);
  }
}
