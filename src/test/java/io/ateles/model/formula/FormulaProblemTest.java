package io.ateles.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.ateles.core.Rng;
import io.ateles.core.SearchSpace;
import io.ateles.core.SignedValues;
import io.ateles.table.Source;
import io.ateles.testing.NamedRun;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.Executor;
import org.moeaframework.core.Solution;

class FormulaProblemTest {
  private static FormulaProblem read(String statements) {
    return FormulaProblem.read("test", Source.ofText("m.txt", statements.replace(';', '\n')));
  }

  private static Solution at(FormulaProblem problem, double... x) {
    Solution solution = new SearchSpace(problem).toSolution(x);
    problem.evaluate(solution);
    return solution;
  }

  private static double valueAtTwo(String formula) {
    return at(read("var x in [0, 9];minimize " + formula), 2).getObjective(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x^2 | -4
          (-x)^2 | 4
          x^3^2 | 512
          3*x^-1 | 1.5
          3*x^-x^2*4 | 0.75
          x^-(1 - 3) - 1 | 3
          x**3 | 8
          8/x/2 - 1 - 1 | 0
          1 - -x + +1 | 4
          1e-1*x + .5 + 2. + 1E+1 | 12.7
          sqrt(8*x) + cbrt(-4*x) + abs(-x) | 4
          exp(log(x)) + ln(1) + log10(50*x) | 4
          sin(pi/x) + COS(pi) + tan(pi/4) | 1
          asin(1) + acos(0) + 4*atan(1) - 8*atan2(x, x) | 0
          cosh(x)^2 - sinh(x)^2 + tanh(0) | 1
          min(3, x, 5) + max(x) + max(-1, -x) | 3
          floor(x + 0.5) + ceil(x + 0.5) + round(x + 0.5) + round(-2.5) + sign(-x) | 4
          mod(-x, 3) + pow(x, 3) | 9
          if(x < 2, 1, 10) + if(x <= 2, 1, 10) + if(x + 1 > 2*x, log(-x), 100) + if(x >= 2, 0, 1) | 111
          3 × x − 1 | 5
          1 + # a comment;  x *;;(3 - 1) | 5
          """)
  void formulasMeanWhatTheyDoInMathematics(String formula, double value) {
    assertThat(valueAtTwo(formula)).isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqrt(-x)", "max(1, log(-x))", "if(log(-x) < 1, 1, 2)"})
  void anUndefinedValueIsNotHidden(String formula) {
    assertThat(valueAtTwo(formula)).isNaN();
  }

  @Test
  void constraintsAreSignedAndNamedWithTheInequalitiesFirst() {
    FormulaProblem problem =
        read(
            "let top = 2*5;var x, y in [-top, top];int n in [1, 3];MAXIMIZE gain: x*n;minimize y;"
                + "subject to;x = y + 1;band: 0 <= x + y <= 4;s.t. n ≥ 3;tolerance 0.5");
    Solution solution = at(problem, 4, 1, 2);
    SignedValues signed = SignedValues.of(solution);

    assertThat(solution.getObjectives()).containsExactly(-8, 1);
    assertThat(IntStream.range(0, 4).mapToDouble(signed::value)).containsExactly(-5., 1., 1., 2.);
    assertThat(solution.getConstraints()).containsExactly(0, 1, 1, 1.5);
    assertThat(IntStream.range(0, 4).mapToObj(problem::constraintName))
        .containsExactly("band (0 <= x + y)", "band (x + y <= 4)", "n ≥ 3", "x = y + 1");
    assertThat(IntStream.range(0, 2).mapToObj(problem::objectiveName))
        .containsExactly("gain", "objective 2");
    assertThat(problem.isMaximized(0)).isTrue();
    assertThat(new SearchSpace(problem).isWhole(2)).isTrue();
  }

  @Test
  void aSystemIsTheSumOfItsSquaredResiduals() {
    FormulaProblem system = read("var x, y in [0, 9];x + y = 1;x == y");

    assertThat(system.getNumberOfConstraints()).isZero();
    assertThat(at(system, 3, 1).getObjective(0)).isEqualTo(13);
    assertThat(SignedValues.of(at(system.withEquationsAsConstraints(), 3, 1)).value(1))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DE-SQP", "IAOA", "AOA", "QBFGS", "NMHSDY", "L-SHADE"})
  void everyKindOfAlgorithmTakesASystem(String algorithm) {
    assertThat(NamedRun.of(algorithm, "FormulaDiode", "maxEvaluations=3000").value())
        .isLessThan(0.01);
  }

  @Test
  void theExecutorSolvesAFileSavedOnWindows(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("my model.txt");
    String text = Source.bundled("models/spring.txt").text().replace("\n", "\r\n");
    Files.writeString(file, text, StandardCharsets.UTF_16);

    Solution best =
        new Executor()
            .withProblem("model:" + file)
            .withAlgorithm("DE-SQP")
            .withProperty("seed", 1)
            .withMaxEvaluations(5000)
            .run()
            .get(0);

    assertThat(best.violatesConstraints()).isFalse();
    assertThat(best.getObjective(0)).isCloseTo(0.012666, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          minimize 2*widht | 2, column 12 | did you mean 'width'?
          minimize Width | 2, column 10 | did you mean 'width'?
          minimize sqr(width) | 2, column 10 | did you mean 'sqrt'?
          minimize 2*PI | 2, column 12 | did you mean 'pi'?
          minimize e^x | 2, column 10 | exp(1)
          minimze x | 2, column 1 | did you mean 'minimize'?
          max x | 2, column 1 | did you mean 'maximize'?
          minimize 2x | 2, column 11 | an operator is missing
          minimize x(x + 1) | 2, column 10 | write a product with *
          minimize max(x 2) | 2, column 16 | an operator is missing
          minimize x +;   * 2 | 3, column 4 | is missing before '*'
          minimize x;+ 2 | 3, column 1 | end the line above with its operator
          minimize (x + 1 | 2, column 10 | not closed
          minimize x) | 2, column 11 | closes nothing
          minimize | 2, column 9 | is missing
          minimize 1,5*x | 2, column 11 | 1234.5
          minimize 1e999 | 2, column 10 | not a number
          minimize 0x10 | 2, column 10 | not a number
          minimize sin(x, 1) | 2, column 10 | takes 1 argument, not 2
          minimize x² | 2, column 11 | write ^2
          minimize "x" | 2, column 10 | no meaning
          minimize System.exit(0) | 2, column 16 | cannot stand here
          minimize x < 1 | 2, column 12 | a comparison belongs
          subject to x < 1 | 2, column 14 | write <=, >= or =
          subject to x + 1 | 2, column 17 | needs <=
          let x = 1 | 2, column 5 | already defined on line 1
          let a = a + 1 | 2, column 9 | not defined above
          var y | 2, column 5 | needs a name and bounds
          var 2y in [0, 1] | 2, column 5 | not a name
          var y in [2, 1] | 2, column 11 | above the upper bound
          var y in [0,5, 1] | 2, column 11 | expected two bounds
          var y in [0, x] | 2, column 14 | cannot depend on a variable
          var y in [0, inf] | 2, column 14 | finite numbers
          int n in [0.5, 3] | 2, column 11 | whole numbers
          tolerance 0 | 2, column 11 | above zero
          version 2 | 2, column 9 | only version 1
          """)
  void anErrorNamesLineColumnAndCause(String statement, String place, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("var x, width in [0, 9];" + statement))
        .withMessageStartingWith("m.txt, line " + place + ": ")
        .withMessageContaining(cause);
  }

