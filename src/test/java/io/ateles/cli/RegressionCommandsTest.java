package io.ateles.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressionCommandsTest {
  private static final String WAGES = "resources/regression/synthetic-wages.csv";
  private static final String WAFERS = "resources/regression/synthetic-wafers.csv";

  @TempDir Path folder;

  /** Without noise, y = 2a + 5 [kind is b] + z^2; twice is 2a + 1 and one is constant. */
  private static String table() {
    StringBuilder text = new StringBuilder("y,z,a,kind,twice,one\n");
    for (int z = 0; z < 24; z++) {
      int a = z * z * z % 11;
      boolean second = z % 3 == 0;
      text.append(
          "%s,%s,%s,%s,%s,1\n"
              .formatted(2 * a + (second ? 5 : 0) + z * z, z, a, second ? "b" : "a", 2 * a + 1));
    }
    return text.toString();
  }

  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private CommandRun run(Class<?> command, Object file, String options, Object... more) {
    return CommandRun.of(
        command,
        Stream.of(
                List.of(file, "--out", folder.resolve("out")),
                options.isEmpty() ? List.of() : List.of(options.split(" ")),
                List.of(more))
            .flatMap(List::stream)
            .toArray());
  }

  private CommandRun fit(String text, String options, Object... more) throws IOException {
    return run(FitCommand.class, save("in.csv", text), "--response y --smooth z " + options, more);
  }

  private List<String> output(String name) throws IOException {
    return Files.readAllLines(folder.resolve("out").resolve(name));
  }

  private double cell(String name, int line, int column) throws IOException {
    return Double.parseDouble(output(name).get(line).split(",")[column]);
  }

  private void assertRefused(CommandRun run, String... words) {
    assertThat(run.err()).contains(words);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(folder.resolve("out/report.html")).doesNotExist();
  }

  @Test
  void fitRecoversNamedCoefficientsAndPredicts() throws IOException {
    CommandRun run =
        fit(table(), "--linear a,kind --predict", save("new.csv", "Kind,A,Z\nb,1,2.5\na,0,99\n"));

    assertThat(run.out()).contains("On 6 rows held out");
    assertThat(output("coefficients.csv").get(2)).startsWith("kind=b,");
    assertThat(cell("coefficients.csv", 1, 1)).isCloseTo(2, within(1e-9));
    assertThat(cell("coefficients.csv", 2, 1)).isCloseTo(5, within(1e-9));
    assertThat(cell("curve.csv", 101, 1)).isCloseTo(23 * 23, within(1e-9));
    assertThat(cell("predictions.csv", 1, 1)).isCloseTo(13.25, within(1e-9));
    assertThat(output("predictions.csv").get(2)).endsWith(",true");
  }

  @Test
  void fitKeepsTheConstraintsUnderAdmm() throws IOException {
    CommandRun run =
        run(
            FitCommand.class,
            WAGES,
            "--response wage --log --smooth experience --algorithm ADMM --set projection=true --constraints resources/regression/wage-constraints.csv");

    assertThat(run.out()).contains("ADMM: converged", "2 independent constraints");
    assertThat(cell("coefficients.csv", 3, 1))
        .isCloseTo(cell("coefficients.csv", 4, 1), within(1e-8));
    assertThat(cell("coefficients.csv", 6, 1)).isCloseTo(0.18, within(1e-8));
  }

  @Test
  void aConstraintSettlesDependentColumns() throws IOException {
    fit(table(), "--ignore one --constraints", save("c.csv", "twice,rhs,remark\n1,0.5,known\n"));
    assertThat(cell("coefficients.csv", 1, 1)).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--ignore one | the columns 'a', 'twice' are linearly dependent",
        "--ignore twice | the column 'one' is constant",
        "--linear b | there is no column 'b'",
        "--linear a,z | 'z' is named twice",
        "--linear a --knots 30 | 24 rows are too few",
        "--linear a --holdout 0.9 | with 22 rows held out",
        "--linear a --categories twice | must be among the linear columns"
      })
  void fitNamesWhatIsWrong(String options, String message) throws IOException {
    assertRefused(fit(table(), options), message);
  }

  @Test
  void fitNamesBadCellsAndConstraints() throws IOException {
    assertRefused(
        fit(table().replace("\n3,1,1,a", "\n3,1,1,B"), "--linear kind"), "'B' looks like 'b'");
    assertRefused(
        fit(table().replace("\n3,1,1,", "\n3,1,,"), "--linear a"), "line 3, column", "is empty");
    assertRefused(
        fit(table().replace("\n3,1,1,", "\n3,1,n/a,"), "--linear a"), "line 3, column", "n/a");
    assertRefused(
        fit(
            table(),
            "--linear a,kind --constraints",
            save("c.csv", "a,kind=b,rhs\n1,,1\n,1,2\n1,1,4\n")),
        "line 4",
        "'a', 'kind=b' contradicts");
    assertRefused(
        fit(table(), "--linear a,kind --constraints", save("c.csv", "kind=a,rhs\n1,0\n")),
        "'kind=a' is not a coefficient",
        "first level has none");
    assertRefused(
        fit(table(), "--linear kind --predict", save("new.csv", "kind,z\nc,1\n")),
        "was not in the fitted data");
  }

  @Test
  void aBlankColumnIsNamedAsAWhole() throws IOException {
    assertRefused(fit(table().replace(",1\n", ",\n"), ""), "'one' is empty in every row");
  }

  @Test
  void fitNamesTheLevelThatHasNoCoefficient() throws IOException {
    assertThat(fit(table(), "--linear a,kind").out()).contains("measured against 'kind=a'");
  }

  @Test
  void marksMeasuredFromACornerGetAWarningAndACentredMap() throws IOException {
    StringBuilder marks = new StringBuilder("wafer_x,wafer_y,overlay_x,overlay_y\n");
    for (int i = 0; i < 25; i++) {
      marks.append("%s,%s,%s,%s\n".formatted(1000 + i % 5, 1000 + i / 5, i % 3, i % 4));
    }
    assertThat(
            run(OverlayCommand.class, save("in.csv", marks.toString()), "--wafer-degree 1").out())
        .contains("do not surround");
    // The wafer's outline, then the marks, of which the thirteenth is the middle one.
    List<String> places =
        Jsoup.parse(folder.resolve("out/report.html")).select("details circle").eachAttr("cx");
    assertThat(places.get(13)).isEqualTo(places.get(0));
  }

  @Test
  void usersTextStaysText() throws IOException {
    fit(table().replace("kind", "=<b>kind"), "--ignore one,twice");
    assertThat(Jsoup.parse(folder.resolve("out/report.html")).select("b")).isEmpty();
    assertThat(output("coefficients.csv").get(2)).startsWith("'=<b>kind=b");
  }

  @Test
  void overlayComparesEachLayerAndDrawsItsMap() throws IOException {
    CommandRun run = run(OverlayCommand.class, WAFERS, "");

    assertThat(run.out())
        .contains("540 rows in 6 layers, fitted with 30 terms", "ridge is lower on 6 of 6 layers");
    assertThat(output("summary.csv")).hasSize(1 + 6 * 2);
    assertThat(output("vif.csv")).hasSize(1 + 6 * 30);
    assertThat(Jsoup.parse(folder.resolve("out/report.html")).select("details svg")).hasSize(6);
  }

  @Test
  void residualsOnTheFittedRowsAreSmallerThanHeldOutOnes() throws IOException {
    run(OverlayCommand.class, WAFERS, "--wafer-degree 2 --lambda 1");
    double heldOut = cell("summary.csv", 1, 2);
    run(OverlayCommand.class, WAFERS, "--wafer-degree 2 --lambda 1 --check " + WAFERS);

    assertThat(cell("summary.csv", 1, 2)).isLessThan(heldOut).isLessThan(cell("summary.csv", 1, 3));
  }

  @Test
  void poolingFitsOneModel() throws IOException {
    run(OverlayCommand.class, WAFERS, "--pool --wafer-degree 1 --field-terms 0");
    assertThat(output("coefficients.csv").subList(1, 7)).allMatch(line -> line.startsWith("all,"));
    assertThat(output("summary.csv")).hasSize(1 + 6 * 2);
  }

  @Test
  void overlayNamesDependentAndUnusableColumns() throws IOException {
    Path file = save("in.csv", table());
    assertRefused(
        run(OverlayCommand.class, file, "--response y --predictors kind"), "column 'kind'");
    assertRefused(run(OverlayCommand.class, file, ""), "wafer_x", "needs --response");
    assertThat(run(OverlayCommand.class, file, "--response y").out())
        .contains("cannot tell 'a', 'twice' apart", "no variation in 'one'", "as text: 'kind'");
  }

  @Test
  void mutatedTablesGiveAResultOrARefusal() throws IOException {
    Random random = new Random(1);
    List<String> pieces =
        List.of(",", "\n", "\"", "", "0", "-", "1e49", "1e-300", "1e308", "x", ";");
    for (int trial = 0; trial < 30; trial++) {
      Path data = save("in.csv", mutate(table(), pieces, random));
      Path constraints = save("c.csv", mutate("a,kind=b,rhs\n1,1,7\n1,,2\n", pieces, random));
      for (CommandRun run :
          List.of(
              run(FitCommand.class, data, "--response y --smooth z --linear a,kind"),
              fit(table(), "--linear a,kind --constraints", constraints),
              run(
                  OverlayCommand.class,
                  save("other.csv", mutate(table(), pieces, random)),
                  "--response y --predictors a,z"))) {
        assertThat(run.status()).as(run.err()).isIn(ExitStatus.DONE, ExitStatus.BAD_INPUT);
      }
    }
  }

  private static String mutate(String text, List<String> pieces, Random random) {
    int place = random.nextInt(text.length());
    return text.substring(0, place)
        + pieces.get(random.nextInt(pieces.size()))
        + text.substring(place + 1);
  }
}
