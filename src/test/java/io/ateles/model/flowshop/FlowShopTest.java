package io.ateles.model.flowshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.Rng;
import io.ateles.model.flowshop.Schedule.Operation;
import io.ateles.table.Source;
import io.ateles.testing.Shops;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.Permutation;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

class FlowShopTest {
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  private final FlowShop example = Shops.paperExample(2).shop();

  @Test
  void thePapersScheduleHasItsMakespanAndDepartures() {
    FlowShopProblem problem = Shops.paperExample(2);
    Solution solution = problem.newSolution();
    ((Permutation) solution.getVariable(0)).fromArray(new int[] {0, 3, 5, 4, 2, 1});
    problem.evaluate(solution);
    Schedule schedule = problem.schedule(solution);

    assertThat(solution.getObjective(0)).isEqualTo(57);
    assertThat(schedule.operations(0))
        .map(Operation::departure)
        .containsExactly(24.0, 49.0, 52.0, 57.0);
    assertThat(schedule.operations(1))
        .map(Operation::departure)
        .containsExactly(14.0, 31.0, 38.0, 51.0, 54.0, 57.0);
    assertThat(schedule.operations(0).get(2)).isEqualTo(new Operation(3, 0, 24, 34, 34, 46, 52));
  }

  /** Eq. 19 as printed gives 75 for 77, and 103 for 107. */
  @Test
  void fastInsertionUsesDepartureTimes() {
    assertThat(insertions(3, 4, 2, 1)).containsExactly(98, 77, 103, 81);
    assertThat(insertions(2, 0, 3)).containsExactly(84, 107, 87);
  }

  private int[] insertions(int job, int... order) {
    Factory factory = new Factory(example);
    factory.assign(order);
    return IntStream.rangeClosed(0, order.length)
        .map(at -> factory.spanWith(job, at, NO_LIMIT))
        .toArray();
  }

