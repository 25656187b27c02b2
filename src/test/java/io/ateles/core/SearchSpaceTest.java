package io.ateles.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.testing.ToyProblem;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.moeaframework.core.Problem;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.RealVariable;

class SearchSpaceTest {
  private final Problem mixed =
      new ToyProblem(
          () ->
              List.of(
                  new RealVariable(0, 6),
                  EncodingUtils.newInt(-5, -1),
                  EncodingUtils.newBinaryInt(2, 9),
                  EncodingUtils.newBoolean()),
          1,
          false);
  private final SearchSpace space = new SearchSpace(mixed);

  @Test
  void tellsIntegersFromRealsAndRoundsThem() {
    assertThat(space.kinds()).containsExactly(VariableKind.REAL, VariableKind.INTEGER);
    assertThat(space.upper(1)).isEqualTo(-1);
    assertThat(space.read(space.toSolution(new double[] {2.6, -1.4, 2.6, 0.7})))
        .containsExactly(2.6, -1, 3, 1);
  }

  @Test
  void clampsIntoTheBoundsAndNanToTheMiddle() {
    assertThat(space.clamp(0, Double.NEGATIVE_INFINITY)).isZero();
    assertThat(space.clamp(0, 7)).isEqualTo(6);
    assertThat(space.clamp(0, Double.NaN)).isEqualTo(3);
  }

  @Test
  void refusesASolutionThatIsUnsetOrOfAnotherProblem() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> space.read(mixed.newSolution()))
        .withMessageContaining("variable 1 of a solution is NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> space.read(new ToyProblem(ToyProblem::permutation, 1, false).newSolution()))
        .withMessageContaining("9 values does not fit the problem's 4");
  }

  @Test
  void aStructureSurvivesCopyingButIsNotStored() {
    Solution solution = Structures.attach(mixed.newSolution(), "matrix");

    assertThat(Structures.find(solution.copy(), String.class)).contains("matrix");
    assertThat(Structures.find(solution, Integer.class)).isEmpty();
    assertThat(Structures.find(SerializationUtils.clone(solution), String.class)).isEmpty();
  }
}
