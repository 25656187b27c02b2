package io.ateles.algorithm.monkey;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.core.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SwapsTest {
  private static final int[][] ZONES = {{0, 1, 2, 3, 4, 5, 6, 7}, {8, 9, 10, 11}};

  @Test
  void swapProductMovesASpareColumnToTheProductThatIsShort() {
    int[] plan = {1, 1, 2, 3};
    new Swaps(new int[][] {{0, 1, 2, 3}}, 4, new Rng(1))
        .swapProducts(plan.clone(), new int[] {1, 2, 3, 4}, 1, plan);

    assertThat(plan).containsExactly(1, 4, 2, 3);
  }

  @Property(tries = 200, seed = "1")
  void allProductsThenAllColumnsReachTheTarget(@ForAll long seed) {
    Rng random = new Rng(seed);
    int[] plan = randomPlan(random);
    int[] target = randomPlan(random);
    Swaps swaps = new Swaps(ZONES, plan.length, random);

    swaps.swapProducts(plan, target, 1, plan);
    assertThat(plan).containsExactlyInAnyOrder(target);
    swaps.swapColumns(plan, target, 1, plan);
    assertThat(plan).isEqualTo(target);
  }

  @Property(tries = 200, seed = "2")
  void swapOperatorKeepsEachZonesProductsAndEveryAgreeingColumn(
      @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 1) double keep) {
    Rng random = new Rng(seed);
    int[] before = randomPlan(random);
    int[] target = randomPlan(random);
    int[] plan = before.clone();
    new Swaps(ZONES, plan.length, random).swapColumns(before, target, keep, plan);

    assertThat(Arrays.copyOf(plan, 8)).containsExactlyInAnyOrder(Arrays.copyOf(before, 8));
    assertThat(plan).containsExactlyInAnyOrder(before);
    assertThat(IntStream.range(0, plan.length).filter(i -> before[i] == target[i]))
        .allMatch(i -> plan[i] == target[i]);
  }

  @Test
  void anOperationIsKeptAtTheGivenRate() {
    int[] columns = IntStream.range(0, 4000).toArray();
    int[] plan = new int[columns.length];
    int[] target = IntStream.range(0, columns.length).map(i -> 1).toArray();
    new Swaps(new int[][] {columns}, columns.length, new Rng(3))
        .swapProducts(plan, target, 0.25, plan);

    assertThat(Arrays.stream(plan).sum()).isBetween(900, 1100);
  }

  /** Both zones hold the values -2 to 2, so that a swap across them would show. */
  private static int[] randomPlan(Rng random) {
    return IntStream.range(0, 12).map(i -> random.nextInt(5) - 2).toArray();
  }
}
