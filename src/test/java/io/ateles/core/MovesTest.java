package io.ateles.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.ateles.testing.ScriptedRng;
import io.ateles.testing.ToyProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovesTest {
  private final SearchSpace space = new SearchSpace(new ToyProblem(ToyProblem::reals, 1, false));

  @Test
  void threeOthersOfFourAreAllTheOthers() {
    Rng random = new Rng(1);
    for (int draw = 0; draw < 100; draw++) {
      assertThat(Moves.threeOthers(4, 2, random)).containsExactlyInAnyOrder(0, 1, 3);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.4, 2", "0.9, 4"})
  void anotherSkipsBothIndexes(double draw, int expected) {
    assertThat(Moves.another(5, 3, 1, new ScriptedRng(draw))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"7, 7", "10, 10", "11, 7", "-1, 2", "Infinity, 7"})
  void aValueOutOfBoundsGoesHalfwayToTheBound(double value, double expected) {
    assertThat(Moves.halfwayBack(space, 1, value, 4)).isEqualTo(expected);
  }

  @Test
  void theOppositeIsTheMirrorImage() {
    assertThat(Moves.opposite(space, 4, 2)).isEqualTo(7);
  }
}
