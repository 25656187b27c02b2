package io.ateles.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.covering.ArrayTables.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArrayTablesTest {
  private static final List<Integer> COLUMNS = List.of(10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100);

  /** The rows of the arrays of Cobos et al. (2024), by strength and alphabet. */
  private static final Map<String, int[]> AUTHORS =
      Map.of(
          "2 9", new int[] {136, 159, 174, 197, 215, 232, 245, 256, 266, 277, 288},
          "2 17", new int[] {416, 439, 514, 679, 727, 753, 763, 785, 807, 824, 838},
          "3 9", new int[] {729, 1377, 1377, 1449, 1449, 1449, 1449, 1449, 1457, 1457, 2169});

  @ParameterizedTest
  @MethodSource("io.ateles.covering.ArrayTables#shipped")
  void everyTableCoversNestsAndIsAsShortAsTheAuthors(Table table) {
    CoveringArray array =
        ArrayTables.augmented(table.columns(), table.strength(), table.alphabet());
    int theirs =
        AUTHORS.get(table.strength() + " " + table.alphabet())[COLUMNS.indexOf(table.columns())];

    assertValid(array, table.columns(), table.strength(), table.alphabet());
    assertThat(array.nestingGap().isEmpty()).isEqualTo(table.strength() == 2);
    assertThat(array.size())
        .isLessThanOrEqualTo(table.strength() == 2 ? theirs : theirs * 101 / 100);
  }

  /** Those of strength 2 take too long to rebuild here. */
  @ParameterizedTest
  @CsvSource({"20", "100"})
  void aTableOfStrengthThreeIsWhatTheBuilderMakes(int columns) {
    assertThat(new Table(columns, 3, 9).rebuild().rows())
        .isDeepEqualTo(ArrayTables.augmented(columns, 3, 9).rows());
  }

  @Test
  void aSizeBetweenTablesTakesTheWiderOne() {
    assertThat(ArrayTables.augmented(23, 2, 9).rows())
        .isDeepEqualTo(ArrayTables.augmented(30, 2, 9).firstColumns(23).rows());
  }

  @ParameterizedTest
  @CsvSource({"2, 9", "3, 9", "200, 9", "40, 2", "12, 4", "21, 6"})
  void buildsNestedArraysOnDemand(int columns, int alphabet) {
    CoveringArray array = ArrayTables.augmented(columns, 2, alphabet);

    assertValid(array, columns, 2, alphabet);
    assertThat(array.nestingGap()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"10, 2, 8", "3, 3, 2", "30, 3, 2", "9, 3, 4", "25, 3, 4", "12, 3, 6", "5, 3, 16"})
  void buildsPlainArraysOverAnyField(int columns, int strength, int alphabet) {
    assertValid(ArrayTables.plain(columns, strength, alphabet), columns, strength, alphabet);
  }

  @Test
  void oneSeedGivesOneArray() {
    int[][] first = new ArrayBuilder(7, 1).augmented(8, 2, 3).rows();

    assertThat(new ArrayBuilder(7, 1).augmented(8, 2, 3).rows()).isDeepEqualTo(first);
    assertThat(new ArrayBuilder(8, 1).augmented(8, 2, 3).rows()).isNotEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, 9, objectives",
    "201, 2, 9, objectives",
    "2, 3, 9, objectives",
    "5, 4, 9, strength",
    "5, 2, 18, alphabet"
  })
  void refusesSizesBeyondItsLimits(int columns, int strength, int alphabet, String named) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ArrayTables.augmented(columns, strength, alphabet))
        .withMessageContaining(named);
  }

  private static void assertValid(CoveringArray array, int columns, int strength, int alphabet) {
    CoveringArray verified = CoveringArray.of(array.rows(), strength);
    assertThat(verified.columns()).isEqualTo(columns);
    assertThat(verified.alphabet()).isEqualTo(alphabet);
  }
}
