package io.ateles.algorithm.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.ateles.benchmark.front.ReferenceFront;
import io.ateles.core.Point;
import io.ateles.core.SearchSpace;
import io.ateles.testing.Checkpoints;
import io.ateles.testing.ScriptedRng;
import io.ateles.testing.Spy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.core.Population;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.DTLZ.DTLZ2;
import org.moeaframework.util.TypedProperties;

class DecompositionTest {
  static List<Function<Problem, Decomposition>> both() {
    return List.of(MoeadAca::new, MoeadAcaPbi::new);
  }

  private static <A extends Decomposition> A run(A algorithm, int evaluations) {
    algorithm.setSeed(1);
    algorithm.run(evaluations);
    return algorithm;
  }

  private static double[][] objectives(Population population) {
    return population.asList().stream().map(Solution::getObjectives).toArray(double[][]::new);
  }

  private static Point point(double violation, double... objectives) {
    Solution solution = new Solution(0, objectives.length, 1);
    solution.setObjectives(objectives);
    solution.setConstraint(0, violation);
    return new Point(new double[0], solution);
  }

  @Test
  void scalarizes() {
    double[][] weights = {{0.25, 0.75}, {0.875, 0.125}, {1, 0}};
    Decomposition.Scorer scorer = MoeadAca.tchebycheff(new double[] {2, 8}, weights);

    assertThat(scorer.on(0, 9)).isEqualTo(6);
    assertThat(scorer.on(1, 9)).isEqualTo(1.75);
    assertThat(scorer.on(1, 1)).isGreaterThan(1);
    assertThat(MoeadAca.tchebycheff(new double[] {0, 1}, weights).on(2, 9)).isEqualTo(1e-4);
    // d1 = 4 and d2 = 3, so (4 + 2 * 3) / 0.8.
    assertThat(MoeadAcaPbi.penalized(5, 4, 2)).isCloseTo(12.5, within(1e-12));
    assertThat(MoeadAcaPbi.penalized(0, 0, 2)).isZero();
  }

  @Test
  void variesByScriptedDraws() {
    double[] base = {0.5, 0.5, 0.5};
    double[] high = {1, 1, 1};
    double[] low = {0.5, 0, 0};
    SearchSpace space = new SearchSpace(new DTLZ2(3, 2));

    assertThat(Variations.differential(base, high, low, 0.5, 0.3, new ScriptedRng(0, 0.31, 0.29)))
        .containsExactly(0.75, 0.5, 1);
    assertThat(Variations.simulatedBinary(base, high, 0.3, new ScriptedRng(0, 0.5, 0.9, 0.9)))
        .containsExactly(1, 0.5, 0.5);
    // A draw of 0 reaches the lower bound, and 0.5 stays in place.
    ScriptedRng draws = new ScriptedRng(0, 0, 0, 0.5, 0.9);
    assertThat(Variations.mutate(new double[] {0.5, 0.5, 7}, space, 0.3, 20, draws))
        .containsExactly(new double[] {0, 0.5, 1}, within(1e-12));
  }

  @Test
  void aPoolIsTheNearestWeightsOrAll() {
    double[][] weights = {{0, 1}, {1, 0}, {0.4, 0.6}, {0.9, 0.1}};
    Neighborhoods neighborhoods = new Neighborhoods(weights, 3);

    assertThat(neighborhoods.pool(1, 0.9, new ScriptedRng(0.89))).containsExactly(1, 3, 2);
    assertThat(neighborhoods.pool(1, 0.9, new ScriptedRng(0.9))).containsExactly(1, 0, 2, 3);
  }

