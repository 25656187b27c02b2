package io.ateles.benchmark.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.EncodingUtils;

class ReferenceFrontTest {
  private static final double QUARTER = Math.PI / 2;

  private static List<double[]> sample(String name, int count) {
    return ReferenceFront.of(name).orElseThrow().sample(count, 1);
  }

  static Stream<String> names() {
    String families =
        "DTLZ1 DTLZ2 DTLZ3 DTLZ4 DTLZ5 DTLZ6 DTLZ7 WFG1 WFG2 WFG3 WFG4 WFG5 WFG6 WFG7 WFG8 WFG9"
            + " C1_DTLZ1 C1_DTLZ3 C2_DTLZ2 Convex_C2_DTLZ2 C3_DTLZ1 C3_DTLZ4";
    return Arrays.stream(families.split(" "))
        .flatMap(family -> IntStream.of(2, 5, 100).mapToObj(size -> family + "_" + size));
  }

  @ParameterizedTest
  @MethodSource("names")
  void pointsSatisfyTheFrontsEquationAndDoNotDominateEachOther(String name) {
    List<double[]> points = sample(name, 60);
    NondominatedPopulation set = new NondominatedPopulation();
    for (double[] point : points) {
      assertThat(level(name.substring(0, name.lastIndexOf('_')), point)).isCloseTo(1, within(1e-6));
      Solution solution = new Solution(0, point.length);
      solution.setObjectives(point);
      set.add(solution);
    }
    assertThat(set.size()).isEqualTo(points.size());
  }

  /** The left side of the front's equation, written so that the right side is 1. */
  private static double level(String family, double[] objectives) {
    double[] f = objectives.clone();
    int last = f.length - 1;
    Arrays.setAll(f, i -> family.startsWith("WFG") ? f[i] / (2 * (i + 1)) : f[i]);
    double sum = StatUtils.sum(f);
    double max = StatUtils.max(f);
    return switch (family) {
      case "DTLZ1", "C1_DTLZ1" -> 2 * sum;
      case "WFG3" -> sum;
      case "C3_DTLZ1" -> 2 * sum - max;
      case "C3_DTLZ4" -> StatUtils.sumSq(f) - 0.75 * max * max;
      case "Convex_C2_DTLZ2" -> f[last] + Arrays.stream(f, 0, last).map(Math::sqrt).sum();
      case "DTLZ7" ->
          (f[last] + Arrays.stream(f, 0, last).map(x -> x * (1 + Math.sin(3 * Math.PI * x))).sum())
              / (2 * f.length);
      case "WFG1" ->
          convexLevel(f, x -> 1 - x - Math.cos(10 * Math.PI * x + QUARTER) / (10 * Math.PI));
      case "WFG2" -> convexLevel(f, x -> 1 - x * Math.pow(Math.cos(5 * Math.PI * x), 2));
      default -> StatUtils.sumSq(f);
    };
  }

  /** Recovers the position parameters from the last to the first, by bisection. */
  private static double convexLevel(double[] h, DoubleUnaryOperator lastShape) {
    double product = h[0];
    for (int m = 1; m < h.length - 1; m++) {
      double low = 0;
      double high = QUARTER;
      for (int step = 0; step < 50; step++) {
        double angle = (low + high) / 2;
        if ((1 - Math.cos(angle)) * h[m] < (1 - Math.sin(angle)) * product) {
          low = angle;
        } else {
          high = angle;
        }
      }
      product = (product + h[m]) / (2 - Math.cos(low) - Math.sin(low));
    }
    return 1 + h[h.length - 1] - lastShape.applyAsDouble(Math.acos(1 - product) / QUARTER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C2_DTLZ2_3", "C2_DTLZ2_40", "Convex_C2_DTLZ2_8", "C1_DTLZ3_12"})
  void theFrameworksProblemReachesThePointsAndFindsThemFeasible(String name) {
    Problem problem = ProblemFactory.getInstance().getProblem(name);
    for (double[] point : sample(name, 30)) {
      int last = point.length - 1;
      double[] onSphere = point.clone();
      if (name.startsWith("Convex")) {
        Arrays.setAll(onSphere, i -> Math.pow(point[i], i == last ? 0.5 : 0.25));
      }
      double[] x = new double[problem.getNumberOfVariables()];
      Arrays.fill(x, 0.5);
      for (int j = 0; j < last; j++) {
        double rest = MathArrays.safeNorm(Arrays.copyOf(onSphere, last - j));
        x[j] = Math.atan2(onSphere[last - j], rest) / QUARTER;
      }
      Solution solution = problem.newSolution();
      EncodingUtils.setReal(solution, x);
      problem.evaluate(solution);

      assertThat(solution.getObjectives()).containsExactly(point, within(1e-9));
      assertThat(solution.isFeasible()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"DTLZ5_3", "DTLZ7_3", "WFG1_2", "WFG2_2", "WFG3_2"})
  void noOptimalSolutionOfTheFrameworkIsFarFromTheFront(String name) {
    List<double[]> ours = ReferenceFront.of(name).orElseThrow().points();
    List<Double> distances = new ArrayList<>();
    NondominatedPopulation shipped = ProblemFactory.getInstance().getReferenceSet(name);
    for (int i = 0; i < shipped.size(); i += 1 + shipped.size() / 50) {
      double[] theirs = shipped.get(i).getObjectives();
      distances.add(
          ours.stream().mapToDouble(p -> MathArrays.distance(p, theirs)).min().orElseThrow());
    }
    assertThat(distances.stream().mapToDouble(d -> d).average().orElseThrow()).isLessThan(0.02);
  }

  @ParameterizedTest
  @ValueSource(strings = {"WFG1", "WFG2"})
  void theFrameworksOwnSetsSatisfyTheSameEquation(String family) {
    for (Solution theirs : ProblemFactory.getInstance().getReferenceSet(family + "_3")) {
      assertThat(level(family, theirs.getObjectives())).isCloseTo(1, within(1e-4));
    }
  }

  /** On a uniform sphere each objective's mean square is 1/M; generate() makes the first 0. */
  @Test
  void noObjectiveIsFavoured() {
    List<double[]> points = sample("DTLZ2_100", 1000);
    for (int k : new int[] {0, 50, 99}) {
      double meanSquare = points.stream().mapToDouble(p -> p[k] * p[k]).average().orElseThrow();
      assertThat(meanSquare).isCloseTo(0.01, within(0.002));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"DTLZ2", "DTLZ2_1", "DTLZ2_201", "DTLZ8_5", "Inverted_DTLZ1_5", "ZDT1_5"})
  void knowsNoOtherNames(String name) {
    assertThat(ReferenceFront.of(name)).isEmpty();
  }
}
