package io.ateles.model.slotting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.Rng;
import io.ateles.model.slotting.Layout.Location;
import io.ateles.model.slotting.Slotting.Move;
import io.ateles.testing.Shops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlottingTest {
  private static final Weights PRODUCT = new Weights(1, 1, 1, 1, 0, true);
  private static final Map<String, String> OPTIMUM =
      Map.of("A", "4", "B", "2", "C", "1", "D", "5", "E", "3");

  /** Random orders and groups, in racks that may be too small or too large. */
  private static Warehouse warehouse(int items, Weights weights, Rng random) {
    Demand.Builder demand = new Demand.Builder();
    for (int line = 0; line < 4 * items; line++) {
      demand.line("o" + random.nextInt(items), "i" + random.nextInt(items));
    }
    for (int item = 0; item < items / 2; item++) {
      demand.group("i" + random.nextInt(items), "g" + random.nextInt(3));
    }
    Racks racks = new Racks(1 + random.nextInt(3), 1 + random.nextInt(6), 1, 2.7, 1.1);
    return new Warehouse(demand.build(), racks.layout(0.2, random.nextLong()), weights);
  }

  @Test
  void theSmallCaseHasItsKnownCosts() {
    SlottingProblem additive = Shops.smallWarehouse(Weights.EQUAL);
    SlottingProblem product = Shops.smallWarehouse(PRODUCT);
    Cost sorted = additive.sortedByFrequency().cost();

    assertThat(
            new double[] {
              sorted.depot(),
              sorted.unassigned(),
              sorted.groups(),
              sorted.together(),
              sorted.total()
            })
        .containsExactly(new double[] {2, 1 / 19.0, 4, 2.9, 9.321053}, within(1e-6));
    assertThat(product.sortedByFrequency().cost().total()).isCloseTo(7.005263, within(1e-6));
    assertThat(additive.slotting(OPTIMUM).cost().total()).isCloseTo(7.875439, within(1e-6));
    assertThat(product.slotting(OPTIMUM).cost().total()).isCloseTo(5.160757, within(1e-6));
    assertThat(additive.lowerBound()).isBetween(2.421053, 7.875439);
    assertThat(Shops.smallWarehouse(Weights.of(1, 1, 0, 0)).lowerBound())
        .isCloseTo(2.421053, within(1e-6));
  }

  @Property(tries = 60, seed = "1")
  void incrementalEvaluationEqualsFullEvaluationExactly(
      @ForAll @IntRange(min = 1, max = 30) int items, @ForAll boolean product, @ForAll long seed) {
    Rng random = new Rng(seed);
    assertTracks(warehouse(items, product ? PRODUCT : Weights.of(1, 2, 0.3, 4), random), random);
  }

  @Test
  void aLayoutTooLargeForATableIsTrackedAlike() {
    Layout layout = new Racks(40, 80, 1, 3, 1).layout(0, 1);
    assertTracks(new Warehouse(SlottingGenerator.demand(40, 1), layout, Weights.EQUAL), new Rng(1));
  }

  private static void assertTracks(Warehouse warehouse, Rng random) {
    int[] places = random.permutation(warehouse.places());
    Ledger ledger = warehouse.track(places);
    for (int change = 0; change < 20; change++) {
      int size = Math.min(places.length, warehouse.demand.items() + 3);
      int[] items = Arrays.copyOf(random.permutation(size), 1 + random.nextInt(size));
      int[] values = IntStream.of(items).map(item -> places[item]).toArray();
      random.shuffle(values);
      ledger.move(items, values);
      if (random.chance(0.5)) {
        ledger.undo();
      } else {
        IntStream.range(0, items.length).forEach(i -> places[items[i]] = values[i]);
      }
      assertThat(ledger.parts()).isEqualTo(warehouse.track(places).parts());
      assertThat(warehouse.suggestPlace(items[0], places, random)).isBetween(0, places.length - 1);
    }
  }

  @Property(tries = 40, seed = "2")
  void withoutPairTermsTheSortIsOptimal(
      @ForAll @IntRange(min = 1, max = 40) int items, @ForAll long seed) {
    Rng random = new Rng(seed);
    Warehouse warehouse = warehouse(items, Weights.of(1, 1, 0, 0), random);
    Cost sorted = warehouse.track(IntStream.range(0, warehouse.places()).toArray()).parts();

    assertThat(sorted.reaches(CostBound.of(warehouse))).isTrue();
    assertThat(sorted.total())
        .isLessThanOrEqualTo(warehouse.track(random.permutation(warehouse.places())).cost());
  }

  @Property(tries = 40, seed = "3")
  void nothingCostsLessThanTheBound(
      @ForAll @IntRange(min = 1, max = 5) int items, @ForAll long seed) {
    Rng random = new Rng(seed);
    Warehouse warehouse = warehouse(items, Weights.of(1, 0.2, 1, 3), random);
    double least =
        IntStream.range(0, 300)
            .mapToDouble(i -> warehouse.track(random.permutation(warehouse.places())).cost())
            .min()
            .orElseThrow();
    assertThat(CostBound.of(warehouse)).isLessThanOrEqualTo(least + 1e-9);
  }

  @Property(tries = 60, seed = "4")
  void theMovesCanBeMadeInOrderAndEndAtTheProposal(
      @ForAll @IntRange(min = 1, max = 30) int items, @ForAll long seed) {
    Rng random = new Rng(seed);
    Warehouse warehouse = warehouse(items, Weights.EQUAL, random);
    Map<String, String> at = new HashMap<>();
    int[] shuffled =
        random.permutation(Math.max(warehouse.layout.size(), warehouse.demand.items()));
    for (int item = 0; item < warehouse.demand.items(); item++) {
      if (shuffled[item] < warehouse.layout.size()) {
        at.put(warehouse.demand.name(item), warehouse.layout.location(shuffled[item]).id());
      }
    }
    Slotting today = Slotting.ofNames(warehouse, at);
    Slotting found = Slotting.ofPlaces(warehouse, random.permutation(warehouse.places()));
    Slotting proposed = found.closerTo(today);

    for (Move move : proposed.movesFrom(today)) {
      assertThat(at.getOrDefault(move.item(), "")).isEqualTo(move.from());
      assertThat(at).doesNotContainValue(move.to());
      at.compute(move.item(), (item, from) -> move.to().isEmpty() ? null : move.to());
    }
    assertThat(Slotting.ofNames(warehouse, at).locations).isEqualTo(proposed.locations);
    assertThat(proposed.cost().total()).isLessThanOrEqualTo(found.cost().total());
    assertThat(Slotting.ofPlaces(warehouse, proposed.places()).locations)
        .isEqualTo(proposed.locations);
  }

  @Test
  void itemsAreNotMovedAcrossTheAisleForNothing() {
    Demand demand =
        new Demand.Builder().line("1", "a").line("1", "a").line("2", "a").line("2", "b").build();
    SlottingProblem problem =
        new SlottingProblem("two", demand, new Racks(1, 2, 1, 3, 1).layout(0, 1), Weights.EQUAL);
    Slotting today = problem.slotting(Map.of("a", "01-01-R1", "b", "01-01-L1"));

    assertThat(demand.totalPicks()).isEqualTo(3);
    assertThat(problem.sortedByFrequency().movesFrom(today)).hasSize(3);
    assertThat(problem.sortedByFrequency().closerTo(today).movesFrom(today)).isEmpty();
  }

  @Test
  void pickersTakeTheBestCrossAisle() {
    List<Location> two =
        List.of(new Location("a", "1", 0, 8, false), new Location("b", "2", 3, 13, false));

    assertThat(Layout.walking(two, 0, 0, 0, 20).between(1, 2)).isEqualTo(3 + 12 + 7);
    assertThat(Layout.walking(two, 0, 0, 0, 10, 20).between(1, 2)).isEqualTo(3 + 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nug12", "had12", "nug30"})
  void theTogetherTermIsAQuadraticAssignmentCost(String name) {
    Shops.Qap qap = new Shops.Qap(name);
    int size = qap.first.length;
    Demand.Builder demand = new Demand.Builder();
    List<Location> locations = new ArrayList<>();
    double[][] distances = new double[size + 1][size + 1];
    Map<String, String> optimal = new HashMap<>();
    int flow = 0;
    for (int i = 0; i < size; i++) {
      locations.add(new Location("L" + i, "", 0, 0, false));
      optimal.put("I" + qap.listed[i], "L" + i);
      for (int j = 0; j < size; j++) {
        distances[i + 1][j + 1] = qap.first[i][j];
        for (int times = 0; times < qap.second[i][j]; times++) {
          demand.line("O" + ++flow, "I" + i).line("O" + flow, "I" + j);
        }
      }
    }
    SlottingProblem problem =
        new SlottingProblem(
            name, demand.build(), Layout.measured(locations, distances), Weights.of(0, 0, 0, 1));

    assertThat(problem.slotting(optimal).cost().total() * flow)
        .isCloseTo(qap.optimum, within(1e-6));
    assertThat(problem.lowerBound() * flow).isBetween(0.7 * qap.optimum, 1.0 * qap.optimum);
  }

  @Test
  void theGeneratorHasThePapersSizes() {
    SlottingProblem problem = SlottingGenerator.generate("paper", SlottingGenerator.PAPER_ITEMS, 1);

    assertThat(problem.layout().size()).isEqualTo(1333);
    assertThat(problem.layout().usable()).hasSize(1200);
    assertThat(problem.sortedByFrequency().unassignedItems()).isEqualTo(266);
  }
}
