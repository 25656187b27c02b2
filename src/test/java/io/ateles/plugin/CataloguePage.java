package io.ateles.plugin;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.stream.Stream;

/** Writes the manual's catalogue page from the code. */
final class CataloguePage {
  private static final String INTRODUCTION =
      """
      # Catalogue

      Every name that Ateles adds to the framework. Names ignore case. `java -jar target/ateles.jar list`
      prints the same; the topic pages in the [README](../README.md#documentation) explain the properties.

      ## Algorithms

      Each also takes `maxEvaluations`, `maxTime`, `seed` and `initialSolutions`
      ([what they do](framework.md#properties-of-every-algorithm)). A default that depends on the problem is
      shown for the example. Other choices follow a default in brackets.

      | name | what it is | accepts | example | properties |
      |---|---|---|---|---|
      """;

  private CataloguePage() {}

  static String text() {
    return INTRODUCTION
        + Catalogue.algorithms().stream().map(CataloguePage::algorithmRow).collect(joining())
        + "\n## Problems\n\n| name | what it is |\n|---|---|\n"
        + Catalogue.problems().stream()
            .map(entry -> row("`" + entry.usage() + "`", entry.summary()))
            .collect(joining());
  }

  private static String algorithmRow(AlgorithmEntry entry) {
    AlgorithmSheet sheet = AlgorithmSheet.of(entry);
    return row(
        entry.names().stream().map(name -> "`" + name + "`").collect(joining(" or ")),
        entry.summary(),
        sheet.accepts(),
        "`" + entry.exampleProblem() + "`",
        sheet.properties().entrySet().stream()
            .map(CataloguePage::property)
            .collect(joining("<br>")));
  }

  private static String property(Map.Entry<String, AlgorithmSheet.Setting> property) {
    String value = property.getValue().defaultValue();
    String others =
        property.getValue().choices().stream()
            .filter(choice -> !choice.equals(value))
            .collect(joining(", "));
    return "`"
        + property.getKey()
        + "="
        + value
        + "`"
        + (others.isEmpty() ? "" : " (" + others + ")");
  }

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |\n"));
  }
}
