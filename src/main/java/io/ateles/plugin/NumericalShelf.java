package io.ateles.plugin;

import io.ateles.algorithm.descent.NMHSDY;
import io.ateles.algorithm.descent.QBFGS;
import io.ateles.algorithm.swarm.AOA;
import io.ateles.algorithm.swarm.IAOA;
import io.ateles.benchmark.equations.EquationSystem;
import io.ateles.benchmark.equations.Integral;
import io.ateles.benchmark.equations.QuadratureNodes;
import io.ateles.benchmark.equations.QuadratureNodes.Score;
import io.ateles.benchmark.equations.RobotArm;
import io.ateles.benchmark.smooth.LargeFunction;
import io.ateles.benchmark.smooth.LargeProblem;
import io.ateles.benchmark.smooth.SmallFunction;
import io.ateles.benchmark.smooth.SmallProblem;
import io.ateles.model.image.RestorationProblem;
import io.ateles.model.regression.ADMM;
import io.ateles.model.regression.FitData;
import io.ateles.model.regression.LeastSquaresProblem;
import io.ateles.model.regression.Measurements;
import io.ateles.model.regression.PartiallyLinearProblem;
import io.ateles.model.regression.Ridge;
import io.ateles.model.regression.Simulation;
import io.ateles.model.regression.SyntheticWafer;
import io.ateles.table.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.moeaframework.core.Problem;

/** Equations, descent, denoising and regression. */
final class NumericalShelf implements Shelf {
  private static final String SMALL_EXAMPLE = "QBFGS_WOOD";
  private static final String LINEAR_EXAMPLE = "Sensors";
  private static final String LARGE_EXAMPLE = "CG_ROSENBROCK_10";

  @Override
  public List<AlgorithmEntry> algorithms() {
    return List.of(
        AlgorithmEntry.of(
            "AOA", "Arithmetic optimization (Abualigah et al. 2021)", "IAOA_NES1", AOA::new),
        AlgorithmEntry.of(
            "IAOA",
            "Arithmetic optimization with three groups (Chen, Zhou and Luo 2022)",
            "IAOA_NES1",
            IAOA::new),
        AlgorithmEntry.of(
            "QBFGS",
            "Modified q-BFGS, a local search from function values (Lai et al. 2023)",
            SMALL_EXAMPLE,
            QBFGS::new),
        AlgorithmEntry.of(
            "QBFGS-Plain",
            "q-BFGS, a baseline of QBFGS (Lai et al. 2023)",
            SMALL_EXAMPLE,
            problem -> new QBFGS(problem, QBFGS.Variant.PLAIN),
            "q-BFGS"),
        AlgorithmEntry.of(
            "BFGS",
            "BFGS with ordinary gradients, a baseline of QBFGS (Lai et al. 2023)",
            SMALL_EXAMPLE,
            problem -> new QBFGS(problem, QBFGS.Variant.BFGS)),
        AlgorithmEntry.of(
            "NMHSDY",
            "Hybrid conjugate gradients for large smooth problems (Wang et al. 2024)",
            LARGE_EXAMPLE,
            NMHSDY::new),
        rival("MHSCG", "Modified Hestenes-Stiefel", NMHSDY.Variant.MHSCG),
        rival("DK-Plus", "Dai-Kou", NMHSDY.Variant.DK, "DK+"),
        rival("HSDY", "Dai-Yuan hybrid", NMHSDY.Variant.HSDY),
        AlgorithmEntry.of(
            "ADMM",
            "Alternating multipliers for a partially linear model (Feng et al. 2022)",
            "PartiallyLinear",
            ADMM::new),
        AlgorithmEntry.of(
            "Ridge",
            "Ridge regression with a fixed penalty (Magklaras et al. 2024)",
            LINEAR_EXAMPLE,
            Ridge::new),
        AlgorithmEntry.of(
            "Ridge-CV",
            "Ridge regression with a cross-validated penalty (Magklaras et al. 2024)",
            LINEAR_EXAMPLE,
            Ridge::crossValidated),
        AlgorithmEntry.of(
            "OLS",
            "Least squares, the baseline of Ridge (Magklaras et al. 2024)",
            LINEAR_EXAMPLE,
            Ridge::leastSquares));
  }

  private static AlgorithmEntry rival(
      String name, String formula, NMHSDY.Variant variant, String... aliases) {
    return AlgorithmEntry.of(
        name,
        formula + " conjugate gradients, a rival of NMHSDY (Wang et al. 2024)",
        LARGE_EXAMPLE,
        problem -> new NMHSDY(problem, variant),
        aliases);
  }

  @Override
  public List<ProblemEntry> problems() {
    return Stream.of(equations(), smallFunctions(), largeFunctions(), models())
        .flatMap(List::stream)
        .toList();
  }

  private static List<ProblemEntry> equations() {
    List<ProblemEntry> entries = new ArrayList<>();
    for (EquationSystem system : EquationSystem.values()) {
      entries.add(
          ProblemEntry.named("IAOA_" + system, "A root: " + system.summary(), system::problem));
    }
    for (Score score : Score.values()) {
      boolean error = score == Score.ERROR;
      for (Integral integral : Integral.values()) {
        entries.add(
            ProblemEntry.scalable(
                "IAOA_" + integral + (error ? "" : "_SPREAD"),
                "N nodes to integrate " + integral.formula() + (error ? "" : ", by their spread"),
                QuadratureNodes.USUAL_NODES,
                (name, nodes) -> new QuadratureNodes(name, integral, score, nodes)));
      }
    }
    entries.add(
        ProblemEntry.named(
            "IAOA_ARM",
            "A robot arm reaches a point with the least rotation",
            name -> new RobotArm(name, RobotArm.Reading.CORRECTED)));
    entries.add(
        ProblemEntry.named(
            "IAOA_ARM_PRINTED",
            "The robot arm as Chen, Zhou and Luo (2022) computed it, with degrees as radians",
            name -> new RobotArm(name, RobotArm.Reading.PRINTED)));
    return entries;
  }

