package io.ateles.cli;

import io.ateles.table.OutputFolder;
import io.ateles.table.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The option of every command that writes files. */
final class OutputOptions {
  @Option(names = "--out", paramLabel = "FOLDER", description = "Where the files are written.")
  private Path folder = Path.of("out");

  /** Checks the folder, so call it before long work. The inputs will not be overwritten. */
  OutputFolder open(Source... inputs) {
    return OutputFolder.at(folder, inputs);
  }

  /** Writes the files and says where they are. */
  static void commit(OutputFolder files, PrintWriter out) {
    out.println(
        "Wrote " + files.commit().stream().map(Path::toString).collect(Collectors.joining(", ")));
  }
}
