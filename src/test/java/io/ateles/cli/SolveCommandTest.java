package io.ateles.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  @TempDir Path folder;

  private CommandRun solve(String problem, int evaluations, Object... options) {
    Stream<Object> usual =
        Stream.of("--problem", problem, "--evaluations", evaluations, "--out", folder);
    return CommandRun.of(SolveCommand.class, Stream.concat(usual, Stream.of(options)).toArray());
  }

  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace(';', '\n'));
  }

  private String model(String statements) throws IOException {
    return "model:" + file("model.txt", statements);
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  private double[] firstColumn(String name) throws IOException {
    return lines(name).stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.substring(0, line.indexOf(','))))
        .toArray();
  }

  @Test
  void itPrintsNamesSlacksAndWhatBinds() throws IOException {
    CommandRun run =
        solve(
            model("var w in [0, 9];int n in [0, 3];maximize w + n;room: w <= 4;w + n <= 10"), 500);

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("DE-SQP, seed 1, 500 evaluations", "w + n (maximized) = 7", "w = 4", "n = 3")
        .contains("room (w <= 4): binds", "w + n <= 10: free, slack 3");
    assertThat(lines("solution.csv")).startsWith("variable,value").endsWith("n,3");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("Convergence", "<svg", "w &lt;= 4");
  }

  @Test
  void severalObjectivesGiveAFrontInPlaceOfAnEarlierSolution() throws IOException {
    solve("FormulaSpring", 50);
    CommandRun run = solve("FormulaTruss", 1000);

    assertThat(run.status()).isZero();
    assertThat(lines("front.csv"))
        .startsWith("volume,stress,a1,a2,y,feasible")
        .hasSizeGreaterThan(9);
    assertThat(firstColumn("front.csv")).isSorted();
    assertThat(folder.resolve("solution.csv")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minimize x;x >= 5",
        "minimize log(-1 - x)",
        "x^2 = -1",
        "minimize x;maximize x;x >= 5"
      })
  void withNoFeasibleAnswerItSaysSoAndExitsWithThree(String statements) throws IOException {
    CommandRun run = solve(model("var x in [0, 1];" + statements), 300);

    assertThat(run.status()).isEqualTo(ExitStatus.INFEASIBLE);
    assertThat(run.out()).contains("Infeasible");
    assertThat(folder.resolve("report.html")).content().contains("Infeasible");
  }

  @Test
  void theFrameworksAlgorithmsGetTheSameReport() {
    CommandRun run = solve("CEC2006_G24", 1000, "--algorithm", "GA");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("GA, seed 1", "Best known: -5.508", "g1: ", "slack");
  }

  @Test
  void aStartIsNeverMadeWorse() throws IOException {
    solve("FormulaSpring", 2000);
    List<String> first = lines("solution.csv");

    assertThat(solve("FormulaSpring", 1, "--start", folder.resolve("solution.csv")).status())
        .isZero();
    assertThat(lines("solution.csv")).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "d,0.1;c,0.5 | no value for n",
        "d,0.1;d,0.1 | listed twice",
        "q,1 | not a variable",
        "d,7 | outside [0.05, 2"
      })
  void aBadStartIsRefused(String rows, String cause) throws IOException {
    CommandRun run =
        solve("FormulaSpring", 10, "--start", file("start.csv", "variable,value;" + rows));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("start.csv", cause);
  }

  @Test
  void aFaultInAFormulaIsBadInput() throws IOException {
    CommandRun run = solve(model("var size in [0, 1];minimize sise"), 10);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("line 2, column 10", "did you mean 'size'?");
    assertThat(folder.resolve("report.html")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"DE-SQP", "QBFGS"})
  void itListsEachRootOnce(String algorithm) throws IOException {
    String system = model("var x, y in [-3, 3];x^3 = x;y = 2*x");
    CommandRun run = solve(system, 8000, "--roots", "--algorithm", algorithm);

    assertThat(run.status()).isZero();
    assertThat(lines("roots.csv"))
        .startsWith("x,y,largest residual,found at evaluation,times found");
    assertThat(firstColumn("roots.csv")).containsExactly(new double[] {-1, 0, 1}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "var x in [-4, 4];sin(x)^2 = 0 | 3",
        "var x in [-9, 9];1e-6*x^2 = 4e-6 | 2",
        "var x in [-9, 9];x^2 = 4;x >= 0 | 1",
        "var x in [-9, 9];x^2 = -1e-5 | 1",
        "int a, b in [1, 6];a*b = 12 | 4",
        "var x in [-9, 9];x^2 = -1 | 0"
      })
  void awkwardRootsAreCountedRight(String statements, int count) throws IOException {
    CommandRun run = solve(model(statements), 3000, "--roots");

    assertThat(run.out()).contains("Distinct roots: " + count + ",");
    assertThat(run.status()).isEqualTo(count > 0 ? ExitStatus.DONE : ExitStatus.INFEASIBLE);
  }

  @Test
  void optionsThatDoNotApplyAreRefused() {
    assertThat(solve("FormulaSpring", 10, "--roots").err()).contains("equations and no objective");
    assertThat(solve("FormulaDiode", 10, "--roots", "--algorithm", "GA").err())
        .contains("--roots needs one of the algorithms");
    assertThat(solve("FormulaDiode", 10, "--set", "size=3").err()).contains("no property 'size'");
  }
}
