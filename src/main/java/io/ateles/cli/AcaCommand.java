package io.ateles.cli;

import static java.util.stream.Collectors.joining;

import io.ateles.covering.ArrayBuilder;
import io.ateles.covering.ArrayFile;
import io.ateles.covering.ArrayTables;
import io.ateles.covering.CoveringArray;
import io.ateles.table.OutputFolder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "aca",
    description = "Builds or verifies an augmented covering array: weights for many objectives.",
    footer = {
      "",
      "Examples:",
      "  java -jar ateles.jar aca --objectives 30 --alphabet 9 --strength 2 > array.txt",
      "  java -jar ateles.jar aca --verify array.txt"
    })
final class AcaCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--objectives",
      paramLabel = "K",
      description = "Print an array with K columns, from 2 to 200.")
  private @Nullable Integer objectives;

  @Option(names = "--alphabet", paramLabel = "V", description = "Symbols, from 2 to 17.")
  private int alphabet = 9;

  @Option(
      names = "--strength",
      paramLabel = "T",
      description = "Any T columns show every combination: 2 (nested) or 3 (plain).")
  private int strength = 2;

  @Option(names = "--plain", description = "Leave out the nesting, which saves rows.")
  private boolean plain;

  @Option(names = "--seed", description = "Build anew from this seed instead of taking a table.")
  private long seed = 1;

  @Option(
      names = "--effort",
      description = "Build anew, searching this many times longer; the tables took 100.")
  private int effort = 1;

  @Option(names = "--verify", paramLabel = "FILE", description = "Check coverage and nesting.")
  private @Nullable Path file;

  @Option(names = "--nested", description = "With --verify, refuse an array that is not nested.")
  private boolean nested;

  @Option(names = "--tables", description = "Build the shipped tables anew, into --out.")
  private boolean tables;

  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    if (file != null) {
      allowOnly("--verify", "--strength", "--nested", "--objectives", "--alphabet");
      verify(file);
    } else if (tables) {
      allowOnly("--tables", "--out");
      writeTables();
    } else if (objectives != null) {
      allowOnly("--objectives", "--strength", "--alphabet", "--plain", "--seed", "--effort");
      print(objectives);
    } else {
      throw new IllegalArgumentException(
          "give --objectives K to print an array, or --verify FILE to check one");
    }
    return ExitStatus.DONE;
  }

  private void print(int columns) {
    CoveringArray array;
    if (given("--seed") || given("--effort")) {
      ArrayBuilder builder = new ArrayBuilder(seed, effort);
      array =
          plain
              ? builder.plain(columns, strength, alphabet)
              : builder.augmented(columns, strength, alphabet);
    } else {
      array =
          plain
              ? ArrayTables.plain(columns, strength, alphabet)
              : ArrayTables.augmented(columns, strength, alphabet);
    }
    spec.commandLine().getOut().append(ArrayFile.format(array)).flush();
    spec.commandLine().getErr().println(summary(array));
  }

  private void verify(Path path) {
    CoveringArray array = ArrayFile.read(path, strength);
    if (given("--alphabet") && array.alphabet() != alphabet) {
      throw new IllegalArgumentException(
          "%s has the symbols 0 to %s, but --alphabet %s means 0 to %s"
              .formatted(path, array.alphabet() - 1, alphabet, alphabet - 1));
    }
    if (objectives != null && array.columns() < objectives) {
      throw new IllegalArgumentException(
          "%s has %s columns, too few for %s objectives"
              .formatted(path, array.columns(), objectives));
    }
    Optional<String> gap = array.nestingGap();
    if (nested && gap.isPresent()) {
      throw new IllegalArgumentException(path + " covers, but is not nested: " + gap.get());
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(summary(array));
    out.printf("Coverage: any %s columns show every combination.%n", strength);
    out.println(
        gap.map(reason -> "Not nested: " + reason + ".")
            .orElse(
                array.levels().entrySet().stream()
                    .map(level -> level.getValue() + " rows over " + level.getKey() + " symbols")
                    .collect(joining(", ", "Nested: ", "."))));
  }

  private void writeTables() {
    OutputFolder files = output.open();
    PrintWriter out = spec.commandLine().getOut();
    List<ArrayTables.Table> shipped = ArrayTables.shipped();
    try (Progress progress = new Progress("Building", shipped.size())) {
      for (int i = 0; i < shipped.size(); i++) {
        files.add(shipped.get(i).fileName(), ArrayFile.format(shipped.get(i).rebuild()));
        progress.update(i + 1L);
      }
    }
    out.println("Wrote " + files.commit().size() + " tables to " + files.path());
  }

  private static String summary(CoveringArray array) {
    return array + ": " + array.weights().size() + " distinct weight vectors";
  }

  private boolean given(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  private void allowOnly(String mode, String... others) {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName();
      if (!name.equals(mode) && !List.of(others).contains(name)) {
        throw new IllegalArgumentException(name + " does not go with " + mode + "; leave it out");
      }
    }
  }
}
