package io.ateles.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.ateles.testing.JavaRun;
import io.ateles.testing.Readme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The runnable jar, started in an empty folder and without a display. */
class RunnableJarIT {
  private static final String LAUNCH = "java -jar target/ateles.jar ";

  /** Turkish lower-cases each I of these names to a dotless one. */
  private static final List<String> SOLVE =
      List.of(
          "solve",
          "--problem",
          "VENDING_1",
          "--algorithm",
          "idsmo",
          "--evaluations",
          "2000",
          "--set",
          "constraintTreatment=static_penalty");

  @TempDir Path folder;

  static Stream<String> readmeCommands() {
    return Readme.blocks("sh").stream()
        .flatMap(String::lines)
        .filter(line -> line.contains(LAUNCH) && !line.contains(LAUNCH + "gui"))
        .map(
            line ->
                line.substring(line.indexOf(LAUNCH) + LAUNCH.length()).replaceFirst("\\s*#.*", ""));
  }

  @ParameterizedTest
  @MethodSource("readmeCommands")
  void theReadmesCommandsRun(String command) throws Exception {
    List<String> words =
        Stream.of(command.split(" +"))
            .map(word -> word.replace("resources/", Path.of("resources").toAbsolutePath() + "/"))
            .toList();
    JavaRun run = run(List.of(), words);

    assertThat(run.status()).as(run.output()).isZero();
    assertThat(run.output()).isNotBlank();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "de"})
  void theLocaleChangesNothing(String language) throws Exception {
    JavaRun english = run(List.of("-Duser.language=en"), SOLVE);
    String files = written();
    JavaRun other =
        run(List.of("-Duser.language=" + language, "-Dfile.encoding=ISO-8859-1"), SOLVE);

    assertThat(english.status()).as(english.output()).isZero();
    assertThat(other).isEqualTo(english);
    assertThat(written()).isEqualTo(files);
  }

  @Test
  void anotherJavaVersionGivesTheSameResult() throws Exception {
    String home = System.getProperty("ateles.otherJava", "");
    assumeFalse(home.isBlank(), "needs -Dateles.otherJava=HOME of another JDK");
    List<Object> words =
        new ArrayList<>(List.of(Path.of(home, "bin", "java"), "-jar", Jars.RUNNABLE));
    words.addAll(SOLVE);

    assertThat(JavaRun.ofProgram(folder, words)).isEqualTo(run(List.of(), SOLVE));
  }

  @Test
  void theFrameworksNamesAreStillThere() throws Exception {
    JavaRun run =
        run(
            List.of(),
            List.of("solve", "--problem", "ZDT1", "--algorithm", "NSGAII", "--evaluations", "300"));

    assertThat(run.status()).as(run.output()).isZero();
    assertThat(folder.resolve("out/front.csv")).isNotEmptyFile();
  }

  @Test
  void aWarningOfTheFrameworkIsNotRepeatedForEveryRun() throws Exception {
    String study = "compare --algorithms NSGAII --problems DTLZ5_4 --runs 3 --evaluations 100";

    assertThat(run(List.of(), List.of(study.split(" "))).output())
        .containsOnlyOnce("is known to produce additional solutions");
  }

  @Test
  void theGuiSaysThatItNeedsADisplay() throws Exception {
    JavaRun run = run(List.of(), List.of("gui"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.output()).contains("needs a display").doesNotContain("\tat ");
  }

  private String written() throws IOException {
    return Files.readString(folder.resolve("out/solution.csv"))
        + Files.readString(folder.resolve("out/report.html"));
  }

  private JavaRun run(List<String> javaOptions, List<String> arguments) throws Exception {
    List<Object> words = new ArrayList<>(javaOptions);
    words.addAll(List.of("-Djava.awt.headless=true", "-jar", Jars.RUNNABLE));
    words.addAll(arguments);
    return JavaRun.of(folder, words.toArray());
  }
}
