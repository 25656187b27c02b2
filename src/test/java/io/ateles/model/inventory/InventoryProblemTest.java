package io.ateles.model.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.Described;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.Executor;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.EncodingUtils;

class InventoryProblemTest {
  @Test
  void theBoundsHoldTheOptimum() {
    Plan plan = Inventory.example(50).solve();
    Problem problem = InventoryProblem.cost("p", plan.inventory());
    Solution solution = problem.newSolution();
    EncodingUtils.setReal(solution, plan.quantities());
    problem.evaluate(solution);
    assertThat(solution.isFeasible()).isTrue();
    assertThat(solution.getObjective(0)).isEqualTo(plan.cost());
  }

  @ParameterizedTest
  @CsvSource({"10, 0.0005", "20, 0.003", "50, 0.025"})
  void amodeComesCloseAtThePapersBudget(int items, double gap) {
    double sum = 0;
    int seeds = 3;
    for (int seed = 1; seed <= seeds; seed++) {
      PRNG.setSeed(seed);
      Solution best =
          new Executor()
              .withProblem("Inventory_" + items)
              .withAlgorithm("AMODE")
              .withMaxEvaluations(20_000)
              .run()
              .get(0);
      assertThat(best.isFeasible()).isTrue();
      sum += best.getObjective(0);
    }
    assertThat(sum / seeds / Inventory.example(items).solve().cost() - 1).isBetween(0.0, gap);
  }

  @Test
  void noSearchBeatsTheTradeOffsFront() {
    Problem problem = ProblemFactory.getInstance().getProblem("InventoryTradeoff");
    List<double[]> front = Described.of(problem).referenceFront();
    assertThat(front.get(0)[0]).isCloseTo(1759.982655, within(1e-5));
    PRNG.setSeed(1);
    NondominatedPopulation found =
        new Executor().withProblem(problem).withAlgorithm("NSGAII").withMaxEvaluations(4000).run();
    assertThat(found).isNotEmpty().allMatch(Solution::isFeasible);
    for (double[] point : front) {
      assertThat(found)
          .noneMatch(s -> s.getObjective(0) < point[0] && s.getObjective(1) <= point[1]);
    }
  }

  @Test
  void aNameGivesLimitsAndReadingOptions(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("my items.csv"),
            "Nr;mean;sd;price;volume;order_cost;holding_cost;shortage_cost\n007;1.000;0;2;1;50;1;3");
    String name = "inventory:" + file + "?capacity=900&units=whole&decimal=comma&column=item=Nr";
    Problem problem = ProblemFactory.getInstance().getProblem(name);
    assertThat(problem.getName()).isEqualTo(name);
    assertThat(problem.getNumberOfConstraints()).isOne();
    assertThat(Described.of(problem).variableName(0)).isEqualTo("007");
    assertThat(Described.of(problem).knownOptimum()).hasValue(550);
  }

  @Test
  void withoutACapacityTheTableNeedsNoVolumes(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("items.csv"),
            "item,mean,sd,price,order_cost,holding_cost,shortage_cost\nA,1000,0,2,50,1,3");
    Problem problem = ProblemFactory.getInstance().getProblem("inventory:" + file + "?budget=3000");
    assertThat(Described.of(problem).knownOptimum()).hasValue(550);
  }
}
