package io.ateles.model.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ateles.core.InfeasibleException;
import io.ateles.table.Column;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import io.ateles.testing.ReferenceData;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InventoryTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();
  private static final Item STEADY = new Item("steady", "", 100, 0, 2, 1, 50, 0.25, 3);
  private static final Item VARYING = new Item("varying", "", 100, 20, 1, 2, 10, 0.5, 3);

  @Test
  void normalTailMatchesTheLibrary() {
    for (double z = -8; z < 15; z += 0.0371) {
      assertThat(Normal.tail(z))
          .isCloseTo(NORMAL.cumulativeProbability(-z), withinPercentage(1e-10));
    }
  }

  @Test
  void costIsEquation31() {
    double loss = NORMAL.density(1) - (1 - NORMAL.cumulativeProbability(1));
    assertThat(VARYING.cost(120)).isCloseTo(10 * 100 / 120.0 + 30 + 3 * 20 * loss, within(1e-12));
    assertThat(VARYING.fillRate(120)).isCloseTo(1 - 20 * loss / 100, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "10, 1759.982655, 0.020850, 0.229001",
    "20, 2334.548377, 0.095433, 0.074560",
    "50, 3628.344453, 0.095044, 0.053047"
  })
  void solvesTheExamples(int items, double cost, double budgetPrice, double capacityPrice) {
    Plan plan = Inventory.example(items).solve();
    assertThat(plan.cost()).isCloseTo(cost, withinPercentage(1e-6));
    assertThat(plan.budgetPrice()).isCloseTo(budgetPrice, within(1e-6));
    assertThat(plan.capacityPrice()).isCloseTo(capacityPrice, within(1e-6));
    assertThat(plan.spend()).isLessThanOrEqualTo(plan.inventory().budget());
    assertThat(plan.space()).isLessThanOrEqualTo(plan.inventory().capacity());
    assertThat(Inventory.example(items).withWholeUnits(true).solve().isOptimal()).isTrue();
  }

  @Test
  void matchesTheReferenceOptima() {
    Column file = Column.required("file");
    Column budget = Column.required("budget");
    Column capacity = Column.required("capacity");
    Column cost = Column.required("cost");
    Source folder = Source.of(ReferenceData.file("inventory"));
    try (Table optima = Table.open(folder.child("optima.csv"), file, budget, capacity, cost)) {
      for (Row row : optima) {
        // The optima were computed before this one standard deviation was cut to six digits.
        String items = folder.child(row.text(file)).text().replace(",10090.1,", ",10090.06,");
        Plan plan =
            Inventory.read(Source.ofText("items", items))
                .withBudget(row.number(budget))
                .withCapacity(row.number(capacity))
                .solve();
        assertThat(plan.cost()).isCloseTo(row.number(cost), withinPercentage(1e-6));
      }
    }
  }

  @Test
  void theServicePriceIsTheSlopeOfTheOptimum() {
    Inventory inventory = Inventory.example(10);
    double slope =
        (inventory.withService(0.8001).solve().cost()
                - inventory.withService(0.7999).solve().cost())
            / 0.0002;
    assertThat(inventory.solve().prices().service()).isCloseTo(slope, withinPercentage(0.01));
  }

  @Test
  void theBudgetCurveFollowsTheOptimum() {
    Inventory inventory = Inventory.example(20);
    BudgetCurve curve = BudgetCurve.of(inventory.solve());
    assertThat(curve.budgets()).hasSizeGreaterThan(30).contains(inventory.budget());
    for (int k = 0; k < curve.budgets().length; k++) {
      assertThat(curve.costs()[k])
          .isCloseTo(
              inventory.withBudget(curve.budgets()[k]).solve().cost(), withinPercentage(0.01));
    }
  }

  @Test
  void steadyDemandGivesTheEconomicOrderQuantityOrElseTheMean() {
    Inventory inventory = new Inventory(List.of(STEADY));
    assertThat(inventory.solve().quantity(0)).isCloseTo(200, within(1e-9));
    Plan tight = inventory.withBudget(200).solve();
    assertThat(tight.quantities()).containsExactly(100);
    assertThat(tight.budgetPrice()).isCloseTo((0.5 - 0.125) / 2, within(1e-9));
  }

  @Test
  void saysWhatIsShortAndWhichServiceLevelFits() {
    Inventory inventory = new Inventory(List.of(STEADY, VARYING)).withService(0.95);
    assertThatThrownBy(inventory.withBudget(320)::solve)
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContainingAll(
            "budget is short by 12.9 (332.9 needed, 320 given)", "fits is 0.8413");
    assertThatThrownBy(inventory.withCapacity(40)::solve)
        .hasMessageContainingAll("capacity is short by 142.9", "No service level fits");
  }

  @Test
  void refusesAnItemOfWhichMoreIsAlwaysBetter() {
    Inventory free = new Inventory(List.of(new Item("free", "", 9, 1, 2, 1, 5, 0, 1)));
    assertThatIllegalArgumentException()
        .isThrownBy(free::solve)
        .withMessageContaining("holding_cost");
    assertThat(free.withBudget(100).solve().quantity(0)).isCloseTo(50, within(1e-9));
  }

  @Property(tries = 400, seed = "1")
  void awkwardInventoriesCloseTheDualityGapWithinTheLimits(@ForAll long seed) {
    Random random = new Random(seed);
    boolean parallel = random.nextInt(4) == 0;
    List<Item> items =
        IntStream.rangeClosed(0, random.nextInt(6))
            .mapToObj(
                i -> {
                  double price = wild(random);
                  return new Item(
                      "i" + i,
                      "",
                      wild(random),
                      wild(random),
                      price,
                      parallel ? price : wild(random),
                      wild(random),
                      wild(random) + (price == 0 ? 1 : 0),
                      wild(random));
                })
            .toList();
    Inventory inventory =
        limited(
            new Inventory(items).withService(0.01 + 0.98 * random.nextDouble()), random, parallel);
    Plan plan = inventory.solve();
    assertThat(plan.cost() - plan.bound()).isLessThanOrEqualTo(1e-8 * plan.cost() + 1e-12);
    assertThat(inventory.fits(plan.quantities())).isTrue();
    assertThat(plan.lowestService()).isGreaterThanOrEqualTo(inventory.service());
    // The bound is one only if each quantity is the best at the prices.
    double[] least = inventory.leastQuantities();
    for (int i = 0; i < least.length; i++) {
      Item item = items.get(i);
      double own = item.cost(plan.quantity(i)) + plan.prices().charge(item) * plan.quantity(i);
      for (double factor : new double[] {0.999, 1.001}) {
        double other = Math.max(least[i], factor * plan.quantity(i));
        assertThat(item.cost(other) + plan.prices().charge(item) * other)
            .isGreaterThanOrEqualTo(own * (1 - 1e-10) - 1e-12);
      }
    }
    assertThat(BudgetCurve.of(plan).costs()).doesNotContain(Double.NaN);
  }

  @Property(tries = 100, seed = "2")
  void wholeUnitsMatchEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    List<Item> items =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    new Item(
                        "i" + i,
                        "",
                        3 * random.nextDouble(),
                        random.nextInt(3),
                        1 + random.nextInt(90) / 10.0,
                        1 + random.nextInt(9),
                        random.nextInt(9),
                        random.nextDouble(),
                        random.nextInt(9)))
            .toList();
    Inventory inventory = limited(new Inventory(items).withWholeUnits(true), random, false);
    Plan plan = inventory.solve();
    assertThat(Arrays.stream(plan.quantities())).allMatch(quantity -> quantity % 1 == 0);
    assertThat(plan.cost())
        .isCloseTo(cheapest(inventory, inventory.leastQuantities(), 0), within(1e-9));
    assertThat(plan.isOptimal()).isTrue();
  }

  private static double cheapest(Inventory inventory, double[] from, int first) {
    double best = inventory.cost(from);
    for (int i = first; i < from.length; i++) {
      double[] more = from.clone();
      more[i]++;
      if (inventory.fits(more) && inventory.cost(more) < inventory.cost(from)) {
        best = Math.min(best, cheapest(inventory, more, i));
      }
    }
    return best;
  }

  private static double wild(Random random) {
    return random.nextInt(6) == 0 ? 0 : Math.pow(10, 6 * random.nextDouble() - 3);
  }

  private static Inventory limited(Inventory inventory, Random random, boolean alike) {
    double[] least = inventory.leastQuantities();
    double room = random.nextInt(10) == 0 ? 1 : 1 + random.nextDouble();
    return inventory
        .withBudget(room * inventory.spend(least))
        .withCapacity((alike ? room : 1 + random.nextDouble()) * inventory.space(least));
  }
}
