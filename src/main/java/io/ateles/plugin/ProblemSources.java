package io.ateles.plugin;

import io.ateles.table.ReadOptions;
import io.ateles.table.Source;
import java.util.Optional;
import java.util.function.Function;

/** Opens the file in a problem's name, with the reading options that the name gives. */
final class ProblemSources {
  private ProblemSources() {}

  /** A plain text file, which takes the option {@code encoding}. */
  static Source text(ProblemFile file) {
    ReadOptions options = ReadOptions.detect().withQueryHints();
    return Source.of(
        file.path(),
        file.text("encoding").map(name -> options.with("encoding", name)).orElse(options));
  }

  /**
   * Reads a table or a folder of tables, which take {@code encoding}, {@code delimiter}, {@code
   * decimal}, {@code date-order} and {@code column=NAME=HEADING;NAME=HEADING}.
   */
  static <T> T read(ProblemFile file, Function<Source, T> reader) {
    ReadOptions options = ReadOptions.detect().withQueryHints();
    for (String key : ReadOptions.KEYS) {
      Optional<String> given = file.text(key);
      if (given.isPresent()) {
        for (String value : given.get().split(";", key.equals("column") ? -1 : 1)) {
          options = options.with(key, value);
        }
      }
    }
    T result = reader.apply(Source.of(file.path(), options));
    options.refuseUnusedColumns();
    return result;
  }
}