  @Property(tries = 200, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void fastFormulasEqualFullEvaluationAfterAnyChanges(
      @ForAll @IntRange(min = 2, max = 12) int jobs,
      @ForAll @IntRange(min = 1, max = 6) int machines,
      @ForAll @IntRange(max = 150) int setupFactor,
      @ForAll long seed) {
    FlowShop shop = FlowShopGenerator.generate(jobs, machines, setupFactor, seed);
    Rng random = new Rng(seed);
    Factory factory = new Factory(shop);
    for (int change = 0; change < 25; change++) {
      int[] order = factory.jobs();
      int job = ArrayUtils.removeElements(random.permutation(jobs), order)[0];
      int gap = random.nextInt(order.length + 1);
      int full = shop.span(ArrayUtils.insert(gap, order, job));
      int limit = random.nextInt(2 * full);
      assertThat(factory.spanWith(job, gap, NO_LIMIT)).isEqualTo(full);
      assertThat(Math.min(limit, factory.spanWith(job, gap, limit)))
          .isEqualTo(Math.min(limit, full));
      int at = random.nextInt(order.length);
      if (order.length > 1) {
        int other = random.nextIntExcept(order.length, at);
        ArrayUtils.swap(order, at, other);
        assertThat(factory.spanSwapping(at, other)).isEqualTo(shop.span(order));
        int[] replaced = factory.jobs();
        replaced[at] = job;
        assertThat(factory.spanReplacing(job, at, NO_LIMIT)).isEqualTo(shop.span(replaced));
      }
      switch (order.length == 0 ? 4 : random.nextInt(order.length + 1 < jobs ? 6 : 3)) {
        case 0 -> factory.remove(at);
        case 1 -> factory.replace(job, at);
        case 2 -> factory.assign(random.chance(0.5) ? order : ArrayUtils.remove(order, at));
        default -> factory.insert(job, gap);
      }
      if (random.chance(0.5)) {
        assertThat(factory.span()).isEqualTo(shop.span(factory.jobs()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"small_8x3,580,333,257", "small_8x5,1059,639,501", "small_9x4,797,470,373"})
  void enumerationFindsTheKnownOptima(String name, double one, double two, double three) {
    Source source = Source.of(Path.of("src/test/resources/flowshop", name + ".json"));
    assertThat(IntStream.of(1, 2, 3).mapToDouble(f -> optimum(Shops.read(source, f))))
        .containsExactly(one, two, three);
  }

  private static double optimum(FlowShopProblem problem) {
    return problem.solveExactly().orElseThrow().makespan();
  }

  @ParameterizedTest
  @CsvSource({"1,109", "2,57", "3,49"})
  void enumerationAgreesWithThePapersIntegerProgram(int factories, double makespan) {
    assertThat(optimum(Shops.paperExample(factories))).isEqualTo(makespan);
    assertThat(integerProgram(example, factories)).isCloseTo(makespan, within(1e-4));
  }

  /** Eqs. 1-11, in start times: a job starts on a machine when it leaves the one before. */
  private static double integerProgram(FlowShop shop, int factories) {
    double large = 200;
    int last = shop.machines();
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Variable makespan = model.addVariable().weight(1).lower(0);
    Variable[][] time = new Variable[shop.jobs()][last + 1];
    Expression[] successors = new Expression[shop.jobs() + 1];
    Arrays.setAll(successors, from -> model.addExpression().upper(from == 0 ? factories : 1));
    for (int job = 0; job < shop.jobs(); job++) {
      Arrays.setAll(time[job], m -> model.addVariable().lower(0).upper(large));
      model.addExpression().lower(0).set(makespan, 1).set(time[job][last], -1);
    }
    for (int job = 0; job < shop.jobs(); job++) {
      for (int m = 0; m < last; m++) {
        model
            .addExpression()
            .lower(shop.processing(job, m))
            .set(time[job][m + 1], 1)
            .set(time[job][m], -1);
      }
      Expression predecessors = model.addExpression().level(1);
      for (int from : IntStream.range(Setups.START, shop.jobs()).toArray()) {
        Variable follows = model.addVariable().binary().upper(from == job ? 0 : 1);
        predecessors.set(follows, 1);
        successors[from + 1].set(follows, 1);
        for (int m = 0; m < last && from != job; m++) {
          Expression ready = model.addExpression().lower(shop.setup(from, job, m) - large);
          ready.set(time[job][m], 1).set(follows, -large);
          if (from != Setups.START) {
            ready.set(time[from][m + 1], -1);
          }
        }
      }
    }
    return model.minimise().getValue();
  }

  @Property(tries = 200, seed = "2", edgeCases = EdgeCasesMode.NONE)
  void theLowerBoundNeverExceedsTheOptimum(
      @ForAll @IntRange(min = 1, max = 6) int jobs,
      @ForAll @IntRange(min = 1, max = 4) int machines,
      @ForAll @IntRange(min = 1, max = 7) int factories,
      @ForAll @IntRange(max = 100) int setupFactor,
      @ForAll long seed) {
    FlowShopProblem problem =
        new FlowShopProblem(
            "shop", FlowShopGenerator.generate(jobs, machines, setupFactor, seed), factories);
    Schedule best = problem.solveExactly().orElseThrow();

    assertThat(problem.lowerBound()).isPositive().isLessThanOrEqualTo(best.makespan());
    assertThat(
            IntStream.range(0, factories)
                .flatMap(f -> IntStream.of(best.jobs(f)))
                .sorted()
                .toArray())
        .isEqualTo(IntStream.range(0, jobs).toArray());
  }

  @ParameterizedTest
  @CsvSource({"1,1721", "11,2209", "21,2927", "31,4138"})
  void taillardsJobsInOrderHaveTheKnownMakespan(int number, double makespan) {
    FlowShopProblem problem = Shops.taillard(number);
    assertThat(problem.schedule(problem.newSolution()).makespan()).isEqualTo(makespan);
    assertThat(problem.lowerBound()).isLessThanOrEqualTo(Shops.bestKnown(number));
  }

  @Test
  void decimalTimesAddExactlyAndEndlessOnesAreRounded() {
    FlowShop exact = FlowShop.of(new double[][] {{0.1, 0.2}});
    FlowShop thirds = FlowShop.of(new double[][] {{1 / 3.0, 50_000}});

    assertThat(optimum(new FlowShopProblem("shop", exact, 1))).isEqualTo(0.3);
    assertThat(exact.isRounded()).isFalse();
    assertThat(optimum(new FlowShopProblem("shop", thirds, 1))).isEqualTo(50_000.3333);
    assertThat(thirds.isRounded()).isTrue();
  }

  @Test
  void badArraysAreRefusedByPlace() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FlowShop.of(new double[][] {{1, 2}, {3}}))
        .withMessageContaining("processing[1] has 1 entries");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FlowShop.of(new double[][] {{1, Double.NaN}}))
        .withMessageContaining("processing[0][1] is NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FlowShop.of(new double[][] {{2e9}}))
        .withMessageContaining("larger unit");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FlowShopGenerator.generate(20_000, 10, 50, 1))
        .withMessageContaining("families");
  }

  @Test
  void generatedTimesFillThePapersRanges() {
    FlowShop shop = FlowShopGenerator.generate(100, 10, 25, 1);
    assertThat(
            IntStream.range(0, 1000).map(i -> shop.processing(i / 10, i % 10)).summaryStatistics())
        .returns(1, all -> all.getMin())
        .returns(98, all -> all.getMax());
    assertThat(
            IntStream.range(0, 1000)
                .map(i -> shop.setup(Setups.START, i / 10, i % 10))
                .summaryStatistics())
        .returns(0, all -> all.getMin())
        .returns(24, all -> all.getMax());
  }
}
