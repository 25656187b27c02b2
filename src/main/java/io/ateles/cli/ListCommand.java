package io.ateles.cli;

import static java.util.stream.Collectors.joining;

import io.ateles.plugin.AlgorithmEntry;
import io.ateles.plugin.AlgorithmSheet;
import io.ateles.plugin.Catalogue;
import io.ateles.plugin.ProblemEntry;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "list",
    description = "Lists the algorithms with their properties and defaults, and the problems.",
    footer = "%nExample:%n  java -jar ateles.jar list IDSMO")
final class ListCommand implements Callable<Integer> {
  private static final String INDENT = "    ";
  private static final int WIDTH = 96;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      showDefaultValue = Visibility.NEVER,
      description = "Show only the names that contain this, with each property's choices.")
  private String filter = "";

  @Override
  public Integer call() {
    List<AlgorithmEntry> algorithms =
        Catalogue.algorithms().stream()
            .filter(entry -> entry.names().stream().anyMatch(this::matches))
            .toList();
    List<ProblemEntry> problems =
        Catalogue.problems().stream().filter(entry -> matches(entry.name())).toList();
    if (algorithms.isEmpty() && problems.isEmpty()) {
      throw new IllegalArgumentException(
          "no name contains '" + filter + "'; 'list' shows them all");
    }
    PrintWriter out = spec.commandLine().getOut();
    if (!algorithms.isEmpty()) {
      out.println("Algorithms. Each also takes " + String.join(", ", AlgorithmSheet.COMMON) + ".");
      algorithms.forEach(entry -> print(entry, out));
      out.println();
    }
    if (!problems.isEmpty()) {
      out.println("Problems");
      problems.forEach(entry -> out.printf("  %-28s %s%n", entry.usage(), entry.summary()));
    }
    return ExitStatus.DONE;
  }

  private boolean matches(String name) {
    return StringUtils.containsIgnoreCase(name, filter);
  }

  private void print(AlgorithmEntry entry, PrintWriter out) {
    AlgorithmSheet sheet = AlgorithmSheet.of(entry);
    out.printf("%n  %s: %s%n", String.join(" or ", entry.names()), entry.summary());
    out.printf("%saccepts %s; try it on %s%n", INDENT, sheet.accepts(), entry.exampleProblem());
    if (filter.isEmpty()) {
      String defaults =
          sheet.properties().entrySet().stream()
              .map(property -> property.getKey() + "=" + property.getValue().defaultValue())
              .collect(joining(" "));
      out.println(INDENT + WordUtils.wrap(defaults, WIDTH, System.lineSeparator() + INDENT, false));
      return;
    }
    sheet
        .properties()
        .forEach(
            (key, setting) ->
                out.printf(
                    "%s%s=%s%s%n",
                    INDENT,
                    key,
                    setting.defaultValue(),
                    setting.choices().isEmpty()
                        ? ""
                        : "  (" + String.join(", ", setting.choices()) + ")"));
  }
}
