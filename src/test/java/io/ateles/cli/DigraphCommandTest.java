package io.ateles.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DigraphCommandTest {
  @TempDir Path folder;

  private CommandRun run(String... args) {
    return CommandRun.of(
        DigraphCommand.class,
        (Object[]) ArrayUtils.addAll(args, "--out", folder.resolve("out").toString()));
  }

  private String file(String arcs) throws IOException {
    return Files.writeString(folder.resolve("arcs.txt"), arcs.replace(',', '\n')).toString();
  }

  @Test
  void theSubgraphOfTheExampleIsMinimalWhenReadAgain() {
    assertThat(run("resources/digraph/shuttle.txt", "--seconds", "600").out())
        .contains("Strong, but not minimal", "of 19 arcs")
        .doesNotContain("Not proved");
    assertThat(run(folder.resolve("out/subgraph.csv").toString()).out())
        .contains("Minimal strong", "Longest cycle");
    assertThat(folder.resolve("out/subgraph.csv")).exists();
  }

  @Test
  void petersenIsNeverCalledOptimalByTheBound() {
    assertThat(run("--example", "Petersen", "--subdivide", "--seconds", "600").out())
        .contains("18 arcs. Optimal by enumeration");
    assertThat(
            run(
                    "--example",
                    "Petersen",
                    "--subdivide",
                    "--algorithm",
                    "GA",
                    "--evaluations",
                    "1000")
                .out())
        .contains("18 arcs. Not proved optimal: it is 2 from the upper bound of 20");
  }

  @Test
  void anAlgorithmStopsAtTheBound() {
    assertThat(
            run(
                    "--example",
                    "K4",
                    "--subdivide",
                    "--algorithm",
                    "GA",
                    "--evaluations",
                    "2000000000")
                .out())
        .contains("8 arcs. Proved optimal");
  }

  @Test
  void aDigraphThatIsNotStrongHasAWitnessAndNoSubgraph() throws IOException {
    String arcs = file("a <b>,<b> c");

    assertThat(run(arcs).out()).contains("no path leads from <b> to a");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("&lt;b&gt;")
        .doesNotContain("from <b>");
    assertThat(run(arcs, "--find", "sparsest").status()).isEqualTo(ExitStatus.INFEASIBLE);
    assertThat(run(arcs, "--find", "cycle").status()).isEqualTo(ExitStatus.INFEASIBLE);
  }

  @Test
  void cyclesAndChainsAreNamedByTheirVertices() throws IOException {
    String arcs = file("a b,b c,c a,a d,d a");

    assertThat(run(arcs, "--cycle", "a,d").out())
        .contains("Your cycle has 2 arcs", "lambda = 3, in 2 maximal chains (2 external)");
    assertThat(run(arcs, "--contract", "a,b,c").out()).contains("n = 2, m = 2");
    assertThat(run(arcs, "--contract", "b,c").out()).contains("n = 3, m = 4");
    assertThat(run(arcs, "--contract", "a,b").err()).contains("'a' is not a linear vertex");
    assertThat(run(arcs, "--cycle", "a,b").err()).contains("no arc from 'b' to 'a'");
    assertThat(run(arcs, "--cycle", "a,z").err()).contains("no vertex 'z'");
  }

  @Test
  void aLoneVertexIsMinimal() throws IOException {
    assertThat(run(file("p sp 1 0")).out()).contains("Minimal strong", "no cycle");
    assertThat(run(file("a a")).out()).contains("it is a loop", "0 of 1 arc");
  }
}