  @Test
  void anEmptyModelIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("# nothing"))
        .withMessageContaining("no variable");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("var x in [0, 1]"))
        .withMessageContaining("nothing to solve");
  }

  @Test
  void longFormulasAreReadAndTheLimitsAreStated() {
    assertThat(valueAtTwo("x + ".repeat(30_000) + "0")).isEqualTo(60_000);
    assertThat(valueAtTwo("(".repeat(200) + "x" + ")".repeat(200))).isEqualTo(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> valueAtTwo("(".repeat(201) + "x" + ")".repeat(201)))
        .withMessageContaining("at most 200 deep");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("#".repeat(2_000_001)))
        .withMessageContaining("at most 2000000 characters");
    String names =
        IntStream.range(0, 10_001).mapToObj(i -> "x" + i).collect(Collectors.joining(","));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("var " + names + " in [0, 1]"))
        .withMessageContaining("at most 10000 variables");
  }

  @Test
  void aDamagedFileIsReadOrRefusedAndNothingElse() {
    String valid = Source.bundled("models/spring.txt").text().replaceAll("#.*", "");
    String signs = "()[],.:=<>+-*/^# \n\"\\e1dé≤";
    Rng random = new Rng(1);
    int refused = 0;
    for (int round = 0; round < 1500; round++) {
      StringBuilder text = new StringBuilder(valid);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        String sign = random.chance(0.3) ? "" : "" + signs.charAt(random.nextInt(signs.length()));
        text.replace(at, at + random.nextInt(4), sign);
      }
      try {
        FormulaProblem problem = read(text.toString());
        assertThat(at(problem, new SearchSpace(problem).random(random)).getObjectives()).hasSize(1);
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageStartingWith("m.txt");
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 1450);
  }
}
