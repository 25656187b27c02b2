package io.ateles.cli;

import io.ateles.table.ReadOptions;
import io.ateles.table.Source;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that reads tables. Each settles what is otherwise detected. */
final class TableOptions {
  private ReadOptions options = ReadOptions.detect();

  @Spec
  void printNotesThrough(CommandSpec spec) {
    options = options.withNotesTo(note -> spec.commandLine().getErr().println("Note: " + note));
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The files' encoding, such as windows-1250, if it is not detected.")
  void encoding(String name) {
    options = options.with("encoding", name);
  }

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "comma, semicolon, tab, pipe or space, if it is not detected.")
  void delimiter(String name) {
    options = options.with("delimiter", name);
  }

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, for numbers such as 1,234.")
  void decimal(String mark) {
    options = options.with("decimal", mark);
  }

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy, mdy or ymd, for dates such as 03/04/2022.")
  void dateOrder(String order) {
    options = options.with("date-order", order);
  }

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      description = "The file's heading for one of our columns; may be repeated.")
  void columns(String[] pairs) {
    for (String pair : pairs) {
      options = options.with("column", pair);
    }
  }

  /** A file or folder, to be read with these options. */
  Source source(Path path) {
    return Source.of(path, options);
  }

  /** Call this once all files are read: a mistyped {@code --column} must not pass in silence. */
  void refuseUnusedColumns() {
    options.refuseUnusedColumns();
  }
}