  @Test
  void feasibilityComesFirstAndAChildTakesAtMostEtaPlaces() {
    MoeadAca algorithm = run(new MoeadAca(new DTLZ2(2)), 45);
    Point[] members = algorithm.members;
    members[0] = point(2, 0, 0);
    members[1] = point(1, 0, 0);
    Point violating = point(1.5, 0, 0);
    Point poor = point(0, 99, 99);
    Point perfect = point(0, 0, 0);

    algorithm.offer(violating, new int[] {0, 1, 2});
    assertThat(IntStream.range(0, 3).filter(i -> members[i] == violating)).containsExactly(0);
    algorithm.offer(poor, new int[] {1, 2, 3});
    assertThat(IntStream.range(0, 4).filter(i -> members[i] == poor)).containsExactly(1);
    algorithm.offer(perfect, new int[] {0, 1, 2, 3, 4});
    assertThat(members).filteredOn(member -> member == perfect).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "aca, 0, 120",
    "aca, 50, 50",
    "aca, 130, 130",
    "ca, 0, 81",
    "random, 0, 120",
    "lattice, 0, 110",
    "lattice, 60, 60",
    "energy, 20, 20"
  })
  void thePopulationFollowsTheWeights(String weights, int setting, int size) {
    MoeadAca algorithm = new MoeadAca(new DTLZ2(10));
    TypedProperties properties = TypedProperties.of("weights", weights);
    properties.setInt("populationSize", setting);
    algorithm.applyConfiguration(properties);

    assertThat(run(algorithm, 300).getPopulation().size()).isEqualTo(size);
  }

  @Test
  void loadsTheUsersArrayOrRefusesIt(@TempDir Path folder) throws IOException {
    Path good = Files.writeString(folder.resolve("good"), "0 0 0\n0 1 1\n1 0 1\n1 1 0\n");
    Path bad = Files.writeString(folder.resolve("bad"), "0 0 0\n0 1 1\n1 0 1\n");

    assertThat(run(withArray(2, good), 30).getPopulation().size()).isEqualTo(3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> withArray(4, good))
        .withMessageContaining("only 3 columns");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> withArray(3, bad))
        .withMessageContaining("symbols (1, 1) in columns (1, 2)");
  }

  private static MoeadAca withArray(int objectives, Path file) {
    MoeadAca algorithm = new MoeadAca(new DTLZ2(objectives));
    algorithm.applyConfiguration(TypedProperties.of("arrayFile", file.toString()));
    return algorithm;
  }

  @ParameterizedTest
  @MethodSource("both")
  void resumesAtTwoThousandSubproblems(Function<Problem, Decomposition> create) throws Exception {
    Decomposition[] runs = new Decomposition[2];
    for (int i = 0; i < 2; i++) {
      runs[i] = create.apply(new DTLZ2(2));
      runs[i].setWeights(WeightKind.LATTICE);
      runs[i].setPopulationSize(2000);
      runs[i].setMaxEvaluations(12_000);
    }
    run(runs[0], 6000);
    Checkpoints.load(runs[1], Checkpoints.save(runs[0])).run(6000);
    runs[0].run(6000);

    assertThat(objectives(runs[1].getPopulation()))
        .hasNumberOfRows(2000)
        .isDeepEqualTo(objectives(runs[0].getPopulation()));
  }

  @ParameterizedTest
  @MethodSource("both")
  void convergesBesideAConstantAndAnIdenticalObjective(Function<Problem, Decomposition> create) {
    Problem padded =
        new Spy(
            new DTLZ2(3),
            (solution, call) -> {
              double length = MathArrays.safeNorm(solution.getObjectives());
              solution.setObjectives(new double[] {length, length, 7});
            });

    double[][] result = objectives(run(create.apply(padded), 4000).getResult());

    assertThat(result).hasNumberOfRows(1);
    assertThat(result[0]).containsExactly(new double[] {1, 1, 7}, within(0.02));
  }

  @Test
  void theLastChildrenOfPbiPassSelectionToo() {
    MoeadAcaPbi algorithm = run(new MoeadAcaPbi(new DTLZ2(10)), 2500);
    List<double[]> members = List.of(objectives(algorithm.getPopulation()));

    // The base class adds the best point on the first objective.
    assertThat(List.of(objectives(algorithm.getResult())))
        .filteredOn(f -> members.stream().noneMatch(member -> Arrays.equals(member, f)))
        .hasSizeLessThanOrEqualTo(1);
  }

  /** Powers of two scale without rounding, so the two runs must match exactly. */
  @Test
  void theUnitsOfTheObjectivesDoNotMatterToPbi() {
    double[] units = IntStream.range(0, 10).mapToDouble(k -> Math.scalb(1.0, 9 * k - 40)).toArray();
    Problem scaled =
        new Spy(
            new DTLZ2(10),
            (s, call) -> s.setObjectives(MathArrays.ebeMultiply(s.getObjectives(), units)));
    double[][] plain = objectives(run(new MoeadAcaPbi(new DTLZ2(10)), 4000).getPopulation());

    assertThat(objectives(run(new MoeadAcaPbi(scaled), 4000).getPopulation()))
        .isDeepEqualTo(
            Arrays.stream(plain)
                .map(f -> MathArrays.ebeMultiply(f, units))
                .toArray(double[][]::new));
  }

  @ParameterizedTest
  @CsvSource({"DTLZ2_15", "DTLZ7_10", "C3_DTLZ4_10"})
  void pbiSpreadsBetterThanThePapersMethod(String name) {
    Problem problem = ProblemFactory.getInstance().getProblem(name);

    assertThat(igd(name, run(new MoeadAcaPbi(problem), 20_000)))
        .isLessThan(0.85 * igd(name, run(new MoeadAca(problem), 20_000)));
  }

  private static double igd(String name, Decomposition finished) {
    assertThat(finished.getResult()).allMatch(Solution::isFeasible);
    double[][] found = objectives(finished.getResult());
    return ReferenceFront.of(name).orElseThrow().sample(200, 1).stream()
        .mapToDouble(
            p ->
                Arrays.stream(found)
                    .mapToDouble(f -> MathArrays.distance(p, f))
                    .min()
                    .orElseThrow())
        .average()
        .orElseThrow();
  }
}
