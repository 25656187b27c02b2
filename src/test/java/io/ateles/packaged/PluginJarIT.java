package io.ateles.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.ateles.plugin.Catalogue;
import io.ateles.testing.JavaRun;
import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeaframework.analysis.tools.Evaluator;
import org.moeaframework.analysis.tools.RuntimeEvaluator;
import org.moeaframework.analysis.tools.Solve;

/** The plugin jar alone beside the framework's jars: its scripts, its GUI and every name. */
class PluginJarIT {
  private static final Path RESOURCES = Path.of("resources").toAbsolutePath();
  private static final String ROUTE = "vending:" + RESOURCES.resolve("vending/one-machine");

  @TempDir Path folder;

  @Test
  void everyAlgorithmAndProblemRuns() throws Exception {
    // The signed exponent needs an operator of ours that the relocated parser finds by annotation.
    Files.writeString(folder.resolve("model.txt"), "var x in [0, 3]\nminimize 2^-x + x\n");
    String output =
        run(
            EveryName.class,
            ROUTE,
            "model:model.txt",
            "inventory:" + RESOURCES.resolve("inventory/retail-10.csv") + "?budget=40000",
            "flowshop:" + RESOURCES.resolve("flowshop/example-5x2.json"),
            "slotting:" + RESOURCES.resolve("slotting/small-warehouse"),
            "wall:" + RESOURCES.resolve("wall/site.properties"),
            "digraph:" + RESOURCES.resolve("digraph/shuttle.txt"));

    assertThat(output).contains("every name ran");
  }

  @Test
  void solveSpendsItsBudgetAndRecordsTheEnd() throws Exception {
    run(Solve.class, "-a", "IDSMO", "-b", ROUTE, "-n", 1234, "-s", 1, "-f", "out.txt");

    List<String> lines = Files.readAllLines(folder.resolve("out.txt"));
    assertThat(lines)
        .filteredOn(line -> line.startsWith("//NFE"))
        .doesNotHaveDuplicates()
        .endsWith("//NFE=1234");
    assertThat(lines.get(lines.size() - 2).split(" ")).hasSize(26);
  }

  @Test
  void theEvaluatorsRunSampledParameters() throws Exception {
    Files.writeString(
        folder.resolve("parameters.txt"), "maxEvaluations 1000 2000\npopulationSize 10 40\n");
    Files.writeString(folder.resolve("samples.txt"), "1500.7 20.3\n1100.2 33.9\n");
    List<Object> common =
        List.of(
            "-a", "IDSMO", "-b", "Vending_1", "-p", "parameters.txt", "-i", "samples.txt", "-s", 1);
    run(Evaluator.class, with(common, "-m", "-o", "metrics.txt"));
    run(RuntimeEvaluator.class, with(common, "-f", 500, "-o", "runtime_%d.txt"));

    assertThat(Files.readAllLines(folder.resolve("metrics.txt")))
        .filteredOn(line -> !line.startsWith("#"))
        .hasSize(2)
        .allMatch(line -> Double.parseDouble(line.split(" ")[0]) > 0.5, "a hypervolume near 1");
    assertThat(folder.resolve("runtime_1.txt")).content().containsOnlyOnce("//NFE=1500");
  }

  @Test
  void theDiagnosticToolListsOurNamesAndPlotsARun() throws Exception {
    assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display, such as xvfb-run gives");
    String output =
        run(GuiSession.class, "IDSMO", "Vending", Path.of("target", "gui.png").toAbsolutePath());

    assertThat(output.lines())
        .containsAll(
            Catalogue.algorithms().stream().map(entry -> "listed " + entry.name()).toList())
        .contains("listed Vending", "listed DTLZ2_2")
        .anyMatch(line -> line.matches("plotted Best Objective: \\d\\d+ points"));
    assertThat(output).doesNotContain("Exception");
  }

  private static Object[] with(List<Object> words, Object... more) {
    return Stream.concat(words.stream(), Stream.of(more)).toArray();
  }

  private String run(Class<?> mainClass, Object... args) throws Exception {
    JavaRun run = Jars.besideFramework(folder, mainClass, args);
    assertThat(run.status()).as(run.output()).isZero();
    return run.output();
  }
}