  private static List<ProblemEntry> smallFunctions() {
    List<ProblemEntry> entries = new ArrayList<>();
    for (SmallFunction function : SmallFunction.values()) {
      entries.add(
          ProblemEntry.named(
              "QBFGS_" + function,
              "A small function with the start of Lai et al. (2023)",
              name -> new SmallProblem(name, function)));
    }
    entries.add(
        ProblemEntry.scalable(
            "QBFGS_ROSENBROCK_START",
            "Rosenbrock's function from start N of ten",
            1,
            SmallProblem::rosenbrockFrom));
    entries.add(
        ProblemEntry.scalable(
            "QBFGS_LARGE_ROSENBROCK",
            "Rosenbrock's function chained through N variables",
            10,
            SmallProblem::largeRosenbrock));
    entries.add(
        ProblemEntry.scalable(
            "QBFGS_LARGE_WOOD",
            "Wood's function on N variables in blocks of four",
            20,
            SmallProblem::largeWood));
    return entries;
  }

  private static List<ProblemEntry> largeFunctions() {
    List<ProblemEntry> entries = new ArrayList<>();
    entries.add(large(LargeFunction.hilbert(), "The ill-conditioned Hilbert quadratic", 10));
    for (LargeFunction function : LargeFunction.table()) {
      entries.add(large(function, "Function " + function.number() + " of Wang et al. (2024)", 300));
    }
    return entries;
  }

  private static ProblemEntry large(LargeFunction function, String summary, int usualSize) {
    return ProblemEntry.scalable(
        "CG_" + function.name(),
        summary + ", with its gradient",
        usualSize,
        (name, size) -> new LargeProblem(name, function, size));
  }

  private static List<ProblemEntry> models() {
    return List.of(
        ProblemEntry.scalable(
            "Denoise",
            "The noisy pixels of a synthetic image of N x N",
            32,
            RestorationProblem::example),
        simulation("PartiallyLinear", "zero", Simulation.ZERO_TAIL),
        simulation("PartiallyLinearEqual", "equal", Simulation.EQUAL_TAIL),
        ProblemEntry.scalable(
            "Overlay",
            "161 coefficients of a synthetic wafer, fitted on N marks and scored on all",
            400,
            (name, marks) -> SyntheticWafer.layer(name, marks, 1, 1)),
        ProblemEntry.named(
            LINEAR_EXAMPLE,
            "A linear model of 12 collinear synthetic sensors, scored on held-out rows",
            name ->
                LeastSquaresProblem.of(
                    name,
                    Measurements.ofTable(
                        Source.bundled("regression/synthetic-sensors.csv"),
                        List.of("yield"),
                        List.of(),
                        List.of(),
                        null),
                    0.5)),
        ProblemEntry.file(
            "plm",
            "plm:FILE?response=Y&smooth=Z[&linear=A,B&ignore=C&categories=D&log=true&knots=3&constraints=FILE]",
            "The partially linear model of a table",
            NumericalShelf::partiallyLinear),
        ProblemEntry.file(
            "linear",
            "linear:FILE?response=Y[&predictors=A,B&ignore=C&holdout=0.25]",
            "The linear model of a numeric table",
            NumericalShelf::linear));
  }

  private static ProblemEntry simulation(String name, String tail, Simulation simulation) {
    return ProblemEntry.scalable(
        name,
        "100 synthetic rows with N linear coefficients, " + tail + " from the fifth on",
        9,
        (asked, columns) -> new PartiallyLinearProblem(asked, simulation.draw(100, columns, 1, 1)));
  }

  private static Problem partiallyLinear(ProblemFile file) {
    String log = file.text("log").orElse("false");
    if (!log.matches("(?i)true|false")) {
      throw new IllegalArgumentException("the option log is true or false, not '" + log + "'");
    }
    FitData.Roles roles =
        new FitData.Roles(
            column(file, "response"),
            column(file, "smooth"),
            columns(file, "linear"),
            columns(file, "ignore"),
            columns(file, "categories"),
            Boolean.parseBoolean(log),
            file.integer("knots").orElse(FitData.USUAL_KNOTS));
    // Beside the data, so that the name means the same from every working folder.
    Source constraints =
        file.text("constraints")
            .map(path -> Source.of(file.path().resolveSibling(path)))
            .orElse(null);
    FitData data = ProblemSources.read(file, source -> FitData.read(source, roles, constraints));
    return new PartiallyLinearProblem(file.name(), data.model());
  }

  private static Problem linear(ProblemFile file) {
    List<String> response = List.of(column(file, "response"));
    Measurements table =
        ProblemSources.read(
            file,
            source ->
                Measurements.ofTable(
                    source, response, columns(file, "predictors"), columns(file, "ignore"), null));
    return LeastSquaresProblem.of(file.name(), table, file.number("holdout").orElse(0));
  }

  private static String column(ProblemFile file, String key) {
    return file.text(key)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the option %s is missing; add %s=COLUMN after a ? or &".formatted(key, key)));
  }

  private static List<String> columns(ProblemFile file, String key) {
    return file.text(key).map(names -> List.of(names.split("\\s*,\\s*", -1))).orElse(List.of());
  }
}
